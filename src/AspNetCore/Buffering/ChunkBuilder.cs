using System.Buffers;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace ViewEngine.AspNetCore.Buffering;

/// <summary>
/// Moves a tag helper's output into a view's buffer, and joins its finished pieces into one chunk. A link with two
/// attributes is otherwise twenty entries. All else is added as MVC would add it, to be rendered at the end.
/// </summary>
internal sealed class ChunkBuilder(ChunkWriter chunks) : IHtmlContentBuilder
{
    /// <summary>What the framework's encoders leave alone in a path and its query.</summary>
    public const string PathCharacters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-._~/?=%#";

    private static readonly SearchValues<char> PathCharacterSet = SearchValues.Create(PathCharacters);

    private TextWriter _writer = TextWriter.Null;
    private bool _takesPaths;

    private IHtmlContentBuilder Buffer => (IHtmlContentBuilder)MvcBuffers.BufferOf(_writer);

    /// <param name="output">The element.</param>
    /// <param name="writer">The writer of one of MVC's buffers.</param>
    /// <param name="pathsStay">Whether no encoder or rule of the application's would change a plain path.</param>
    public void Move(TagHelperOutput output, TextWriter writer, bool pathsStay)
    {
        // Without a tag the output may be text alone, which is told from markup by what it asks its encoder for.
        (_writer, _takesPaths) = (writer, pathsStay && !string.IsNullOrWhiteSpace(output.TagName));
        ((IHtmlContentContainer)output).MoveTo(this);
    }

    public IHtmlContentBuilder AppendHtml(string? encoded)
    {
        if (encoded is not null && !chunks.TryWrite(_writer, encoded))
        {
            Buffer.AppendHtml(encoded);
        }

        return this;
    }

    public IHtmlContentBuilder Append(string? unencoded)
    {
        if (!TryAppendPath(unencoded))
        {
            Buffer.Append(unencoded!);
        }

        return this;
    }

    public IHtmlContentBuilder AppendHtml(IHtmlContent content)
    {
        bool isWritten = content switch
        {
            HtmlString html when html.GetType() == typeof(HtmlString) => chunks.TryWrite(_writer, html.Value),
            Utf8Chunk chunk => chunks.TryMove(_writer, chunk),
            null => true,
            _ => TryAppendPath(MvcBuffers.UrlIn(content)),
        };
        if (!isWritten)
        {
            Buffer.AppendHtml(content!);
        }

        return this;
    }

    // MoveTo only appends.
    public IHtmlContentBuilder Clear() => throw new NotSupportedException();

    public void CopyTo(IHtmlContentBuilder builder) => throw new NotSupportedException();

    public void MoveTo(IHtmlContentBuilder builder) => throw new NotSupportedException();

    public void WriteTo(TextWriter writer, HtmlEncoder encoder) => throw new NotSupportedException();

    // MVC encodes a link's URL last of all, with the encoder of whoever reads the buffer. For these it is all the same.
    private bool TryAppendPath(ReadOnlySpan<char> text) =>
        _takesPaths
        && text is ['/'] or ['/', not '/', ..]
        && !text.ContainsAnyExcept(PathCharacterSet)
        && chunks.TryWrite(_writer, text, Holding.EncodedText);
}
