using System.IO.Pipelines;

namespace ViewEngine.Benchmarks;

/// <summary>A pipe that is always large enough and never waits, so that only the engine is measured.</summary>
internal sealed class Sink : PipeWriter
{
    private readonly byte[] _bytes = new byte[8 << 20];
    private int _length;

    public ReadOnlySpan<byte> Written => _bytes.AsSpan(0, _length);

    public override bool CanGetUnflushedBytes => true;

    public override long UnflushedBytes => _length - Flushed;

    private int Flushed { get; set; }

    public Sink Reset()
    {
        _length = Flushed = 0;
        return this;
    }

    public override void Advance(int bytes) => _length += bytes;

    public override Memory<byte> GetMemory(int sizeHint = 0) => _bytes.AsMemory(_length);

    public override Span<byte> GetSpan(int sizeHint = 0) => _bytes.AsSpan(_length);

    public override ValueTask<FlushResult> FlushAsync(CancellationToken cancellationToken = default)
    {
        Flushed = _length;
        return default;
    }

    public override void CancelPendingFlush()
    {
    }

    public override void Complete(Exception? exception = null)
    {
    }
}
