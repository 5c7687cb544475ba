using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Url;

/// <summary>
/// After the author's <c>javascript:</c>. The browser percent-decodes the rest and runs it.
/// <see href="https://html.spec.whatwg.org/multipage/browsing-the-web.html#evaluate-a-javascript:-url"/>
/// </summary>
/// <param name="Inner">The script.</param>
/// <param name="Escape">An unfinished percent escape.</param>
internal sealed record ScriptUrlContext(Context Inner, string Escape = "") : Container
{
    public override Place Place => Place.Of(LayerKind.JavaScriptUrl, Inner);

    protected override Context Content => Inner;

    protected override bool HasEscapes => true;

    protected override bool IsInEscape => Escape is not "";

    public override Context Next(char character, Reader reader) => (Escape, character) switch
    {
        _ when UrlShape.IsIgnored(character, atStart: false) => this,
        ("%", _) when character.IsHexDigit() => this with { Escape = Escape + character },
        (['%', var high], _) when character.IsHexDigit() =>
            new ScriptUrlContext(reader.Pass(Inner, Decode(high, character))),
        (_, '%') => new ScriptUrlContext(reader.Pass(Inner, Escape), "%"),
        _ => new ScriptUrlContext(reader.Pass(Inner, Escape + character)),
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader)
    {
        if (IsInEscape)
        {
            return Placement.Refuse(
                DiagnosticCodes.UnfinishedBeforeValue,
                $"This value would finish the escape '{Escape}'. Write '%25' for a percent sign.");
        }

        return PlaceInContent(EncoderId.JavaScriptInUrl, surroundings, reader);
    }

    // "%25" is a percent sign.
    public override string InsertBeforeValue(Surroundings surroundings, Reader reader) =>
        Escape is "%" ? "25" : base.InsertBeforeValue(surroundings, reader);

    public override string EscapeText(string text) =>
        text.Escape(character => character is '%' or < ' ' ? UrlContext.PercentEncode(character) : null);

    // As in any other URL, the author's literal is already percent-encoded.
    public override string? AsAuthorText(string literal, Reader reader) => Inner.AsAuthorText(literal, reader);

    protected override Context WithContent(Context content) => this with { Inner = content };

    protected override DecodedCharacter? DecodeFirst(ReadOnlySpan<char> text) => text switch
    {
        ['%', var high, var low, ..] when high.IsHexDigit() && low.IsHexDigit() => new(Decode(high, low), 3),
        ['%', ..] => null,
        _ => new(text[0]),
    };

    // The bytes of a character beyond ASCII read as letters, which is all that they can be to the script.
    private static char Decode(char high, char low)
    {
        char character = Characters.FromCode($"{high}{low}", 16);
        return character < 128 ? character : 'x';
    }
}
