using System.ComponentModel;

namespace ViewEngine.CompilerServices;

/// <summary>Gives a type to expressions that have none of their own, such as <c>flag ? 1 : null</c>. For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TemplateValues
{
    /// <summary>Returns the value with its own type.</summary>
    public static T Typed<T>(T value) => value;

    /// <summary>Returns the value as an object.</summary>
    public static object? Typed(object? value) => value;
}
