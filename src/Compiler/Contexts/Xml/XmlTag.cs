using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Contexts.Style;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Xml;

/// <summary>
/// Inside an XML tag. In SVG and XHTML, names are looked up in HTML's tables by their local part, since any prefix can
/// be bound to a live namespace. <see href="https://www.w3.org/TR/xml/#sec-starttags"/>
/// </summary>
/// <param name="IsPage">Whether it is SVG or XHTML, where scripts, styles and URLs are live.</param>
/// <param name="Tag">The tag so far.</param>
internal sealed record XmlTag(bool IsPage, Tag Tag) : Context
{
    /// <summary>The attribute being read, or null while the element's name is.</summary>
    public string? Attribute { get; init; }

    public override string ClosingText => ">";

    public override Place Place =>
        Attribute is null ? new Layer(LayerKind.XmlTagName) : new Layer(LayerKind.Tag, Tag.DisplayName);

    public override Context Next(char character, Reader reader) => character switch
    {
        '>' => AfterTag(reader),
        '/' => this with { Tag = Tag with { IsSelfClosing = true }, Attribute = "" },
        '"' or '\'' => XmlAttributeValue.Begin(this, character, reader),
        _ when Attribute is null => InElementName(character, reader),
        _ when character == '=' || character.IsSpace() => this,
        _ => this with { Attribute = Attribute.Plus(character.Lower()) },
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => this switch
    {
        { IsPage: true } => Placement.Refuse(
            DiagnosticCodes.NoSafeEncoding,
            "In SVG and XHTML a value can only stand in text or between an attribute's quotes. "
            + "Write the names out, with an 'if' for each choice."),
        { Attribute: null } => new(EncoderAfter(Tag.Name), WithName(Tag.DynamicName)),
        _ when surroundings.Next == '=' =>
            new(EncoderAfter(Attribute), this with { Attribute = Tag.DynamicDisplayName }),
        _ => Placement.Refuse(
            DiagnosticCodes.NoSafeEncoding,
            "Inside an XML tag a value can only be a name, or stand between an attribute's quotes. Add the quotes."),
    };

    public override string? AsAuthorText(string literal, Reader reader) => literal;

    private static EncoderId EncoderAfter(string startOfName) =>
        startOfName is "" ? EncoderId.NameInXml : EncoderId.NamePartInXml;

    private XmlTag WithName(string name) => this with { Tag = Tag with { Name = name } };

    private XmlTag InElementName(char character, Reader reader) => character switch
    {
        _ when character.IsSpace() => this with { Tag = IsPage ? Tag.Identified(reader) : Tag, Attribute = "" },
        // What came before was a prefix.
        ':' => WithName(""),
        _ when Tag.Name == Tag.DynamicName => this,
        _ => WithName(Tag.Name.Plus(character.Lower())),
    };

    private XmlText AfterTag(Reader reader)
    {
        if (!IsPage || Tag.IsEnd)
        {
            return new(IsPage);
        }

        Tag.LearnRole(reader);
        var code = Tag switch
        {
            // XML has escapes in every element, so data in a script is text like any other.
            { IsSelfClosing: false, Name: "script" } when HtmlBody.ScriptBody(Tag) is var body and not HtmlDataBlock =>
                body,
            { IsSelfClosing: false, Name: "style" } => StyleContext.Sheet,
            _ => null,
        };
        return new(IsPage, code);
    }
}
