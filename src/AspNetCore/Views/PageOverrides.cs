using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc.Razor;

namespace ViewEngine.AspNetCore.Views;

/// <summary>The members with which a view or one of its base classes takes part in writing.</summary>
/// <param name="HasWrite">Whether it overrides or overloads <c>Write</c>.</param>
/// <param name="HasOthers">Whether it has its own <c>WriteLiteral</c>, <c>Output</c> or <c>CreateTagHelper</c>.</param>
internal sealed record PageOverrides(bool HasWrite, bool HasOthers)
{
    private const BindingFlags Declared = BindingFlags.DeclaredOnly
        | BindingFlags.Instance
        | BindingFlags.Static
        | BindingFlags.Public
        | BindingFlags.NonPublic;

    private static readonly ConditionalWeakTable<Type, PageOverrides> Known = [];

    public static PageOverrides Of(Type view) => Known.GetValue(view, Search);

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A method that was trimmed is never called.")]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "A method that was trimmed is never called.")]
    private static PageOverrides Search(Type view)
    {
        List<MethodInfo> methods = [];
        for (var type = view; type is not null && type != typeof(RazorPageBase); type = type.BaseType)
        {
            methods.AddRange(type.GetMethods(Declared));
        }

        return new(
            HasWrite: methods.Exists(method => method.Name == nameof(RazorPageBase.Write) && !IsOurs(method, view)),
            HasOthers: methods.Exists(method => method.Name is "WriteLiteral" or "get_Output" or "CreateTagHelper"));
    }

    // The compiler gives each view a Write(string) that only marks values. Where the author wrote one instead, the
    // compiled code calls it without asking.
    private static bool IsOurs(MethodInfo write, Type view) =>
        write.DeclaringType == view && write.GetParameters() is [var only] && only.ParameterType == typeof(string);
}
