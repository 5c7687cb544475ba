using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Html;

/// <summary>
/// The text of a script or style element in SVG, where references are decoded and tags are live.
/// <see href="https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inforeign"/>
/// </summary>
internal sealed record SvgCode(ForeignScope? Scope, string Element, Context Inner) : Container
{
    public CharacterReference Reference { get; init; }

    /// <summary>What has been read of a possible tag or CDATA section.</summary>
    public string Markup { get; init; } = "";

    public override Place Place => Place.Of(new Layer(LayerKind.SvgCodeElement, Element), Inner);

    public override string ClosingText => $" {EndTag}>";

    protected override Context Content => Inner;

    protected override bool HasEscapes => true;

    protected override bool IsInEscape => Reference.IsOpen || Markup is not "";

    private string EndTag => $"</{Element}";

    /// <summary>Passes decoded text to the code.</summary>
    public SvgCode Take(string decoded, Reader reader) => this with { Inner = reader.Pass(Inner, decoded) };

    public override Context Next(char character, Reader reader)
    {
        if (Markup is not "")
        {
            return InMarkup(character, reader);
        }

        if (character == '<')
        {
            string unfinished = Reference.End(character, inAttribute: false);
            return Take(unfinished, reader) with { Reference = default, Markup = "<" };
        }

        var (reference, decoded) = Reference.Next(character, inAttribute: false);
        return Take(decoded, reader) with { Reference = reference };
    }

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => this switch
    {
        { Reference.IsOpen: true } => Reference.PlaceValue(surroundings, this, hasInnerLanguage: true),
        { Markup: not "" } => Placement.Refuse(
            DiagnosticCodes.UnfinishedBeforeValue,
            $"In SVG, '{Markup}' and this value could make a tag. Write '&lt;'."),
        _ => PlaceInContent(EncoderId.TextInHtmlTextElement, surroundings, reader),
    };

    public override string InsertBeforeValue(Surroundings surroundings, Reader reader) => Reference.IsOpen
        ? Reference.InsertBeforeValue(surroundings, inUrl: true)
        : base.InsertBeforeValue(surroundings, reader);

    public override Replacement? DisarmBeforeValue(Surroundings surroundings, Reader reader) => Markup is not ""
        ? new('<', "&lt;")
        : Reference.DisarmBeforeValue() ?? base.DisarmBeforeValue(surroundings, reader);

    public override string EscapeText(string text) => HtmlText.Escape(text);

    protected override Context WithContent(Context content) => this with { Inner = content };

    protected override DecodedCharacter? DecodeFirst(ReadOnlySpan<char> text) =>
        text[0] == '<' ? null : CharacterReference.DecodeFirst(text);

    private Context InMarkup(char character, Reader reader)
    {
        string markup = Markup + character;
        if (markup == HtmlCharacterData.Opener)
        {
            return new HtmlCharacterData(Scope, this with { Markup = "" });
        }

        if (HtmlCharacterData.Opener.Starts(markup) || EndTag.StartsWith(markup, StringComparison.OrdinalIgnoreCase))
        {
            return this with { Markup = markup };
        }

        if (Markup.Equals(EndTag, StringComparison.OrdinalIgnoreCase) && HtmlTag.EndsName(character))
        {
            return new HtmlText(Scope).Read(markup, reader);
        }

        bool isLessThanSign = Markup == "<" && !character.IsLetter() && character is not ('/' or '!' or '?');
        if (isLessThanSign)
        {
            return (Take("<", reader) with { Markup = "" }).Next(character, reader);
        }

        return new LostContext(
            DiagnosticCodes.TwoReadings,
            $"In SVG, '{markup}' inside <{Element}> starts markup. Write '&lt;', or put the code in a CDATA section.");
    }
}
