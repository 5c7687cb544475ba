namespace ViewEngine.Compiler.Contexts.Html;

/// <summary>A CDATA section in SVG or MathML.</summary>
/// <param name="Scope">The open foreign elements.</param>
/// <param name="Code">The script or style element that it stands in, if any.</param>
internal sealed record HtmlCharacterData(ForeignScope? Scope, SvgCode? Code = null) : Context
{
    /// <summary>How many ']' were read last, which may be text or the start of the end.</summary>
    public int Brackets { get; init; }

    public override bool Holds => Code?.Holds == true;

    public override string Closer => "]]>";

    public override string Description => Code?.Description ?? "CDATA section";

    public override Context Next(char character, Reader reader) => (Brackets, character) switch
    {
        (2, '>') => Code ?? (Context)new HtmlText(Scope),
        (2, ']') => this with { Code = Code?.Take("]", reader) },
        (_, ']') => this with { Brackets = Brackets + 1 },
        _ => new HtmlCharacterData(Scope, Code?.Take(new string(']', Brackets) + character, reader)),
    };

    public override Placement Place(Surroundings surroundings, Reader reader)
    {
        if (Code is null)
        {
            return new("TextInCharacterData", this);
        }

        var inner = reader.Place(Code.Inner, surroundings);
        return inner.Inside("TextInCharacterData", this with { Code = Code with { Inner = inner.After } });
    }

    public override string Approach(Surroundings surroundings, Reader reader) =>
        Brackets > 0 ? "]]><![CDATA[" : Code?.Inner.Approach(surroundings, reader) ?? "";

    public override Respelling? Dangling(Surroundings surroundings, Reader reader) => Code?.Inner.Dangling(surroundings, reader);

    public override string? AsAuthorText(string literal, Reader reader) => Code?.Inner.AsAuthorText(literal, reader);

    public override Context Widen() => this with { Code = (SvgCode?)Code?.Widen() };
}
