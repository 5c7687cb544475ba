using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Url;

/// <summary>After the author's <c>javascript:</c>. The browser percent-decodes the rest and runs it.</summary>
/// <param name="Inner">The script.</param>
/// <param name="Escape">An unfinished percent escape.</param>
internal sealed record ScriptUrlContext(Context Inner, string Escape = "") : Context
{
    public override bool Holds => Inner.Holds;

    public override string Description => $"javascript: URL > {Inner.Description}";

    public override Context Next(char character, Reader reader) => (Escape, character) switch
    {
        _ when UrlShape.IsIgnored(character, atStart: false) => this,
        ("%", _) when character.IsHexDigit() => this with { Escape = Escape + character },
        (['%', var high], _) when character.IsHexDigit() => Decoded(Characters.FromCode($"{high}{character}", 16), reader),
        (_, '%') => new ScriptUrlContext(reader.Pass(Inner, Escape), "%"),
        _ => new ScriptUrlContext(reader.Pass(Inner, Escape + character)),
    };

    public override Placement Place(Surroundings surroundings, Reader reader)
    {
        if (Escape is not "")
        {
            return Placement.Refuse(DiagnosticCodes.UnfinishedBeforeValue, $"This value would finish the escape '{Escape}'. Write '%25' for a percent sign.");
        }

        var inner = reader.Place(Inner, surroundings);
        return inner.Inside("JavaScriptInUrl", new ScriptUrlContext(inner.After));
    }

    public override string Approach(Surroundings surroundings, Reader reader) =>
        Escape is "" ? Spell(Inner.Approach(surroundings, reader)) : Escape is "%" ? "25" : "";

    public override Respelling? Dangling(Surroundings surroundings, Reader reader) =>
        Inner.Dangling(surroundings, reader) is { } inner ? inner with { Source = Spell(inner.Source) } : null;

    public override string? Rewrite(char character, char following) =>
        Escape is "" && character != '%' && Inner.Rewrite(character, following) is { } inner ? Spell(inner) : null;

    public override string Spell(string text) => text.Escape(character => character is '%' or < ' ' ? $"%{(int)character:X2}" : null);

    public override string? AsAuthorText(string literal, Reader reader) => Inner.AsAuthorText(literal, reader);

    public override Context Interrupt() => this with { Inner = Inner.Interrupt() };

    public override Context Widen() => this with { Inner = Inner.Widen() };

    // The bytes of a character beyond ASCII read as letters, which is all that they can be to the script.
    private ScriptUrlContext Decoded(char character, Reader reader) => new(reader.Pass(Inner, character < 128 ? character : 'x'));
}
