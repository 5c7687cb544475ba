using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>Decides which untrusted CSS may pass. Each check gives the reason against a text, or null.</summary>
internal static class StyleChecks
{
    private const string Letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_";

    public static readonly SearchValues<char> NameCharacters = SearchValues.Create(Letters);

    private static readonly SearchValues<char> SelectorCharacters = SearchValues.Create(Letters + ".# ");

    /// <summary>Checks one value, such as <c>1px solid rgb(0, 0, 0)</c>.</summary>
    public static string? Value(ReadOnlySpan<char> value)
    {
        var scanner = new StyleValueScanner(value);
        return scanner.Scan() ?? (scanner.Rest.IsEmpty ? null : "';' would end the declaration");
    }

    /// <summary>Checks a list such as <c>color: red; top: 0</c>.</summary>
    public static string? Declarations(ReadOnlySpan<char> text)
    {
        const string Separators = " \t\r\n\f;";
        text = text.TrimStart(Separators);
        while (!text.IsEmpty)
        {
            int colon = text.IndexOf(':');
            if (colon <= 0)
            {
                return "it is not a list of declarations such as 'color: red'";
            }

            var scanner = new StyleValueScanner(text[(colon + 1)..]);
            string? reason = Property(text[..colon].TrimEnd()) ?? scanner.Scan();
            if (reason is not null)
            {
                return reason;
            }

            text = scanner.Rest.TrimStart(Separators);
        }

        return null;
    }

    public static string? Property(ReadOnlySpan<char> name)
    {
        if (name.ContainsAnyExcept(NameCharacters))
        {
            return "it is not a property name";
        }

        // Internet Explorer also reads "_behavior" and "-ms-behavior". The longer "scroll-behavior" is harmless.
        bool isBehavior = name.EndsWith("behavior", StringComparison.OrdinalIgnoreCase)
            && name.Length <= "-ms-behavior".Length;
        bool isBinding = name.Equals("-moz-binding", StringComparison.OrdinalIgnoreCase);
        return isBehavior || isBinding ? "that property loads code" : null;
    }

    public static string? Selector(ReadOnlySpan<char> selector) =>
        selector.ContainsAnyExcept(SelectorCharacters)
            ? "only names, classes and ids can stand in a selector; a whole style sheet must be trusted"
            : null;
}
