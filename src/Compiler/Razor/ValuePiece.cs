namespace ViewEngine.Compiler.Razor;

/// <summary>An output expression.</summary>
internal sealed class ValuePiece(SourcePosition position) : Piece
{
    public SourcePosition Position => position;

    /// <summary>The author's text right after it, or null if a value or code comes next.</summary>
    public LiteralPiece? NextLiteral { get; set; }

    /// <summary>The text that is known to come next. For a hole, that may go on past the end of its string.</summary>
    public string Following
    {
        get => field ?? NextLiteral?.Text ?? "";
        set;
    }

    /// <summary>The author's text that ends at it, back to the last value or code.</summary>
    public string Preceding { get; set; } = "";

    /// <summary>Whether it is a string whose literal parts and holes have been given markers of their own.</summary>
    public bool IsExpanded { get; set; }

    /// <summary>Whether it is a hole of such a string.</summary>
    public bool IsHole { get; init; }

    /// <summary>The literals of <c>Html.Raw</c> that it chooses among, if they are the author's text.</summary>
    public IReadOnlyList<string>? RawLiterals { get; set; }

    /// <summary>Whether it is the argument of <c>WriteLiteral</c>, and so a string that is never encoded.</summary>
    public bool IsStatement { get; init; }

    /// <summary>
    /// The spaces before it in an attribute, which stock Razor leaves out if the value is null:
    /// <c>class="a @b"</c> then gives <c>class="a"</c>.
    /// </summary>
    public string Lead { get; init; } = "";
}
