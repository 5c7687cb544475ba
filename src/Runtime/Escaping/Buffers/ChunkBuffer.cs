using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>Pooled UTF-8 text as a list of chunks, each with its <see cref="EncodingState"/>.</summary>
public sealed class ChunkBuffer : EncodedAppender, IEncodedContent, IDisposable
{
    private const int SmallestRent = 4096;

    // Long values are escaped in slices, so that room for the worst case stays small.
    private const int SliceLength = 4096;

    // Only chunks that are not the author's text are marked, so that writing the author's text is one copy.
    private ChunkMarks _marks = new();
    private byte[] _bytes = [];
    private int _length;
    private bool _rented;
    private (char Character, EncodingState State)? _highSurrogate;

    /// <summary>The number of bytes in it.</summary>
    public int Length => _length;

    /// <summary>The text, valid until the next change.</summary>
    public ReadOnlyMemory<byte> Utf8 => _bytes.AsMemory(0, _length);

    /// <summary>Whether states are kept. Output that goes straight to its destination has no use for them.</summary>
    internal bool Records { get; set; } = true;

    /// <summary>
    /// Whether a value was written, even an empty one: what may be done with a fragment must not depend on data.
    /// </summary>
    internal bool ContainsValues => _marks.ContainsValues;

    /// <summary>
    /// The limit on a render's output. It is checked when the buffer grows and before it is sent, not at each write.
    /// </summary>
    internal long MaximumLength { get; set; } = long.MaxValue;

    internal ChunkPosition Position => new(_length, _marks.Count);

    internal override bool MayEndInBrace =>
        BraceSpelling.MayEndInBrace(Encoding.UTF8.GetString(Utf8.Span[Math.Max(_length - 16, 0)..]));

    /// <summary>The chunks in order, with neighbours in the same state merged.</summary>
    public IReadOnlyList<Chunk> GetChunks()
    {
        Flush();
        return _marks.Split(_length, Background).ConvertAll(mark =>
            new Chunk(Encoding.UTF8.GetString(_bytes, mark.Start, mark.End - mark.Start), mark.State));
    }

    /// <inheritdoc />
    public void AppendTo(EncodedAppender appender, ContentEncoder? encoder)
    {
        foreach (var chunk in GetChunks())
        {
            appender.Append(chunk.Text, encoder, chunk.State);
        }

        if (ContainsValues && appender is ChunkBuffer { ContainsValues: false } target)
        {
            target.Mark(target._length, EncodingState.Value);
        }
    }

    /// <inheritdoc />
    public override void Flush()
    {
        base.Flush();
        if (_highSurrogate is var (_, state))
        {
            _highSurrogate = null;
            Write("\uFFFD", state);
        }
    }

    /// <summary>Empties it and keeps its memory.</summary>
    public void Clear() => Truncate(default);

    /// <summary>Empties it and returns its memory to the pool.</summary>
    public void Dispose() => Clear(largestKept: 0);

    /// <summary>All the text.</summary>
    public override string ToString()
    {
        Flush();
        return Encoding.UTF8.GetString(_bytes, 0, _length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void AppendAuthored(ReadOnlySpan<byte> utf8)
    {
        // Written so that the copy of a constant comes down to one check and a few moves.
        var (bytes, length) = (_bytes, _length);
        if ((ulong)(uint)length + (uint)utf8.Length <= (uint)bytes.Length)
        {
            utf8.CopyTo(bytes.AsSpan(length, utf8.Length));
        }
        else
        {
            GrowAndCopy(utf8);
        }

        _length = length + utf8.Length;
    }

    /// <summary>
    /// Empties it, and keeps its memory unless that is more than <paramref name="largestKept"/> bytes.
    /// </summary>
    internal void Clear(int largestKept)
    {
        Clear();
        if (_bytes.Length > largestKept)
        {
            Replace([], rented: false);
        }
    }

    /// <summary>Appends a number at a site that keeps all its characters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void AppendNumber(PlainNumber number, EncodingState state)
    {
        int start = _length;
        _length = start + number.Format(Reserve(PlainNumber.LongestText));
        Mark(start, state);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal override void AppendEscaped(ReadOnlySpan<char> text, EscapeTable table, EncodingState result)
    {
        int start = _length;
        if (text.Length > SliceLength)
        {
            text = AppendAllButLastSlice(text, table);
        }

        AppendSlice(text, table);
        Mark(start, result);
    }

    /// <summary>Appends what <paramref name="source"/> has from <paramref name="start"/> on, with its states.</summary>
    internal void AppendUnchanged(ChunkBuffer source, ChunkPosition start = default)
    {
        if (Records)
        {
            _marks.AddRange(source._marks, start.Marks, _length - start.Bytes);
        }

        AppendAuthored(source._bytes.AsSpan(start.Bytes, source._length - start.Bytes));
    }

    /// <summary>
    /// Moves everything from <paramref name="start"/> on into a buffer of its own, which needs no disposing.
    /// </summary>
    internal ChunkBuffer Cut(ChunkPosition start)
    {
        var tail = new ChunkBuffer
        {
            Background = Background,
            _bytes = GC.AllocateUninitializedArray<byte>(_length - start.Bytes),
        };
        tail.AppendUnchanged(this, start);
        Truncate(start);
        return tail;
    }

    /// <summary>
    /// Moves everything from <paramref name="start"/> on into an empty buffer, with no copy if that is all of it.
    /// </summary>
    internal void MoveTo(ChunkBuffer empty, ChunkPosition start)
    {
        empty.Background = Background;
        if (start == default)
        {
            empty._length = _length;
            (empty._bytes, _bytes) = (_bytes, empty._bytes);
            (empty._rented, _rented) = (_rented, empty._rented);
            (empty._marks, _marks) = (_marks, empty._marks);
        }
        else
        {
            empty.AppendUnchanged(this, start);
        }

        Truncate(start);
    }

    /// <param name="sent">How many bytes went before those in it.</param>
    internal void CheckLength(long sent)
    {
        if (sent + _length > MaximumLength)
        {
            throw new RenderException(
                DiagnosticCodes.Limit,
                $"The output is larger than {MaximumLength} bytes. "
                + "Look for an endless loop, or raise the OutputSize limit.");
        }
    }

    internal void Truncate(ChunkPosition position)
    {
        DropUnfinished();
        _highSurrogate = null;
        _length = position.Bytes;
        _marks.Truncate(position.Marks);
    }

    /// <inheritdoc />
    protected override void Write(ReadOnlySpan<char> text, EncodingState state)
    {
        if (_highSurrogate is var (high, highState) && !text.IsEmpty)
        {
            _highSurrogate = null;
            if (char.IsLowSurrogate(text[0]))
            {
                Write([high, text[0]], highState);
                text = text[1..];
            }
            else
            {
                Write("\uFFFD", highState);
            }
        }

        // UTF-8 cannot express half a pair, so it waits for the other half.
        if (text is [.. var whole, var last] && char.IsHighSurrogate(last))
        {
            _highSurrogate = (last, state);
            text = whole;
        }

        int start = _length;
        _length += Encoding.UTF8.GetBytes(text, Reserve(Encoding.UTF8.GetByteCount(text)));
        if (state != Background)
        {
            Mark(start, state);
        }
    }

    private ReadOnlySpan<char> AppendAllButLastSlice(ReadOnlySpan<char> text, EscapeTable table)
    {
        while (text.Length > SliceLength)
        {
            int slice = char.IsHighSurrogate(text[SliceLength - 1]) ? SliceLength - 1 : SliceLength;
            AppendSlice(text[..slice], table);
            text = text[slice..];
        }

        return text;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AppendSlice(ReadOnlySpan<char> text, EscapeTable table)
    {
        int written = Utf8Escaper.Escape(text, table, Reserve(Utf8Escaper.RoomFor(text.Length, table)));
        _length += written;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Mark(int start, EncodingState state)
    {
        if (Records)
        {
            _marks.Add(new(start, _length, state));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Reserve(int count)
    {
        if (_bytes.Length - _length < count)
        {
            Grow(count);
        }

        return _bytes.AsSpan(_length);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void GrowAndCopy(ReadOnlySpan<byte> utf8) => utf8.CopyTo(Reserve(utf8.Length));

    private void Grow(int count)
    {
        CheckLength(sent: 0);
        long needed = (long)_length + count;
        if (needed > Array.MaxLength)
        {
            throw new RenderException(
                DiagnosticCodes.Limit,
                "Buffered output passed 2 GB. Stream it: render to a stream, without a layout.");
        }

        long size = Math.Clamp(_bytes.Length * 2L, Math.Max(needed, SmallestRent), Array.MaxLength);
        byte[] larger = ArrayPool<byte>.Shared.Rent((int)size);
        _bytes.AsSpan(0, _length).CopyTo(larger);
        Replace(larger, rented: true);
    }

    private void Replace(byte[] bytes, bool rented)
    {
        if (_rented)
        {
            ArrayPool<byte>.Shared.Return(_bytes);
        }

        (_bytes, _rented) = (bytes, rented);
    }
}
