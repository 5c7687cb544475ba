using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Markdown;

/// <summary>
/// On the lines after an opening fence. It follows
/// <see href="https://spec.commonmark.org/0.31.2/#fenced-code-blocks">CommonMark, "Fenced code blocks"</see>.
/// </summary>
/// <param name="Outer">The text after it.</param>
/// <param name="Fence">The backticks or tildes that opened it.</param>
/// <param name="Prefix">What each of its lines begins with, in a quote or a list item.</param>
internal sealed record MarkdownFencedCode(MarkdownText Outer, string Fence, string Prefix) : Context
{
    private const int LongestLine = 200;

    private static readonly LostContext UnclearEnd = new(
        DiagnosticCodes.TwoReadings,
        "It is not clear where an earlier code block ends. "
        + "Begin each of its lines like the first, and give the closing fence a line of its own.");

    /// <summary>The line so far while it could close the block, or else null.</summary>
    public string? Line { get; init; } = "";

    /// <summary>Whether a value stands in <see cref="Line"/>. It may be empty, or end with a line break.</summary>
    public bool HasValue { get; init; }

    public override bool CanEnd => IsClosingLine && !HasValue;

    public override bool AcceptsUnseenOutput => false;

    public override Place Place => LayerKind.MarkdownCodeBlock;

    private char Mark => Fence[0];

    private bool IsClosingLine =>
        Line is not null
        && IsLongEnoughRun(Line.TrimStart(' ', '>').TrimEnd())
        && Line.IndexOf(Mark) < Prefix.Length + LineLead.CodeIndent.Length
        && QuoteDepth(Line) == QuoteDepth(Prefix);

    /// <summary>Whether the line lacks the prefix, and so ends the quote or list item and the block with it.</summary>
    private bool LeavesContainer =>
        Line is not null && !Line.Starts(Prefix) && (Outer.InList || QuoteDepth(Prefix) > 0);

    public override Context Next(char character, Reader reader) => character switch
    {
        '\n' => AtLineEnd(),
        _ when Line is null => this,
        '\t' => this with { Line = Line.Plus(' ', LongestLine) },
        _ when character is ' ' or '\r' or '>' || character == Mark =>
            this with { Line = Line.Plus(character, LongestLine) },
        _ when LeavesContainer => UnclearEnd,
        _ => this with { Line = null, HasValue = false },
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader)
    {
        bool couldCompleteFence = Line is not null && Line.Contains(Mark);
        if (LeavesContainer || couldCompleteFence)
        {
            return UnclearEnd.PlaceValue(surroundings, reader);
        }

        // If the value ends with a line break, what follows it is at the start of a line.
        return new(
            new EncoderReference(EncoderId.TextInMarkdownCode, new MarkdownCode.Block(Fence, Prefix)),
            this with { Line = Prefix, HasValue = true });
    }

    private static int QuoteDepth(string lead) => lead.Count(character => character == '>');

    private bool IsLongEnoughRun(string text) => text.Length >= Fence.Length && text.All(each => each == Mark);

    private Context AtLineEnd()
    {
        if (IsClosingLine)
        {
            return HasValue || LeavesContainer ? UnclearEnd : Outer;
        }

        // A blank line needs none of the spaces that end the prefix.
        bool isBlank = Line?.TrimEnd() == Prefix.TrimEnd();
        return LeavesContainer && !isBlank ? UnclearEnd : this with { Line = "", HasValue = false };
    }
}
