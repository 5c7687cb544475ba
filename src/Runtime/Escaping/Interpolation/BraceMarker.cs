using System.Text.Encodings.Web;

namespace ViewEngine.Escaping;

/// <summary>
/// An encoder for helpers, which writes <see cref="BraceSpelling.Mark"/> for each brace in the text that they encode.
/// It cannot defuse them itself, since it is not told whether the text goes into an attribute.
/// </summary>
internal sealed class BraceMarker(HtmlEncoder encoder) : HtmlEncoder
{
    public override int MaxOutputCharactersPerInputCharacter =>
        Math.Max(encoder.MaxOutputCharactersPerInputCharacter, BraceSpelling.Mark.Length);

    public override string Encode(string value) => BraceSpelling.MarkAll(encoder.Encode(value));

    public override void Encode(TextWriter output, string value, int startIndex, int characterCount)
    {
        if (value.AsSpan(startIndex, characterCount).Contains('{'))
        {
            output.Write(Encode(value.Substring(startIndex, characterCount)));
        }
        else
        {
            encoder.Encode(output, value, startIndex, characterCount);
        }
    }

    public override void Encode(TextWriter output, char[] value, int startIndex, int characterCount) =>
        Encode(output, new string(value, startIndex, characterCount));

    public override bool WillEncode(int unicodeScalar) => unicodeScalar == '{' || encoder.WillEncode(unicodeScalar);

    public override unsafe int FindFirstCharacterToEncode(char* text, int textLength)
    {
        int other = encoder.FindFirstCharacterToEncode(text, textLength);
        int brace = new ReadOnlySpan<char>(text, other < 0 ? textLength : other).IndexOf('{');
        return brace < 0 ? other : brace;
    }

    public override unsafe bool TryEncodeUnicodeScalar(
        int unicodeScalar,
        char* buffer,
        int bufferLength,
        out int numberOfCharactersWritten)
    {
        if (unicodeScalar != '{')
        {
            return encoder.TryEncodeUnicodeScalar(unicodeScalar, buffer, bufferLength, out numberOfCharactersWritten);
        }

        bool fits = BraceSpelling.Mark.TryCopyTo(new(buffer, bufferLength));
        numberOfCharactersWritten = fits ? BraceSpelling.Mark.Length : 0;
        return fits;
    }
}
