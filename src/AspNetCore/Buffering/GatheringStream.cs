using ViewEngine.Escaping;

namespace ViewEngine.AspNetCore.Buffering;

/// <summary>
/// Stands between a <see cref="ResponseWriter"/> and the response's body. Each write to a body is a packet, so small
/// chunks are gathered here. Any other write goes through at once, after what was gathered.
/// </summary>
internal sealed class GatheringStream(Stream body) : Stream
{
    // Never sooner than MVC's writer sends, since content that is rendered last may still set a header.
    private const int SendAt = 3 * ResponseWriterFactory.BufferSize;

    private ChunkBuffer? _gathered;

    /// <summary>Whether synchronous writes are gathered too.</summary>
    public bool GathersWrites { get; set; }

    public bool HasGathered => _gathered is { Length: > 0 };

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => body.CanWrite;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    private ChunkBuffer Gathered => _gathered ??= new();

    public ValueTask GatherAsync(ReadOnlySpan<byte> utf8)
    {
        Gathered.AppendAuthored(utf8);
        return Gathered.Length >= SendAt ? SendAsync() : default;
    }

    public override void Write(byte[] buffer, int offset, int count)
    {
        if (GathersWrites)
        {
            Gathered.AppendAuthored(buffer.AsSpan(offset, count));
            return;
        }

        Send();
        body.Write(buffer, offset, count);
    }

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
    {
        if (!HasGathered)
        {
            return body.WriteAsync(buffer, cancellationToken);
        }

        Gathered.AppendAuthored(buffer.Span);
        return SendAsync();
    }

    public void Send()
    {
        if (HasGathered)
        {
            body.Write(TakeGathered().Span);
        }
    }

    public ValueTask SendAsync() => HasGathered ? body.WriteAsync(TakeGathered()) : default;

    public override void Flush() => throw new NotSupportedException();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        _gathered?.Dispose();
        base.Dispose(disposing);
    }

    /// <returns>The bytes, which stay as they are until more is gathered.</returns>
    private ReadOnlyMemory<byte> TakeGathered()
    {
        var utf8 = Gathered.Utf8;
        Gathered.Clear();
        return utf8;
    }
}
