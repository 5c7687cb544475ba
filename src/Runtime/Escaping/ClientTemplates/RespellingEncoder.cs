using System.Buffers;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>Asks for <paramref name="Source"/> to be written instead of the next characters.</summary>
internal readonly record struct Respelling(string Source, int Length = 1);

/// <summary>Decides about the start of <paramref name="text"/>, which is not empty. Null keeps a character.</summary>
internal delegate Respelling? FindRespelling(ReadOnlySpan<char> before, ReadOnlySpan<char> text);

/// <summary>
/// Gives some characters of a value that is encoded already another spelling with the same meaning. The author's text
/// in a partial or in raw content keeps its delimiters, which are meant.
/// </summary>
internal sealed class RespellingEncoder(EncoderId id, FindRespelling respell)
    : ContentEncoder(id.ToString(), ContentLanguage.Html, ContentLanguage.Html)
{
    public bool IsForAngular => id == EncoderId.HtmlInAngularTemplate;

    /// <summary>What the author's text gets.</summary>
    public TextTransform ForSource { get; init; } = (source, output) => output.Write(source);

    /// <summary>Whether the spellings are entities, which a partial's own script or style would not decode.</summary>
    public bool NeedsEntities { get; init; }

    public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        int written = 0;
        int index = 0;
        while (index < text.Length)
        {
            if (respell(text[..index], text[index..]) is var (source, length))
            {
                output.Write(text[written..index]);
                output.Write(source.AsSpan());
                index += length;
                written = index;
            }
            else
            {
                index++;
            }
        }

        output.Write(text[written..]);
    }

    internal override void Guard(ReadOnlySpan<char> source, IBufferWriter<char> output) => ForSource(source, output);

    internal override void EncodeChunks(ChunkBuffer content, ChunkBuffer output)
    {
        var encoded = new TextBuffer();
        foreach (var (text, state) in content.GetChunks())
        {
            bool isRespelt = state.IsValue && (!NeedsEntities || state.Encoders.Any(each => each is EntityEncoder));
            (isRespelt ? Encode : ForSource)(text, encoded.Clear());
            output.AppendEncoded(encoded.Text, state.Then(this));
        }

        if (content.ContainsValues)
        {
            output.AppendEncoded("", EncodingState.Value);
        }
    }
}
