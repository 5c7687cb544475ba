using ViewEngine.Escaping;
using ViewEngine.Shared;

namespace ViewEngine.Media;

/// <summary>Streams content through a <see cref="MediaEncoder"/>, holding back only what cannot be decided yet.</summary>
internal sealed class MediaWriter(MediaEncoder encoder, TextWriter output, EncodingContext context) : SpanWriter(output)
{
    private readonly TextBuffer _waiting = new();
    private readonly TextBuffer _encoded = new();
    private bool _isOpen = true;

    protected override void Take(ReadOnlySpan<char> text)
    {
        ObjectDisposedException.ThrowIf(!_isOpen, this);
        if (encoder.Content == ContentLanguage.Url)
        {
            _waiting.Append(text);
            return;
        }

        text = _waiting.Length == 0 ? text : string.Concat(_waiting.Text, text);
        int finished = text.Length - (encoder.Body ?? KindEncoders.PlainText).CountUnfinished(text);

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
            Send(encoder.Content == ContentLanguage.Url ? FinishUrl(_waiting.ToString()) : _waiting.Text);
            Output.Write(encoder.Suffix);
        }

        base.Dispose(disposing);
    }

    private string FinishUrl(string url)
    {
        url = context.TrimUrls ? url.Trim() : url;
        url = context.RewriteUrl?.Invoke(url) ?? url;
        return UrlShape.Of(url.AsSpan().TrimStart()).End == UrlPart.Script ? throw new UnwritableException("The URL's scheme runs a script.") : url;
    }

    private void Send(ReadOnlySpan<char> text)
    {
        MediaMatrix.Validate(text, encoder.Content);
        if (encoder.Body is { } body)
        {
            // These encoders would replace NUL and lone surrogates, as the browser does.
            if (body is not StrictEncoder && body.Container != ContentLanguage.JavaScript)
            {
                UnwritableException.ThrowUnlessHeld(text, code => code != 0, encoder.Container.Name);
            }

            body.Encode(text, _encoded.Clear());
            text = _encoded.Text;
        }

        MediaMatrix.Validate(text, encoder.Container);
        Output.Write(text);
    }
}
