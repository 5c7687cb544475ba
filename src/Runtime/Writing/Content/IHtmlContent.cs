using System.Text.Encodings.Web;

namespace ViewEngine.Views;

/// <summary>
/// Finished HTML. It mirrors MVC's interface, so that views which name it compile without ASP.NET Core.
/// </summary>
public interface IHtmlContent
{
    /// <summary>Writes the HTML, using <paramref name="encoder"/> for any text in it that is not yet encoded.</summary>
    void WriteTo(TextWriter writer, HtmlEncoder encoder);
}
