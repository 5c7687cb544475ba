using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>Decides which untrusted CSS may pass. Each check gives the reason against a text, or null.</summary>
internal static class StyleChecks
{
    private const string Separators = " \t\r\n\f;";

    public static readonly SearchValues<char> NameCharacters =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_");

    /// <summary>Checks one value, such as <c>1px solid rgb(0, 0, 0)</c>.</summary>
    public static string? Value(ReadOnlySpan<char> value, StyleSyntax syntax)
    {
        var scanner = new StyleValueScanner(value, syntax);
        return scanner.Scan() ?? (scanner.Rest.IsEmpty ? null : "';' would end the declaration or the rule");
    }

    /// <summary>Checks a list such as <c>color: red; top: 0</c>.</summary>
    public static string? Declarations(ReadOnlySpan<char> text)
    {
        text = SkipToDeclaration(text);
        while (!text.IsEmpty)
        {
            int colon = text.IndexOf(':');
            if (colon <= 0)
            {
                return "it is not a list of declarations such as 'color: red'";
            }

            // "*zoom: 1" is a hack for old browsers.
            var name = text[..colon].TrimEnd();
            var scanner = new StyleValueScanner(text[(colon + 1)..], StyleSyntax.Value);
            string? reason = Property(name is ['*', .. var rest] ? rest : name) ?? scanner.Scan();
            if (reason is not null)
            {
                return reason;
            }

            text = SkipToDeclaration(scanner.Rest);
        }

        return null;
    }

    /// <summary>Also passes the start of a property's name, for <c>@(prefix)@(property): 0</c>.</summary>
    public static string? DeclarationsOrProperty(ReadOnlySpan<char> text) =>
        Property(text) is null ? null : Declarations(text);

    /// <summary>
    /// Checks what stands before a nested rule. A declaration without its ';' would become part of the selector.
    /// </summary>
    public static string? DeclarationsOrSelector(ReadOnlySpan<char> text) =>
        text.TrimEnd(" \t\r\n\f").EndsWith(';') ? Declarations(text) : SelectorChecks.Part(text);

    public static string? Property(ReadOnlySpan<char> name)
    {
        foreach (char character in name)
        {
            if (char.IsAscii(character) && !NameCharacters.Contains(character))
            {
                return "it is not a property name";
            }
        }

        // Internet Explorer also reads "_behavior" and "-ms-behavior". The longer "scroll-behavior" is harmless.
        bool isBehavior = name.EndsWith("behavior", StringComparison.OrdinalIgnoreCase)
            && name.Length <= "-ms-behavior".Length;
        bool isBinding = name.Equals("-moz-binding", StringComparison.OrdinalIgnoreCase);
        return isBehavior || isBinding ? "that property loads code" : null;
    }

    /// <summary>Checks the name before the author's bracket, as in <c>@(filter)(50%)</c>.</summary>
    public static string? Function(ReadOnlySpan<char> name) =>
        name.IsEmpty || StyleFunctions.Computes(name) ? null : "it names a function that is not known to be harmless";

    private static ReadOnlySpan<char> SkipToDeclaration(ReadOnlySpan<char> text)
    {
        text = text.TrimStart(Separators);
        while (StyleValueScanner.LengthOfComment(text) is > 0 and var length)
        {
            text = text[length..].TrimStart(Separators);
        }

        return text;
    }
}
