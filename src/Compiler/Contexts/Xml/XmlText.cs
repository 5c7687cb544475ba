using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Xml;

/// <summary>Element text in XML. <see href="https://www.w3.org/TR/xml/#syntax"/></summary>
/// <param name="IsPage">Whether it is SVG or XHTML, where scripts, styles and URLs are live.</param>
/// <param name="Code">The language of the script or style element that it stands in, if any.</param>
internal sealed record XmlText(bool IsPage, Context? Code = null) : Container
{
    public static readonly XmlText Start = new(IsPage: false);
    public static readonly XmlText PageStart = new(IsPage: true);

    public XmlReference Reference { get; init; }

    /// <summary>
    /// Whether a value came last, with nothing but ']' after it. A '>' could then make "]]&gt;", which text may not
    /// contain.
    /// </summary>
    public bool FollowsValue { get; init; }

    public override Place Place => Place.Of(LayerKind.XmlText, Code);

    public override bool IsTopLevelText => Code is null && !Reference.IsOpen;

    protected override Context? Content => Code;

    protected override bool HasEscapes => true;

    protected override bool IsInEscape => Reference.IsOpen;

    public override Context Next(char character, Reader reader)
    {
        if (character == '<')
        {
            return new XmlMarkup(new(IsPage, Code), XmlMarkup.StartTag);
        }

        var (reference, code) = Reference.Next(character, Code, reader);
        return new XmlText(IsPage, code) { Reference = reference, FollowsValue = FollowsValue && character == ']' };
    }

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => this switch
    {
        { Reference.IsOpen: true } => XmlReference.Refusal,
        { Code: not null } => PlaceInContent(EncoderId.CodeInXml, surroundings, reader),
        _ => new(IsPage ? EncoderId.TextInXhtml : EncoderId.TextInXml, this with { FollowsValue = true }),
    };

    public override Replacement? DisarmBeforeValue(Surroundings surroundings, Reader reader) =>
        Reference.DisarmBeforeValue() ?? base.DisarmBeforeValue(surroundings, reader);

    public override Rewrite? RewriteAuthorText(ReadOnlySpan<char> text) =>
        FollowsValue && text[0] == '>' ? new("&gt;") : base.RewriteAuthorText(text);

    public override string EscapeText(string text) => HtmlText.Escape(text);

    protected override Context WithContent(Context content) => this with { Code = content };

    protected override DecodedCharacter? DecodeFirst(ReadOnlySpan<char> text) =>
        text[0] == '<' ? null : XmlReference.DecodeFirst(text);
}
