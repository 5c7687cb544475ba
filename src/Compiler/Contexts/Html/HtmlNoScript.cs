using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Html;

/// <summary>
/// Inside <c>noscript</c>, which is markup when scripts are off and raw text when they are on. Values are encoded for
/// the markup, and both readings must agree on where it ends.
/// </summary>
internal sealed record HtmlNoScript(Context Inner, string Match = "") : Context
{
    private const string EndTag = "</noscript";

    public override bool IsPlainText => Inner.IsPlainText;

    public override bool CanEnd => false;

    public override bool Holds => Inner.Holds;

    public override string? Closer => Inner.Closer;

    public override string Description => Inner is HtmlText ? "text in <noscript>" : Inner.Description;

    public override Context Next(char character, Reader reader)
    {
        var inner = Inner.Next(character, reader);
        if (Match == EndTag && (character.IsSpace() || character is '/' or '>'))
        {
            return Inner is HtmlTag { Part: TagPart.Name, Tag: { IsEnd: true, Name: "noscript" } } ? inner : new LostContext(
                DiagnosticCodes.TwoReadings, "An earlier '</noscript' ends the element only when scripts are on. Write '&lt;' for its '<'.");
        }

        string match = character == '<' ? "<" : Match is not "" && EndTag.Starts(Match + character.Lower()) ? Match + character.Lower() : "";

        // The first end tag closes them all when scripts are on, so one level is enough.
        return new HtmlNoScript(inner is HtmlNoScript nested ? nested.Inner : inner, match);
    }

    public override Placement Place(Surroundings surroundings, Reader reader)
    {
        if (CouldEnd)
        {
            return Placement.Refuse(DiagnosticCodes.UnfinishedBeforeValue, $"'{Match}' and this value could end the <noscript>. Write '&lt;' for the '<'.");
        }

        var inner = Inner.Place(surroundings, reader);
        return inner with { After = new HtmlNoScript(inner.After) };
    }

    public override string Approach(Surroundings surroundings, Reader reader) => Inner.Approach(surroundings, reader);

    public override Respelling? Dangling(Surroundings surroundings, Reader reader) =>
        Inner.Dangling(surroundings, reader) ?? (CouldEnd ? new('<', Inner.Spell("<")) : null);

    public override string? Rewrite(char character, char following) => Inner.Rewrite(character, following);

    public override string Spell(string text) => Inner.Spell(text);

    public override string? AsAuthorText(string literal, Reader reader) => Inner.AsAuthorText(literal, reader);

    public override Context Interrupt() => this with { Inner = Inner.Interrupt() };

    public override Context Widen() => this with { Inner = Inner.Widen() };

    private bool CouldEnd => Match is not "" && Inner is not HtmlTag { Part: TagPart.Open or TagPart.EndOpen or TagPart.Name };
}
