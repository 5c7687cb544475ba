using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;

namespace ViewEngine.AspNetCore.Views;

/// <summary>
/// Keeps what follows it in one of MVC's buffers from being sent. If the buffer is dropped, as it is when the view
/// fails, it has no effect.
/// </summary>
internal sealed class FailingContent(Exception failure) : IHtmlContent
{
    public void WriteTo(TextWriter writer, HtmlEncoder encoder) => throw failure;
}
