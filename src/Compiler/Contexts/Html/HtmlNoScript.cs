using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Html;

/// <summary>
/// Inside <c>noscript</c>, which is markup when scripts are off and raw text when they are on. Values are encoded for
/// the markup, and both readings must agree on where it ends.
/// <see href="https://html.spec.whatwg.org/multipage/scripting.html#the-noscript-element"/>
/// </summary>
/// <param name="Inner">The reading as markup.</param>
/// <param name="Match">The last characters, if the reading as raw text takes them for the start of its end tag.</param>
internal sealed record HtmlNoScript(Context Inner, string Match = "") : Container
{
    private const string EndTag = "</noscript";

    public override Place Place => Inner is HtmlText ? LayerKind.NoScriptText : Inner.Place;

    public override bool IsTopLevelText => Inner.IsTopLevelText;

    public override bool CanEnd => false;

    public override string? ClosingText => Inner.ClosingText;

    protected override Context Content => Inner;

    protected override bool HasEscapes => false;

    // A value in a tag's name must name a harmless element, which "noscript" is not.
    private bool ValueCouldEndElement => Match is not "" && Inner is not HtmlTag { IsInName: true };

    public override Context Next(char character, Reader reader)
    {
        var inner = Inner.Next(character, reader);
        if (Match != EndTag || !HtmlTag.EndsName(character))
        {
            // The first end tag closes them all when scripts are on, so one level is enough.
            return new HtmlNoScript(inner is HtmlNoScript nested ? nested.Inner : inner, MatchAfter(character));
        }

        if (Inner is HtmlTag { Part: TagPart.Name, Tag: { IsEnd: true, Name: "noscript" } })
        {
            return inner;
        }

        return new LostContext(
            DiagnosticCodes.TwoReadings,
            "An earlier '</noscript' ends the element only when scripts are on. Write '&lt;' for its '<'.");
    }

    public override Placement PlaceValue(Surroundings surroundings, Reader reader)
    {
        if (ValueCouldEndElement)
        {
            return Placement.Refuse(
                DiagnosticCodes.UnfinishedBeforeValue,
                $"'{Match}' and this value could end the <noscript>. Write '&lt;' for the '<'.");
        }

        var inner = Inner.PlaceValue(surroundings, reader);
        return inner with { After = new HtmlNoScript(inner.After) };
    }

    public override Replacement? DisarmBeforeValue(Surroundings surroundings, Reader reader)
    {
        if (base.DisarmBeforeValue(surroundings, reader) is { } inner)
        {
            return inner;
        }

        return ValueCouldEndElement ? new('<', EscapeText("<")) : null;
    }

    protected override Context WithContent(Context content) => this with { Inner = content };

    private string MatchAfter(char character)
    {
        if (character == '<')
        {
            return "<";
        }

        return Match is not "" && EndTag.Starts(Match + character.Lower()) ? Match + character.Lower() : "";
    }
}
