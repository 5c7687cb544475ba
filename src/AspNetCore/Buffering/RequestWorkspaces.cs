namespace ViewEngine.AspNetCore.Buffering;

/// <summary>
/// Lends each running view of a request a <see cref="Workspace"/> of its own, since views may run on several threads.
/// It is a scoped service, so chunks last exactly as long as the MVC buffers that contain them.
/// </summary>
internal sealed class RequestWorkspaces(ViewPolicy policy) : IDisposable
{
    // 2 MB. Past that views write strings, which bounds a huge page, and a scope that is never disposed.
    private const int MostBlocks = 64;

    private readonly Lock _lock = new();
    private Workspace? _idle;
    private int _blocks;

    public ViewPolicy Policy { get; } = policy;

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

    // A view that still runs keeps its memory, or it would write into another request's page.
    public void Dispose()
    {
        lock (_lock)
        {
            for (; _idle is not null; _idle = _idle.NextIdle)
            {
                _idle.Chunks.ReturnBlocks();
            }
        }
    }
}
