using System.Collections.Concurrent;
using System.Text;

namespace ViewEngine.Charsets;

/// <summary>Which characters an encoding has.</summary>
internal sealed class Charset
{
    private static readonly ConcurrentDictionary<int, Charset> Known = new();

    private Charset(Encoding encoding)
    {
        // Without this, a code page would write the nearest character it has, such as 'a' for 'ā'.
        Encoding = (Encoding)encoding.Clone();
        Encoding.EncoderFallback = new EncoderReplacementFallback("");
        IsUnicode = IsUnicodeEncoding(encoding);

        // In UTF-7, ISO-2022 and HZ, plain characters of a value could switch the decoder to another state.
        const string syntax = "\n <>&\"'\\`azAZ09";
        if (!IsUnicode && (encoding.CodePage is 65000 or (>= 50220 and <= 50229) or 52936 || Encoding.ASCII.GetString(Encoding.GetBytes(syntax)) != syntax))
        {
            throw new NotSupportedException($"The charset {encoding.WebName} does not keep ASCII as it is, so no escaping would hold in it.");
        }
    }

    public Encoding Encoding { get; }

    public bool IsUnicode { get; }

    public string Name => Encoding.WebName;

    // By number, since the console's encoding is a wrapper of no known type.
    public static bool IsUnicodeEncoding(Encoding encoding) => encoding.CodePage is 65001 or 1200 or 1201 or 12000 or 12001;

    /// <exception cref="NotSupportedException">Escaping cannot be relied on in it.</exception>
    public static Charset Of(Encoding encoding) => Known.GetOrAdd(encoding.CodePage, static (_, encoding) => new(encoding), encoding);

    /// <summary>Whether every reader of the charset gets the character back.</summary>
    public bool Has(Rune rune)
    {
        if (rune.IsAscii || IsUnicode)
        {
            return true;
        }

        // Browsers read iso-8859-1 as windows-1252, which has letters for the controls; and private characters differ by vendor.
        return rune.Value is not (< 0xA0 or (>= 0xE000 and <= 0xF8FF)) && Encoding.GetString(Encoding.GetBytes(rune.ToString())) == rune.ToString();
    }

    /// <summary>Whether the character has a byte that a reader of plain bytes takes for ASCII, as the '\' in Shift JIS's '表'.</summary>
    public bool HidesAscii(Rune rune) => !rune.IsAscii && !IsUnicode && Array.Exists(Encoding.GetBytes(rune.ToString()), each => each < 0x80);
}
