using System.Globalization;
using System.Text;
using ViewEngine.CompilerServices;
using ViewEngine.Shared;
using ViewEngine.Views;

namespace ViewEngine.Rendering;

/// <summary>Runs a page: its view starts, its body, and then each layout around that.</summary>
internal static class PageRenderer
{
    /// <param name="settings">The host and options.</param>
    /// <param name="definition">The page.</param>
    /// <param name="model">Its model.</param>
    /// <param name="destination">Where the output goes, if anywhere.</param>
    /// <param name="text">Receives the output, if there is no destination.</param>
    /// <param name="cancellationToken">Stops the render.</param>
    public static async ValueTask RenderAsync(
        RenderSettings settings, TemplateDefinition definition, object? model, Destination destination, RenderedText? text, CancellationToken cancellationToken)
    {
        // An async method's change of culture does not reach its caller.
        if (settings.Options.Culture is { } culture && (CultureInfo.CurrentCulture != culture || CultureInfo.CurrentUICulture != culture))
        {
            CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = culture;
        }

        using var context = RenderContext.Rent(settings, destination, cancellationToken);
        try
        {
            (definition, var viewStarts) = await settings.Host.PrepareAsync(definition, cancellationToken).ConfigureAwait(false);
            if (definition.Kind != OutputKind.Html)
            {
                // A view start is HTML, and so is the layout that it names.
                (context.Output.Kind, viewStarts) = (definition.Kind, []);
            }

            var page = definition.Rent(context);
            page.Begin(context, parent: null, sharesViewData: false);
            page.SetModel(model);
            await (viewStarts.Length == 0 ? RunAsync(context, page) : RunWithLayoutsAsync(context, page, viewStarts)).ConfigureAwait(false);
            await context.FlushAsync().ConfigureAwait(false);
            text?.Text = Encoding.UTF8.GetString(context.Buffer.Utf8.Span);
            text?.Kind = context.Output.Kind;
        }
        catch (Exception exception) when (NeedsPlace(exception, context))
        {
            throw RenderFailure.Locate(exception, definition.Path, context.Host);
        }
    }

    /// <summary>Runs a page or partial that has begun, with any layouts that it sets, and ends it.</summary>
    public static Task RunAsync(RenderContext context, Template page)
    {
        if (!page.Definition.Traits.HasFlag(TemplateTraits.BodyOnly))
        {
            return RunWithLayoutsAsync(context, page, []);
        }

        // This runs once for each row of many a table, where a state machine would cost more than the row.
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

    private static async Task RunWithLayoutsAsync(RenderContext context, Template page, TemplateDefinition[] viewStarts)
    {
        var (start, flushes, sections, holds) = (context.Buffer.Position, context.Flushes, context.Sections.Count, context.Holds);
        var current = page;
        var namedBy = page.Definition;
        context.Enter();
        try
        {
            foreach (var viewStart in viewStarts)
            {
                namedBy = await RunViewStartAsync(context, page, viewStart).ConfigureAwait(false) ? viewStart : namedBy;
            }

            while (true)
            {
                string? inherited = current.Layout;
                int hold = current.Definition.Traits.HasFlag(TemplateTraits.SetsLayoutLate) ? 1 : 0;
                context.AlwaysRecords |= current.Definition.Traits.HasFlag(TemplateTraits.Open);
                context.Holds += hold;
                await current.ExecuteAsync().ConfigureAwait(false);
                context.Holds -= hold;
                CheckBodyUsed(context, current);
                if (current.TakeLayout() is not { Length: > 0 } name)
                {
                    break;
                }

                namedBy = name == inherited ? namedBy : current.Definition;
                if (context.Flushes != flushes)
                {
                    throw LayoutError(namedBy, "The layout was set after output had been sent. Set it at the top of the template.");
                }

                var layout = (await FindLayoutAsync(context, name, current, namedBy).ConfigureAwait(false)).Rent(context);
                context.Enter();
                layout.Begin(context, current, sharesViewData: true);
                layout.Body = new Fragment(context.CutBody(start));
                current = layout;
                if (layout.Definition.Kind != context.Output.Kind)
                {
                    ForeignRenderer.HandOver(context, page, layout);
                }

                layout.SetModel(page.UntypedModel);
            }

            if (current != page && context.Sections.FindUnused(sections) is { } unused && unused.Owner != current)
            {
                throw new TemplateException(new TemplateDiagnostic(
                    DiagnosticCodes.Section,
                    $"No layout renders the section '{unused.Name}'. Call RenderSectionAsync or IgnoreSection for it in {current.Definition.Path}.",
                    unused.Owner.Definition.Path,
                    unused.Line));
            }
        }
        finally
        {
            while (current != page)
            {
                (var layout, current) = (current, current.Parent!);
                layout.End();
                context.Leave();
            }

            page.End();
            context.Sections.Truncate(sections);
            context.Holds = holds;
            context.Leave();
        }
    }

    private static bool NeedsPlace(Exception exception, RenderContext context) =>
        exception is not TemplateException
        && exception != context.DestinationFailure
        && !(exception is OperationCanceledException && context.CancellationToken.IsCancellationRequested);

    /// <returns>Whether it changed the page's layout.</returns>
    private static async ValueTask<bool> RunViewStartAsync(RenderContext context, Template page, TemplateDefinition definition)
    {
        var viewStart = definition.Rent(context);
        viewStart.Begin(context, page, sharesViewData: true);
        try
        {
            viewStart.SetModel(page.UntypedModel);
            string? before = viewStart.Layout = page.Layout;

            // What it writes is part of the body, whichever layout is chosen in the end.
            context.Holds++;
            await viewStart.ExecuteAsync().ConfigureAwait(false);
            page.Layout = viewStart.TakeLayout();
            context.Holds--;
            return page.Layout != before;
        }
        finally
        {
            viewStart.End();
        }
    }

    private static async ValueTask<TemplateDefinition> FindLayoutAsync(RenderContext context, string name, Template inner, TemplateDefinition namedBy)
    {
        TemplateDefinition layout;
        try
        {
            // As in MVC: a bare name is looked up from the page, and a relative path from the file that holds it.
            var caller = name.AsSpan().ContainsAny('/', '\\') ? namedBy : inner.Definition;
            layout = await context.Host.FindAsync(name, caller, context.CancellationToken).ConfigureAwait(false);
        }
        catch (RenderException exception)
        {
            throw new TemplateException(new TemplateDiagnostic(exception.Code, exception.Message, namedBy.Path, namedBy.LayoutLine));
        }

        for (var each = inner; each is not null; each = each.Body is null ? null : each.Parent)
        {
            if (each.Definition.Name == layout.Name)
            {
                throw LayoutError(namedBy, $"The layouts form a cycle: {layout.Path} would be inside itself. Set Layout = null in the outermost one.");
            }
        }

        return layout;
    }

    // As in MVC, a layout may leave out the body of a page that has sections.
    private static void CheckBodyUsed(RenderContext context, Template layout)
    {
        if (layout is { Body: not null, BodyUsed: false, Layout: null or "" } && !context.Sections.AnyOwnedBy(layout.Parent!))
        {
            throw new TemplateException(new TemplateDiagnostic(
                DiagnosticCodes.Layout, "The layout never writes the page. Call RenderBody(), or IgnoreBody() if that is meant.", layout.Definition.Path));
        }
    }

    private static TemplateException LayoutError(TemplateDefinition template, string message) =>
        new(new TemplateDiagnostic(DiagnosticCodes.Layout, message, template.Path, template.LayoutLine));
}
