using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Html;

/// <summary>
/// A CDATA section in SVG or MathML.
/// <see href="https://html.spec.whatwg.org/multipage/parsing.html#cdata-section-state"/>
/// </summary>
/// <param name="Scope">The open foreign elements.</param>
/// <param name="Code">The script or style element that it stands in, if any.</param>
internal sealed record HtmlCharacterData(ForeignScope? Scope, SvgCode? Code = null) : Container
{
    public const string Opener = "<![CDATA[";
    public const string Closer = "]]>";

    /// <summary>How many ']' were read last, up to two. They may be text or the start of the closer.</summary>
    public int Brackets { get; init; }

    public override Place Place => Code?.Place ?? LayerKind.CharacterData;

    public override string ClosingText => Closer;

    protected override Context? Content => Code?.Inner;

    protected override bool HasEscapes => false;

    public override Context Next(char character, Reader reader) => (Brackets, character) switch
    {
        (2, '>') => Code is null ? new HtmlText(Scope) : Code,
        (2, ']') => this with { Code = Code?.Take("]", reader) },
        (_, ']') => this with { Brackets = Brackets + 1 },
        _ => new HtmlCharacterData(Scope, Code?.Take(new string(']', Brackets) + character, reader)),
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => Code is null
        ? new(EncoderId.TextInCharacterData, this)
        : PlaceInContent(EncoderId.TextInCharacterData, surroundings, reader);

    // A value could finish the closer that the brackets begin, so it gets a new section.
    public override string InsertBeforeValue(Surroundings surroundings, Reader reader) =>
        Brackets > 0 ? Closer + Opener : base.InsertBeforeValue(surroundings, reader);

    protected override Context WithContent(Context content) => this with { Code = Code! with { Inner = content } };

    protected override DecodedCharacter? DecodeFirst(ReadOnlySpan<char> text) =>
        (Brackets, text[0]) is (2, '>') ? null : new(text[0]);
}
