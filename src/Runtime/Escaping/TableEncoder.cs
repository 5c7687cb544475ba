using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>Changes only what would close the place that trusted source stands in.</summary>
internal delegate void SourceGuard(ReadOnlySpan<char> source, IBufferWriter<char> output);

/// <summary>An encoder of text that decides each character alone.</summary>
internal class TableEncoder(string name, ContentLanguage container, EscapeTable table, SourceGuard? guard = null, Place place = Place.Literal)
    : ContentEncoder(name, ContentLanguage.Text, container)
{
    internal override EscapeTable? Table => table;

    internal override Place Place => place;

    public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output) => table.Escape(text, output);

    internal override void Guard(ReadOnlySpan<char> source, IBufferWriter<char> output) => (guard ?? base.Guard)(source, output);
}
