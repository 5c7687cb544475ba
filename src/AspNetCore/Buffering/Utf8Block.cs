using System.Buffers;

namespace ViewEngine.AspNetCore.Buffering;

/// <summary>Pooled memory that chunks fill from start to end.</summary>
/// <param name="request">Its owner.</param>
/// <param name="previous">The block that was filled before it.</param>
internal sealed class Utf8Block(RequestWorkspaces request, Utf8Block? previous)
{
    public const int Size = 32 * 1024;

    private byte[]? _bytes = ArrayPool<byte>.Shared.Rent(Size);

    public RequestWorkspaces Request { get; } = request;

    public Utf8Block? Previous { get; } = previous;

    // By then the memory may have another request's page in it.
    public byte[] Bytes => _bytes ?? throw new ObjectDisposedException(
        nameof(IServiceProvider),
        "A view's output was used after its request's services were disposed. Make a string of it before that.");

    public void Return()
    {
        byte[] bytes = Bytes;
        _bytes = null;
        ArrayPool<byte>.Shared.Return(bytes);
    }
}
