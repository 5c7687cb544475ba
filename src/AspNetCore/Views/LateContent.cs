using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;

namespace ViewEngine.AspNetCore.Views;

/// <summary>
/// Content that becomes one string when MVC writes it out. A view's <c>FlushAsync</c> writes straight to the response,
/// where a long string must be awaited, since Kestrel allows no synchronous write.
/// </summary>
/// <param name="usualEncoder">The encoder that MVC writes a page out with.</param>
internal abstract class LateContent(HtmlEncoder usualEncoder) : IHtmlAsyncContent
{
    protected HtmlEncoder UsualEncoder => usualEncoder;

    /// <summary>Whether it is a prerendered component, which cannot be written without waiting.</summary>
    public static bool MustBeAwaited(object content) => content is IHtmlAsyncContent and not LateContent;

    public void WriteTo(TextWriter writer, HtmlEncoder encoder) => writer.Write(Render(encoder));

    public ValueTask WriteToAsync(TextWriter writer) => new(writer.WriteAsync(Render(usualEncoder)));

    protected abstract string Render(HtmlEncoder encoder);
}
