using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace ViewEngine.AspNetCore.Shortcuts;

/// <summary>
/// Stands for a partial that has run and turned out to have a layout. MVC renders this in its place, gets the output
/// that is there already, and puts the layout around it.
/// </summary>
internal sealed class FinishedPage(IRazorPage page, IHtmlContent body, IRazorPageActivator activator)
    : IRazorPage, IRazorPageActivator
{
    public ViewContext ViewContext { get => page.ViewContext; set => page.ViewContext = value; }

    public IHtmlContent? BodyContent { get => page.BodyContent; set => page.BodyContent = value; }

    public bool IsLayoutBeingRendered { get => page.IsLayoutBeingRendered; set => page.IsLayoutBeingRendered = value; }

    public string Path { get => page.Path; set => page.Path = value; }

    public string? Layout { get => page.Layout; set => page.Layout = value; }

    public IDictionary<string, RenderAsyncDelegate> PreviousSectionWriters
    {
        get => page.PreviousSectionWriters;
        set => page.PreviousSectionWriters = value;
    }

    public IDictionary<string, RenderAsyncDelegate> SectionWriters => page.SectionWriters;

    public Task ExecuteAsync()
    {
        ViewContext.Writer.Write(body);
        return Task.CompletedTask;
    }

    public void EnsureRenderedBodyOrSections() => page.EnsureRenderedBodyOrSections();

    /// <summary>Activates the layouts. The partial has its services and view data.</summary>
    public void Activate(IRazorPage other, ViewContext context)
    {
        if (other != this)
        {
            activator.Activate(other, context);
        }
    }
}
