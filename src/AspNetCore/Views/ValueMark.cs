using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;

namespace ViewEngine.AspNetCore.Views;

/// <summary>
/// Says that one of MVC's buffers holds a value. It writes nothing, and travels with the buffer's other entries through
/// partials, sections and tag helpers.
/// </summary>
internal sealed class ValueMark : IHtmlContent
{
    // Not found through the writer, which MVC may wrap in one of its own.
    private static readonly AsyncLocal<StrongBox<bool>?> Seen = new();

    private ValueMark()
    {
    }

    public static ValueMark Instance { get; } = new();

    /// <summary>Renders <paramref name="content"/> and tells whether a mark was in it.</summary>
    public static (string Html, bool HoldsValues) Probe(IHtmlContent content, HtmlEncoder encoder)
    {
        var (outer, seen) = (Seen.Value, new StrongBox<bool>());
        Seen.Value = seen;
        try
        {
            using var writer = new StringWriter(CultureInfo.CurrentCulture);
            content.WriteTo(writer, encoder);
            return (writer.ToString(), seen.Value);
        }
        finally
        {
            Seen.Value = outer;
        }
    }

    public void WriteTo(TextWriter writer, HtmlEncoder encoder) => Seen.Value?.Value = true;

    public override string ToString() => "";
}
