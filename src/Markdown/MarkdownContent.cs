using ViewEngine.Media;
using ViewEngine.Views;

namespace ViewEngine;

/// <summary>
/// Markdown for code that is not a standalone template. In an MVC view, add <c>@using static
/// ViewEngine.MarkdownContent</c>.
/// </summary>
public static class MarkdownContent
{
    /// <summary>
    /// Renders Markdown that anyone may have written as HTML. <c>ToString</c> gives that HTML under the default rules.
    /// </summary>
    public static IHtmlContent Markdown(string? text) => new MarkdownValue(text ?? "");
}
