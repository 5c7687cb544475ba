using System.Net;
using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Shared;
using ViewEngine.Writing;

namespace ViewEngine.Media;

/// <summary>Judges the links and images of Markdown as values in <c>href</c> and <c>src</c>.</summary>
/// <param name="options">The options of the render.</param>
/// <param name="site">Where the Markdown is written, for reports.</param>
internal sealed class LinkJudge(EscapingOptions options, OutputSite site)
{
    /// <returns>The URL, or an inert one instead.</returns>
    public string Judge(string url, bool isImage)
    {
        var urlSite = isImage ? SiteFor(EncoderId.MediaUrl, "img", "src") : SiteFor(EncoderId.LinkUrl, "a", "href");
        using var buffer = new ChunkBuffer();
        new ChainWriter(buffer) { Options = options }.WriteValue(urlSite, url);
        return WebUtility.HtmlDecode(buffer.ToString());
    }

    public Exception Error(string code, string message) => site.Description.Error(code, message);

    private OutputSite SiteFor(EncoderId encoder, string element, string attribute)
    {
        var location = site.Description;
        var chain = EncoderChain.For(encoder, EncoderId.TextInHtmlAttribute);
        return new(location.Path, location.Line, location.Column, chain)
        {
            After = "",
            Element = element,
            Attribute = attribute,
        };
    }
}
