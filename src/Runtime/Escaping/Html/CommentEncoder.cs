using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>Entities, since Outlook reads conditional comments as markup, and no dash that could help to end the comment.</summary>
internal sealed class CommentEncoder() : EntityEncoder("TextInHtmlComment", HtmlEncoders.Entities, MarkupGuard)
{
    private static readonly ContentEncoder MarkupGuard = new CommentGuard();

    internal override EscapeTable? Table => null;

    public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        // The author's '>' or '->' may come next.
        bool endsOpen = text is [.., '-' or '!'];
        base.Encode(endsOpen ? text[..^1] : text, output);
        output.Write(endsOpen ? ReferenceTo(text[^1]) : "");
    }

    private static string ReferenceTo(char character) => $"&#{(int)character};";

    private sealed class CommentGuard() : ContentEncoder("HtmlInHtmlComment", ContentLanguage.Html, ContentLanguage.Html)
    {
        public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output)
        {
            for (int index = 0; index < text.Length; index++)
            {
                bool couldClose = text[index] switch
                {
                    '>' => text[..index] is [] or ['-' or '!'] or [.., '-', '-' or '!'],
                    '-' or '!' => index == text.Length - 1,
                    _ => false,
                };
                output.Write(couldClose ? ReferenceTo(text[index]) : text.Slice(index, 1));
            }
        }
    }
}
