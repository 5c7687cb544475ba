using System.Buffers;
using System.Globalization;
using System.Text.Encodings.Web;
using ViewEngine.Policy;

namespace ViewEngine.Writing;

/// <summary>
/// Tells a helper's own markup from the text that it was given. An <c>IHtmlContent</c> passes such text through the
/// encoder that it gets, so this encoder watches what it is asked to encode.
/// </summary>
internal sealed class HtmlProbe : HtmlEncoder
{
    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create("0123456789.,- ");

    // Not found through the writer or the encoder, which MVC may replace with its own on the way.
    private static readonly AsyncLocal<HtmlProbe?> Current = new();

    private readonly HtmlEncoder _encoder;
    private bool _sawValue;
    private bool _wasAsked;
    private bool _sawText;
    private int _encodedLength;

    private HtmlProbe(HtmlEncoder encoder) => _encoder = encoder;

    public override int MaxOutputCharactersPerInputCharacter => _encoder.MaxOutputCharactersPerInputCharacter;

    /// <summary>Renders <paramref name="source"/> with <paramref name="encoder"/>, and finds its kind.</summary>
    public static Content Read(HtmlSource source, HtmlEncoder encoder)
    {
        var outer = Current.Value;
        var probe = new HtmlProbe(encoder);
        Current.Value = probe;
        try
        {
            using var writer = new StringWriter(CultureInfo.CurrentCulture);
            source(writer, probe);
            string html = writer.ToString();
            return new(probe.KindOf(html), html);
        }
        finally
        {
            Current.Value = outer;
        }
    }

    /// <summary>Says that the content being read has a value that a view wrote.</summary>
    public static void NoteValue() => Current.Value?._sawValue = true;

    public override string Encode(string value)
    {
        string encoded = _encoder.Encode(value);
        Note(value, encoded.Length);
        return encoded;
    }

    public override void Encode(TextWriter output, string value, int startIndex, int characterCount) =>
        output.Write(Encode(value.Substring(startIndex, characterCount)));

    public override void Encode(TextWriter output, char[] value, int startIndex, int characterCount) =>
        output.Write(Encode(new string(value, startIndex, characterCount)));

    public override OperationStatus Encode(
        ReadOnlySpan<char> source,
        Span<char> destination,
        out int charsConsumed,
        out int charsWritten,
        bool isFinalBlock = true)
    {
        var status = _encoder.Encode(source, destination, out charsConsumed, out charsWritten, isFinalBlock);
        Note(source[..charsConsumed], charsWritten);
        return status;
    }

    // Content that encodes by these lower methods is taken to have text among its markup.
    public override bool WillEncode(int unicodeScalar)
    {
        _sawText = true;
        return _encoder.WillEncode(unicodeScalar);
    }

    public override unsafe int FindFirstCharacterToEncode(char* text, int textLength)
    {
        _sawText = true;
        return _encoder.FindFirstCharacterToEncode(text, textLength);
    }

    public override unsafe bool TryEncodeUnicodeScalar(
        int unicodeScalar,
        char* buffer,
        int bufferLength,
        out int numberOfCharactersWritten)
    {
        _sawText = true;
        return _encoder.TryEncodeUnicodeScalar(unicodeScalar, buffer, bufferLength, out numberOfCharactersWritten);
    }

    private void Note(ReadOnlySpan<char> text, int encodedLength)
    {
        _wasAsked = true;
        _sawText |= text.ContainsAnyExcept(NumberCharacters) && !bool.TryParse(text, out _);
        _encodedLength += encodedLength;
    }

    private ValueKind KindOf(string html)
    {
        if (_sawValue)
        {
            return ValueKind.HtmlWithValues;
        }

        bool isEmptyText = _wasAsked && html is "";
        if (!_sawText && !isEmptyText)
        {
            return ValueKind.HelperHtml;
        }

        return _encodedLength == html.Length ? ValueKind.HelperText : ValueKind.HelperHtmlWithText;
    }
}
