using System.Diagnostics.CodeAnalysis;
using ViewEngine.Media;
using ViewEngine.Views;

namespace ViewEngine;

public abstract partial class Template
{
    /// <summary>
    /// Renders Markdown that anyone may have written as HTML. It needs the package ViewEngine.Markdown.
    /// </summary>
    [SuppressMessage(
        "Performance",
        "CA1822:Mark members as static",
        Justification = "An extension method could not be called with a dynamic value.")]
    public IHtmlContent Markdown(string? text) => new MarkdownValue(text ?? "");
}
