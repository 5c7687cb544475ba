using System.ComponentModel;
using ViewEngine.Writing;

namespace ViewEngine.CompilerServices;

/// <summary>Prepares an expression's result for its site. For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TemplateValues
{
    /// <summary>Gives a type to an expression that has none of its own, such as <c>flag ? 1 : null</c>.</summary>
    public static T Typed<T>(T value) => value;

    /// <summary>Returns the value as an object.</summary>
    public static object? Typed(object? value) => value;

    /// <summary>Keeps the type by which C# chooses among a page's <c>Write</c> methods.</summary>
    public static T ForPage<T>(T value) => value;

    /// <summary>Returns a value that has no type of its own as an object.</summary>
    public static object? ForPage(object? value) => value;

    /// <summary>Returns a string, or the literal <c>null</c> as one.</summary>
    public static string? ForPage(string? value) => value;

    /// <summary>Returns characters as a string, since a page has no <c>Write</c> for them.</summary>
    public static string ForPage(ReadOnlySpan<char> value) => value.ToString();

    /// <summary>Returns the text of raw content, for a place where it is data.</summary>
    public static string? AsText(object? value) => value?.ToString();

    /// <summary>Takes back the template's own escapes for a script string, since the site adds its own.</summary>
    /// <remarks>The method may only have an encoder's name, and then its result is a value like any other.</remarks>
    public static object? WithoutScriptEscapes(object? value) =>
        value is string text && text.Contains('\\', StringComparison.Ordinal)
            ? ScriptEscapedText.Read(text) ?? value
            : value;
}
