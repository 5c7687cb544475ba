using ViewEngine.Compiler.Contexts.Url;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Style;

/// <summary>
/// Inside CSS. It follows
/// <see href="https://www.w3.org/TR/css-syntax-3/#tokenization">CSS Syntax Level 3, "Tokenization"</see>, and hands
/// each finished token to a <see cref="StyleGrammar"/>.
/// </summary>
/// <remarks>This file has the state and what a value becomes. StyleContext.Reading.cs has the transitions.</remarks>
internal sealed partial record StyleContext(StyleGrammar Grammar) : Container
{
    /// <summary>Stands in <see cref="Word"/> for a value.</summary>
    private const char ValueMark = '\0';

    public static StyleContext Sheet { get; } = new(StyleGrammar.StartOf(StyleBlock.Rules));

    public static StyleContext Declarations { get; } = new(StyleGrammar.StartOf(StyleBlock.Declarations));

    public StylePart Part { get; init; }

    /// <summary>The quote that ends the string.</summary>
    public char Quote { get; init; }

    /// <summary>The name or number being read, in lower case.</summary>
    public string Word { get; init; } = "";

    /// <summary>Whether the last character announces a name in a selector, as '.' and '#' do.</summary>
    public bool AnnouncesName { get; init; }

    /// <summary>An unfinished escape, from its backslash on.</summary>
    public string Escape { get; init; } = "";

    /// <summary>The URL that is being read, in a string or in <c>url(…)</c>.</summary>
    public Context? Url { get; init; }

    public override string? TokenSeparator =>
        Part is StylePart.String or StylePart.Url or StylePart.UrlStart || Word is not "" ? null : " ";

    public override Place Place => this switch
    {
        { Part: StylePart.Comment or StylePart.CommentStar } => LayerKind.CssComment,
        { Part: StylePart.UrlStart } => Place.Of(LayerKind.CssUrl, NewUrl),
        { Url: not null } => Place.Of(LayerKind.CssUrl, Url),
        { Part: StylePart.String } => LayerKind.CssString,
        { Grammar: { Position: StylePosition.Start, IsAmongRules: false }, Word: "" } => LayerKind.CssDeclarations,
        { Grammar: { Position: StylePosition.Start or StylePosition.Property, IsAmongRules: false } } =>
            LayerKind.CssProperty,
        { Grammar.Position: StylePosition.Start or StylePosition.Selector } => LayerKind.CssSelector,
        _ => LayerKind.CssValue,
    };

    protected override Context? Content => Url;

    protected override bool HasEscapes => true;

    protected override bool IsInEscape => Escape is not "";

    private UrlContext NewUrl => new(Grammar.Position == StylePosition.Import ? UrlUse.Code : UrlUse.Media);

    private bool IsInPlainString => Part == StylePart.String && Url is null;

    private EncoderId StringEncoder => Quote == '"' ? EncoderId.TextInCss : EncoderId.TextInSingleQuotedCss;

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => this switch
    {
        // As in content: "\@code", for an icon font. A zero stands for the value's digits.
        { IsInEscape: true, IsInPlainString: true } => new(EncoderId.DigitsInEscape, this with { Escape = "\\0" }),
        { IsInEscape: true } => Placement.Refuse(
            DiagnosticCodes.UnfinishedBeforeValue,
            "The backslash before this value would escape its first character. Write '\\\\' for a backslash."),
        { Part: StylePart.UrlStart } => OpenUnquotedUrl().PlaceValue(surroundings, reader),
        { Part: StylePart.Url } => PlaceInContent(EncoderId.TextInCssUrl, surroundings, reader),
        { Part: StylePart.String, Url: not null } => PlaceInContent(StringEncoder, surroundings, reader),
        { Part: StylePart.String } => new(StringEncoder, this),
        { Part: StylePart.Comment } => new(EncoderId.TextInCssComment, this),
        { Word: ['@', ..] } => Placement.Refuse(
            DiagnosticCodes.NoSafeEncoding,
            "A value cannot name an at-rule. Write the name out, and a space after it."),
        _ => PlaceInCode(surroundings),
    };

    public override string InsertBeforeValue(Surroundings surroundings, Reader reader) => this switch
    {
        // A space ends the escape, or keeps the value from completing "/*" or "*/".
        { EscapePart: StyleEscape.Digits or StyleEscape.CarriageReturn } => " ",
        { Part: StylePart.Slash or StylePart.CommentStar } => " ",
        _ => base.InsertBeforeValue(surroundings, reader),
    };

    public override string EscapeText(string text) =>
        text.Escape(character => character is '<' or '&' or '"' or '\'' or '\\' ? $"\\{(int)character:X} " : null);

    public override string? AsAuthorText(string literal, Reader reader) => IsInPlainString ? null : literal;

    public override Context Widen() => (StyleContext)base.Widen() with { Grammar = Grammar.Forget() };

    protected override Context WithContent(Context content) => this with { Url = content };

    protected override DecodedCharacter? DecodeFirst(ReadOnlySpan<char> text) =>
        text[0] == '\\' || EndsStringOrUrl(text[0]) ? null : new(text[0]);

    private Placement PlaceInCode(Surroundings surroundings)
    {
        var encoder = EncoderInCode(surroundings);

        // After a list of declarations another may follow. Any other value is part of a word.
        if (encoder == EncoderId.DeclarationsInCss)
        {
            return new(encoder, BetweenTokens);
        }

        return new(encoder, BetweenTokens with { Word = Word is [.., ValueMark] ? Word : Word + ValueMark });
    }

    private EncoderId EncoderInCode(Surroundings surroundings)
    {
        char nextToken = surroundings.Following.TrimStart().FirstOrDefault();
        bool standsAlone = Word is "" && !IsInWord(surroundings.Next);
        return Grammar.Position switch
        {
            StylePosition.Import when Grammar.Functions is [] => EncoderId.RulesInCss,
            StylePosition.Selector => EncoderInSelector(),
            StylePosition.Start when Grammar.IsAmongRules || nextToken == '{' => EncoderInSelector(),
            StylePosition.Start when standsAlone && nextToken != ':' => EncoderId.DeclarationsInCss,
            StylePosition.Start or StylePosition.Property => EncoderId.PropertyInCss,
            _ => EncoderId.ValueInCss,
        };
    }

    private EncoderId EncoderInSelector() => this switch
    {
        { Grammar.Functions: [.., StyleArguments.Index] } => EncoderId.ValueInCss,
        { Word: not "" } => EncoderId.NamePartInCss,
        { AnnouncesName: true } => EncoderId.NameInCss,
        _ => EncoderId.SelectorInCss,
    };
}
