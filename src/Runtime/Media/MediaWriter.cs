using ViewEngine.Escaping;
using ViewEngine.Shared;

namespace ViewEngine.Media;

/// <summary>
/// Streams content through a <see cref="MediaEncoder"/>, and keeps back only what cannot be decided yet.
/// </summary>
internal sealed class MediaWriter(Embedding embedding, TextWriter output, EncodingContext context) : SpanWriter(output)
{
    private readonly TextBuffer _waiting = new();
    private readonly TextBuffer _encoded = new();
    private bool _isOpen = true;

    protected override void Take(ReadOnlySpan<char> text)
    {
        ObjectDisposedException.ThrowIf(!_isOpen, this);
        if (embedding.Content == ContentLanguage.Url)
        {
            _waiting.Append(text);
            return;
        }

        text = _waiting.Length == 0 ? text : string.Concat(_waiting.Text, text);
        int finished = text.Length - (embedding.Body ?? PlainTextEncoders.Text).CountUnfinished(text);

        // After a failure the suffix is left out, so that what was cut short does not look whole.
        _isOpen = false;
        Send(text[..finished]);
        _waiting.Clear().Append(text[finished..]);
        _isOpen = true;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing && _isOpen)
        {
            _isOpen = false;
            Send(embedding.Content == ContentLanguage.Url ? FinishUrl(_waiting.ToString()) : _waiting.Text);
            Output.Write(embedding.Suffix);
        }

        base.Dispose(disposing);
    }

    private string FinishUrl(string url)
    {
        url = context.TrimUrls ? url.Trim() : url;
        url = context.RewriteUrl?.Invoke(url) ?? url;
        bool runsScript = UrlShape.Of(url.AsSpan().TrimStart()).End == UrlPart.Script;
        return runsScript ? throw new UnwritableException("The URL's scheme runs a script.") : url;
    }

    private void Send(ReadOnlySpan<char> text) => Output.Write(embedding.EncodePiece(text, _encoded));
}
