using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>Encodes the few characters of finished HTML that would close the place it stands in.</summary>
internal sealed class HtmlGuard(string name, EscapeTable table) : ContentEncoder(name, ContentLanguage.Html, ContentLanguage.Html)
{
    public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output) => table.Escape(text, output);
}
