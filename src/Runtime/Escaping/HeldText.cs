using ViewEngine.CompilerServices;

namespace ViewEngine.Escaping;

/// <summary>One piece of a <see cref="HeldText"/>.</summary>
/// <param name="Site">The value's site, or null for the author's or trusted text.</param>
/// <param name="Kind">What the value's type says about it.</param>
/// <param name="Text">What the browser will see, or the value before it is encoded.</param>
/// <param name="Output">What to write: final for the author's text, and still without its containers for a value.</param>
internal readonly record struct HeldPiece(OutputSite? Site, ValueKind Kind, Range Text, Range Output)
{
    public bool IsValue => Site is not null;
}

/// <summary>A URL or name that waits, from its first value on, until it can be judged whole.</summary>
internal sealed class HeldText
{
    private readonly List<HeldPiece> _pieces = [];
    private readonly TextBuffer _texts = new();
    private OutputSite? _site;

    /// <summary>The site that began the text, which knows the author's text before it.</summary>
    public OutputSite Site => _site ?? throw new InvalidOperationException("No value is held.");

    public bool IsOpen => _site is not null;

    public bool HasValues => _pieces.Exists(piece => piece.IsValue);

    public int Count => _pieces.Count;

    /// <summary>Scratch space for the whole as the browser will see it.</summary>
    public TextBuffer Assembled { get; } = new();

    /// <summary>Scratch space for one encoded value.</summary>
    public TextBuffer Encoded { get; } = new();

    public HeldPiece this[int index] => _pieces[index];

    public ReadOnlySpan<char> TextOf(int index) => _texts.Text[_pieces[index].Text];

    public ReadOnlySpan<char> OutputOf(int index) => _texts.Text[_pieces[index].Output];

    public void Open(OutputSite site) => _site ??= site;

    public void AddValue(OutputSite site, ReadOnlySpan<char> text, ValueKind kind)
    {
        Open(site);
        _pieces.Add(new(site, kind, Store(text), default));
    }

    public void AddAuthored(ReadOnlySpan<char> source, ReadOnlySpan<char> seen) =>
        _pieces.Add(new(null, ValueKind.Raw, Store(seen), Store(source)));

    public void SetOutput(int index, ReadOnlySpan<char> output) => _pieces[index] = _pieces[index] with { Output = Store(output) };

    public void Clear()
    {
        _site = null;
        _pieces.Clear();
        _texts.Trim();
        Assembled.Trim();
        Encoded.Trim();
    }

    private Range Store(ReadOnlySpan<char> text)
    {
        int start = _texts.Length;
        _texts.Append(text);
        return start.._texts.Length;
    }
}
