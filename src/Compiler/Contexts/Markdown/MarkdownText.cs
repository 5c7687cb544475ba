using System.Text.RegularExpressions;
using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Contexts.Url;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Markdown;

/// <summary>
/// Markdown outside code, links and HTML. Prose is the reading that is safe under all others, so a value is only taken
/// to be in code where that is certain.
/// </summary>
internal sealed record MarkdownText : Context
{
    private const int LongestLead = 60;

    private static readonly Regex Containers = new(@"^(?:[ \t]*(?:>|[-*+][ \t]|[0-9]{1,9}[.)][ \t]))*[ \t]*$");
    private static readonly string[] Openers = ["](", "]:", "![", "<", "\\", "http://", "https://"];

    public static MarkdownText Start { get; } = new() { Lead = "", AfterBlank = true };

    /// <summary>The line so far while it could all be indentation, quote marks and list markers; or else null.</summary>
    public string? Lead { get; init; }

    /// <summary>The start of one of <see cref="Openers"/> that was read last.</summary>
    public string Tail { get; init; } = "";

    public bool AfterBlank { get; init; }

    /// <summary>Whether an indented line could continue a list item, a footnote or a definition.</summary>
    public bool InList { get; init; }

    /// <summary>Whether a code span ran over a line end in this paragraph, so that it is not known which backticks pair up.</summary>
    public bool InDoubt { get; init; }

    public LineFacts Line { get; init; }

    public override bool CanEnd => true;

    public override Place Place => LayerKind.MarkdownText;

    public override Context Next(char character, Reader reader)
    {
        if (character == '\n')
        {
            bool isBlank = Lead?.Trim(' ', '\t', '\r', '>') is "";
            return new MarkdownText { Lead = "", AfterBlank = isBlank, InList = InList || (Lead is not null && HasMarker(Lead)), InDoubt = InDoubt && !isBlank };
        }

        if (Lead is null)
        {
            return InLine(character, start: null, reader);
        }

        if (Lead.Length < LongestLead && (character.IsSpace() || character.IsDigit() || character is '>' or '-' or '*' or '+' or '.' or ')'))
        {
            return this with { Lead = Lead + character };
        }

        var text = Begin();
        return IndentedCode ?? (text with { InList = text.InList || character is ':' or '[', Line = character == '[' ? LineFacts.Label : 0 })
            .InLine(character, Containers.IsMatch(Lead) ? Lead : null, reader);
    }

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => this switch
    {
        { Tail: "<" or "\\" } => Placement.Refuse(DiagnosticCodes.UnfinishedBeforeValue, $"The '{Tail}' before this value would take its first character. Escape it with a backslash."),
        { IndentedCode: { } code } => code.PlaceValue(surroundings, reader),
        _ when Line.HasFlag(LineFacts.Address) => new(EncoderId.TextInMarkdownAddress, this),
        _ when Line.HasFlag(LineFacts.Title) => new(EncoderId.TextInMarkdownTitle, this with { Tail = "" }),

        // What a call writes at the start of a line is taken to be whole lines.
        { Lead: "" } when surroundings.IsCall => new(EncoderId.TextInMarkdown, this with { AfterBlank = false, InList = true }),
        _ => new(EncoderId.TextInMarkdown, Begin() with { Tail = "" }),
    };

    public override Replacement? DisarmBeforeValue(Surroundings surroundings, Reader reader) => Tail is "<" or "\\" ? new(Tail[0], $"\\{Tail}") : null;

    // In a loop, the lead could grow for ever.
    public override Context Widen() => Lead is { Length: > 8 } ? Begin() : this;

    /// <summary>What puts a further line into the same quotes and list items as one that began with <paramref name="lead"/>.</summary>
    public static string Continuation(string lead) => lead.Escape(character => character switch { '>' => null, '\t' => "    ", _ => " " });

    private MarkdownBlock? IndentedCode => AfterBlank && !InList && Lead?.Replace("\t", "    ") is { Length: >= 4 } lead && lead.Trim() is ""
        ? new(Start, Fence: "", Prefix: "    ")
        : null;

    private static bool HasMarker(string lead) => lead.Any(character => character is '-' or '*' or '+' or '.' or ')');

    private MarkdownText Begin() => Lead is null ? this : this with { Lead = null, InList = HasMarker(Lead) || (InList && !(AfterBlank && Lead is "")), AfterBlank = false };

    /// <param name="character">The character.</param>
    /// <param name="start">The line's lead, if the character is the first of a block.</param>
    /// <param name="reader">The reader.</param>
    private Context InLine(char character, string? start, Reader reader)
    {
        var text = this with { Tail = "" };
        string tail = Tail + character;
        return (Tail, character) switch
        {
            ("\\", _) => text,
            ("<", '/' or '!' or '?') or ("<", (>= 'a' and <= 'z') or (>= 'A' and <= 'Z')) =>
                new MarkdownHtml(text, HtmlText.Start.Next('<', reader), Line.HasFlag(LineFacts.StartsWithTag)).Next(character, reader),
            ("]", '(') => new MarkdownLink(text.With(LineFacts.Image, false), new UrlContext(Line.HasFlag(LineFacts.Image) ? UrlUse.Media : UrlUse.Link)),
            ("]", ':') when Line.HasFlag(LineFacts.Label) => new MarkdownLink(text.With(LineFacts.Label, false), new UrlContext(UrlUse.Link)),
            ("]", _) => text.With(LineFacts.Label, false).InLine(character, start, reader),
            ("!", '[') => text.With(LineFacts.Image, true),
            (_, '^') => text.With(LineFacts.Label, false),
            (_, '`') => new MarkdownSpan(text, '`', start, reader.Identity),
            (_, '~') when start is not null => new MarkdownSpan(text, '~', start, reader.Identity),
            (_, '|') => text.With(LineFacts.Row, true).With(LineFacts.Address, false),
            (_, '<') => text.With(LineFacts.StartsWithTag, start is not null).With(LineFacts.Address, false) with { Tail = "<" },
            (_, ' ' or '\t' or '>' or ')') => text.With(LineFacts.Address, false),
            _ when tail is "http://" or "https://" => text.With(LineFacts.Address, true),
            _ when Array.Exists(Openers, opener => opener.Starts(tail)) => this with { Tail = tail },
            _ => Tail is "" ? this : text.InLine(character, start, reader),
        };
    }

    public MarkdownText With(LineFacts fact, bool holds) => this with { Line = holds ? Line | fact : Line & ~fact };
}

/// <summary>What has been seen on a line of Markdown.</summary>
[Flags]
internal enum LineFacts
{
    /// <summary>A '|', so it may be a row of a table.</summary>
    Row = 1,

    /// <summary>A first '[', so it may define a link.</summary>
    Label = 2,
    Image = 4,

    /// <summary>A link's destination with a space after it.</summary>
    Title = 8,

    /// <summary>A bare URL that has not ended.</summary>
    Address = 16,
    StartsWithTag = 32,
}
