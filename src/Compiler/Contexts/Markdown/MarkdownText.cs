using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Contexts.Url;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Markdown;

/// <summary>
/// Markdown outside code, links and HTML. It follows
/// <see href="https://spec.commonmark.org/0.31.2/#blocks-and-inlines">CommonMark, "Blocks and inlines"</see>. Prose is
/// the reading that is safe under all others, so a value is only taken to be in code where that is certain.
/// </summary>
internal sealed record MarkdownText : Context
{
    private const int LongestLead = 60;
    private const int LongestLeadInLoop = 8;

    private static readonly string[] Openers = ["](", "]:", "![", "<", "\\", "http://", "https://"];

    public static MarkdownText Start { get; } = new() { Lead = "", AfterBlank = true };

    /// <summary>The line so far while it could all be a <see cref="LineLead"/>, or else null.</summary>
    public string? Lead { get; init; }

    /// <summary>The start of one of <see cref="Openers"/> that was read last.</summary>
    public string Tail { get; init; } = "";

    /// <summary>Whether the line before this one was blank, and this one has no text yet.</summary>
    public bool AfterBlank { get; init; }

    /// <summary>Whether an indented line could continue a list item, a footnote or a definition.</summary>
    public bool InList { get; init; }

    /// <summary>
    /// Whether it is not known which backticks pair up in this paragraph, as after a code span that ran over a line
    /// end.
    /// </summary>
    public bool InDoubt { get; init; }

    public LineFacts Line { get; init; }

    public override bool CanEnd => true;

    public override Place Place => LayerKind.MarkdownText;

    /// <summary>The start of the next block, in the same list if there is one.</summary>
    public MarkdownText NextBlock => Start with { InList = InList };

    private bool BeginsIndentedCode => AfterBlank && !InList && Lead is not null && LineLead.IsCodeIndent(Lead);

    private MarkdownText WithoutTail => this with { Tail = "" };

    public MarkdownText With(LineFacts facts) => this with { Line = Line | facts };

    public MarkdownText Without(LineFacts facts) => this with { Line = Line & ~facts };

    public override Context Next(char character, Reader reader) => this switch
    {
        _ when character == '\n' => NextLine(),
        { Lead: null } => InLine(character, blockLead: null, reader),
        { Lead.Length: < LongestLead } when LineLead.CanContain(character) => this with { Lead = Lead + character },
        { BeginsIndentedCode: true } => MarkdownIndentedCode.Start,
        _ => BeginText(character).InLine(character, LineLead.IsWellFormed(Lead) ? Lead : null, reader),
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => this switch
    {
        { Tail: "<" or "\\" } => Placement.Refuse(
            DiagnosticCodes.UnfinishedBeforeValue,
            $"The '{Tail}' before this value would take its first character. Escape it with a backslash."),
        { BeginsIndentedCode: true } => MarkdownIndentedCode.Start.PlaceValue(surroundings, reader),
        _ when Line.HasFlag(LineFacts.Address) => new(EncoderId.TextInMarkdownAddress, this),
        _ when Line.HasFlag(LineFacts.Title) => new(EncoderId.TextInMarkdownTitle, WithoutTail),

        // What a call writes at the start of a line is taken to be whole lines, which may end in a list.
        { Lead: "" } when surroundings.IsCall =>
            new(EncoderId.TextInMarkdown, this with { AfterBlank = false, InList = true }),
        _ => new(EncoderId.TextInMarkdown, EndLead().WithoutTail),
    };

    public override Replacement? DisarmBeforeValue(Surroundings surroundings, Reader reader) =>
        Tail is "<" or "\\" ? new(Tail[0], $"\\{Tail}") : null;

    // In a loop, the lead could grow for ever.
    public override Context Widen() => Lead is { Length: > LongestLeadInLoop } ? EndLead() : this;

    private MarkdownText NextLine()
    {
        bool isBlank = Lead is not null && LineLead.IsBlank(Lead);
        return new MarkdownText
        {
            Lead = "",
            AfterBlank = isBlank,
            InList = InList || (Lead is not null && LineLead.HasListMarker(Lead)),
            InDoubt = InDoubt && !isBlank,
        };
    }

    private MarkdownText EndLead()
    {
        if (Lead is null)
        {
            return this;
        }

        // Text without indentation after a blank line ends a list.
        bool staysInList = InList && !(AfterBlank && Lead is "");
        return this with { Lead = null, AfterBlank = false, InList = staysInList || LineLead.HasListMarker(Lead) };
    }

    // "[^1]: …" may begin a footnote and ": …" a definition, which indented lines continue.
    private MarkdownText BeginText(char first) => first switch
    {
        '[' => EndLead() with { InList = true, Line = LineFacts.Label },
        ':' => EndLead() with { InList = true, Line = LineFacts.None },
        _ => EndLead() with { Line = LineFacts.None },
    };

    /// <param name="character">The character.</param>
    /// <param name="blockLead">The line's lead, if the character is the first of a block.</param>
    /// <param name="reader">The reader.</param>
    private Context InLine(char character, string? blockLead, Reader reader) => (Tail, character) switch
    {
        ("\\", _) => WithoutTail,
        ("<", _) when character.IsLetter() || character is '/' or '!' or '?' =>
            WithoutTail.OpenHtml(reader).Next(character, reader),

        ("!", '[') => WithoutTail.With(LineFacts.Image),
        ("]", '(') when Line.HasFlag(LineFacts.Image) => WithoutTail.Without(LineFacts.Image).OpenLink(UrlUse.Media),
        ("]", '(') => WithoutTail.OpenLink(UrlUse.Link),
        ("]", ':') when Line.HasFlag(LineFacts.Label) => WithoutTail.Without(LineFacts.Label).OpenLink(UrlUse.Link),
        ("]", _) => WithoutTail.Without(LineFacts.Label).InLine(character, blockLead, reader),

        // "[^1]:" defines a footnote, whose text is no URL.
        (_, '^') => WithoutTail.Without(LineFacts.Label),
        (_, '`') => new MarkdownSpan(WithoutTail, character, blockLead, reader.Identity),
        (_, '~') when blockLead is not null => new MarkdownSpan(WithoutTail, character, blockLead, reader.Identity),
        (_, '|') => WithoutTail.With(LineFacts.Row).Without(LineFacts.Address),
        (_, '<') when blockLead is null => Without(LineFacts.StartsWithTag | LineFacts.Address) with { Tail = "<" },
        (_, '<') => With(LineFacts.StartsWithTag).Without(LineFacts.Address) with { Tail = "<" },
        (_, ' ' or '\t' or '>' or ')') => WithoutTail.Without(LineFacts.Address),
        ("http:/" or "https:/", '/') => WithoutTail.With(LineFacts.Address),
        _ when CouldOpen(Tail + character) => this with { Tail = Tail + character },
        ("", _) => this,

        // The character that breaks one opener may begin another.
        _ => WithoutTail.InLine(character, blockLead, reader),
    };

    private static bool CouldOpen(string tail) => Array.Exists(Openers, opener => opener.Starts(tail));

    private MarkdownHtml OpenHtml(Reader reader) =>
        new(this, HtmlText.Start.Next('<', reader), StartsLine: Line.HasFlag(LineFacts.StartsWithTag));

    private MarkdownLink OpenLink(UrlUse use) => new(this, new UrlContext(use));
}
