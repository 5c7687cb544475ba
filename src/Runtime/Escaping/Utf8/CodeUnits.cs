namespace ViewEngine.Escaping;

/// <summary>
/// The numbers of UTF-16 and UTF-8 (RFC 3629, section 3) that both widths of vector use.
/// <code>
/// code unit           UTF-8                        example
/// U+0000 to U+007F    0xxxxxxx                     A  U+0041  41
/// U+0080 to U+07FF    110xxxxx 10xxxxxx            é  U+00E9  C3 A9
/// U+0800 to U+FFFF    1110xxxx 10xxxxxx 10xxxxxx   €  U+20AC  E2 82 AC
/// </code>
/// </summary>
internal static class CodeUnits
{
    public const ushort FirstNonAscii = 0x80;
    public const ushort FirstOfThreeBytes = 0x800;

    /// <summary>A code unit is a surrogate if this mask leaves <see cref="FirstSurrogate"/> of it.</summary>
    public const ushort SurrogateMask = 0xF800;

    public const ushort FirstSurrogate = 0xD800;

    /// <summary>The line separator U+2028 differs only in its lowest bit, so one comparison finds both.</summary>
    public const ushort ParagraphSeparator = 0x2029;

    public const int LeadOfTwo = 0b1100_0000;
    public const int LeadOfThree = 0b1110_0000;
    public const int Continuation = 0b1000_0000;

    /// <summary>The bits of a code unit that one continuation byte carries.</summary>
    public const int SixBits = 0b0011_1111;

    /// <summary>The fixed bits of a two-byte sequence, as a little-endian number: the lead byte is lowest.</summary>
    public const int MarksOfTwo = LeadOfTwo | (Continuation << 8);

    /// <summary>The same for a three-byte sequence.</summary>
    public const int MarksOfThree = LeadOfThree | (Continuation << 8) | (Continuation << 16);
}
