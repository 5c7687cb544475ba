using System.Runtime.CompilerServices;
using ViewEngine.CompilerServices;
using ViewEngine.Views;

namespace ViewEngine.Rendering;

/// <summary>Runs a partial, into its caller's buffer or into a fragment.</summary>
internal static class PartialRenderer
{
    /// <summary>Only a value type gains from being generic. Any other would pay for a look-up at each step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Task WriteAsync<TModel>(Template caller, string name, TModel model, ViewDataDictionary? viewData) =>
        typeof(TModel).IsValueType
            ? WriteAsync(caller.Context, caller, name, model, viewData)
            : WriteAsync(caller, name, (object?)model, viewData);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Task WriteAsync(Template caller, string name, object? model, ViewDataDictionary? viewData) =>
        WriteAsync(caller.Context, caller, name, model, viewData);

    /// <summary>Renders with a buffer of its own, since the caller may write more before it awaits this.</summary>
    public static async Task<IHtmlContent> CaptureAsync(
        Template caller,
        string name,
        object? model,
        ViewDataDictionary? viewData)
    {
        var outer = caller.Context;
        using var context = RenderContext.Rent(outer.Settings, destination: default, outer.CancellationToken);
        int depth = outer.Depth;
        context.Depth = depth;
        try
        {
            var definition = await FindAsync(context, caller, name).ConfigureAwait(false);
            context.Output.Language = definition.Language;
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

    private static ValueTask<TemplateDefinition> FindAsync(RenderContext context, Template caller, string name)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        return context.Host.FindAsync(name, caller.Definition, context.CancellationToken);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Task WriteAsync<TModel>(
        RenderContext context,
        Template caller,
        string name,
        TModel model,
        ViewDataDictionary? viewData) =>
        context.Lookup.Find(name, caller.Definition) is { } definition && context.Output.UnseenEncoders is null
            ? RunAsync(context, caller, definition, model, viewData)
            : FindAndWriteAsync(context, caller, name, model, viewData);

    private static async Task FindAndWriteAsync<TModel>(
        RenderContext context,
        Template caller,
        string name,
        TModel model,
        ViewDataDictionary? viewData)
    {
        var definition = await FindAsync(context, caller, name).ConfigureAwait(false);
        if (definition.Language != context.Output.Language || context.Output.UnseenEncoders is not null)
        {
            var content = await CaptureAsync(caller, name, model, viewData).ConfigureAwait(false);
            context.Output.AppendFromAnyLanguage((Fragment)content);
            return;
        }

        // Only a partial in the caller's language is remembered, so the shortcut needs no check.
        context.Lookup.Add(name, caller.Definition, definition);
        await RunAsync(context, caller, definition, model, viewData).ConfigureAwait(false);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Task RunAsync<TModel>(
        RenderContext context,
        Template caller,
        TemplateDefinition definition,
        TModel model,
        ViewDataDictionary? viewData)
    {
        var start = new Checkpoint(context);
        var partial = definition.Rent(context);
        partial.Begin(context, caller, sharesViewData: false, viewData);
        partial.SetModel(model);
        var written = PageRenderer.RunAsync(context, partial);
        return written.IsCompletedSuccessfully ? written : start.ReturnOnFailureAsync(written, definition);
    }
}
