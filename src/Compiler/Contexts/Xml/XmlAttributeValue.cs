using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Xml;

/// <summary>Inside an XML attribute's value. <see href="https://www.w3.org/TR/xml/#AVNormalize"/></summary>
/// <param name="Owner">The tag, with the attribute's name.</param>
/// <param name="Quote">The character that ends the value.</param>
/// <param name="Inner">The value's language, or null for plain text.</param>
internal sealed record XmlAttributeValue(XmlTag Owner, char Quote, Context? Inner) : Container
{
    private const int LongestRecorded = 256;

    public XmlReference Reference { get; init; }

    /// <summary>The value so far if it is one of the tag's switches, such as <c>rel</c>; otherwise null.</summary>
    public string? Recorded { get; init; }

    public string Attribute => Owner.Attribute ?? "";

    public override Place Place => Place.Of(new Layer(LayerKind.Attribute, Owner.Tag.DisplayName, Attribute), Inner);

    public override string ClosingText => Quote.ToString();

    protected override Context? Content => Inner;

    protected override bool HasEscapes => true;

    protected override bool IsInEscape => Reference.IsOpen;

    public static XmlAttributeValue Begin(XmlTag owner, char quote, Reader reader)
    {
        if (!owner.IsPage)
        {
            return new(owner, quote, Inner: null);
        }

        // Any prefix can be bound to XLink's namespace.
        string name = owner.Attribute ?? "";
        if (name.EndsWith(":href", StringComparison.Ordinal) && !name.Starts("xmlns:"))
        {
            name = "xlink:href";
        }

        return new(owner, quote, HtmlAttributeValue.LanguageOf(owner.Tag, name, reader))
        {
            Recorded = owner.Tag.Records(name) ? "" : null,
        };
    }

    public override Context Next(char character, Reader reader)
    {
        if (character == Quote)
        {
            var tag = Owner.IsPage ? Owner.Tag.With(Attribute, Recorded ?? "") : Owner.Tag;
            return Owner with { Tag = tag, Attribute = "" };
        }

        // The parser turns a literal line break into a space, so it ends no comment of a script.
        var (reference, inner) = Reference.Next(character.IsSpace() ? ' ' : character, Inner, reader);
        return this with { Reference = reference, Inner = inner, Recorded = Record(character) };
    }

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => this switch
    {
        { Reference.IsOpen: true } => XmlReference.Refusal,
        { Inner: null } => new(EncoderId.TextInXmlAttribute, WithUnknownSwitch()),
        _ => WithUnknownSwitch().PlaceInContent(EncoderId.TextInXmlAttribute, surroundings, reader),
    };

    public override Replacement? DisarmBeforeValue(Surroundings surroundings, Reader reader) =>
        Reference.DisarmBeforeValue() ?? base.DisarmBeforeValue(surroundings, reader);

    public override string EscapeText(string text) => HtmlText.Escape(text);

    // A switch that the author chose, as in rel="@(a ? "icon" : "stylesheet")", stays known.
    public override string? AsAuthorText(string literal, Reader reader) =>
        Inner is null && Recorded is not null ? EscapeText(literal) : base.AsAuthorText(literal, reader);

    public override Context Widen() => WithUnknownSwitch() with { Inner = Inner?.Widen() };

    protected override Context WithContent(Context content) => this with { Inner = content };

    protected override Surroundings Within(Surroundings surroundings) =>
        surroundings with { EndsAttribute = surroundings.Next == Quote };

    protected override DecodedCharacter? DecodeFirst(ReadOnlySpan<char> text) =>
        text[0] == Quote ? null : XmlReference.DecodeFirst(text);

    private XmlAttributeValue WithUnknownSwitch() => Recorded is null ? this : this with { Recorded = Tag.DynamicName };

    private string? Record(char character)
    {
        if (Recorded is null or Tag.DynamicName)
        {
            return Recorded;
        }

        // A doctype can define a reference as anything.
        bool isUnknown = character == '&' || Recorded.Length > LongestRecorded;
        return isUnknown ? Tag.DynamicName : Recorded + character.Lower();
    }
}
