using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc.Razor;

namespace ViewEngine.AspNetCore.Views;

/// <summary>Finds the views that have a <c>Write</c> method of the application's.</summary>
internal static class PageWriteMethods
{
    private const BindingFlags Declared = BindingFlags.DeclaredOnly
        | BindingFlags.Instance
        | BindingFlags.Static
        | BindingFlags.Public
        | BindingFlags.NonPublic;

    private static readonly ConditionalWeakTable<Type, StrongBox<bool>> Known = [];

    /// <summary>Whether the view or one of its base classes overrides or overloads <c>Write</c>.</summary>
    public static bool ExistIn(Type view) => Known.GetValue(view, static view => new(Search(view))).Value;

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A method that was trimmed is never called.")]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "A method that was trimmed is never called.")]
    private static bool Search(Type view)
    {
        for (var type = view; type is not null && type != typeof(RazorPageBase); type = type.BaseType)
        {
            var methods = type.GetMethods(Declared).Where(method => method.Name == nameof(RazorPageBase.Write));
            if (methods.Any(method => type != view || !TakesString(method)))
            {
                return true;
            }
        }

        return false;
    }

    // The compiler gives each view a Write(string) that only marks values. Where the author wrote one instead, the
    // compiled code calls it without asking.
    private static bool TakesString(MethodInfo method) =>
        method.GetParameters() is [var only] && only.ParameterType == typeof(string);
}
