using System.Net;
using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Writing;

namespace ViewEngine.Media;

/// <summary>Takes the links and images of Markdown through the same code as a value in <c>href</c> or <c>src</c>.</summary>
/// <param name="outer">The writer whose options apply.</param>
/// <param name="site">Where the Markdown is written, for reports.</param>
internal sealed class LinkJudge(ChainWriter outer, OutputSite site)
{
    /// <returns>The URL, or an inert one in its place.</returns>
    public string Judge(string url, bool isImage)
    {
        using var buffer = new ChunkBuffer();
        var writer = new ChainWriter(buffer) { Options = outer.Options };
        writer.WriteValue(isImage ? site.AsWholeUrl("MediaUrl", "img", "src") : site.AsWholeUrl("LinkUrl", "a", "href"), url);
        return WebUtility.HtmlDecode(buffer.ToString());
    }

    public Exception Error(string code, string message) => site.Error(code, message);
}
