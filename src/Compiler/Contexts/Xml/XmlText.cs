using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Xml;

/// <summary>Element text in XML.</summary>
/// <param name="IsPage">Whether it is SVG or XHTML, where scripts, styles and URLs are live.</param>
/// <param name="Code">The language of the script or style element that it stands in, if any.</param>
internal sealed record XmlText(bool IsPage, Context? Code = null) : Context
{
    public static readonly XmlText Start = new(IsPage: false);
    public static readonly XmlText PageStart = new(IsPage: true);

    public XmlReference Reference { get; init; }

    /// <summary>Whether a value came last, with no more than ']' after it: a '>' could then end a CDATA section that never began.</summary>
    public bool FollowsValue { get; init; }

    public override bool IsPlainText => Code is null && !Reference.IsOpen;

    public override bool Holds => Code?.Holds == true;

    public override string Description => Code is null ? "XML text" : $"XML text > {Code.Description}";

    public override Context Next(char character, Reader reader)
    {
        if (character == '<')
        {
            return new XmlMarkup(new(IsPage, Code), "<");
        }

        var (reference, code) = Reference.Next(character, Code, reader);
        return new XmlText(IsPage, code) { Reference = reference, FollowsValue = FollowsValue && character == ']' };
    }

    public override Placement Place(Surroundings surroundings, Reader reader) => Reference.IsOpen
        ? XmlReference.Refusal
        : PlaceInCode(surroundings, reader, "CodeInXml", after => after) ?? new(IsPage ? "TextInXhtml" : "TextInXml", this with { FollowsValue = true });

    /// <summary>The placement in the script or style sheet, if this is in one.</summary>
    public Placement? PlaceInCode(Surroundings surroundings, Reader reader, string encoder, Func<XmlText, Context> around) =>
        Code is not null && reader.Place(Code, surroundings) is var inner ? inner.Inside(encoder, around(this with { Code = inner.After })) : null;

    public override string Approach(Surroundings surroundings, Reader reader) => Reference.IsOpen ? "" : Spell(Code?.Approach(surroundings, reader) ?? "");

    public override Respelling? Dangling(Surroundings surroundings, Reader reader) => Reference.Dangling(Code?.Dangling(surroundings, reader));

    public override string? Rewrite(char character, char following) => FollowsValue && character == '>' ? "&gt;" : null;

    public override string Spell(string text) => HtmlText.SpellAsText(text);

    public override string? AsAuthorText(string literal, Reader reader) => Code?.AsAuthorText(literal, reader) is { } text ? Spell(text) : null;

    public override Context Widen() => this with { Code = Code?.Widen() };
}

/// <summary>An unfinished reference. XML 1.0, "Character and Entity References".</summary>
internal readonly record struct XmlReference(string? Text)
{
    public static Placement Refusal => Placement.Refuse(DiagnosticCodes.UnfinishedBeforeValue, "This value would become part of a reference. Write '&amp;' for a plain ampersand.");

    public bool IsOpen => Text is not null;

    /// <summary>Reads a character, and passes what it stands for to the nested language.</summary>
    public (XmlReference Reference, Context? Inner) Next(char character, Context? inner, Reader reader) => (Text, character) switch
    {
        (null, '&') => (new(""), inner),
        (null, _) => (this, inner is null ? null : reader.Pass(inner, character)),
        (_, not ';') when !character.IsSpace() => (new(Text.Plus(character)), inner),
        _ when inner is null => (default, null),
        _ => (default, Decode() is { } decoded ? reader.Pass(inner, decoded) : new LostContext(
            DiagnosticCodes.UnreadableCode, $"What the earlier '&{Text}' stands for is not known. Write '&amp;' for a plain ampersand, or the character itself.")),
    };

    public Respelling? Dangling(Respelling? inner) => IsOpen ? new('&', "&amp;") : inner is { } found ? found with { Source = HtmlText.SpellAsText(found.Source) } : null;

    private char? Decode() => Text switch
    {
        "amp" => '&',
        "lt" => '<',
        "gt" => '>',
        "quot" => '"',
        "apos" => '\'',
        { Length: > 32 } => null,
        ['#', 'x', .. var digits] when digits.All(Characters.IsHexDigit) => Characters.FromCode(digits, 16),
        ['#', .. var digits] when digits.All(Characters.IsDigit) => Characters.FromCode(digits, 10),
        _ => null,
    };
}
