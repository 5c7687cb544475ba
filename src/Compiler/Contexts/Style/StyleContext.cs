using ViewEngine.Compiler.Contexts.Url;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Style;

internal enum StylePart
{
    Code,
    Slash,
    Comment,
    CommentStar,
    String,

    /// <summary>After <c>url(</c>, until it is known whether a quote follows.</summary>
    UrlStart,
    Url,
}

/// <summary>Inside CSS. CSS Syntax Level 3, "Tokenization".</summary>
internal sealed record StyleContext(StyleGrammar Grammar) : Container
{
    /// <summary>Stands in a word for a value.</summary>
    private const char Dynamic = '\0';

    private static readonly string[] LoadingFunctions = ["url", "src", "image-set", "-webkit-image-set", "expression"];

    public static StyleContext Sheet { get; } = new(new StyleGrammar("r"));

    public static StyleContext Declarations { get; } = new(new StyleGrammar("d"));

    public StylePart Part { get; init; }

    public char Quote { get; init; }

    /// <summary>The name or number being read, in lower case.</summary>
    public string Word { get; init; } = "";

    /// <summary>Whether the last character announces a name in a selector, as '.' and '#' do.</summary>
    public bool AnnouncesName { get; init; }

    /// <summary>An unfinished escape, from its backslash on.</summary>
    public string Escape { get; init; } = "";

    public Context? Url { get; init; }

    public override string? TokenSeparator => Part is StylePart.String or StylePart.Url or StylePart.UrlStart || Word is not "" ? null : " ";

    public override Place Place => Part switch
    {
        StylePart.Comment or StylePart.CommentStar => LayerKind.CssComment,
        StylePart.UrlStart => Place.Of(LayerKind.CssUrl, NewUrl),
        _ when Url is not null => Place.Of(LayerKind.CssUrl, Url),
        StylePart.String => LayerKind.CssString,
        _ => Grammar.Position switch
        {
            StylePosition.Start when !Grammar.HoldsRules && Word is "" => LayerKind.CssDeclarations,
            StylePosition.Start or StylePosition.Property when !Grammar.HoldsRules => LayerKind.CssProperty,
            StylePosition.Start or StylePosition.Selector => LayerKind.CssSelector,
            _ => LayerKind.CssValue,
        },
    };

    protected override Context? Content => Url;

    protected override bool HasEscapes => true;

    protected override bool IsInEscape => Escape is not "";

    private UrlContext NewUrl => new(Grammar.Position == StylePosition.Import ? UrlUse.Code : UrlUse.Media);

    private StyleGrammar AfterWord => Word is "" ? Grammar : Grammar.AfterWord(Word);

    public override Context Next(char character, Reader reader) => (Part, character) switch
    {
        _ when Escape is not "" => InEscape(character, reader),
        (StylePart.Slash, '*') => this with { Part = StylePart.Comment },
        (StylePart.Slash, _) => (this with { Part = StylePart.Code }).Next(character, reader),
        (StylePart.CommentStar, '/') => this with { Part = StylePart.Code },
        (StylePart.Comment or StylePart.CommentStar, _) => this with { Part = character == '*' ? StylePart.CommentStar : StylePart.Comment },
        (StylePart.UrlStart, '"' or '\'') => new StyleContext(Grammar.AfterFunction("url")).Next(character, reader),
        (StylePart.UrlStart, _) => character.IsSpace() ? this : (this with { Part = StylePart.Url, Url = NewUrl }).Next(character, reader),
        (_, '\\') => this with { Escape = "\\" },
        // A line end ends a string too, as a bad one.
        (StylePart.String, _) when character == Quote || character is '\n' or '\r' or '\f' => new StyleContext(Grammar),
        (StylePart.Url, ')') => new StyleContext(Grammar),
        (StylePart.String or StylePart.Url, _) => Take(character, reader),
        _ => InCode(character, reader),
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader)
    {
        if (Escape is not "")
        {
            // As in content: "\@code", for an icon font.
            return Part == StylePart.String && Url is null
                ? new(EncoderId.DigitsInEscape, this with { Escape = "\\0" })
                : Placement.Refuse(DiagnosticCodes.UnfinishedBeforeValue, "The backslash before this value would escape its first character. Write '\\\\' for a backslash.");
        }

        var literal = Part != StylePart.String ? EncoderId.TextInCssUrl : Quote == '"' ? EncoderId.TextInCss : EncoderId.TextInSingleQuotedCss;
        if (Url is not null || Part == StylePart.UrlStart)
        {
            var inner = reader.PlaceValue(Url ?? NewUrl, surroundings);
            return inner.Inside(literal, this with { Part = Part == StylePart.String ? Part : StylePart.Url, Url = inner.After });
        }

        return Part switch
        {
            StylePart.String => new(literal, this),
            StylePart.Comment => new(EncoderId.TextInCssComment, this),
            _ when Word is ['@', ..] => Placement.Refuse(DiagnosticCodes.NoSafeEncoding, "A value cannot name an at-rule. Write the name out, and a space after it."),
            _ => PlaceInCode(surroundings),
        };
    }

    public override string InsertBeforeValue(Surroundings surroundings, Reader reader) =>
        Escape.Length > 1 || Part is StylePart.Slash or StylePart.CommentStar ? " " : base.InsertBeforeValue(surroundings, reader);

    public override string EscapeText(string text) => text.Escape(character => character is '<' or '&' or '"' or '\'' or '\\' ? $"\\{(int)character:X} " : null);

    public override string? AsAuthorText(string literal, Reader reader) => Part is StylePart.String && Url is null ? null : literal;

    public override Context Widen() => (StyleContext)base.Widen() with
    {
        Grammar = Grammar with { Blocks = Grammar.Blocks.Substring(Grammar.Blocks.Length - 1) },
    };

    protected override Context WithContent(Context content) => this with { Url = content };

    protected override DecodedCharacter? DecodeFirst(ReadOnlySpan<char> text)
    {
        bool endsUrl = Part == StylePart.String ? text[0] == Quote || text[0] is '\n' or '\r' or '\f' : text[0] == ')';
        return endsUrl || text[0] == '\\' ? null : new(text[0]);
    }

    private static bool IsInWord(char character) => character.IsLetter() || character.IsDigit() || character is '-' or '_' or >= '\x80';

    private Placement PlaceInCode(Surroundings surroundings)
    {
        var inWord = new StyleContext(Grammar) { Word = Word is [.., Dynamic] ? Word : Word + Dynamic };
        char next = surroundings.Following.TrimStart() is [var first, ..] ? first : '\0';
        var encoder = Grammar.Position switch
        {
            StylePosition.Import => Grammar.Functions is "" ? EncoderId.RulesInCss : EncoderId.ValueInCss,
            StylePosition.Start or StylePosition.Selector when Grammar.HoldsRules || Grammar.Position == StylePosition.Selector || next == '{' =>
                Grammar.Functions is [.., 'n'] ? EncoderId.ValueInCss : Word is not "" ? EncoderId.NamePartInCss : AnnouncesName ? EncoderId.NameInCss : EncoderId.SelectorInCss,
            StylePosition.Start when Word is "" && next != ':' && !IsInWord(surroundings.Next) => EncoderId.DeclarationsInCss,
            StylePosition.Start or StylePosition.Property => EncoderId.PropertyInCss,
            _ => EncoderId.ValueInCss,
        };

        // After a list of declarations another may follow.
        return new(encoder, encoder == EncoderId.DeclarationsInCss ? new StyleContext(Grammar) : inWord);
    }

    private Context InCode(char character, Reader reader) => character switch
    {
        _ when IsInWord(character) => Take(character, reader),
        '@' => new StyleContext(AfterWord) { Word = "@" },
        '(' when Word == "url" => new StyleContext(Grammar) { Part = StylePart.UrlStart },
        '(' when Word.IndexOf(Dynamic) is >= 0 and var index && Array.Exists(LoadingFunctions, name => name.Starts(Word.Substring(0, index))) => new LostContext(
            DiagnosticCodes.NoSafeEncoding, "An earlier value names a CSS function, which could be url(). Write the name out, or pass the whole call as one value."),
        '(' => new StyleContext(AfterWord.AfterFunction(Word)),
        '"' or '\'' => new StyleContext(AfterWord) is var code && code.Grammar.ExpectsUrl
            ? code with { Part = StylePart.String, Quote = character, Url = code.NewUrl }
            : code with { Part = StylePart.String, Quote = character },
        '/' => new StyleContext(AfterWord) { Part = StylePart.Slash },
        _ => new StyleContext(AfterWord.AfterPunctuation(character)) { AnnouncesName = character is '.' or '#' or '=' or ':' or '[' },
    };

    private Context InEscape(char character, Reader reader)
    {
        var ended = this with { Escape = "" };
        if (character.IsHexDigit() && Escape.Length <= 6 && Escape != "\\\r")
        {
            return this with { Escape = Escape + character };
        }

        if (Escape is not ("\\" or "\\\r"))
        {
            ended = ended.Take(Characters.FromCode(Escape.Substring(1), 16), reader);
        }

        // One space ends a hex escape, and an escaped line end continues a string. CR LF counts as one.
        return (Escape, character) switch
        {
            ("\\\r", _) => character == '\n' ? ended : ended.Next(character, reader),
            (_, '\r') => ended with { Escape = "\\\r" },
            ("\\", '\n' or '\f') => ended,
            ("\\", _) => ended.Take(character, reader),
            _ => character.IsSpace() ? ended : ended.Next(character, reader),
        };
    }

    private StyleContext Take(char character, Reader reader) => Part switch
    {
        StylePart.Code => new(Grammar) { Word = Word.Plus(character.Lower(), limit: 24) },
        _ => Url is null ? this : this with { Url = reader.Pass(Url, character) },
    };
}
