using ViewEngine.Views;

namespace ViewEngine.Rendering;

/// <summary>
/// Keeps templates in different languages out of each other's buffers, since each encodes for its own language alone.
/// </summary>
internal static class CrossLanguageRenderer
{
    /// <summary>Hands the buffer from a finished page to a layout in another language.</summary>
    public static void HandOver(RenderContext context, Template page, Template layout)
    {
        if (page.Parent is not null)
        {
            var (inner, outer) = (page.Definition.Language, layout.Definition.Language);
            throw new TemplateException(new TemplateDiagnostic(
                MediaCodes.UnsupportedPair,
                $"A {inner} partial cannot have a {outer} layout. Write it into a {outer} partial instead.",
                page.Definition.Path,
                page.Definition.LayoutLine));
        }

        // The layout takes over ViewData while the page can still supply it.
        _ = layout.ViewData;

        // Whatever the page left behind to be called, such as a lambda in ViewData, now fails instead of writing here.
        for (var each = layout.Parent; each is not null; each = each.Parent)
        {
            each.Bind(null);
        }

        context.Output.Language = layout.Definition.Language;
    }

    /// <summary>Writes a section of such a page into its layout.</summary>
    public static async Task WriteSectionAsync(RenderContext outer, SectionList.Section section) =>
        outer.Output.AppendFromAnyLanguage(await CaptureAsync(outer, section).ConfigureAwait(false));

    private static async Task<Fragment> CaptureAsync(RenderContext outer, SectionList.Section section)
    {
        using var context = RenderContext.Rent(outer.Settings, default, outer.CancellationToken);
        var previous = section.Owner.Bind(context);
        try
        {
            context.Output.Language = section.Owner.Definition.Language;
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
