using System.Buffers;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>Writes <paramref name="text"/> to <paramref name="output"/>, changed in some way.</summary>
internal delegate void TextTransform(ReadOnlySpan<char> text, IBufferWriter<char> output);

/// <summary>An encoder of text that decides each character alone.</summary>
/// <param name="id">Its name in compiled templates.</param>
/// <param name="container">The language that comes out.</param>
/// <param name="place">The place that it serves.</param>
/// <param name="table">What each character becomes.</param>
/// <param name="guard">What trusted source gets. Without it, such source passes unchanged.</param>
internal class TableEncoder(
    EncoderId id,
    ContentLanguage container,
    Place place,
    EscapeTable table,
    TextTransform? guard = null)
    : ContentEncoder(id, container, place)
{
    internal override EscapeTable? Table => table;

    public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output) => table.Escape(text, output);

    internal override void Guard(ReadOnlySpan<char> source, IBufferWriter<char> output) =>
        (guard ?? base.Guard)(source, output);
}
