using System.Buffers;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>
/// For the start of <c>pre</c> and <c>textarea</c>. The parser drops a line break that comes first there, so a value
/// that starts with one gets another for the parser to drop.
/// </summary>
internal sealed class PreformattedEncoder(EncoderId id, ContentEncoder? forHtml)
    : EntityEncoder(id, HtmlEncoders.Entities, forHtml)
{
    internal override EscapeTable? Table => null;

    public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        if (text.StartsWith('\n'))
        {
            output.Write(['\n']);
        }

        base.Encode(text, output);
    }

    internal override void EncodeChunks(ChunkBuffer content, ChunkBuffer output)
    {
        if (content.Utf8.Span is [(byte)'\n', ..] && !output.IgnoreEncodingState)
        {
            // A value that is HTML already does not pass Encode, so it gets its line break here.
            var first = content.GetChunks()[0].State;
            if (first.IsValue && ChooseFor(first) != this)
            {
                output.AppendEncoded("\n", EncodingState.Value.Then(this));
            }
        }

        base.EncodeChunks(content, output);
    }
}
