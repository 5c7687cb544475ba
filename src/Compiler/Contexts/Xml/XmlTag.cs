using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Contexts.Style;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Xml;

/// <summary>
/// Inside an XML tag. In SVG and XHTML, names are looked up in HTML's tables by their local part, since any prefix can
/// be bound to a live namespace.
/// </summary>
internal sealed record XmlTag(bool IsPage, Tag Tag) : Context
{
    /// <summary>The attribute being read, or null while the element's name is.</summary>
    public string? Attribute { get; init; }

    public override string ClosingText => ">";

    public override Place Place =>
        Attribute is null ? new Layer(LayerKind.XmlTagName) : new Layer(LayerKind.Tag, Tag.DisplayName);

    public override Context Next(char character, Reader reader) => character switch
    {
        '>' => new XmlText(IsPage, !IsPage || Tag.IsEnd ? null : Finish(reader)),
        '/' => this with { Tag = Tag with { IsSelfClosing = true }, Attribute = "" },
        '"' or '\'' => XmlAttributeValue.Begin(this, character, reader),
        _ when Attribute is null && character.IsSpace() => this with
        {
            Tag = IsPage && AttributeTable.SwitchOf(Tag.Name) is not (null or "type") ? Tag with { Identity = reader.Identity } : Tag,
            Attribute = "",
        },
        _ when Attribute is null => this with { Tag = Tag with { Name = character == ':' ? "" : Tag.Name == Tag.DynamicName ? Tag.Name : Tag.Name.Plus(character.Lower()) } },
        _ when character == '=' || character.IsSpace() => this,
        _ => this with { Attribute = Attribute.Plus(character.Lower()) },
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => (IsPage, Attribute) switch
    {
        (false, null) => new(Tag.Name is "" ? EncoderId.NameInXml : EncoderId.NamePartInXml, this with { Tag = Tag with { Name = Tag.DynamicName } }),
        (false, _) when surroundings.Next == '=' => new(Attribute is "" ? EncoderId.NameInXml : EncoderId.NamePartInXml, this with { Attribute = "…" }),
        _ => Placement.Refuse(
            DiagnosticCodes.NoSafeEncoding,
            IsPage ? "In SVG and XHTML a value can only stand in text or between an attribute's quotes. Write the names out, with an 'if' for each choice."
                : "Inside an XML tag a value can only be a name, or stand between an attribute's quotes. Add the quotes."),
    };

    public override string? AsAuthorText(string literal, Reader reader) => literal;

    private Context? Finish(Reader reader)
    {
        if (Tag.IsSwitched && Tag.Identity != 0)
        {
            reader.Learn(Tag.Identity);
        }

        return Tag.IsSelfClosing ? null : Tag.Name switch
        {
            "script" => HtmlBody.ScriptBody(Tag),
            "style" => StyleContext.Sheet,
            _ => null,
        };
    }
}
