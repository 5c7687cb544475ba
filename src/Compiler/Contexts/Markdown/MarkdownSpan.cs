using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Markdown;

/// <summary>A run of backticks or tildes, and the code span that it may open. CommonMark, "Code spans".</summary>
/// <param name="Outer">The text around it.</param>
/// <param name="Mark">The character of the run.</param>
/// <param name="Start">The line's lead, if the run could open a fenced block.</param>
/// <param name="Identity">Names it for the fact that it does not end on its line.</param>
internal sealed record MarkdownSpan(MarkdownText Outer, char Mark, string? Start, long Identity) : Context
{
    public int Length { get; init; } = 1;

    /// <summary>How many backticks were read last, or null while the opening run goes on.</summary>
    public int? Closing { get; init; }

    public bool HasValue { get; init; }

    public override bool CanEnd => !HasValue || Closing == Length;

    public override bool AcceptsUnseenOutput => false;

    public override Place Place => this switch
    {
        { IsFence: true } => LayerKind.MarkdownCodeLanguage,
        _ when Closing == Length => Outer.Place,
        _ => LayerKind.MarkdownCodeSpan,
    };

    private bool IsFence => Start is not null && Length >= 3;

    public override Context Next(char character, Reader reader)
    {
        if (character == Mark && (Closing is null || Mark == '`'))
        {
            // A backtick after the run shows that it was no fence.
            return Closing is null ? this with { Length = Length + 1 } : this with { Closing = Closing + 1, Start = null };
        }

        if (IsFence)
        {
            return character == '\n'
                ? new MarkdownBlock(MarkdownText.Start with { InList = Outer.InList }, new(Mark, Length), MarkdownText.Continuation(Start!)) { Line = "" }
                : this with { Closing = 0 };
        }

        if (Closing == Length || Mark == '~')
        {
            return Outer.Next(character, reader);
        }

        if (character != '\n')
        {
            return this with { Closing = 0 };
        }

        reader.Learn(Identity);
        return (Outer with { InDoubt = true }).Next(character, reader);
    }

    public override Placement PlaceValue(Surroundings surroundings, Reader reader)
    {
        string following = surroundings.Following.Split('\n')[0];
        var after = this with { Closing = 0, HasValue = true };
        if (IsFence && !following.Contains('`'))
        {
            return new(EncoderId.NameInMarkdownFence, after);
        }

        if (Closing == Length || Mark == '~')
        {
            return Outer.PlaceValue(surroundings, reader);
        }

        // With nothing between them, two runs of backticks would make one.
        string? filler = Closing != 0 && following is "" or ['`', ..] ? " " : null;
        bool isWhole = Closing is null && following.TakeWhile(character => character == '`').Count() == Length;
        bool isInTableRow = Outer.Line.HasFlag(LineFacts.Row) || following.Contains('|');
        var code = new EncoderReference(EncoderId.TextInMarkdownCode, new MarkdownCode.Span(Length, isWhole, isInTableRow));
        return new(Outer.InDoubt || reader.Knows(Identity) ? EncoderId.TextInMarkdown : code, after)
        {
            WhenEmpty = filler,
        };
    }
}
