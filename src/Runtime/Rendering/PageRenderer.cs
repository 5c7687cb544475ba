using System.Globalization;
using System.Text;
using ViewEngine.CompilerServices;
using ViewEngine.Shared;

namespace ViewEngine.Rendering;

/// <summary>Runs a page from start to end, and sends its output.</summary>
internal static class PageRenderer
{
    /// <param name="settings">The host and options.</param>
    /// <param name="definition">The page.</param>
    /// <param name="model">Its model.</param>
    /// <param name="destination">Where the output goes, if anywhere.</param>
    /// <param name="text">Receives the output, if there is no destination.</param>
    /// <param name="cancellationToken">Stops the render.</param>
    public static async ValueTask RenderAsync(
        RenderSettings settings,
        TemplateDefinition definition,
        object? model,
        Destination destination,
        RenderedText? text,
        CancellationToken cancellationToken)
    {
        // An async method's change of culture does not reach its caller.
        if (settings.Options.Culture is { } culture && !IsCurrent(culture))
        {
            CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = culture;
        }

        using var context = RenderContext.Rent(settings, destination, cancellationToken);
        try
        {
            (definition, var viewStarts) =
                await settings.Host.PrepareAsync(definition, cancellationToken).ConfigureAwait(false);
            if (definition.Language != OutputLanguages.Html)
            {
                // A view start is HTML, and so is the layout that it names.
                context.Output.Language = definition.Language;
                viewStarts = [];
            }

            var page = definition.Rent(context);
            page.Begin(context, parent: null, sharesViewData: false);
            page.SetModel(model);
            var running = viewStarts.Length == 0
                ? RunAsync(context, page)
                : LayoutRenderer.RunAsync(context, page, viewStarts);
            await running.ConfigureAwait(false);
            await context.FlushAsync().ConfigureAwait(false);
            text?.Text = Encoding.UTF8.GetString(context.Buffer.Utf8.Span);
            text?.Language = context.Output.Language;
        }
        catch (Exception exception) when (NeedsLocation(exception, context))
        {
            throw RenderFailure.Locate(exception, definition.Path, context.Host);
        }
    }

    /// <summary>Runs a page or partial that has begun, with any layouts that it sets, and ends it.</summary>
    public static Task RunAsync(RenderContext context, Template page)
    {
        if (!page.Definition.Traits.HasFlag(TemplateTraits.BodyOnly))
        {
            return LayoutRenderer.RunAsync(context, page, viewStarts: []);
        }

        // A table may run this for each row, where a state machine would cost more than the row.
        context.Enter();
        var body = page.ExecuteAsync();
        if (!body.IsCompletedSuccessfully)
        {
            return EndAfterAsync(body, context, page);
        }

        page.End();
        context.Leave();
        return body;
    }

    private static bool IsCurrent(CultureInfo culture) =>
        CultureInfo.CurrentCulture == culture && CultureInfo.CurrentUICulture == culture;

    private static async Task EndAfterAsync(Task body, RenderContext context, Template page)
    {
        try
        {
            await body.ConfigureAwait(false);
        }
        finally
        {
            page.End();
            context.Leave();
        }
    }

    private static bool NeedsLocation(Exception exception, RenderContext context) =>
        exception is not TemplateException
        && exception != context.DestinationFailure
        && !(exception is OperationCanceledException && context.CancellationToken.IsCancellationRequested);
}
