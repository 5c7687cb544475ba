using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Style;

// The transitions.
internal sealed partial record StyleContext
{
    private const int MostEscapeDigits = 6;

    private static readonly LostContext FunctionNamedByValue = new(
        DiagnosticCodes.NoSafeEncoding,
        "An earlier value names a CSS function, which could be url(). "
        + "Write the name out, or pass the whole call as one value.");

    private StyleContext BetweenTokens => new(Grammar);

    private StyleGrammar GrammarAfterWord => Word is "" ? Grammar : Grammar.AfterWord(Word);

    private StyleEscape EscapePart => Escape switch
    {
        "" => StyleEscape.None,
        "\\" => StyleEscape.Backslash,
        "\\\r" => StyleEscape.CarriageReturn,
        _ => StyleEscape.Digits,
    };

    public override Context Next(char character, Reader reader) => (Part, character) switch
    {
        _ when IsInEscape => InEscape(character, reader),

        (StylePart.Slash, '*') => In(StylePart.Comment),
        (StylePart.Slash, _) => In(StylePart.Code).Next(character, reader),
        (StylePart.CommentStar, '/') => In(StylePart.Code),
        (StylePart.Comment or StylePart.CommentStar, '*') => In(StylePart.CommentStar),
        (StylePart.Comment or StylePart.CommentStar, _) => In(StylePart.Comment),

        // With quotes, url( is an ordinary function that takes a string.
        (StylePart.UrlStart, '"' or '\'') => new StyleContext(Grammar.AfterFunction("url")).Next(character, reader),
        (StylePart.UrlStart, _) when character.IsSpace() => this,
        (StylePart.UrlStart, _) => OpenUnquotedUrl().Next(character, reader),

        (_, '\\') => this with { Escape = "\\" },
        (StylePart.String or StylePart.Url, _) when EndsStringOrUrl(character) =>
            Url is null ? BetweenTokens : new StyleContext(Grammar.AfterUrl()),
        (StylePart.String or StylePart.Url, _) => Take(character, reader),
        _ when character.IsSpace() || character == '/' => InCode(character, reader),
        _ => BeforeToken(reader).InCode(character, reader),
    };

    private StyleContext In(StylePart part) => this with { Part = part };

    private StyleContext BeforeToken(Reader reader) => this with { Grammar = Grammar.BeforeToken(reader) };

    private Context InCode(char character, Reader reader) => character switch
    {
        _ when StyleWord.Includes(character) => Take(character, reader),
        '@' => new StyleContext(GrammarAfterWord) { Word = "@" },
        '(' when Word == "url" => BetweenTokens.In(StylePart.UrlStart),
        '(' when StyleWord.CouldLoad(Word) => FunctionNamedByValue,
        '(' => new StyleContext(GrammarAfterWord.AfterFunction(Word)),
        '"' or '\'' => new StyleContext(GrammarAfterWord).OpenString(character),
        '/' => new StyleContext(GrammarAfterWord).In(StylePart.Slash),
        _ => new StyleContext(GrammarAfterWord.AfterPunctuation(character, reader))
        {
            AnnouncesName = character is '.' or '#' or '=' or ':' or '[',
        },
    };

    private StyleContext OpenUnquotedUrl() => this with { Part = StylePart.Url, Url = NewUrl };

    // A line end ends a string too, as a bad one.
    private bool EndsStringOrUrl(char character) =>
        Part == StylePart.String ? character == Quote || character is '\n' or '\r' or '\f' : character == ')';

    private StyleContext OpenString(char quote) =>
        this with { Part = StylePart.String, Quote = quote, Url = Grammar.ExpectsUrl ? NewUrl : null };

    private Context InEscape(char character, Reader reader)
    {
        string digits = Escape.Substring(1);
        if (EscapePart != StyleEscape.CarriageReturn && character.IsHexDigit() && digits.Length < MostEscapeDigits)
        {
            return this with { Escape = Escape + character };
        }

        var ended = this with { Escape = "" };
        if (EscapePart == StyleEscape.Digits)
        {
            ended = ended.Take(Characters.FromCode(digits, radix: 16), reader);
        }

        return (EscapePart, character) switch
        {
            // CR LF counts as one character.
            (StyleEscape.CarriageReturn, '\n') => ended,
            (StyleEscape.Backslash or StyleEscape.Digits, '\r') => ended with { Escape = "\\\r" },

            // An escaped line end continues a string.
            (StyleEscape.Backslash, '\n' or '\f') => ended,
            (StyleEscape.Backslash, _) => ended.Take(character, reader),

            // One space after the digits is part of the escape.
            (StyleEscape.Digits, _) when character.IsSpace() => ended,
            _ => ended.Next(character, reader),
        };
    }

    /// <summary>Adds a decoded character to the word, string or URL.</summary>
    private StyleContext Take(char character, Reader reader) => this switch
    {
        { Part: StylePart.Code } => new(Grammar) { Word = StyleWord.With(Word, character) },
        { Url: not null } => this with { Url = reader.Pass(Url, character) },
        _ => this,
    };
}
