namespace ViewEngine.Compiler.Razor;

/// <summary>A run of the author's text.</summary>
/// <param name="text">The text.</param>
/// <param name="origins">
/// Where each stretch of it is in the template, by its offset in <paramref name="text"/>. A Razor comment, for one,
/// starts a new stretch.
/// </param>
internal sealed class LiteralPiece(string text, IReadOnlyList<(int Offset, SourcePosition Position)> origins) : Piece
{
    public string Text => text;

    /// <summary>The value that comes right after it, if any.</summary>
    public ValuePiece? NextValue { get; set; }

    /// <summary>The virtual text that comes right after it, if any.</summary>
    public LiteralPiece? NextVirtual { get; set; }

    /// <summary>Whether the trackers read it but something else writes it, as a tag helper writes its tags.</summary>
    public bool IsVirtual { get; init; }

    /// <summary>
    /// A tag helper's body is a function of its own. For the start tag that begins it, this is an empty piece in the
    /// outer function, where the element stands.
    /// </summary>
    public LiteralPiece? Anchor { get; set; }

    /// <summary>The location of the character at <paramref name="offset"/>, or null if the text has none.</summary>
    public SourcePosition? PositionOf(int offset)
    {
        if (origins.Count == 0)
        {
            return null;
        }

        var (stretchStart, origin) = origins.Where(each => each.Offset <= offset).DefaultIfEmpty(origins[0]).Last();
        int line = origin.Line;
        int column = origin.Column;
        for (int index = stretchStart; index < offset; index++)
        {
            if (text[index] == '\n')
            {
                line++;
                column = 1;
            }
            else
            {
                column++;
            }
        }

        return new(origin.Path, line, column, origin.Offset + Math.Max(offset - stretchStart, 0), Length: 1);
    }
}
