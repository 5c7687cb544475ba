using System.Collections.Frozen;

namespace ViewEngine.Escaping;

/// <summary>Reads an untrusted CSS value up to a ';' outside brackets and strings, and judges it.</summary>
internal ref struct StyleValueScanner(ReadOnlySpan<char> text)
{
    private const string Spaces = " \t\r\n\f";

    // Functions that only compute. Those that load (image-set, src) or read the page (attr, element) are left out.
    private const string HarmlessFunctionNames =
        "rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix light-dark calc min max clamp round mod rem abs "
        + "sign pow sqrt hypot log exp sin cos tan asin acos atan atan2 var env minmax repeat fit-content "
        + "linear-gradient radial-gradient conic-gradient repeating-linear-gradient repeating-radial-gradient "
        + "repeating-conic-gradient -webkit-linear-gradient translate translatex translatey translatez translate3d "
        + "scale scalex scaley scalez scale3d rotate rotatex rotatey rotatez rotate3d skew skewx skewy matrix "
        + "matrix3d perspective cubic-bezier steps linear blur brightness contrast drop-shadow grayscale hue-rotate "
        + "invert opacity saturate sepia circle ellipse inset polygon path rect xywh counter counters format local";

    private static readonly FrozenSet<string>.AlternateLookup<ReadOnlySpan<char>> HarmlessFunctions =
        HarmlessFunctionNames.Split(' ')
            .ToFrozenSet(StringComparer.OrdinalIgnoreCase)
            .GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly ReadOnlySpan<char> _text = text;
    private int _index;
    private int _openBrackets;

    // Inside the square brackets of a grid's line names, as in "[main-start] 1fr".
    private bool _isInLineNames;

    /// <summary>After <see cref="Scan"/> has found nothing wrong, the ';' and what follows it.</summary>
    public readonly ReadOnlySpan<char> Rest => _text[_index..];

    /// <returns>The reason against the value, or null.</returns>
    public string? Scan()
    {
        for (; _index < _text.Length && (_text[_index] != ';' || _openBrackets > 0); _index++)
        {
            string? reason = ReadToken();
            if (reason is not null)
            {
                return reason;
            }
        }

        return _openBrackets > 0 || _isInLineNames ? "a bracket in it is not closed" : null;
    }

    // A partial's style element may end up inside SVG, where "&#39;" is a quote.
    private static bool MayContainEntity(ReadOnlySpan<char> url)
    {
        int ampersand = url.IndexOf('&');
        return ampersand >= 0
            && (url[ampersand..].ContainsAny(';', '#') || url.Contains("&quot", StringComparison.OrdinalIgnoreCase));
    }

    // With no quote, bracket or comment in it, it ends at the same ')' even if the text before renames the function.
    private static bool IsPlainUrl(ReadOnlySpan<char> url, bool isQuoted) =>
        !url.ContainsAnyInRange('\0', '\x1F')
        && !url.ContainsAny("\\<")
        && !MayContainEntity(url)
        && (isQuoted || !(url.ContainsAny("\"'( {}[]\x7F") || url.Contains("/*", StringComparison.Ordinal)));

    /// <summary>Reads what starts at the index, and leaves the index on its last character.</summary>
    private string? ReadToken()
    {
        char character = _text[_index];
        switch (character)
        {
            case '"' or '\'':
                return ReadString();
            case '(':
                return ReadCall();
            case ')' when _openBrackets > 0 && !_isInLineNames:
                _openBrackets--;
                return null;
            case '[' when !_isInLineNames:
            case ']' when _isInLineNames:
                _isInLineNames = !_isInLineNames;
                return null;

            // Elsewhere, the text beside the value could make a comment's delimiter of these two.
            case '/' when Rest is [_, not '*', ..]:
            case '*' when _openBrackets > 0:
            case ' ' or '\t' or '\r' or '\n' or '\f' or '#' or '%' or '+' or ',' or '.' or '!':
            case >= '\x80':
                return null;
        }

        if (StyleChecks.NameCharacters.Contains(character))
        {
            return null;
        }

        string shown = char.IsControl(character) ? $"U+{(int)character:X4}" : $"{character}";
        return $"'{shown}' could end the declaration, the rule or the element";
    }

    private string? ReadString()
    {
        var afterQuote = Rest[1..];
        int length = afterQuote.IndexOf(_text[_index]);
        if (length < 0 || afterQuote[..length].ContainsAny("\\<&\r\n\f\0"))
        {
            return "a string in it is not closed, or holds '\\', '<', '&' or a line end";
        }

        _index += length + 1;
        return null;
    }

    private string? ReadCall()
    {
        int start = _text[.._index].LastIndexOfAnyExcept(StyleChecks.NameCharacters) + 1;
        var function = _text[start.._index];
        bool startsToken = _text[..start] is [] or [.., ' ' or ',' or '(' or '\t' or '\n'];
        if (startsToken && function.Equals("url", StringComparison.OrdinalIgnoreCase))
        {
            return ReadUrl();
        }

        // A bare bracket outside a function could take its name from the text before the value.
        bool isHarmless = function.IsEmpty ? _openBrackets > 0 : HarmlessFunctions.Contains(function);
        if (_isInLineNames || !isHarmless)
        {
            return "it calls a function that is not known to be harmless";
        }

        _openBrackets++;
        return null;
    }

    private string? ReadUrl()
    {
        var argument = Rest[1..].TrimStart(Spaces);
        bool isQuoted = argument is ['"' or '\'', ..];
        int length = isQuoted ? argument[1..].IndexOf(argument[0]) : argument.IndexOf(')');
        if (length < 0)
        {
            return "a url() in it is not closed";
        }

        var url = isQuoted ? argument.Slice(1, length) : argument[..length].TrimEnd(Spaces);
        var after = argument[(isQuoted ? length + 2 : length)..].TrimStart(Spaces);
        _index = _text.Length - after.Length;
        return after.StartsWith(')') && IsPlainUrl(url, isQuoted)
            ? UrlRules.CheckScheme(url.TrimStart(' '), UrlUse.Media)
            : "a url() in it is malformed";
    }
}
