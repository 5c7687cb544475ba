using ViewEngine.Views;

namespace ViewEngine.Rendering;

/// <summary>Runs a partial, in place or into a fragment.</summary>
internal static class PartialRenderer
{
    public static Task WriteAsync<TModel>(Template caller, string name, TModel model, ViewDataDictionary? viewData) =>
        WriteAsync(caller.Context, caller, name, model, viewData);

    /// <summary>Renders with a buffer of its own, since the caller may go on writing before it awaits the result.</summary>
    public static async Task<IHtmlContent> CaptureAsync(Template caller, string name, object? model, ViewDataDictionary? viewData)
    {
        var outer = caller.Context;
        using var context = RenderContext.Rent(outer.Settings, default, outer.CancellationToken);
        int depth = context.Depth = outer.Depth;
        try
        {
            context.Output.BeginCapture();
            await WriteAsync(context, caller, name, model, viewData).ConfigureAwait(false);
            context.ThrowIfFailed();
            return context.Output.EndCapture();
        }
        finally
        {
            context.Depth -= depth;
        }
    }

    private static async Task WriteAsync<TModel>(RenderContext context, Template caller, string name, TModel model, ViewDataDictionary? viewData)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        var partial = context.Lookup.Take(name, caller.Definition);
        if (partial is null)
        {
            var definition = await context.Host.FindAsync(name, caller.Definition, context.CancellationToken).ConfigureAwait(false);
            context.Lookup.Add(name, caller.Definition, definition);
            partial = definition.Create();
        }

        var (start, flushes) = (context.Buffer.Position, context.Flushes);
        try
        {
            partial.Begin(context, caller, sharesViewData: false, viewData);
            partial.SetModel(model);
            await PageRenderer.RunAsync(context, partial, []).ConfigureAwait(false);
            context.Lookup.Return(partial);
        }
        catch (Exception exception)
        {
            // The caller may catch this and go on, so no half-written tag may stay behind.
            context.Output.Writer.Chain.Held.Clear();
            if (context.Flushes == flushes)
            {
                context.Buffer.Truncate(start);
            }
            else
            {
                context.Output.Writer.Chain.Failure ??= exception as TemplateException ?? RenderFailure.Locate(exception, partial.Definition.Path);
            }

            throw;
        }
    }
}
