using System.Text;
using System.Text.Unicode;
using ViewEngine.Shared;

namespace ViewEngine.Sources;

/// <summary>Reads templates and models as people save them. What a file does not reveal is refused, never guessed.</summary>
/// <param name="maximumSize">The most bytes to read.</param>
/// <param name="limitName">The name under which users raise that limit.</param>
/// <param name="fallback">The code page of files that are not Unicode, if the user has named one.</param>
internal sealed class TextFileReader(int maximumSize, string limitName, Encoding? fallback)
{
    /// <exception cref="TemplateException">The file cannot be read or decoded, or is too large.</exception>
    public string Read(Func<Stream> open, string path) => Decode(ReadBytes(open, path), path);

    private static (Encoding? Encoding, int MarkLength) DetectWide(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => (new UTF32Encoding(bigEndian: false, false, true), 4),
        [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, false, true), 4),
        [0xFF, 0xFE, ..] => (new UnicodeEncoding(bigEndian: false, false, true), 2),
        [0xFE, 0xFF, ..] => (new UnicodeEncoding(bigEndian: true, false, true), 2),

        // Without a mark, the zero bytes of the first characters tell.
        [not 0, 0, 0, 0, ..] => (new UTF32Encoding(bigEndian: false, false, true), 0),
        [0, 0, 0, not 0, ..] => (new UTF32Encoding(bigEndian: true, false, true), 0),
        [not 0, 0] or [not 0, 0, _, 0, ..] or [_, not 0, not 0, 0, not 0, 0, ..] => (new UnicodeEncoding(bigEndian: false, false, true), 0),
        [0, not 0] or [0, not 0, 0, _, ..] or [not 0, _, 0, not 0, 0, not 0, ..] => (new UnicodeEncoding(bigEndian: true, false, true), 0),
        _ => (null, 0),
    };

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
            string before = encoding.CodePage is 1200 or 1201 or 12000 or 12001
                ? Encoding.GetEncoding(encoding.CodePage).GetString(bytes[..Math.Clamp(exception.Index, 0, bytes.Length)])
                : Encoding.Latin1.GetString(bytes[..Math.Clamp(exception.Index, 0, bytes.Length)]);
            throw Undecodable($"The file is not valid {encoding.WebName}. Save it as UTF-8.", path, before);
        }
    }

    private static TemplateException Undecodable(string message, string path, ReadOnlySpan<char> before) =>
        new(new TemplateDiagnostic(HostingCodes.UnknownEncoding, message, path, before.Count('\n') + 1, before.Length - before.LastIndexOf('\n')));

    private string Decode(ReadOnlySpan<byte> bytes, string path)
    {
        if (DetectWide(bytes) is ({ } wide, var markLength))
        {
            return DecodeStrictly(wide, bytes[markLength..], path).TrimStart('\uFEFF');
        }

        // A tool that takes the first mark for text writes a second one.
        bool isMarked = false;
        for (; bytes is [0xEF, 0xBB, 0xBF, ..]; isMarked = true)
        {
            bytes = bytes[3..];
        }

        if (Utf8.IsValid(bytes))
        {
            string text = Encoding.UTF8.GetString(bytes);
            return bytes.Count((byte)0) * 4 > bytes.Length && bytes.Length > 16
                ? throw Undecodable("The file is not text, or is UTF-16 without a byte-order mark. Save it as UTF-8.", path, "")
                : text;
        }

        if (fallback is not null && !isMarked)
        {
            return DecodeStrictly(fallback, bytes, path);
        }

        var valid = new char[bytes.Length];
        Utf8.ToUtf16(bytes, valid, out int read, out int written, replaceInvalidSequences: false);
        throw Undecodable(
            $"The byte 0x{bytes[read]:X2} is not UTF-8, so the file is probably in a legacy code page such as windows-1252. "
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
            byte[] block = new byte[16 * 1024];
            for (int count; (count = stream.Read(block)) > 0;)
            {
                if (bytes.Length + count > maximumSize || (stream.CanSeek && stream.Length > maximumSize))
                {
                    throw new TemplateException(new TemplateDiagnostic(
                        DiagnosticCodes.Limit, $"The file is larger than {maximumSize} bytes. Split it, or raise the {limitName} limit.", path));
                }

                bytes.Write(block, 0, count);
            }

            return new(bytes.GetBuffer(), 0, (int)bytes.Length);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            string cause = exception is FileNotFoundException or DirectoryNotFoundException ? "it does not exist."
                : Directory.Exists(path) ? "it is a folder."
                : exception.Message;
            throw new TemplateException(new TemplateDiagnostic(HostingCodes.UnreadableFile, $"The file cannot be read: {cause}", path), exception);
        }
    }
}
