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
    private static readonly ValueMark EncodedText = new(HtmlProbe.NoteText);

    private readonly Action _note;

    private ValueMark(Action note) => _note = note;

    public static ValueMark Instance { get; } = new(HtmlProbe.NoteValue);

    public static ValueMark? Of(Holding holding) => holding switch
    {
        Holding.Value => Instance,
        Holding.EncodedText => EncodedText,
        _ => null,
    };

    public void WriteTo(TextWriter writer, HtmlEncoder encoder) => _note();

    public override string ToString() => "";
}
