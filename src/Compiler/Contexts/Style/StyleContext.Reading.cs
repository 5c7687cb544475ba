using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Style;

// The transitions.
internal sealed partial record StyleContext
{
    private const int LongestWord = 24;
    private const int MostEscapeDigits = 6;

    private static readonly string[] LoadingFunctions = ["url", "src", "image-set", "-webkit-image-set", "expression"];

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
        (StylePart.String or StylePart.Url, _) when EndsStringOrUrl(character) => BetweenTokens,
        (StylePart.String or StylePart.Url, _) => Take(character, reader),
        _ => InCode(character, reader),
    };

    private static bool IsInWord(char character) =>
        character.IsLetter() || character.IsDigit() || character is '-' or '_' or >= '\x80';

    /// <summary>Whether a value could complete a function's name to one that loads or runs something.</summary>
    private static bool ValueCouldMakeLoading(string function)
    {
        int value = function.IndexOf(ValueMark);
        return value >= 0 && Array.Exists(LoadingFunctions, name => name.Starts(function.Substring(0, value)));
    }

    private StyleContext In(StylePart part) => this with { Part = part };

    private Context InCode(char character, Reader reader) => character switch
    {
        _ when IsInWord(character) => Take(character, reader),
        '@' => new StyleContext(GrammarAfterWord) { Word = "@" },
        '(' when Word == "url" => BetweenTokens.In(StylePart.UrlStart),
        '(' when ValueCouldMakeLoading(Word) => FunctionNamedByValue,
        '(' => new StyleContext(GrammarAfterWord.AfterFunction(Word)),
        '"' or '\'' => new StyleContext(GrammarAfterWord).OpenString(character),
        '/' => new StyleContext(GrammarAfterWord).In(StylePart.Slash),
        _ => new StyleContext(GrammarAfterWord.AfterPunctuation(character))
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
        { Part: StylePart.Code } => new(Grammar) { Word = Word.Plus(character.Lower(), LongestWord) },
        { Url: not null } => this with { Url = reader.Pass(Url, character) },
        _ => this,
    };
}
