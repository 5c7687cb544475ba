using ViewEngine.AspNetCore.CompilerServices;
using ViewEngine.AspNetCore.Shortcuts;

namespace ViewEngine.AspNetCore.Buffering;

/// <summary>What one view uses while it runs, and then leaves to the request's next view.</summary>
internal sealed class Workspace(RequestWorkspaces request)
{
    private TagHelperMaker? _tagHelpers;

    public RequestWorkspaces Request => request;

    public ChunkWriter Chunks { get; } = new(request);

    public ChunkBuilder Builder => field ??= new(Chunks);

    public ViewOutput? SpareOutput { private get; set; }

    public Workspace? NextIdle { get; set; }

    public ViewOutput? TakeSpareOutput()
    {
        var spare = SpareOutput;
        SpareOutput = null;
        return spare;
    }

    /// <returns>Null if the application has given the request other services in the meantime.</returns>
    public TagHelperMaker? TagHelpersFor(IServiceProvider services) =>
        (_tagHelpers ??= new(services)).Services == services ? _tagHelpers : null;
}
