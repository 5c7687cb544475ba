using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Markdown;

/// <summary>Inside a fenced code block, or on a line of an indented one.</summary>
/// <param name="Outer">The text after it.</param>
/// <param name="Fence">What opened it, or "" if it is indented.</param>
/// <param name="Prefix">What each of its lines begins with.</param>
internal sealed record MarkdownBlock(MarkdownText Outer, string Fence, string Prefix) : Context
{
    private static readonly LostContext Unclear = new(
        DiagnosticCodes.TwoReadings, "It is not clear where an earlier code block ends. Begin each of its lines like the first, and give the closing fence a line of its own.");

    /// <summary>The line so far while it could close the block, or else null.</summary>
    public string? Line { get; init; }

    /// <summary>Whether a value stands in <see cref="Line"/>. It may be empty, or end with a line break.</summary>
    public bool HasValue { get; init; }

    public override bool CanEnd => Fence is "" || (Closes && !HasValue);

    public override bool AcceptsUnseenOutput => false;

    public override Place Place => LayerKind.MarkdownCodeBlock;

    private bool Closes => Line?.TrimStart(' ', '>').TrimEnd() is { } run && run.Length >= Fence.Length && run.All(character => character == Fence[0])
        && Line.IndexOf(Fence[0]) < Prefix.Length + 4 && Line.Count(character => character == '>') == Prefix.Count(character => character == '>');

    // A line without the prefix ends the quote or list item, and the block with it.
    private bool IsInside => Line is null || Line.Starts(Prefix) || (!Outer.InList && !Prefix.Contains('>'));

    public override Context Next(char character, Reader reader) => character switch
    {
        _ when Fence is "" => character == '\n' ? Outer : this,
        '\n' when Closes => HasValue || !IsInside ? Unclear : Outer,
        '\n' => IsInside || Line!.TrimEnd() == Prefix.TrimEnd() ? this with { Line = "", HasValue = false } : Unclear,
        _ when Line is null => this,
        ' ' or '\t' or '\r' or '>' => this with { Line = Line.Plus(character == '\t' ? ' ' : character, limit: 200) },
        _ when character == Fence[0] => this with { Line = Line.Plus(character, limit: 200) },
        _ => IsInside ? this with { Line = null, HasValue = false } : Unclear,
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => !IsInside || Line?.Contains(Fence[0]) == true
        ? Unclear.PlaceValue(surroundings, reader)
        : new(new EncoderReference(EncoderId.TextInMarkdownCode, new MarkdownCode.Block(Fence, Prefix)), Fence is "" ? this : this with { Line = Prefix, HasValue = true });
}
