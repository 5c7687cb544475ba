using ViewEngine.Compiler.Contexts.Html;

namespace ViewEngine.Compiler.Contexts.Xml;

/// <summary>Inside an XML attribute's value.</summary>
/// <param name="Owner">The tag, with the attribute's name.</param>
/// <param name="Quote">The character that ends the value.</param>
/// <param name="Inner">The value's language, or null for plain text.</param>
internal sealed record XmlAttributeValue(XmlTag Owner, char Quote, Context? Inner) : Context
{
    public XmlReference Reference { get; init; }

    /// <summary>The value so far, if it is one of the tag's switches.</summary>
    public string? Recorded { get; init; }

    public override bool Holds => Inner?.Holds == true;

    public override string Closer => Quote.ToString();

    public override string Description => $"attribute '{Owner.Attribute}' of <{Owner.Tag.DisplayName}>{(Inner is null ? "" : $" > {Inner.Description}")}";

    public static XmlAttributeValue Begin(XmlTag owner, char quote, Reader reader)
    {
        string name = owner.Attribute ?? "";
        name = name.EndsWith(":href", StringComparison.Ordinal) && !name.Starts("xmlns:") ? "xlink:href" : name;
        return new(owner, quote, owner.IsPage ? HtmlAttributeValue.LanguageOf(owner.Tag, name, reader) : null)
        {
            Recorded = owner.IsPage && owner.Tag.Records(name) ? "" : null,
        };
    }

    public override Context Next(char character, Reader reader)
    {
        if (character == Quote)
        {
            return Owner with { Tag = Owner.IsPage ? Owner.Tag.With(Owner.Attribute ?? "", Recorded ?? "") : Owner.Tag, Attribute = "" };
        }

        // The parser turns a literal line break into a space, so it ends no comment of a script.
        var (reference, inner) = Reference.Next(character.IsSpace() ? ' ' : character, Inner, reader);
        string? recorded = Recorded is null or Tag.DynamicName ? Recorded : character == '&' || Recorded.Length > 256 ? Tag.DynamicName : Recorded + character.Lower();
        return this with { Reference = reference, Inner = inner, Recorded = recorded };
    }

    public override Placement Place(Surroundings surroundings, Reader reader)
    {
        if (Reference.IsOpen)
        {
            return XmlReference.Refusal;
        }

        var after = this with { Recorded = Recorded is null ? null : Tag.DynamicName };
        return Inner is not null && reader.Place(Inner, Within(surroundings)) is var inner
            ? inner.Inside("TextInXmlAttribute", after with { Inner = inner.After })
            : new("TextInXmlAttribute", after);
    }

    public override string Approach(Surroundings surroundings, Reader reader) => Reference.IsOpen ? "" : Spell(Inner?.Approach(Within(surroundings), reader) ?? "");

    public override Respelling? Dangling(Surroundings surroundings, Reader reader) => Reference.Dangling(Inner?.Dangling(Within(surroundings), reader));

    public override string Spell(string text) => HtmlText.SpellAsText(text);

    public override string? AsAuthorText(string literal, Reader reader) =>
        (Inner is null ? (Recorded is null ? null : literal) : Inner.AsAuthorText(literal, reader)) is { } text ? Spell(text) : null;

    public override Context Widen() => this with { Inner = Inner?.Widen(), Recorded = Recorded is null ? null : Tag.DynamicName };

    private Surroundings Within(Surroundings surroundings) => surroundings with { EndsAttribute = surroundings.Next == Quote };
}
