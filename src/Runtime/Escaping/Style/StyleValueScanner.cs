using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>Where an untrusted CSS value stands, as far as that changes what it may contain.</summary>
internal enum StyleSyntax
{
    /// <summary>In a declaration, perhaps right after a name.</summary>
    Value,

    /// <summary>At the start of a token inside a function, so it may start with a bracket.</summary>
    Operand,

    /// <summary>Inside <c>image-set()</c>, where strings are URLs.</summary>
    Image,

    /// <summary>In a media, container or support query, which has <c>:</c> and comparisons.</summary>
    Query,
}

/// <summary>Reads an untrusted CSS value up to a ';' outside brackets and strings, and judges it.</summary>
/// <remarks>What passes must still go through <see cref="StyleRespelling"/>.</remarks>
internal ref struct StyleValueScanner(ReadOnlySpan<char> text, StyleSyntax syntax)
{
    private const string Spaces = " \t\r\n\f";

    private static readonly SearchValues<char> HexDigits = SearchValues.Create("0123456789abcdefABCDEF");

    private readonly ReadOnlySpan<char> _text = text;
    private int _index;
    private int _openBrackets;

    // Inside the square brackets of a grid's line names, as in "[main-start] 1fr".
    private bool _isInLineNames;

    private bool _stringsAreUrls = syntax == StyleSyntax.Image;

    // Whether it has called if(), as in "if(media(width > 40em): red; else: blue)".
    private bool _hasChoice;

    /// <summary>After <see cref="Scan"/> has found nothing wrong, the ';' and what follows it.</summary>
    public readonly ReadOnlySpan<char> Rest => _text[_index..];

    private readonly bool IsInChoice => _hasChoice && _openBrackets > 0;

    private readonly bool IsInQuery => syntax == StyleSyntax.Query || IsInChoice;

    /// <summary>The length of the harmless comment that the text starts with, or 0.</summary>
    public static int LengthOfComment(ReadOnlySpan<char> text)
    {
        if (text is not ['/', '*', .. var afterOpening])
        {
            return 0;
        }

        int length = afterOpening.IndexOf("*/", StringComparison.Ordinal);
        return length < 0 || afterOpening[..length].ContainsAny("<>&\"'\\\0") ? 0 : length + "/**/".Length;
    }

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
    private static bool MayContainEntity(ReadOnlySpan<char> text)
    {
        int ampersand = text.IndexOf('&');
        return ampersand >= 0
            && (text[ampersand..].ContainsAny(';', '#') || text.Contains("&quot", StringComparison.OrdinalIgnoreCase));
    }

    // With no quote, bracket or comment in it, it ends at the same ')' even if the text before renames the function.
    private static bool EndsAtItsBracket(ReadOnlySpan<char> unquotedUrl) =>
        !unquotedUrl.ContainsAny("\"'( {}[]<\x7F") && !unquotedUrl.Contains("/*", StringComparison.Ordinal);

    private static string? CheckUrl(ReadOnlySpan<char> url) =>
        url.ContainsAnyInRange('\0', '\x1F') || url.Contains('\\') || MayContainEntity(url)
            ? "a URL in it has a backslash, an entity or a control character"
            : UrlRules.CheckScheme(url.TrimStart(' '), UrlUse.Media);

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
            case '/' when LengthOfComment(Rest) is > 0 and var length:
                _index += length - 1;
                return null;
            case '/' when Rest is [_, '*', ..]:
                return "a comment in it is not closed, or holds a quote, a backslash or markup";
            case ')' when _openBrackets > 0 && !_isInLineNames:
                _openBrackets--;
                return null;
            case '[' when !_isInLineNames:
            case ']' when _isInLineNames:
                _isInLineNames = !_isInLineNames;
                return null;
        }

        if (IsHarmless(character))
        {
            return null;
        }

        string shown = char.IsControl(character) ? $"U+{(int)character:X4}" : $"{character}";
        return $"'{shown}' could end the declaration, the rule or the element";
    }

    private readonly bool IsHarmless(char character) => character switch
    {
        ' ' or '\t' or '\r' or '\n' or '\f' or '#' or '%' or '+' or ',' or '.' or '!' or '?' or '/' => true,
        '*' => Rest is not [_, '/', ..],
        ':' => IsInQuery,
        ';' => IsInChoice,
        '=' => IsInQuery || _openBrackets > 0,
        '<' => IsInQuery && Rest is not [_, '/' or '!' or '?', ..],

        // These would end a comment or a CDATA section around the style sheet.
        '>' => IsInQuery && _text[.._index] is not [.., '-' or ']'],

        // An escape beyond ASCII, as in the font "\5B8B\4F53", cannot spell a function that loads.
        '\\' => Rest is [_, not '0', _, _, _, ..] && !Rest[1..5].ContainsAnyExcept(HexDigits),
        _ => character >= '\x80' || StyleChecks.NameCharacters.Contains(character),
    };

    private string? ReadString()
    {
        var afterQuote = Rest[1..];
        int length = 0;
        while (length < afterQuote.Length && afterQuote[length] != _text[_index])
        {
            length += afterQuote[length] == '\\' ? 2 : 1;
        }

        if (length >= afterQuote.Length)
        {
            return "a string in it is not closed";
        }

        var content = afterQuote[..length];
        if (content.ContainsAny("\r\n\f\0") || MayContainEntity(content) || content.IndexOf(@"\<") >= 0)
        {
            return "a string in it holds a line end, an entity or '\\<'";
        }

        _index += length + 1;
        return _stringsAreUrls ? CheckUrl(content) : null;
    }

    private string? ReadCall()
    {
        int start = _text[.._index].LastIndexOfAnyExcept(StyleChecks.NameCharacters) + 1;
        var function = _text[start.._index];
        if (function.Equals("url", StringComparison.OrdinalIgnoreCase))
        {
            return ReadUrl();
        }

        if (_isInLineNames || !(function.IsEmpty ? IsBareBracketHarmless() : IsHarmlessCall(function)))
        {
            return "it calls a function that is not known to be harmless";
        }

        _stringsAreUrls |= StyleFunctions.LoadsImages(function);
        _hasChoice |= function.Equals("if", StringComparison.OrdinalIgnoreCase);
        _openBrackets++;
        return null;
    }

    private readonly bool IsHarmlessCall(ReadOnlySpan<char> function) =>
        StyleFunctions.Computes(function)
        || StyleFunctions.LoadsImages(function)
        || (IsInQuery && StyleFunctions.BelongsInQuery(function));

    private readonly bool IsBareBracketHarmless()
    {
        // A first bracket could take its name from the text before the value.
        if (_index == 0)
        {
            return syntax is StyleSyntax.Operand or StyleSyntax.Query;
        }

        // Internet Explorer runs "expression (…)", also with a comment before the bracket.
        var before = _text[.._index].TrimEnd(Spaces);
        return !before.EndsWith("expression", StringComparison.OrdinalIgnoreCase) && !before.EndsWith("*/");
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
        return after.StartsWith(')') && (isQuoted || EndsAtItsBracket(url))
            ? CheckUrl(url)
            : "a url() in it is malformed";
    }
}
