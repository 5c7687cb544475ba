using System.Globalization;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using ViewEngine.Escaping;

namespace ViewEngine.AspNetCore.Views;

/// <summary>A helper's or tag helper's content in element text. The text that it encodes is defused.</summary>
internal sealed class DefusedContent : IHtmlContent
{
    private readonly IHtmlContent _content;
    private readonly InterpolatingFramework _framework;

    private DefusedContent(IHtmlContent content, InterpolatingFramework framework) =>
        (_content, _framework) = (content, framework);

    /// <summary>Whether all of it is a value that is encoded already.</summary>
    private bool IsValue { get; init; }

    public static IHtmlContent OfValue(IHtmlContent encoded, InterpolatingFramework framework) =>
        new DefusedContent(encoded, framework) { IsValue = true };

    public static IHtmlContent Of(IHtmlContent content, InterpolatingFramework framework)
    {
        // MVC takes a container's entries at once, and fills a tag helper's output again for the next element.
        List<object> entries = [];
        var builder = new HtmlContentBuilder(entries);
        if (content is IHtmlContentContainer container)
        {
            container.MoveTo(builder);
        }
        else
        {
            builder.AppendHtml(content);
        }

        // A prerendered component, which MVC must be able to await.
        return entries.Exists(entry => entry is IHtmlAsyncContent) ? builder : new DefusedContent(builder, framework);
    }

    public void WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        using var marked = new StringWriter(CultureInfo.CurrentCulture);
        _content.WriteTo(marked, new BraceMarker(encoder));
        string html = IsValue ? BraceSpelling.MarkAll(marked.ToString()) : marked.ToString();
        writer.Write(MarkedHtml.Resolve(html, _framework));
    }
}
