using Microsoft.AspNetCore.Mvc.ViewFeatures.Buffers;

namespace ViewEngine.AspNetCore.Buffering;

/// <summary>
/// Lends each running view of a request a <see cref="Workspace"/> of its own, since views may run on several threads.
/// It is a scoped service, so the memory of chunks goes back to its pool when that of MVC's buffers does.
/// </summary>
internal sealed class RequestWorkspaces(ViewPolicy policy, IViewBufferScope? buffers = null) : IDisposable
{
    // 2 MB. Past that views write strings, which bounds a huge page, and a scope that is never disposed.
    private const int MostBlocks = 64;

    private readonly Lock _lock = new();
    private Workspace? _idle;
    private int _blocks;

    public ViewPolicy Policy { get; } = policy;

    /// <summary>Whether the buffers are MVC's own. An application's may be meant to outlast the request.</summary>
    public bool MayUseChunks { get; } =
        MvcBuffers.CanBeRead && buffers?.GetType().Assembly == typeof(IViewBufferScope).Assembly;

    /// <summary>Whether a finished page with chunks of this scope has been written out.</summary>
    public bool HasSentPage { get; set; }

    public Workspace Take()
    {
        lock (_lock)
        {
            var workspace = _idle ?? new(this);
            _idle = workspace.NextIdle;
            return workspace;
        }
    }

    public void GiveBack(Workspace workspace)
    {
        lock (_lock)
        {
            workspace.NextIdle = _idle;
            _idle = workspace;
        }
    }

    public bool TryAddBlock() => _blocks < MostBlocks && Interlocked.Increment(ref _blocks) <= MostBlocks;

    public void Dispose()
    {
        // A view can render a partial in a scope of its own, which then ends while the page still has its chunks.
        if (!HasSentPage)
        {
            return;
        }

        // A view that still runs keeps its memory, or it would write into another request's page.
        lock (_lock)
        {
            for (; _idle is not null; _idle = _idle.NextIdle)
            {
                _idle.Chunks.ReturnBlocks();
            }
        }
    }
}
