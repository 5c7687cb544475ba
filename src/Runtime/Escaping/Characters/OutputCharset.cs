using System.Collections.Concurrent;
using System.Net.Http.Headers;
using System.Text;

namespace ViewEngine.Escaping;

/// <summary>Which characters an encoding has.</summary>
internal sealed class OutputCharset
{
    // Every character that escaping relies on must be the same byte as in ASCII.
    private const string Syntax = "\n <>&\"'\\`azAZ09";

    private static readonly ConcurrentDictionary<int, OutputCharset> Known = new();

    private OutputCharset(Encoding encoding)
    {
        // Without this, a code page would write the nearest character it has, such as 'a' for 'ā'.
        Encoding = (Encoding)encoding.Clone();
        Encoding.EncoderFallback = new EncoderReplacementFallback("");
        IsUnicode = IsUnicodeEncoding(encoding);
        if (!IsUnicode && (HasShiftStates(encoding) || Encoding.ASCII.GetString(Encoding.GetBytes(Syntax)) != Syntax))
        {
            throw new NotSupportedException(
                $"The charset {encoding.WebName} does not keep ASCII as it is, so no escaping would hold in it.");
        }
    }

    public Encoding Encoding { get; }

    public bool IsUnicode { get; }

    public string Name => Encoding.WebName;

    /// <summary>Whether it is UTF-8, UTF-16 or UTF-32.</summary>
    /// <remarks>By number, since the console's encoding is a wrapper of no known type.</remarks>
    public static bool IsUnicodeEncoding(Encoding encoding) =>
        encoding.CodePage is 65001 or 1200 or 1201 or 12000 or 12001;

    /// <exception cref="NotSupportedException">Escaping cannot be relied on in it.</exception>
    public static OutputCharset Of(Encoding encoding) =>
        Known.GetOrAdd(encoding.CodePage, static (_, encoding) => new(encoding), encoding);

    /// <summary>Finds an encoding such as <c>shift_jis</c>, also among those that .NET does not register.</summary>
    /// <exception cref="ArgumentException">No encoding has that name.</exception>
    public static Encoding FindEncoding(string name) =>
        CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);

    /// <summary>The encoding that a content type such as <c>text/html; charset=us-ascii</c> names, if any.</summary>
    public static Encoding? FindEncodingInContentType(string contentType)
    {
        if (!MediaTypeHeaderValue.TryParse(contentType, out var parsed) || parsed.CharSet is not { } name)
        {
            return null;
        }

        try
        {
            return FindEncoding(name.Trim('"'));
        }
        catch (ArgumentException)
        {
            // MVC writes UTF-8 for a name that .NET does not know, such as "utf8".
            return null;
        }
    }

    /// <summary>Whether every reader of the charset gets the character back.</summary>
    public bool Has(Rune rune)
    {
        if (rune.IsAscii || IsUnicode)
        {
            return true;
        }

        // Browsers read iso-8859-1 as windows-1252, which has letters for the controls.
        bool isControl = rune.Value < 0xA0;

        // Each vendor maps these differently.
        bool isPrivateUse = rune.Value is >= 0xE000 and <= 0xF8FF;
        string text = rune.ToString();
        return !isControl && !isPrivateUse && Encoding.GetString(Encoding.GetBytes(text)) == text;
    }

    /// <summary>
    /// Whether the character has a byte that a reader of plain bytes takes for ASCII, as the '\' in Shift JIS's '表'.
    /// </summary>
    public bool HidesAscii(Rune rune) =>
        !rune.IsAscii && !IsUnicode && Array.Exists(Encoding.GetBytes(rune.ToString()), each => each < 0x80);

    // In UTF-7, ISO-2022 and HZ, plain characters of a value could switch the decoder to another state.
    private static bool HasShiftStates(Encoding encoding) =>
        encoding.CodePage is 65000 or (>= 50220 and <= 50229) or 52936;
}
