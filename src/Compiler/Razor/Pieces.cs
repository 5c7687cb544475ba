namespace ViewEngine.Compiler.Razor;

/// <summary>Something that a template writes. A marker call stands for it in the C# until its context is known.</summary>
internal abstract class Piece;

/// <summary>A run of the author's text.</summary>
/// <param name="text">The text.</param>
/// <param name="origins">Where each stretch of it is in the template, by its offset in <paramref name="text"/>.</param>
internal sealed class LiteralPiece(string text, IReadOnlyList<(int Offset, SourcePosition Position)> origins) : Piece
{
    public string Text => text;

    /// <summary>The value that comes right after it, if any.</summary>
    public ValuePiece? NextValue { get; set; }

    /// <summary>Whether the trackers read it but something else writes it, as a tag helper writes its tags.</summary>
    public bool IsVirtual { get; init; }

    /// <summary>For the start tag of a tag helper's body, which is a function of its own: a piece at the place where the element stands.</summary>
    public LiteralPiece? Anchor { get; set; }

    public SourcePosition? PositionOf(int offset)
    {
        if (origins.Count == 0)
        {
            return null;
        }

        var (start, position) = origins.LastOrDefault(origin => origin.Offset <= offset) is { Position.Path: not null } found ? found : origins[0];
        int line = position.Line, column = position.Column;
        for (int index = start; index < offset; index++)
        {
            (line, column) = text[index] == '\n' ? (line + 1, 1) : (line, column + 1);
        }

        return new(position.Path, line, column, position.Offset + Math.Max(offset - start, 0), 1);
    }
}

/// <summary>An output expression.</summary>
internal sealed class ValuePiece(SourcePosition position) : Piece
{
    public SourcePosition Position => position;

    /// <summary>The author's text right after it, or null if a value or code comes next.</summary>
    public LiteralPiece? NextLiteral { get; set; }

    /// <summary>The spaces before it in an attribute, which stock Razor leaves out if the value is null.</summary>
    public string Lead { get; init; } = "";
}

/// <summary>The calls that stand for pieces in the C# that a back end writes.</summary>
internal static class Markers
{
    /// <summary><c>__Literal(piece);</c></summary>
    public const string Literal = "__Literal";

    /// <summary><c>__Value(piece, expression);</c></summary>
    public const string Value = "__Value";

    /// <summary><c>var local = __Keep(piece, expression);</c> where the piece's value marker names that local.</summary>
    public const string Keep = "__Keep";

    /// <summary><c>__Delegate();</c> as a lambda's first statement says that it is run by a write, which cannot wait.</summary>
    public const string Delegate = "__Delegate";
}
