using System.Text;
using System.Text.Unicode;
using ViewEngine.Shared;

namespace ViewEngine.Sources;

/// <summary>
/// Reads templates and models as people save them. What a file does not reveal is refused, never guessed.
/// </summary>
/// <param name="maximumSize">The most bytes to read.</param>
/// <param name="limitName">The name under which users raise that limit.</param>
/// <param name="fallback">The code page of files that are not Unicode, if the user has named one.</param>
internal sealed class TextFileReader(int maximumSize, string limitName, Encoding? fallback)
{
    private const int BufferSize = 16 * 1024;

    // A file up to this length is too short to be judged by its share of zero bytes.
    private const int TooShortToJudge = 16;

    private const int Utf16LittleEndian = 1200;
    private const int Utf16BigEndian = 1201;
    private const int Utf32LittleEndian = 12000;
    private const int Utf32BigEndian = 12001;

    private static ReadOnlySpan<byte> Utf8Mark => [0xEF, 0xBB, 0xBF];

    /// <exception cref="TemplateException">The file cannot be read or decoded, or is too large.</exception>
    public string Read(Func<Stream> open, string path) => Decode(ReadBytes(open, path), path);

    /// <summary>Recognizes UTF-16 and UTF-32, and gives the length of the byte-order mark.</summary>
    private static (Encoding? Encoding, int MarkLength) DetectWide(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => (Utf32(bigEndian: false), 4),
        [0, 0, 0xFE, 0xFF, ..] => (Utf32(bigEndian: true), 4),
        [0xFF, 0xFE, ..] => (Utf16(bigEndian: false), 2),
        [0xFE, 0xFF, ..] => (Utf16(bigEndian: true), 2),

        // Without a mark, the zero bytes of the first characters tell: '<' is 3C 00 00 00 in little-endian UTF-32.
        [not 0, 0, 0, 0, ..] => (Utf32(bigEndian: false), 0),
        [0, 0, 0, not 0, ..] => (Utf32(bigEndian: true), 0),

        // UTF-16 shows in a zero high byte of the only character, of the first two, or of the second and third.
        [not 0, 0] or [not 0, 0, _, 0, ..] or [_, not 0, not 0, 0, not 0, 0, ..] => (Utf16(bigEndian: false), 0),
        [0, not 0] or [0, not 0, 0, _, ..] or [not 0, _, 0, not 0, 0, not 0, ..] => (Utf16(bigEndian: true), 0),
        _ => (null, 0),
    };

    private static UnicodeEncoding Utf16(bool bigEndian) =>
        new(bigEndian, byteOrderMark: false, throwOnInvalidBytes: true);

    private static UTF32Encoding Utf32(bool bigEndian) =>
        new(bigEndian, byteOrderMark: false, throwOnInvalidCharacters: true);

    /// <summary>Whether more than a quarter of the bytes are zero, which no text in UTF-8 has.</summary>
    private static bool LooksBinary(ReadOnlySpan<byte> bytes) =>
        bytes.Length > TooShortToJudge && bytes.Count((byte)0) * 4 > bytes.Length;

    private static string DecodeStrictly(Encoding encoding, ReadOnlySpan<byte> bytes, string path)
    {
        var strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        try
        {
            return strict.GetString(bytes);
        }
        catch (DecoderFallbackException exception)
        {
            // The text before the fault serves only to count lines and columns, so any lenient decoder will do.
            bool isWide = encoding.CodePage
                is Utf16LittleEndian or Utf16BigEndian or Utf32LittleEndian or Utf32BigEndian;
            var lenient = isWide ? Encoding.GetEncoding(encoding.CodePage) : Encoding.Latin1;
            string before = lenient.GetString(bytes[..Math.Clamp(exception.Index, 0, bytes.Length)]);
            throw Undecodable($"The file is not valid {encoding.WebName}. Save it as UTF-8.", path, before);
        }
    }

    /// <summary>An error at the location that follows the text <paramref name="before"/>.</summary>
    private static TemplateException Undecodable(string message, string path, ReadOnlySpan<char> before)
    {
        int line = before.Count('\n') + 1;
        int column = before.Length - before.LastIndexOf('\n');
        return new(new TemplateDiagnostic(HostingCodes.UnknownEncoding, message, path, line, column));
    }

    private static string CauseOf(Exception exception, string path)
    {
        if (exception is FileNotFoundException or DirectoryNotFoundException)
        {
            return "it does not exist.";
        }

        return Directory.Exists(path) ? "it is a folder." : exception.Message;
    }

    private string Decode(ReadOnlySpan<byte> bytes, string path)
    {
        var (wide, markLength) = DetectWide(bytes);
        if (wide is not null)
        {
            return DecodeStrictly(wide, bytes[markLength..], path).TrimStart('\uFEFF');
        }

        // A tool that takes the first mark for text writes a second one.
        bool isMarked = bytes.StartsWith(Utf8Mark);
        while (bytes.StartsWith(Utf8Mark))
        {
            bytes = bytes[Utf8Mark.Length..];
        }

        if (Utf8.IsValid(bytes))
        {
            if (LooksBinary(bytes))
            {
                throw Undecodable(
                    "The file is not text, or is UTF-16 without a byte-order mark. Save it as UTF-8.",
                    path,
                    before: "");
            }

            return Encoding.UTF8.GetString(bytes);
        }

        if (fallback is not null && !isMarked)
        {
            return DecodeStrictly(fallback, bytes, path);
        }

        var valid = new char[bytes.Length];
        Utf8.ToUtf16(bytes, valid, out int read, out int written, replaceInvalidSequences: false);
        throw Undecodable(
            $"The byte 0x{bytes[read]:X2} is not UTF-8, "
            + "so the file is probably in a legacy code page such as windows-1252. "
            + "Save it as UTF-8, or name its code page with --encoding or the FallbackEncoding option.",
            path,
            valid.AsSpan(0, written));
    }

    private ArraySegment<byte> ReadBytes(Func<Stream> open, string path)
    {
        try
        {
            using var stream = open();
            using var bytes = new MemoryStream();
            byte[] buffer = new byte[BufferSize];
            for (int count = stream.Read(buffer); count > 0; count = stream.Read(buffer))
            {
                if (bytes.Length + count > maximumSize || (stream.CanSeek && stream.Length > maximumSize))
                {
                    throw new TemplateException(new TemplateDiagnostic(
                        DiagnosticCodes.Limit,
                        $"The file is larger than {maximumSize} bytes. Split it, or raise the {limitName} limit.",
                        path));
                }

                bytes.Write(buffer, 0, count);
            }

            return new(bytes.GetBuffer(), 0, (int)bytes.Length);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            string message = $"The file cannot be read: {CauseOf(exception, path)}";
            throw new TemplateException(new TemplateDiagnostic(HostingCodes.UnreadableFile, message, path), exception);
        }
    }
}
