using System.Buffers;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>
/// Keeps what is encoded for the markup of a conditional comment inside that comment. Dashes stay, since a URL or a
/// style needs them; the compiler lets no '&gt;' of the author's follow them at once.
/// </summary>
internal sealed class CommentMarkupGuard()
    : ContentEncoder(nameof(EncoderId.MarkupInHtmlComment), ContentLanguage.Html, ContentLanguage.Html)
{
    public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        for (int bracket = text.IndexOf('>'); bracket >= 0; bracket = text.IndexOf('>'))
        {
            // The text before this value may end in dashes too.
            bool couldClose = text[..bracket] is [] or [.., '-' or '!'];
            output.Write(text[..bracket]);
            output.Write(couldClose ? "&gt;" : ">");
            text = text[(bracket + 1)..];
        }

        output.Write(text);
    }

    internal override void Guard(ReadOnlySpan<char> source, IBufferWriter<char> output) => Encode(source, output);
}
