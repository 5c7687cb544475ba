using System.Reflection;
using Microsoft.AspNetCore.Razor.Language;

namespace ViewEngine.Compiler.Razor.Linear;

/// <summary>Finds the internal types and members of Razor 6, a library that will have no further version.</summary>
internal static class RazorInternals
{
    private const BindingFlags AnyMember =
        BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    /// <param name="name">The name without Razor's namespace: <c>Legacy.ParserContext</c>.</param>
    public static Type Find(string name) =>
        typeof(RazorSyntaxTree).Assembly.GetType($"{typeof(RazorSyntaxTree).Namespace}.{name}", throwOnError: true);

    public static FieldInfo Field(this Type type, string name) => type.GetField(name, AnyMember);

    /// <summary>The field behind an automatic property.</summary>
    public static FieldInfo FieldBehind(this Type type, string property) => type.Field($"<{property}>k__BackingField");

    public static MethodInfo Method(this Type type, string name, int parameters) => type
        .GetMethods(AnyMember)
        .Single(each => each.Name == name && !each.IsGenericMethod && each.GetParameters().Length == parameters);

    public static ConstructorInfo Constructor(this Type type, int parameters) =>
        type.GetConstructors(AnyMember).Single(each => each.GetParameters().Length == parameters);
}
