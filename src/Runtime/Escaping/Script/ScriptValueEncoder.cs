using System.Buffers;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>
/// For a place in code where an expression stands. Text gets its quotes here; other values are written by
/// <see cref="ScriptJson"/>.
/// </summary>
internal sealed class ScriptValueEncoder(EncoderId id, Place place)
    : ContentEncoder(id, ContentLanguage.JavaScript, place)
{
    public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        output.Write(['"']);
        ScriptEncoders.Strings.Escape(text, output);
        output.Write(['"']);
    }

    /// <summary>All the chunks go into one string, so they share one pair of quotes.</summary>
    internal override void EncodeChunks(ChunkBuffer content, ChunkBuffer output)
    {
        var authored = EncodingState.Authored(ContentLanguage.JavaScript);
        output.AppendEncoded("\"", authored);
        output.Append(content, ScriptEncoders.DoubleQuoted);
        output.AppendEncoded("\"", authored);
    }
}
