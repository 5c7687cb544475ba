using System.Buffers;
using System.IO.Pipelines;
using System.Text;

namespace ViewEngine.Rendering;

/// <summary>Where finished bytes go. The default value is no destination: the bytes stay in the buffer.</summary>
internal readonly struct Destination
{
    private readonly object? _target;

    public Destination(object destination)
    {
        ArgumentNullException.ThrowIfNull(destination);
        _target = destination;
    }

    public bool Exists => _target is not null;

    public bool TakesCharacters => _target is TextWriter;

    /// <param name="utf8">Whole characters: the buffer is only sent between writes.</param>
    /// <param name="cancellationToken">Stops a wait for the reader.</param>
    public ValueTask SendAsync(ReadOnlyMemory<byte> utf8, CancellationToken cancellationToken)
    {
        switch (_target)
        {
            case PipeWriter pipe:
                var flushed = pipe.WriteAsync(utf8, cancellationToken);
                return flushed.IsCompletedSuccessfully ? CheckReader(flushed.Result) : WaitForAsync(flushed);
            case Stream stream:
                return SendAsync(stream, utf8, cancellationToken);
            case TextWriter writer:
                return SendAsync(writer, utf8, cancellationToken);
            default:
                ((IBufferWriter<byte>)_target!).Write(utf8.Span);
                return default;
        }
    }

    private static async ValueTask WaitForAsync(ValueTask<FlushResult> flushed) =>
        await CheckReader(await flushed.ConfigureAwait(false)).ConfigureAwait(false);

    private static ValueTask CheckReader(FlushResult result) => result.IsCanceled || result.IsCompleted
        ? throw new OperationCanceledException("The pipe's reader takes no more output.")
        : default;

    private static async ValueTask SendAsync(
        Stream stream,
        ReadOnlyMemory<byte> utf8,
        CancellationToken cancellationToken)
    {
        await stream.WriteAsync(utf8, cancellationToken).ConfigureAwait(false);
        await stream.FlushAsync(cancellationToken).ConfigureAwait(false);
    }

    private static async ValueTask SendAsync(
        TextWriter writer,
        ReadOnlyMemory<byte> utf8,
        CancellationToken cancellationToken)
    {
        char[] characters = ArrayPool<char>.Shared.Rent(utf8.Length);
        int length = Encoding.UTF8.GetChars(utf8.Span, characters);
        await writer.WriteAsync(characters.AsMemory(0, length), cancellationToken).ConfigureAwait(false);

        // Not returned after a failure, when the writer may still be reading it.
        ArrayPool<char>.Shared.Return(characters);
        await writer.FlushAsync(cancellationToken).ConfigureAwait(false);
    }
}
