using Microsoft.Extensions.DependencyInjection;
using ViewEngine.AspNetCore.Buffering;

namespace ViewEngine.AspNetCore.CompilerServices;

// A view has a workspace while its body or one of its functions runs. A section runs after the body has ended.
public sealed partial class ViewOutput
{
    private int _running;
    private Workspace? _workspace;

    // Null while the view writes strings.
    private ChunkWriter? _chunks;

    /// <summary>Starts the view's body. <see cref="EndBody"/> must follow, however the body ends.</summary>
    public void BeginBody() => BeginRunning();

    /// <summary>Ends what <see cref="BeginBody"/> began.</summary>
    public void EndBody() => EndRunning();

    private void BeginRunning()
    {
        // With one of MVC's buffers there are request services too, which a page that is run by hand may lack.
        if (_running++ > 0 || page.ViewContext.Writer?.GetType() != MvcBuffers.Writer)
        {
            return;
        }

        if (page.ViewContext.HttpContext.RequestServices.GetService<RequestWorkspaces>() is { } request)
        {
            _policy ??= request.Policy;
            _workspace = request.Take();

            // Defusing looks back at the last text, which chunks do not keep apart.
            bool needsStrings = _overrides.HasWrite || _overrides.HasOthers || _policy.Defuses || !MvcBuffers.CanBeRead;
            _chunks = needsStrings ? null : _workspace.Chunks;
        }
    }

    private void EndRunning()
    {
        if (--_running == 0)
        {
            _chunks = null;
            Interlocked.Exchange(ref _workspace, null)?.GiveBack();
        }
    }
}
