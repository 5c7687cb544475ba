using System.Text.Encodings.Web;
using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Rendering;
using ViewEngine.Views;
using ViewEngine.Writing;

namespace ViewEngine.Media;

/// <summary>Untrusted Markdown. It is rendered where it is written, so that its links meet that render's rules.</summary>
internal sealed class MarkdownValue(string text) : IHtmlContent
{
    public string Render(ChainWriter writer, OutputSite site) => MarkdownRenderer.Find().RenderValue(text, new(writer, site));

    public void WriteTo(TextWriter writer, HtmlEncoder encoder) => writer.Write(ToString());

    public override string ToString() => Render(new(new TextWriterAppender(TextWriter.Null)), OutputKind.Html.Start);
}
