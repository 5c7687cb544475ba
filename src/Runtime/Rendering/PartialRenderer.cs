using System.Runtime.CompilerServices;
using ViewEngine.CompilerServices;
using ViewEngine.Views;

namespace ViewEngine.Rendering;

/// <summary>Runs a partial, in place or into a fragment.</summary>
internal static class PartialRenderer
{
    /// <summary>Only a value type gains from being generic; for the others it would cost a look-up at each step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Task WriteAsync<TModel>(Template caller, string name, TModel model, ViewDataDictionary? viewData) =>
        typeof(TModel).IsValueType ? WriteAsync(caller.Context, caller, name, model, viewData) : WriteAsync(caller, name, (object?)model, viewData);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Task WriteAsync(Template caller, string name, object? model, ViewDataDictionary? viewData) =>
        WriteAsync(caller.Context, caller, name, model, viewData);

    /// <summary>Renders with a buffer of its own, since the caller may go on writing before it awaits the result.</summary>
    public static async Task<IHtmlContent> CaptureAsync(Template caller, string name, object? model, ViewDataDictionary? viewData)
    {
        var outer = caller.Context;
        using var context = RenderContext.Rent(outer.Settings, default, outer.CancellationToken);
        int depth = context.Depth = outer.Depth;
        try
        {
            ArgumentException.ThrowIfNullOrEmpty(name);
            var definition = await context.Host.FindAsync(name, caller.Definition, context.CancellationToken).ConfigureAwait(false);
            context.Output.Kind = definition.Kind;
            context.Output.BeginCapture();
            await RunAsync(context, caller, definition, model, viewData).ConfigureAwait(false);
            context.ThrowIfFailed();
            return context.Output.EndCapture();
        }
        finally
        {
            context.Depth -= depth;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Task WriteAsync<TModel>(RenderContext context, Template caller, string name, TModel model, ViewDataDictionary? viewData) =>
        context.Lookup.Find(name, caller.Definition) is { } definition
            ? RunAsync(context, caller, definition, model, viewData)
            : FindAndWriteAsync(context, caller, name, model, viewData);

    private static async Task FindAndWriteAsync<TModel>(RenderContext context, Template caller, string name, TModel model, ViewDataDictionary? viewData)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        var definition = await context.Host.FindAsync(name, caller.Definition, context.CancellationToken).ConfigureAwait(false);
        if (definition.Kind != context.Output.Kind)
        {
            context.Output.AppendForeign((Fragment)await CaptureAsync(caller, name, model, viewData).ConfigureAwait(false));
            return;
        }

        // Only a partial of the caller's kind is remembered, so the fast way needs no check.
        context.Lookup.Add(name, caller.Definition, definition);
        await RunAsync(context, caller, definition, model, viewData).ConfigureAwait(false);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Task RunAsync<TModel>(RenderContext context, Template caller, TemplateDefinition definition, TModel model, ViewDataDictionary? viewData)
    {
        var start = new Checkpoint(context);
        var partial = definition.Rent(context);
        partial.Begin(context, caller, sharesViewData: false, viewData);
        partial.SetModel(model);
        var written = PageRenderer.RunAsync(context, partial);
        return written.IsCompletedSuccessfully ? written : start.ReturnOnFailureAsync(written, definition);
    }
}
