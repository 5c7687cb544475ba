using System.Buffers;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>
/// Ends the chains of a script, JSON or CSS file. It changes nothing, but gives a value's state the file's language.
/// Without it, a value in a partial of that kind would count as encoded for the next string that it is written into.
/// </summary>
internal sealed class FileEncoder(EncoderId id, ContentLanguage language)
    : ContentEncoder(id.ToString(), language, language)
{
    internal override EscapeTable Table => EscapeTable.Identity;

    public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output) => output.Write(text);
}
