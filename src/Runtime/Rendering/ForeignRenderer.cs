using ViewEngine.Views;

namespace ViewEngine.Rendering;

/// <summary>Keeps templates of different kinds out of each other's buffers, since each encodes for its own language alone.</summary>
internal static class ForeignRenderer
{
    /// <summary>Hands the buffer from a finished page to a layout of another kind.</summary>
    public static void HandOver(RenderContext context, Template page, Template layout)
    {
        if (page.Parent is not null)
        {
            throw new TemplateException(new TemplateDiagnostic(
                MediaCodes.UnsupportedPair,
                $"A {page.Definition.Kind} partial cannot have a {layout.Definition.Kind} layout. Write it into a {layout.Definition.Kind} partial instead.",
                page.Definition.Path,
                page.Definition.LayoutLine));
        }

        // Whatever the page left behind to be called, such as a lambda in ViewData, now fails instead of writing here.
        _ = layout.ViewData;
        for (var each = layout.Parent; each is not null; each = each.Parent)
        {
            each.Bind(null);
        }

        context.Output.Kind = layout.Definition.Kind;
    }

    /// <summary>Writes a section of such a page into its layout.</summary>
    public static async Task WriteSectionAsync(RenderContext outer, SectionList.Section section) =>
        outer.Output.AppendForeign(await CaptureAsync(outer, section).ConfigureAwait(false));

    private static async Task<Fragment> CaptureAsync(RenderContext outer, SectionList.Section section)
    {
        using var context = RenderContext.Rent(outer.Settings, default, outer.CancellationToken);
        var previous = section.Owner.Bind(context);
        try
        {
            context.Output.Kind = section.Owner.Definition.Kind;
            context.Output.BeginCapture();
            await section.Body().ConfigureAwait(false);
            context.ThrowIfFailed();
            return context.Output.EndCapture();
        }
        finally
        {
            section.Owner.Bind(previous);
        }
    }
}
