using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using ViewEngine.Writing;

namespace ViewEngine.AspNetCore.Buffering;

/// <summary>
/// Says that one of MVC's buffers contains a value. It writes nothing, and travels with the buffer's other entries
/// through partials, sections and tag helpers.
/// </summary>
internal sealed class ValueMark : IHtmlContent
{
    private ValueMark()
    {
    }

    public static ValueMark Instance { get; } = new();

    public void WriteTo(TextWriter writer, HtmlEncoder encoder) => HtmlProbe.NoteValue();

    public override string ToString() => "";
}
