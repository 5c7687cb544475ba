using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text.Unicode;
using Microsoft.AspNetCore.Html;
using ViewEngine.Escaping;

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

    private Utf8Block? _block;
    private byte[] _bytes = [];

    // The last chunk, and the state of MVC's buffer just after it was added.
    private Utf8Chunk? _chunk;
    private TextWriter? _writer;
    private object? _buffer;
    private object? _page;
    private int _entries;

    /// <summary>Writes finished HTML.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryWrite(TextWriter writer, ReadOnlySpan<char> html)
    {
        const int BytesPerCharacter = 3;
        if (html.Length > LongestText || Reserve(writer, html.Length * BytesPerCharacter) is not { } chunk)
        {
            return false;
        }

        if (!ShortAscii.TryCopy(html, _bytes.AsSpan(chunk.End)))
        {
            return TryTranscode(html, chunk);
        }

        chunk.End += html.Length;
        return true;
    }

    /// <summary>Writes a value through a table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryWrite(TextWriter writer, ReadOnlySpan<char> value, EscapeTable table)
    {
        if (value.Length > LongestText || Reserve(writer, Utf8Escaper.RoomFor(value.Length, table)) is not { } chunk)
        {
            return false;
        }

        chunk.End += Utf8Escaper.Escape(value, table, _bytes.AsSpan(chunk.End));
        chunk.Holding = Holding.Value;
        return true;
    }

    /// <summary>Writes a value that is a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryWrite(TextWriter writer, PlainNumber number)
    {
        if (Reserve(writer, PlainNumber.LongestText) is not { } chunk)
        {
            return false;
        }

        chunk.End += number.Format(_bytes.AsSpan(chunk.End));
        chunk.Holding = Holding.Value;
        return true;
    }

    /// <summary>Writes finished HTML that is more than the author's text.</summary>
    public bool TryWrite(TextWriter writer, ReadOnlySpan<char> html, Holding holding)
    {
        bool isWritten = TryWrite(writer, html);
        if (isWritten && holding > _chunk!.Holding)
        {
            _chunk.Holding = holding;
        }

        return isWritten;
    }

    /// <summary>Writes a short chunk of another buffer.</summary>
    public bool TryCopy(TextWriter writer, Utf8Chunk other)
    {
        var utf8 = other.Utf8;
        if (utf8.Length > LongestText || Reserve(writer, utf8.Length) is not { } chunk)
        {
            return false;
        }

        utf8.CopyTo(_bytes.AsSpan(chunk.End));
        chunk.End += utf8.Length;
        chunk.Holding = other.Holding > chunk.Holding ? other.Holding : chunk.Holding;
        return true;
    }

    /// <summary>Notes that the writer's buffer contains a value.</summary>
    public bool TryMarkValues(TextWriter writer)
    {
        var chunk = Reserve(writer, room: 0);
        chunk?.Holding = Holding.Value;
        return chunk is not null;
    }

    /// <summary>Gives all its memory back. Its chunks can no longer be read.</summary>
    public void ReturnBlocks()
    {
        for (var block = _block; block is not null; block = block.Previous)
        {
            block.Return();
        }
    }

    // Half a surrogate pair has no UTF-8. As a string it can still meet its other half.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryTranscode(ReadOnlySpan<char> html, Utf8Chunk chunk)
    {
        var room = _bytes.AsSpan(chunk.End);
        var status = Utf8.FromUtf16(html, room, out _, out int written, replaceInvalidSequences: false);
        chunk.End += status == OperationStatus.Done ? written : 0;
        return status == OperationStatus.Done;
    }

    /// <summary>Finds a chunk at the end of the writer's buffer that can grow by so many bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Utf8Chunk? Reserve(TextWriter writer, int room)
    {
        bool canGrow = writer == _writer
            && MvcBuffers.PageToFill(_buffer!) == _page
            && MvcBuffers.CountEntries(_page!) == _entries
            && room <= _bytes.Length - _chunk!.End;
        return canGrow ? _chunk : AddChunk(writer, room);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Utf8Chunk? AddChunk(TextWriter writer, int room)
    {
        if (writer.GetType() != MvcBuffers.Writer || room > LargestRoom)
        {
            return null;
        }

        _block?.Length = _chunk!.End;
        if (_block is null || room > _bytes.Length - _block.Length)
        {
            if (!request.TryAddBlock())
            {
                return null;
            }

            _block = new(request, _block);
            _bytes = _block.Bytes;
        }

        _chunk = new(_block);
        _writer = null;
        _buffer = MvcBuffers.BufferOf(writer);
        ((IHtmlContentBuilder)_buffer).AppendHtml(_chunk);
        _page = MvcBuffers.PageToFill(_buffer);
        _entries = MvcBuffers.CountEntries(_page);
        _writer = writer;
        return _chunk;
    }
}
