using System.Text.Encodings.Web;
using ViewEngine.CompilerServices;
using ViewEngine.Views;
using ViewEngine.Writing;

namespace ViewEngine.Media;

/// <summary>Untrusted Markdown. It is rendered where it is written, so that its links meet the rules there.</summary>
internal sealed class MarkdownValue(string text) : IHtmlContent
{
    public string Render(EscapingOptions options, OutputSite site) =>
        MarkdownRenderer.Find().RenderValue(text, new(options, site));

    public void WriteTo(TextWriter writer, HtmlEncoder encoder) => writer.Write(ToString());

    public override string ToString() => Render(new(), StartSites.Html);
}
