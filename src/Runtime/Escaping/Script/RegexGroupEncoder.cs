using System.Buffers;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>
/// For a value before a quantifier. In <c>/@(v)?x/</c> the whole value is optional, and not only its last letter.
/// Trusted source gets no group, since its author may mean the other.
/// </summary>
internal sealed class RegexGroupEncoder(EscapeTable patterns, TextTransform guard)
    : TableEncoder(EncoderId.GroupInJavaScriptRegex, ContentLanguage.JavaScript, Place.CodeString, patterns, guard)
{
    internal override EscapeTable? Table => null;

    public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        output.Write("(?:".AsSpan());
        base.Encode(text, output);
        output.Write([')']);
    }
}
