using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace ViewEngine.AspNetCore.Shortcuts;

/// <summary>
/// Makes a partial's view data. MVC copies the caller's for a model of any type, and copies that again for the type
/// that the partial declares. One copy for that type has the same contents and metadata.
/// </summary>
internal static class PartialData
{
    private static readonly ConditionalWeakTable<Type, ConstructorInvoker?> Constructors = [];

    public static ViewDataDictionary For(IRazorPage partial, ViewDataDictionary callers, object? model) =>
        Constructors.GetValue(partial.GetType(), FindConstructor) is { } constructor
            ? (ViewDataDictionary)constructor.Invoke(callers, model)
            : new ViewDataDictionary<object?>(callers, model);

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Without it, MVC's way is taken.")]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Without it, MVC's way is taken.")]
    private static ConstructorInvoker? FindConstructor(Type partial)
    {
        var type = partial.GetProperties().FirstOrDefault(IsViewDataOfRazorPage)?.PropertyType;
        return type?.GetConstructor([typeof(ViewDataDictionary), typeof(object)]) is { } constructor
            ? ConstructorInvoker.Create(constructor)
            : null;
    }

    private static bool IsViewDataOfRazorPage(PropertyInfo property) =>
        property.Name == nameof(RazorPage<>.ViewData) && property.DeclaringType?.BaseType == typeof(RazorPage)
        && property.DeclaringType.Assembly == typeof(RazorPage).Assembly;
}
