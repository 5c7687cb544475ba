using ViewEngine.Compiler.Contexts.Url;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Style;

/// <summary>
/// Inside CSS. It follows
/// <see href="https://www.w3.org/TR/css-syntax-3/#tokenization">CSS Syntax Level 3, "Tokenization"</see>, and hands
/// each finished token to a <see cref="StyleGrammar"/>.
/// </summary>
/// <remarks>
/// This file has the state. StyleContext.Reading.cs has the transitions, and <see cref="StylePlacement"/> says what a
/// value becomes in code.
/// </remarks>
internal sealed partial record StyleContext(StyleGrammar Grammar) : Container
{
    public static StyleContext Sheet { get; } = new(StyleGrammar.StartOf(StyleBlock.Rules));

    public static StyleContext Declarations { get; } = new(StyleGrammar.StartOf(StyleBlock.Attribute));

    public StylePart Part { get; init; }

    /// <summary>The quote that ends the string.</summary>
    public char Quote { get; init; }

    /// <summary>The name or number being read, in lower case. See <see cref="StyleWord"/>.</summary>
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
        { Grammar.IsInQuery: true } => Layer.Named("CSS query"),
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
        _ => StylePlacement.InCode(this, surroundings, reader),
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

    public override Context Widen() =>
        (StyleContext)base.Widen() with { Grammar = Grammar.Forget(), Word = StyleWord.Widen(Word) };

    protected override Context WithContent(Context content) => this with { Url = content };

    protected override DecodedCharacter? DecodeFirst(ReadOnlySpan<char> text) =>
        text[0] == '\\' || EndsStringOrUrl(text[0]) ? null : new(text[0]);
}
