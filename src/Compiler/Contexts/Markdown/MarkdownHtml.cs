using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Markdown;

/// <summary>The author's HTML inside Markdown. Values get references, which mean the same if the parser reads it as prose after all.</summary>
/// <param name="Outer">The text around it.</param>
/// <param name="Html">The HTML so far.</param>
/// <param name="IsBlock">Whether it began a line, and so runs to a blank one.</param>
internal sealed record MarkdownHtml(MarkdownText Outer, Context Html, bool IsBlock) : Container
{
    // CommonMark, "HTML blocks". Any other tag begins a block only if it has its line to itself.
    private static readonly HashSet<string> BlockElements = [.. (
        "address article aside base basefont blockquote body caption center col colgroup dd details dialog dir div dl dt fieldset figcaption figure footer form "
        + "frame frameset h1 h2 h3 h4 h5 h6 head header hr html iframe legend li link main menu menuitem nav noframes ol optgroup option p param pre script search "
        + "section style summary table tbody td textarea tfoot th thead title tr track ul").Split(' ')];

    /// <summary>Whether it is known to be a block, or has to be taken for one.</summary>
    public bool IsCertain { get; init; }

    /// <summary>The line so far without its spaces, while it is blank or could be a fence; or else null.</summary>
    public string? Line { get; init; }

    public override bool CanEnd => Html.CanEnd || (Html is HtmlTag && !IsHolding);

    public override bool AcceptsUnseenOutput => false;

    public override Place Place => Place.Of(LayerKind.MarkdownHtml, Html);

    protected override Context Content => Html;

    protected override bool HasEscapes => false;

    public override Context Next(char character, Reader reader)
    {
        // No tag, but a link in angle brackets.
        if (character == ':' && Html is HtmlTag { Part: TagPart.Name })
        {
            return Outer.With(LineFacts.Address, true);
        }

        if (character == '\n' && Line is "" && Html is HtmlText or HtmlTag)
        {
            return MarkdownText.Start with { InList = Outer.InList };
        }

        if (Html is HtmlText && !IsCertain && !character.IsSpace())
        {
            return Outer.Next(character, reader);
        }

        bool isCertain = IsCertain || (character == '\n' && Html is HtmlText) || (Html is HtmlTag { Part: TagPart.Name } tag && !char.IsLetterOrDigit(character) && BlockElements.Contains(tag.Tag.Name));
        var html = reader.Pass(Html, character);
        string? line = character == '\n' ? "" : Line is null || character is ' ' or '\t' or '\r' ? Line : character is '`' or '~' ? Line + character : null;
        return html switch
        {
            _ when line is { Length: 3 } && html is not (HtmlComment or HtmlRawText) => new LostContext(
                DiagnosticCodes.TwoReadings, "An earlier code fence follows HTML, and may be part of it. Put a blank line between them."),
            HtmlText when !IsBlock || (Html is HtmlComment && character == '>') => Outer with { InDoubt = Outer.InDoubt || IsBlock },
            _ => this with { Html = html, IsCertain = isCertain, Line = line is { Length: > 3 } ? null : line },
        };
    }

    public override Placement PlaceValue(Surroundings surroundings, Reader reader)
    {
        if (Html is not (HtmlText or HtmlComment or HtmlAttributeValue { Quote: not HtmlAttributeValue.NoQuote }))
        {
            return Placement.Refuse(
                DiagnosticCodes.NoSafeEncoding, "In Markdown's HTML a value can only stand in text or between an attribute's quotes. If the '<' before it is plain text, write '\\<'.");
        }

        var inner = reader.PlaceValue(Html, surroundings);
        return inner.Inside(EncoderId.HtmlInMarkdown, this with { Html = inner.After, IsCertain = IsCertain || Html is HtmlText, Line = null });
    }

    // What looks like a tag may be prose to the parser, where a quote that the engine added would show.
    public override string InsertBeforeValue(Surroundings surroundings, Reader reader) => "";

    // For the same reason a literal is encoded like any value, which is right under both readings.
    public override string? AsAuthorText(string literal, Reader reader) => null;

    protected override Context WithContent(Context content) => this with { Html = content };
}
