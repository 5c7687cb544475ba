using ViewEngine.CompilerServices;
using ViewEngine.Shared;
using ViewEngine.Views;

namespace ViewEngine.Rendering;

/// <summary>Runs a page's view starts, then its body, and then each layout around that.</summary>
internal static class LayoutRenderer
{
    /// <summary>Runs a page that has begun, and ends it.</summary>
    public static async Task RunAsync(RenderContext context, Template page, TemplateDefinition[] viewStarts)
    {
        var start = context.Buffer.Position;
        int flushesBefore = context.Flushes;
        int sectionsBefore = context.Sections.Count;
        int retainersBefore = context.Retainers;

        // The page, and after that the outermost layout so far.
        var current = page;

        // The file that named the next layout. A relative path starts there, and errors point there.
        var namedBy = page.Definition;
        context.Enter();
        try
        {
            foreach (var viewStart in viewStarts)
            {
                string? before = page.Layout;
                await RunViewStartAsync(context, page, viewStart).ConfigureAwait(false);
                namedBy = page.Layout == before ? namedBy : viewStart;
            }

            while (true)
            {
                string? inherited = current.Layout;
                BeforeBody(context, current.Definition);
                await current.ExecuteAsync().ConfigureAwait(false);
                AfterBody(context, current);
                if (current.TakeLayout() is not { Length: > 0 } name)
                {
                    break;
                }

                namedBy = name == inherited ? namedBy : current.Definition;
                if (context.Flushes != flushesBefore)
                {
                    throw LayoutError(
                        namedBy,
                        "The layout was set after output had been sent. Set it at the top of the template.");
                }

                var definition = await FindLayoutAsync(context, name, current, namedBy).ConfigureAwait(false);
                var layout = definition.Rent(context);
                context.Enter();
                layout.Begin(context, current, sharesViewData: true);
                layout.Body = new Fragment(context.CutBody(start));
                current = layout;
                if (definition.Language != context.Output.Language)
                {
                    CrossLanguageRenderer.HandOver(context, page, layout);
                }

                layout.SetModel(page.UntypedModel);
            }

            if (current != page)
            {
                CheckSectionsUsed(context, current, sectionsBefore);
            }
        }
        finally
        {
            EndLayoutsAndPage(context, current, page);
            context.Sections.Truncate(sectionsBefore);
            context.Retainers = retainersBefore;
        }
    }

    private static async ValueTask RunViewStartAsync(
        RenderContext context,
        Template page,
        TemplateDefinition definition)
    {
        var viewStart = definition.Rent(context);
        viewStart.Begin(context, page, sharesViewData: true);
        try
        {
            viewStart.SetModel(page.UntypedModel);
            viewStart.Layout = page.Layout;

            // What it writes is part of the body, whichever layout is chosen in the end.
            context.Retainers++;
            await viewStart.ExecuteAsync().ConfigureAwait(false);
            page.Layout = viewStart.TakeLayout();
            context.Retainers--;
        }
        finally
        {
            viewStart.End();
        }
    }

    private static void BeforeBody(RenderContext context, TemplateDefinition definition)
    {
        context.AlwaysRecords |= definition.Traits.HasFlag(TemplateTraits.Open);
        if (definition.Traits.HasFlag(TemplateTraits.SetsLayoutLate))
        {
            context.Retainers++;
        }
    }

    private static void AfterBody(RenderContext context, Template template)
    {
        if (template.Definition.Traits.HasFlag(TemplateTraits.SetsLayoutLate))
        {
            context.Retainers--;
        }

        // As in MVC, a layout may leave out the body of a page that has sections.
        bool leavesOutBody = template is { Body: not null, BodyUsed: false, Layout: null or "" };
        if (leavesOutBody && !context.Sections.AnyOwnedBy(template.Parent!))
        {
            throw new TemplateException(new TemplateDiagnostic(
                DiagnosticCodes.Layout,
                "The layout never writes the page. Call RenderBody(), or IgnoreBody() if that is meant.",
                template.Definition.Path));
        }
    }

    private static async ValueTask<TemplateDefinition> FindLayoutAsync(
        RenderContext context,
        string name,
        Template inner,
        TemplateDefinition namedBy)
    {
        TemplateDefinition layout;
        try
        {
            // As in MVC: a bare name is looked up from the page, and a relative path from the file that has it.
            var caller = name.AsSpan().ContainsAny('/', '\\') ? namedBy : inner.Definition;
            layout = await context.Host.FindAsync(name, caller, context.CancellationToken).ConfigureAwait(false);
        }
        catch (RenderException exception)
        {
            throw new TemplateException(
                new TemplateDiagnostic(exception.Code, exception.Message, namedBy.Path, namedBy.LayoutLine));
        }

        // From the outermost layout so far down to the page, which has no body.
        for (var each = inner; each is not null; each = each.Body is null ? null : each.Parent)
        {
            if (each.Definition.Name == layout.Name)
            {
                throw LayoutError(
                    namedBy,
                    $"The layouts form a cycle: {layout.Path} would be inside itself. "
                    + "Set Layout = null in the outermost one.");
            }
        }

        return layout;
    }

    private static void CheckSectionsUsed(RenderContext context, Template outermost, int firstSection)
    {
        if (context.Sections.FindUnused(firstSection) is { } unused && unused.Owner != outermost)
        {
            throw new TemplateException(new TemplateDiagnostic(
                DiagnosticCodes.Section,
                $"No layout renders the section '{unused.Name}'. "
                + $"Call RenderSectionAsync or IgnoreSection for it in {outermost.Definition.Path}.",
                unused.Owner.Definition.Path,
                unused.Line));
        }
    }

    private static void EndLayoutsAndPage(RenderContext context, Template outermost, Template page)
    {
        var layout = outermost;
        while (layout != page)
        {
            // Read first, since a reusable template forgets its parent when it ends.
            var inner = layout.Parent!;
            layout.End();
            context.Leave();
            layout = inner;
        }

        page.End();
        context.Leave();
    }

    private static TemplateException LayoutError(TemplateDefinition template, string message) =>
        new(new TemplateDiagnostic(DiagnosticCodes.Layout, message, template.Path, template.LayoutLine));
}
