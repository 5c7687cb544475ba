using System.Globalization;
using ViewEngine.CompilerServices;
using ViewEngine.Shared;
using ViewEngine.Views;

namespace ViewEngine.Rendering;

/// <summary>Runs a page: its view starts, its body, and then each layout around that.</summary>
internal static class PageRenderer
{
    public static async ValueTask RenderAsync<TModel>(RenderContext context, TemplateDefinition definition, TModel model)
    {
        // An async method's change of culture does not reach its caller.
        if (context.Settings.Options.Culture is { } culture)
        {
            CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = culture;
        }

        try
        {
            (definition, var viewStarts) = await context.Host.PrepareAsync(definition, context.CancellationToken).ConfigureAwait(false);
            var page = definition.Create();
            page.Begin(context, parent: null, sharesViewData: false);
            page.SetModel(model);
            await RunAsync(context, page, viewStarts).ConfigureAwait(false);
            context.ThrowIfFailed();
        }
        catch (Exception exception) when (NeedsPlace(exception, context))
        {
            throw RenderFailure.Locate(exception, definition.Path, context.Host);
        }
    }

    /// <summary>Runs a page or partial that has begun, with any layouts that it sets, and ends it.</summary>
    public static async ValueTask RunAsync(RenderContext context, Template page, TemplateDefinition[] viewStarts)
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
                await RunBodyAsync(context, current).ConfigureAwait(false);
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

                var layout = (await FindLayoutAsync(context, name, current, namedBy).ConfigureAwait(false)).Create();
                context.Enter();
                layout.Begin(context, current, sharesViewData: true);
                layout.Body = new Fragment(context.Buffer.Cut(start, pooled: true));
                current = layout;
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
            for (; current != page; current = current.Parent!)
            {
                current.End();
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

    private static async ValueTask RunBodyAsync(RenderContext context, Template template)
    {
        var traits = template.Definition.Traits;
        int hold = traits.HasFlag(TemplateTraits.SetsLayoutLate) ? 1 : 0;
        context.AlwaysRecords |= traits.HasFlag(TemplateTraits.Open);
        context.Holds += hold;
        await template.ExecuteAsync().ConfigureAwait(false);
        context.Holds -= hold;
    }

    /// <returns>Whether it changed the page's layout.</returns>
    private static async ValueTask<bool> RunViewStartAsync(RenderContext context, Template page, TemplateDefinition definition)
    {
        var viewStart = definition.Create();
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
