using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Markdown;

/// <summary>
/// The author's HTML inside Markdown. It follows
/// <see href="https://spec.commonmark.org/0.31.2/#html-blocks">CommonMark, "HTML blocks"</see>. Values get character
/// references, which mean the same if the parser reads the HTML as prose after all.
/// </summary>
/// <param name="Outer">The text around it.</param>
/// <param name="Html">The HTML so far.</param>
/// <param name="StartsLine">Whether it began a line, and so may be a block that runs to a blank one.</param>
internal sealed record MarkdownHtml(MarkdownText Outer, Context Html, bool StartsLine) : Container
{
    private const int ShortestFence = 3;

    // Any other tag begins a block only if it has its line to itself.
    private static readonly HashSet<string> BlockElements =
    [
        "address", "article", "aside", "base", "basefont", "blockquote", "body", "caption", "center", "col", "colgroup",
        "dd", "details", "dialog", "dir", "div", "dl", "dt", "fieldset", "figcaption", "figure", "footer", "form",
        "frame", "frameset", "h1", "h2", "h3", "h4", "h5", "h6", "head", "header", "hr", "html", "iframe", "legend",
        "li", "link", "main", "menu", "menuitem", "nav", "noframes", "ol", "optgroup", "option", "p", "param", "pre",
        "script", "search", "section", "style", "summary", "table", "tbody", "td", "textarea", "tfoot", "th", "thead",
        "title", "tr", "track", "ul",
    ];

    private static readonly LostContext FenceAfterHtml = new(
        DiagnosticCodes.TwoReadings,
        "An earlier code fence follows HTML, and may be part of it. Put a blank line between them.");

    /// <summary>Whether it is known to be a block, or has to be taken for one.</summary>
    public bool IsBlock { get; init; }

    /// <summary>The line so far without its spaces, while it is blank or could be a fence; or else null.</summary>
    public string? Line { get; init; }

    public override bool CanEnd => Html.CanEnd || (Html is HtmlTag && !IsHolding);

    public override bool AcceptsUnseenOutput => false;

    public override Place Place => Place.Of(LayerKind.MarkdownHtml, Html);

    protected override Context Content => Html;

    protected override bool HasEscapes => false;

    public override Context Next(char character, Reader reader) => (Html, character) switch
    {
        // <https://example.com> is no tag but a link.
        (HtmlTag { Part: TagPart.Name }, ':') => Outer.With(LineFacts.Address),

        // A blank line ends the block.
        (HtmlText or HtmlTag, '\n') when Line is "" => Outer.NextBlock,

        // In "<b>text" the tag does not have its line to itself, so it is part of a paragraph.
        (HtmlText, _) when !IsBlock && !character.IsSpace() => Outer.Next(character, reader),
        _ => InHtml(character, reader),
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader)
    {
        if (Html is not (HtmlText or HtmlComment or HtmlAttributeValue { Quote: not HtmlAttributeValue.NoQuote }))
        {
            return Placement.Refuse(
                DiagnosticCodes.NoSafeEncoding,
                "In Markdown's HTML a value can only stand in text or between an attribute's quotes. "
                + "If the '<' before it is plain text, write '\\<'.");
        }

        // An empty value would leave the tag before it alone on its line.
        var inner = reader.PlaceValue(Html, surroundings);
        var after = this with { Html = inner.After, IsBlock = IsBlock || Html is HtmlText, Line = null };
        return inner.Inside(EncoderId.HtmlInMarkdown, after);
    }

    // What looks like a tag may be prose to the parser, where a quote that the engine added would show.
    public override string InsertBeforeValue(Surroundings surroundings, Reader reader) => "";

    // For the same reason a literal is encoded like any value, which is right under both readings.
    public override string? AsAuthorText(string literal, Reader reader) => null;

    protected override Context WithContent(Context content) => this with { Html = content };

    private Context InHtml(char character, Reader reader)
    {
        // A parser of Markdown may take a conditional comment's markup for prose, so it stays a plain comment.
        var html = reader.Pass(Html, character);
        html = (html as HtmlConditionalComment)?.Comment ?? html;
        string? line = LineWith(character);
        if (line is { Length: ShortestFence } && html is not (HtmlComment or HtmlRawText))
        {
            return FenceAfterHtml;
        }

        bool endsComment = Html is HtmlComment && character == '>';
        return html switch
        {
            HtmlText when !StartsLine => Outer,

            // The rest of the line is still part of the block, where backticks mean nothing.
            HtmlText when endsComment => Outer with { InDoubt = true },
            _ => this with { Html = html, IsBlock = IsBlock || ShowsBlock(character), Line = line },
        };
    }

    private bool ShowsBlock(char next) => Html switch
    {
        HtmlText => next == '\n',
        HtmlTag { Part: TagPart.Name } tag => !char.IsLetterOrDigit(next) && BlockElements.Contains(tag.Tag.Name),
        _ => false,
    };

    private string? LineWith(char character) => character switch
    {
        '\n' => "",
        ' ' or '\t' or '\r' => Line,
        '`' or '~' when Line is { Length: < ShortestFence } => Line + character,
        _ => null,
    };
}
