using System.Text.Encodings.Web;
using ViewEngine.Escaping;

namespace ViewEngine.Views;

/// <summary>Rendered output that remembers how each part was encoded: a body, a partial or a capture.</summary>
public sealed class Fragment : IHtmlContent, IEncodedContent
{
    private ChunkBuffer? _buffer;

    internal Fragment(ChunkBuffer buffer) => _buffer = buffer;

    internal ChunkBuffer Buffer => _buffer ?? throw new InvalidOperationException(
        "A page's body is gone when its render ends. Keep Capture(RenderBody()) instead.");

    /// <summary>The parts, in order.</summary>
    public IReadOnlyList<Chunk> GetChunks() => Buffer.GetChunks();

    /// <inheritdoc />
    public void AppendTo(EncodedAppender appender, ContentEncoder? encoder) => Buffer.AppendTo(appender, encoder);

    /// <inheritdoc />
    public void WriteTo(TextWriter writer, HtmlEncoder encoder) => writer.Write(ToString());

    /// <summary>The markup as a plain string, which has no state and is encoded like any other.</summary>
    public override string ToString() => Buffer.ToString();

    /// <summary>Gives the buffer up, so that whoever kept this fragment cannot read another render's text.</summary>
    internal ChunkBuffer? Expire()
    {
        var buffer = _buffer;
        _buffer = null;
        return buffer;
    }
}
