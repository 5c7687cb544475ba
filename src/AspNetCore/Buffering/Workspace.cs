namespace ViewEngine.AspNetCore.Buffering;

/// <summary>What one view uses while it runs, and then leaves to the request's next view.</summary>
internal sealed class Workspace(RequestWorkspaces request)
{
    public ChunkWriter Chunks { get; } = new(request);

    public Workspace? NextIdle { get; set; }

    public void GiveBack() => request.GiveBack(this);
}
