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
    // Not found through the writer or the encoder, which MVC may replace with its own on the way.
    private static readonly AsyncLocal<HtmlProbe?> Current = new();

    private readonly HtmlEncoder _encoder;
    private readonly StringWriter _output;
    private readonly EncodedPieces _pieces = new();
    private bool _isSuspended;
    private bool _sawValue;
    private bool _wasAsked;
    private bool _sawText;
    private int _encodedLength;

    private HtmlProbe(HtmlEncoder encoder, StringWriter output) => (_encoder, _output) = (encoder, output);

    public override int MaxOutputCharactersPerInputCharacter => _encoder.MaxOutputCharactersPerInputCharacter;

    /// <summary>Renders <paramref name="source"/> with <paramref name="encoder"/>, and finds its kind.</summary>
    public static Content Read(HtmlSource source, HtmlEncoder encoder)
    {
        var outer = Current.Value;
        using var writer = new StringWriter(CultureInfo.CurrentCulture);
        var probe = new HtmlProbe(encoder, writer);
        Current.Value = probe;

        // Content inside other content has its URLs judged at its own site, and so not again with the whole.
        outer?._isSuspended = true;
        try
        {
            source(writer, probe);
            string html = writer.ToString();
            return new(probe.KindOf(html), html) { Pieces = probe._pieces };
        }
        finally
        {
            outer?._isSuspended = false;
            Current.Value = outer;
        }
    }

    /// <summary>Says that the content being read has a value that a view wrote.</summary>
    public static void NoteValue() => Current.Value?._sawValue = true;

    /// <summary>Says that it has text among its markup that would have been given to this encoder.</summary>
    public static void NoteText() => Current.Value?._sawText = true;

    public override string Encode(string value) => EncodeAt(position: null, value);

    public override void Encode(TextWriter output, string value, int startIndex, int characterCount) =>
        output.Write(EncodeAt(PositionIn(output), value.Substring(startIndex, characterCount)));

    public override void Encode(TextWriter output, char[] value, int startIndex, int characterCount) =>
        output.Write(EncodeAt(PositionIn(output), new string(value, startIndex, characterCount)));

    public override OperationStatus Encode(
        ReadOnlySpan<char> source,
        Span<char> destination,
        out int charsConsumed,
        out int charsWritten,
        bool isFinalBlock = true)
    {
        var status = _encoder.Encode(source, destination, out charsConsumed, out charsWritten, isFinalBlock);
        Note(source[..charsConsumed], destination[..charsWritten].ToString(), position: null);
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

    private int? PositionIn(TextWriter output) => output == _output ? _output.GetStringBuilder().Length : null;

    private string EncodeAt(int? position, string value)
    {
        string encoded = _encoder.Encode(value);
        Note(value, encoded, position);
        return encoded;
    }

    private void Note(ReadOnlySpan<char> text, string encoded, int? position)
    {
        _wasAsked = true;
        _sawText |= !EncodedPieces.IsScalar(text);
        _encodedLength += encoded.Length;
        if (!_isSuspended)
        {
            _pieces.Add(encoded, position);
        }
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
