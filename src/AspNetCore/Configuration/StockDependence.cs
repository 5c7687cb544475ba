using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using ViewEngine.AspNetCore.CompilerServices;

namespace ViewEngine.AspNetCore;

/// <summary>
/// Tells from a view's mark whether its scripts depend on <see cref="ViewEngineOptions.StockCompatible"/>. A bare
/// string that is no property, such as a local or an entry of <c>ViewBag</c>, shows only when it is rendered.
/// </summary>
internal static class StockDependence
{
    public static bool ExistsIn(Type view) =>
        view.GetCustomAttribute<ProtectedViewAttribute>() is { } mark
        && (mark.HasUnseenUses || mark.BareMembers.Any(path => TypeOf(view, path) == typeof(string)));

    private static Type? TypeOf(Type view, string path)
    {
        var type = (Type?)view;
        foreach (string name in path.Split('.'))
        {
            type = TypeOfProperty(type, name);
        }

        return type;
    }

    // GetProperty would throw for a property that hides another.
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A trimmed property only delays a warning.")]
    private static Type? TypeOfProperty(Type? owner, string name) =>
        owner?.GetProperties().FirstOrDefault(property => property.Name == name)?.PropertyType;
}
