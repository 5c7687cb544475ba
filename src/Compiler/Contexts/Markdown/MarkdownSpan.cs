using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Markdown;

/// <summary>
/// A run of backticks or tildes, and the rest of the code span or opening fence that it may begin. It follows
/// <see href="https://spec.commonmark.org/0.31.2/#code-spans">CommonMark, "Code spans"</see>.
/// </summary>
/// <param name="Outer">The text around it.</param>
/// <param name="Mark">The character of the run.</param>
/// <param name="FenceLead">The line's lead, if the run could open a fenced block.</param>
/// <param name="Identity">Names it for the fact that it does not end on its line.</param>
internal sealed record MarkdownSpan(MarkdownText Outer, char Mark, string? FenceLead, long Identity) : Context
{
    private const int ShortestFence = 3;

    public int OpeningLength { get; init; } = 1;

    public bool IsInOpeningRun { get; init; } = true;

    /// <summary>How many backticks were read last, after the opening run.</summary>
    public int ClosingLength { get; init; }

    public bool HasValue { get; init; }

    public override bool CanEnd => !HasValue || IsClosed;

    public override bool AcceptsUnseenOutput => false;

    public override Place Place => this switch
    {
        { IsFence: true } => LayerKind.MarkdownCodeLanguage,
        { IsClosed: true } => Outer.Place,
        _ => LayerKind.MarkdownCodeSpan,
    };

    private bool IsFence => FenceLead is not null && OpeningLength >= ShortestFence;

    /// <summary>Whether the span has ended, unless one more backtick follows.</summary>
    private bool IsClosed => ClosingLength == OpeningLength;

    // Tildes that are no fence open nothing.
    private bool IsInProse => IsClosed || Mark == '~';

    private MarkdownSpan AfterText => this with { IsInOpeningRun = false, ClosingLength = 0 };

    public override Context Next(char character, Reader reader) => character switch
    {
        _ when character == Mark && IsInOpeningRun => this with { OpeningLength = OpeningLength + 1 },

        // A backtick after the opening run shows that it was no fence.
        '`' when Mark == '`' => this with { ClosingLength = ClosingLength + 1, FenceLead = null },
        '\n' when IsFence => OpenBlock(),
        _ when IsFence => AfterText,
        _ when IsInProse => Outer.Next(character, reader),
        '\n' => LeaveUnclosed(reader),
        _ => AfterText,
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader)
    {
        string restOfLine = surroundings.Following.Split('\n')[0];
        var after = AfterText with { HasValue = true };
        if (IsFence && !restOfLine.Contains('`'))
        {
            return new(EncoderId.NameInMarkdownFence, after);
        }

        if (IsInProse)
        {
            return Outer.PlaceValue(surroundings, reader);
        }

        // With nothing between them, two runs of backticks would make one.
        bool isBetweenRuns = (IsInOpeningRun || ClosingLength > 0) && restOfLine is "" or ['`', ..];
        bool mayBeProse = Outer.InDoubt || reader.Knows(Identity);
        return new(mayBeProse ? EncoderId.TextInMarkdown : CodeEncoder(restOfLine), after)
        {
            WhenEmpty = isBetweenRuns ? " " : null,
        };
    }

    private EncoderReference CodeEncoder(string restOfLine)
    {
        int followingRun = restOfLine.TakeWhile(character => character == '`').Count();
        bool isWholeSpan = IsInOpeningRun && followingRun == OpeningLength;
        bool mayBeInTable = Outer.Line.HasFlag(LineFacts.Row) || restOfLine.Contains('|');
        return new(EncoderId.TextInMarkdownCode, new MarkdownCode.Span(OpeningLength, isWholeSpan, mayBeInTable));
    }

    private MarkdownFencedCode OpenBlock() =>
        new(Outer.NextBlock, Fence: new string(Mark, OpeningLength), Prefix: LineLead.Continuation(FenceLead!));

    // The span may go on in the next line, or the backticks may be plain text.
    private Context LeaveUnclosed(Reader reader)
    {
        reader.Learn(Identity);
        return (Outer with { InDoubt = true }).Next('\n', reader);
    }
}
