using System.Buffers;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>
/// For a comment. It writes entities, since Outlook reads conditional comments as markup, and leaves no dash that
/// could help to end the comment.
/// </summary>
internal sealed class CommentEncoder() : EntityEncoder(EncoderId.TextInHtmlComment, HtmlEncoders.Entities, MarkupGuard)
{
    private static readonly ContentEncoder MarkupGuard = new CommentGuard();

    internal override EscapeTable? Table => null;

    public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        // The author's '>' or '->' may come next.
        if (text is [.. var start, ('-' or '!') and var last])
        {
            base.Encode(start, output);
            output.Write(ReferenceTo(last).AsSpan());
        }
        else
        {
            base.Encode(text, output);
        }
    }

    private static string ReferenceTo(char character) => $"&#{(int)character};";

    /// <summary>For finished HTML: <c>&lt;b&gt;--&gt;</c> keeps its tag, and loses only its last bracket.</summary>
    private sealed class CommentGuard()
        : ContentEncoder("HtmlInHtmlComment", ContentLanguage.Html, ContentLanguage.Html)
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
