using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Html;
using ViewEngine.Escaping;
using ViewEngine.Policy;
using ViewEngine.Writing;

namespace ViewEngine.AspNetCore.Buffering;

/// <summary>
/// Adds a view's writes to MVC's buffer as <see cref="Utf8Chunk"/> entries. Other code may write to that buffer at any
/// time, as <c>Html.BeginForm</c> does, so a chunk grows only while it is the last entry. Each method returns false if
/// it wrote nothing, and the caller then writes a string.
/// </summary>
internal sealed class ChunkWriter(RequestWorkspaces request)
{
    // A longer text costs less as a string, which MVC's buffer only points to.
    private const int LongestText = 1024;
    private const int LargestRoom = Utf8Block.Size / 2;

    // The block that is being filled.
    private Utf8Block? _block;
    private byte[] _bytes = [];
    private int _length;

    // The last chunk, and the state of MVC's buffer just after it was added.
    private Utf8Chunk? _chunk;
    private TextWriter? _writer;
    private object? _buffer;
    private object? _page;
    private int _entries;

    private Utf8Chunk? _spare;

    // The application's options, kept here so that a write need not look for them.
    public Rule? Rules { get; private set; }

    public bool IsStockCompatible { get; private set; }

    public HtmlEncoder? UsualEncoder { get; private set; }

    private Span<byte> Room => _bytes.AsSpan(_length);

    /// <summary>Takes the options as they are now, for a view that is starting.</summary>
    public ChunkWriter With(ViewPolicy policy)
    {
        (Rules, IsStockCompatible) = (policy.Escaping.OwnRules, policy.Escaping.StockCompatible == true);
        UsualEncoder = policy.Encoder;
        return this;
    }

    /// <summary>Writes the author's text, or other finished HTML.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryWrite(TextWriter writer, ReadOnlySpan<char> html, Holding holding = Holding.Nothing)
    {
        if (html.Length <= LongestText && IsLastIn(writer) && ShortAscii.TryCopy(html, Room))
        {
            Advance(html.Length, holding);
            return true;
        }

        return TryTranscode(writer, html, holding);
    }

    /// <summary>Writes a value through a table, and then the author's text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryWrite(TextWriter writer, ReadOnlySpan<char> value, EscapeTable table, in FollowingText text)
    {
        if (value.Length > LongestText || !TryReserve(writer, Utf8Escaper.RoomFor(value.Length, table) + text.Room))
        {
            return false;
        }

        var room = Room;
        int written = Utf8Escaper.Escape(value, table, room);
        Advance(written + text.CopyTo(room[written..]), Holding.Value);
        return true;
    }

    /// <summary>Writes a value that is a number, and then the author's text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryWrite(TextWriter writer, PlainNumber number, in FollowingText text)
    {
        if (!TryReserve(writer, PlainNumber.LongestText + text.Room))
        {
            return false;
        }

        var room = Room;
        int written = number.Format(room);
        Advance(written + text.CopyTo(room[written..]), Holding.Value);
        return true;
    }

    /// <summary>Writes a short chunk that is being moved out of another buffer, and keeps the object.</summary>
    public bool TryMove(TextWriter writer, Utf8Chunk other)
    {
        var utf8 = other.Utf8;
        if (utf8.Length > LongestText || !TryReserve(writer, utf8.Length))
        {
            return false;
        }

        utf8.CopyTo(Room);
        Advance(utf8.Length, other.Holding);
        _spare = other;
        return true;
    }

    /// <summary>Notes that the writer's buffer contains a value.</summary>
    public bool TryMarkValues(TextWriter writer)
    {
        if (!TryReserve(writer, room: 0))
        {
            return false;
        }

        Advance(count: 0, Holding.Value);
        return true;
    }

    /// <summary>Gives all its memory back. Its chunks can no longer be read.</summary>
    public void ReturnBlocks()
    {
        for (var block = _block; block is not null; block = block.Previous)
        {
            block.Return();
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryTranscode(TextWriter writer, ReadOnlySpan<char> html, Holding holding)
    {
        const int BytesPerCharacter = 3;
        if (html.Length > LongestText || !TryReserve(writer, html.Length * BytesPerCharacter))
        {
            return false;
        }

        // Half a surrogate pair has no UTF-8. As a string it can still meet its other half.
        if (Utf8.FromUtf16(html, Room, out _, out int written, replaceInvalidSequences: false) != OperationStatus.Done)
        {
            return false;
        }

        Advance(written, holding);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Advance(int count, Holding holding)
    {
        var chunk = _chunk!;
        chunk.End = _length += count;
        if (holding == Holding.Value || holding > chunk.Holding)
        {
            chunk.Holding = holding;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsLastIn(TextWriter writer) =>
        writer == _writer && MvcBuffers.PageToFill(_buffer!) == _page && MvcBuffers.CountEntries(_page!) == _entries;

    /// <summary>Makes sure of a chunk at the end of the writer's buffer that can grow by so many bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryReserve(TextWriter writer, int room) =>
        (IsLastIn(writer) && room <= _bytes.Length - _length) || TryAddChunk(writer, room);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryAddChunk(TextWriter writer, int room)
    {
        if (writer.GetType() != MvcBuffers.Writer || room > LargestRoom)
        {
            return false;
        }

        // Until the new chunk is in place, none can grow.
        _writer = null;
        if (_block is null || room > _bytes.Length - _length)
        {
            if (!request.TryAddBlock())
            {
                return false;
            }

            _block = new(request, _block);
            (_bytes, _length) = (_block.Bytes, 0);
        }

        (_chunk, _spare) = (_spare ?? new(), null);
        _chunk.StartAt(_block, _length);
        _buffer = MvcBuffers.BufferOf(writer);
        ((IHtmlContentBuilder)_buffer).AppendHtml(_chunk);
        _page = MvcBuffers.PageToFill(_buffer);
        _entries = MvcBuffers.CountEntries(_page);
        _writer = writer;
        return true;
    }
}
