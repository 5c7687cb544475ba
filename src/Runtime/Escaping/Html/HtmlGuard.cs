using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>Encodes the few characters of finished HTML that would close the place it stands in.</summary>
/// <param name="name">The name that states show.</param>
/// <param name="escape">Gives an ASCII character's entity, or null to keep it.</param>
internal sealed class HtmlGuard(string name, Func<char, string?> escape)
    : ContentEncoder(name, ContentLanguage.Html, ContentLanguage.Html)
{
    private readonly EscapeTable _table = new(escape);

    public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output) => _table.Escape(text, output);
}
