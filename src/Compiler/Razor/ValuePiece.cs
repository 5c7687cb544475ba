namespace ViewEngine.Compiler.Razor;

/// <summary>An output expression.</summary>
internal sealed class ValuePiece(SourcePosition position) : Piece
{
    public SourcePosition Position => position;

    /// <summary>The author's text right after it, or null if a value or code comes next.</summary>
    public LiteralPiece? NextLiteral { get; set; }

    /// <summary>
    /// The spaces before it in an attribute, which stock Razor leaves out if the value is null:
    /// <c>class="a @b"</c> then gives <c>class="a"</c>.
    /// </summary>
    public string Lead { get; init; } = "";
}
