using System.Buffers;
using System.Collections.Frozen;

namespace ViewEngine.Escaping;

/// <summary>Decides which untrusted CSS may pass. Each check gives the reason against a text, or null.</summary>
internal static class StyleChecks
{
    private const string Letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_";

    private static readonly SearchValues<char> NameCharacters = SearchValues.Create(Letters);
    private static readonly SearchValues<char> SelectorCharacters = SearchValues.Create(Letters + ".# ");

    // Functions that only compute. Those that load (image-set, src) or read the page (attr, element) are left out.
    private static readonly FrozenSet<string>.AlternateLookup<ReadOnlySpan<char>> HarmlessFunctions = (
        "rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix light-dark calc min max clamp round mod rem abs sign pow "
        + "sqrt hypot log exp sin cos tan asin acos atan atan2 var env minmax repeat fit-content linear-gradient radial-gradient "
        + "conic-gradient repeating-linear-gradient repeating-radial-gradient repeating-conic-gradient -webkit-linear-gradient "
        + "translate translatex translatey translatez translate3d scale scalex scaley scalez scale3d rotate rotatex rotatey "
        + "rotatez rotate3d skew skewx skewy matrix matrix3d perspective cubic-bezier steps linear blur brightness contrast "
        + "drop-shadow grayscale hue-rotate invert opacity saturate sepia circle ellipse inset polygon path rect xywh counter "
        + "counters format local")
        .Split(' ').ToFrozenSet(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    public static string? Value(ReadOnlySpan<char> value) =>
        ScanValue(value, out int length) ?? (length < value.Length ? "';' would end the declaration" : null);

    public static string? Declarations(ReadOnlySpan<char> text)
    {
        while (!(text = text.TrimStart(" \t\r\n\f;")).IsEmpty)
        {
            int colon = text.IndexOf(':');
            if (colon <= 0)
            {
                return "it is not a list of declarations such as 'color: red'";
            }

            if ((Property(text[..colon].TrimEnd()) ?? ScanValue(text[(colon + 1)..], out _)) is { } reason)
            {
                return reason;
            }

            ScanValue(text[(colon + 1)..], out int length);
            text = text[(colon + 1 + length)..];
        }

        return null;
    }

    public static string? Property(ReadOnlySpan<char> name) =>
        name.ContainsAnyExcept(NameCharacters) ? "it is not a property name"
        : name.EndsWith("behavior", StringComparison.OrdinalIgnoreCase) && name.Length <= "-ms-behavior".Length ? "that property loads code"
        : name.Equals("-moz-binding", StringComparison.OrdinalIgnoreCase) ? "that property loads code"
        : null;

    public static string? Selector(ReadOnlySpan<char> selector) =>
        selector.ContainsAnyExcept(SelectorCharacters) ? "only names, classes and ids can stand in a selector; a whole style sheet must be trusted" : null;

    /// <summary>Reads a value up to a ';' outside brackets and strings.</summary>
    private static string? ScanValue(ReadOnlySpan<char> text, out int index)
    {
        int depth = 0;
        bool inLineNames = false;
        for (index = 0; index < text.Length && (text[index] != ';' || depth > 0); index++)
        {
            switch (text[index])
            {
                case '"' or '\'':
                    if (!SkipString(text, ref index))
                    {
                        return "a string in it is not closed, or holds '\\', '<', '&' or a line end";
                    }

                    break;
                case '(':
                    var function = text[(text[..index].LastIndexOfAnyExcept(NameCharacters) + 1)..index];
                    if (function.Equals("url", StringComparison.OrdinalIgnoreCase) && text[..(index - 3)] is [] or [.., ' ' or ',' or '(' or '\t' or '\n'])
                    {
                        if (SkipUrl(text, ref index) is { } reason)
                        {
                            return reason;
                        }
                    }
                    // A bare bracket outside a function could take its name from the text before the value.
                    else if (inLineNames || (function.IsEmpty ? depth == 0 : !HarmlessFunctions.Contains(function)))
                    {
                        return "it calls a function that is not known to be harmless";
                    }
                    else
                    {
                        depth++;
                    }

                    break;
                case ')' when depth > 0 && !inLineNames:
                    depth--;
                    break;
                case '[' when !inLineNames:
                case ']' when inLineNames:
                    inLineNames = !inLineNames;
                    break;
                // The text beside the value could finish a comment's delimiter.
                case '/' when index + 1 < text.Length && text[index + 1] != '*':
                case '*' when depth > 0:
                case ' ' or '\t' or '\r' or '\n' or '\f' or '#' or '%' or '+' or ',' or '.' or '!':
                    break;
                case var other when other >= 128 || NameCharacters.Contains(other):
                    break;
                default:
                    return $"'{(char.IsControl(text[index]) ? $"U+{(int)text[index]:X4}" : text[index])}' could end the declaration, the rule or the element";
            }
        }

        return depth > 0 || inLineNames ? "a bracket in it is not closed" : null;
    }

    private static bool SkipString(ReadOnlySpan<char> text, ref int index)
    {
        int length = text[(index + 1)..].IndexOf(text[index]);
        bool closed = length >= 0 && !text.Slice(index + 1, length).ContainsAny("\\<&\r\n\f\0");
        index += length + 1;
        return closed;
    }

    private static string? SkipUrl(ReadOnlySpan<char> text, ref int index)
    {
        const string Spaces = " \t\r\n\f";
        var rest = text[(index + 1)..].TrimStart(Spaces);
        bool quoted = rest is ['"' or '\'', ..];
        int length = quoted ? rest[1..].IndexOf(rest[0]) : rest.IndexOf(')');
        if (length < 0)
        {
            return "a url() in it is not closed";
        }

        var url = quoted ? rest.Slice(1, length) : rest[..length].TrimEnd(Spaces);
        rest = rest[(quoted ? length + 2 : length)..].TrimStart(Spaces);
        index = text.Length - rest.Length;

        // With no quote, bracket or comment in it, it ends in the same place even if the text before renames the function.
        bool plain = rest is [')', ..] && !url.ContainsAnyInRange('\0', '\x1F') && !url.ContainsAny("\\<") && !MayHoldReference(url)
            && (quoted || !(url.ContainsAny("\"'( {}[]\x7F") || url.Contains("/*", StringComparison.Ordinal)));
        return plain ? UrlRules.CheckScheme(url.TrimStart(' '), UrlUse.Media) : "a url() in it is malformed";
    }

    // A partial's style element may end up inside SVG, where "&#39;" is a quote.
    private static bool MayHoldReference(ReadOnlySpan<char> url) =>
        url.IndexOf('&') is >= 0 and var start && (url[start..].ContainsAny(';', '#') || url.Contains("&quot", StringComparison.OrdinalIgnoreCase));
}
