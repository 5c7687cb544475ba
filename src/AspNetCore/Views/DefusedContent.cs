using System.Globalization;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using ViewEngine.Escaping;

namespace ViewEngine.AspNetCore.Views;

/// <summary>A helper's or tag helper's content in element text. The text that it encodes is defused.</summary>
internal sealed class DefusedContent : LateContent
{
    private readonly IHtmlContent _content;
    private readonly InterpolatingFramework _framework;

    private DefusedContent(IHtmlContent content, InterpolatingFramework framework, HtmlEncoder usual)
        : base(usual) => (_content, _framework) = (content, framework);

    /// <summary>Whether all of it is a value that is encoded already.</summary>
    private bool IsValue { get; init; }

    public static IHtmlContent OfValue(IHtmlContent encoded, InterpolatingFramework framework, HtmlEncoder usual) =>
        new DefusedContent(encoded, framework, usual) { IsValue = true };

    public static IHtmlContent Of(IHtmlContent content, InterpolatingFramework framework, HtmlEncoder usual)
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

        return entries.Exists(MustBeAwaited) ? builder : new DefusedContent(builder, framework, usual);
    }

    protected override string Render(HtmlEncoder encoder)
    {
        using var marked = new StringWriter(CultureInfo.CurrentCulture);
        _content.WriteTo(marked, new BraceMarker(encoder));
        string html = IsValue ? BraceSpelling.MarkAll(marked.ToString()) : marked.ToString();
        return MarkedHtml.Resolve(html, _framework);
    }
}
