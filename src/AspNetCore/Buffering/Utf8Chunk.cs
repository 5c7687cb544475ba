using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;

namespace ViewEngine.AspNetCore.Buffering;

/// <summary>
/// Finished HTML as one entry of MVC's buffer, where stock Razor has a string for each text and value. Its memory is
/// the request's, so it becomes a string when it is copied or moved to any other container.
/// </summary>
internal sealed class Utf8Chunk : IHtmlAsyncContent, IHtmlContentContainer
{
    private Utf8Block _block = null!;
    private int _start;

    /// <summary>Where it ends in its block. It grows until something else is added to its buffer.</summary>
    public int End { get; set; }

    /// <summary>What a <see cref="ValueMark"/> would say of the same text as strings.</summary>
    public Holding Holding { get; set; }

    public ReadOnlySpan<byte> Utf8 => _block.Bytes.AsSpan(_start, End - _start);

    public void StartAt(Utf8Block block, int start) =>
        (_block, _start, End, Holding) = (block, start, start, Holding.Nothing);

    public void WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        ValueMark.Of(Holding)?.WriteTo(writer, encoder);
        if (writer.GetType() == typeof(StringWriter))
        {
            AppendTo(writer);
        }
        else
        {
            writer.Write(ToString());
        }
    }

    /// <summary>What MVC calls to write out a finished page.</summary>
    public ValueTask WriteToAsync(TextWriter writer)
    {
        _block.Request.HasSentPage = true;

        // MVC has flushed the writer after each earlier entry, so it is safe to go past it.
        switch (MvcBuffers.DestinationOf(writer))
        {
            case ResponseWriter response:
                return response.WriteUtf8Async(Utf8);
            case var text when text.GetType() == typeof(StringWriter):
                AppendTo(text);
                return default;
            default:
                return new(writer.WriteAsync(ToString()));
        }
    }

    public void CopyTo(IHtmlContentBuilder builder)
    {
        if (ValueMark.Of(Holding) is { } mark)
        {
            builder.AppendHtml(mark);
        }

        builder.AppendHtml(ToString());
    }

    public void MoveTo(IHtmlContentBuilder builder)
    {
        if (builder is ChunkBuilder)
        {
            builder.AppendHtml(this);
        }
        else
        {
            CopyTo(builder);
        }
    }

    public override string ToString() => Encoding.UTF8.GetString(Utf8);

    // Any other writer gets a string, as it would from stock Razor. It may override only that method.
    private void AppendTo(TextWriter stringWriter)
    {
        char[] characters = ArrayPool<char>.Shared.Rent(Utf8.Length);
        stringWriter.Write(characters, 0, Encoding.UTF8.GetChars(Utf8, characters));
        ArrayPool<char>.Shared.Return(characters);
    }
}
