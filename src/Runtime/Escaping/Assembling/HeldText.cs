namespace ViewEngine.Escaping;

/// <summary>Where a piece of a URL or name comes from.</summary>
internal enum PieceKind
{
    /// <summary>The template's own text, or content that it trusts.</summary>
    Authored,

    Text,

    /// <summary>A value whose delimiters keep their meaning, such as a <see cref="Uri"/>.</summary>
    Url,

    /// <summary>A value that the template has percent-encoded, as with <c>Uri.EscapeDataString</c>.</summary>
    PercentEncoded,
}

/// <summary>
/// The pieces of a URL or name, from its first value on, which wait until they can be judged together.
/// </summary>
internal sealed class HeldText
{
    private readonly List<Piece> _pieces = [];
    private readonly TextBuffer _texts = new();

    /// <summary>The author's text around the first value.</summary>
    public Neighbours Neighbours { get; private set; } = new();

    public int Count => _pieces.Count;

    public bool HasValues => _pieces.Exists(piece => piece.Kind != PieceKind.Authored);

    /// <summary>Scratch space for the whole as the browser will see it.</summary>
    public TextBuffer Assembled { get; } = new();

    /// <summary>Scratch space for one encoded value.</summary>
    public TextBuffer Encoded { get; } = new();

    /// <summary>Scratch space for the author's text that follows a value.</summary>
    public TextBuffer Ahead { get; } = new();

    public PieceKind KindOf(int index) => _pieces[index].Kind;

    public bool IsValue(int index) => KindOf(index) != PieceKind.Authored;

    /// <summary>The author's text as the browser will see it, or a value before it is encoded.</summary>
    public ReadOnlySpan<char> TextOf(int index) => _texts.Text[_pieces[index].Text];

    /// <summary>What to write. A value has yet to pass the encoders of its containers.</summary>
    public ReadOnlySpan<char> OutputOf(int index) => _texts.Text[_pieces[index].Output];

    /// <summary>The URL or name from its start to the last piece, with its values not yet encoded.</summary>
    public string TextSoFar() =>
        Neighbours.Before + string.Concat(_pieces.Select(piece => _texts.Text[piece.Text].ToString()));

    public void Open(in Neighbours neighbours) => Neighbours = neighbours;

    public void AddValue(ReadOnlySpan<char> text, PieceKind kind) => _pieces.Add(new(kind, Store(text), default));

    /// <param name="source">The text as the template has it, such as <c>&amp;amp;</c>.</param>
    /// <param name="seen">The text as the browser will see it, such as <c>&amp;</c>.</param>
    public void AddAuthored(ReadOnlySpan<char> source, ReadOnlySpan<char> seen) =>
        _pieces.Add(new(PieceKind.Authored, Store(seen), Store(source)));

    public void SetOutput(int index, ReadOnlySpan<char> output) =>
        _pieces[index] = _pieces[index] with { Output = Store(output) };

    public void Clear()
    {
        _pieces.Clear();
        _texts.Trim();
        Assembled.Trim();
        Encoded.Trim();
        Ahead.Trim();
    }

    private Range Store(ReadOnlySpan<char> text)
    {
        int start = _texts.Length;
        _texts.Append(text);
        return start.._texts.Length;
    }

    private readonly record struct Piece(PieceKind Kind, Range Text, Range Output);
}
