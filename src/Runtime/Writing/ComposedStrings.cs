using System.Collections;
using System.ComponentModel;
using ViewEngine.Views;
using ViewEngine.Writing;

namespace ViewEngine.CompilerServices;

/// <summary>
/// Watches an interpolated or concatenated string being made, so that its parts can be written one by one. For
/// generated code.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ComposedStrings
{
    /// <summary>Returns one alternative of a choice. The first argument sets the flag that says it was taken.</summary>
    public static T Taken<T>(bool flag, T text) => text;

    /// <summary>
    /// The value that a hole is written as. An object that only has a text gives it now, and only once.
    /// </summary>
    public static object Hole(object? value) => value switch
    {
        null or ValueType or IEnumerable or Uri or IModelView or TrustedContent or HtmlString => value!,
        _ when AspNetCoreTypes.IsHtmlContent(value.GetType()) => value,
        _ => $"{value}",
    };

    /// <summary>Returns a string, or the literal <c>null</c>.</summary>
    public static object Hole(string? value) => value!;

    /// <summary>Returns characters as a string.</summary>
    public static object Hole(ReadOnlySpan<char> value) => value.ToString();
}
