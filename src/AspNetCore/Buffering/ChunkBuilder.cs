using System.Buffers;
using System.Runtime.CompilerServices;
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

    // Most pieces are a character or a word, so they are joined here first.
    private JoinedText _joined;
    private int _joinedLength;
    private Holding _holding;

    /// <summary>Whether it is in the middle of an element. An application's container may run a view's code.</summary>
    public bool IsBusy { get; private set; }

    /// <summary>The view's buffer, with all that has been appended so far.</summary>
    private IHtmlContentBuilder Buffer
    {
        get
        {
            WriteJoined();
            return (IHtmlContentBuilder)MvcBuffers.BufferOf(_writer);
        }
    }

    /// <param name="output">The element.</param>
    /// <param name="writer">The writer of one of MVC's buffers.</param>
    /// <param name="pathsStay">Whether no encoder or rule of the application's would change a plain path.</param>
    public void Move(TagHelperOutput output, TextWriter writer, bool pathsStay)
    {
        // Without a tag the output may be text alone, which is told from markup by what it asks its encoder for.
        (_writer, _takesPaths) = (writer, pathsStay && !string.IsNullOrWhiteSpace(output.TagName));
        IsBusy = true;
        try
        {
            ((IHtmlContentContainer)output).MoveTo(this);
        }
        finally
        {
            IsBusy = false;
            WriteJoined();
        }
    }

    public IHtmlContentBuilder AppendHtml(string? encoded)
    {
        if (!TryJoin(encoded))
        {
            WriteJoined();
            if (!chunks.TryWrite(_writer, encoded))
            {
                Buffer.AppendHtml(encoded!);
            }
        }

        return this;
    }

    public IHtmlContentBuilder Append(string? unencoded)
    {
        if (!TryJoinPath(unencoded))
        {
            Buffer.Append(unencoded!);
        }

        return this;
    }

    public IHtmlContentBuilder AppendHtml(IHtmlContent content)
    {
        if (content?.GetType() == typeof(HtmlString))
        {
            return AppendHtml(((HtmlString)content).Value);
        }

        if (content is null || TryJoinPath(MvcBuffers.UrlIn(content)))
        {
            return this;
        }

        WriteJoined();
        if (content is not Utf8Chunk chunk || !chunks.TryMove(_writer, chunk))
        {
            Buffer.AppendHtml(content);
        }

        return this;
    }

    public IHtmlContentBuilder Clear() => Buffer.Clear();

    public void CopyTo(IHtmlContentBuilder builder) => Buffer.CopyTo(builder);

    public void MoveTo(IHtmlContentBuilder builder) => Buffer.MoveTo(builder);

    public void WriteTo(TextWriter writer, HtmlEncoder encoder) => Buffer.WriteTo(writer, encoder);

    // MVC encodes a link's URL last of all, with the encoder of whoever reads the buffer. For these it is all the same.
    private bool TryJoinPath(ReadOnlySpan<char> text)
    {
        bool isJoined = _takesPaths
            && text is ['/'] or ['/', not '/', ..]
            && !text.ContainsAnyExcept(PathCharacterSet)
            && TryJoin(text);
        _holding = isJoined ? Holding.EncodedText : _holding;
        return isJoined;
    }

    private bool TryJoin(ReadOnlySpan<char> html)
    {
        bool fits = html.TryCopyTo(_joined[_joinedLength..]);
        _joinedLength += fits ? html.Length : 0;
        return fits;
    }

    private void WriteJoined()
    {
        if (_joinedLength == 0)
        {
            return;
        }

        ReadOnlySpan<char> html = _joined[.._joinedLength];
        var holding = _holding;
        (_joinedLength, _holding) = (0, Holding.Nothing);
        if (!chunks.TryWrite(_writer, html, holding))
        {
            Buffer.AppendHtml(ValueMark.Of(holding)!).AppendHtml(html.ToString());
        }
    }

    [InlineArray(256)]
    private struct JoinedText
    {
        private char _first;
    }
}
