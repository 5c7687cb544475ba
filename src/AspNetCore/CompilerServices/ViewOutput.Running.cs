using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.Extensions.DependencyInjection;
using ViewEngine.AspNetCore.Buffering;
using ViewEngine.AspNetCore.Views;

namespace ViewEngine.AspNetCore.CompilerServices;

// A view has a workspace while its body or one of its functions runs. A section runs after the body has ended.
public sealed partial class ViewOutput
{
    private int _running;
    private Workspace? _workspace;
    private bool _usesChunks;

    // Null while the view writes strings, as it always does into a tag helper's attribute.
    private ChunkWriter? _chunks;

    /// <summary>Starts a view's body. <see cref="EndBody"/> must follow, however the body ends.</summary>
    /// <param name="page">The view.</param>
    /// <param name="output">The view's field, which is set if it is null.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void BeginBody(RazorPageBase page, ref ViewOutput? output)
    {
        ArgumentNullException.ThrowIfNull(page);
        if (output is not null)
        {
            output.BeginRunning();
            return;
        }

        var workspace = TakeWorkspace(page);
        output = workspace?.TakeSpareOutput()?.StartOver(page) ?? new(page);
        output._running = 1;
        output.Use(workspace);
    }

    /// <summary>Ends what <see cref="BeginBody"/> began.</summary>
    /// <param name="output">The view's field, which is cleared if the next view may have the object.</param>
    /// <param name="hasFunctions">Whether the view has other code that writes, and so may still need it.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void EndBody(ref ViewOutput? output, bool hasFunctions)
    {
        var ended = output!;
        if (!hasFunctions && ended is { _running: 1, _appender: null, _workspace: { } workspace })
        {
            output = null;
            workspace.SpareOutput = ended;
        }

        ended.EndRunning();
    }

    // With one of MVC's buffers there are request services too, which a page that is run by hand may lack.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Workspace? TakeWorkspace(RazorPageBase page) =>
        page.ViewContext is { } context && context.Writer?.GetType() == MvcBuffers.Writer
            ? context.HttpContext.RequestServices.GetService<RequestWorkspaces>()?.Take()
            : null;

    private void BeginRunning()
    {
        if (_running++ == 0)
        {
            Use(TakeWorkspace(page));
        }
    }

    private void EndRunning()
    {
        if (--_running == 0)
        {
            _chunks = null;
            var workspace = Interlocked.Exchange(ref _workspace, null);
            workspace?.Request.GiveBack(workspace);
        }
    }

    private void Use(Workspace? workspace)
    {
        if (workspace is null)
        {
            return;
        }

        _workspace = workspace;
        _policy ??= workspace.Request.Policy;

        // Defusing looks back at the last text, which chunks do not keep apart.
        bool needsStrings = _overrides.HasWrite || _overrides.HasOthers || _policy.Defuses;
        _usesChunks = workspace.Request.MayUseChunks && !needsStrings;
        _chunks = _usesChunks ? workspace.Chunks.With(_policy) : null;
    }

    /// <summary>Serves another view, as a new object would. A page may have a partial for each of its rows.</summary>
    private ViewOutput StartOver(RazorPageBase next)
    {
        if (next.GetType() != page.GetType())
        {
            _overrides = PageOverrides.Of(next.GetType());
        }

        page = next;
        (_lastText, _marked, _markedBefore, _pending, UsesPageEncoder) = ("", null, null, null, false);
        _open = _open?.ForNextView(next.ViewContext);
        return this;
    }
}
