using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using static ViewEngine.Escaping.CodeUnits;

namespace ViewEngine.Escaping;

/// <summary>
/// Scans, escapes and transcodes in one pass. This folder has the only code without bounds checks: it never reads
/// outside the text, and it is checked once, here, that the destination has room for the worst case.
/// <para>
/// There are three steps, each in <see cref="WideVectors"/> and in <see cref="NarrowVectors"/>. Most values need only
/// the first. A character that a step cannot write is called a stop, and decides which step comes next. With narrow
/// vectors and the table for HTML, <c>Tom &amp; Zoë😀</c> goes like this:
/// </para>
/// <code>
/// CopyKept      "Tom "   ASCII that needs no escape, a byte for each character
/// EscapeAscii   "&amp; Zo"   a short escape, and the plain ASCII after it
/// Transcode     "ë"      text that needs no escape, in one to three bytes for each character
/// EscapeRare    "😀"     whatever all three steps stop at, one character at a time
/// </code>
/// </summary>
internal static unsafe class Utf8Escaper
{
    // Vectors are stored whole, however little of them counts.
    private const int Slack = 64;

    public static int RoomFor(int length, EscapeTable table) => (length * table.LongestEscape) + Slack;

    /// <returns>The number of bytes written.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Escape(ReadOnlySpan<char> text, EscapeTable table, Span<byte> destination)
    {
        if (destination.Length < ((long)text.Length * table.LongestEscape) + Slack)
        {
            ThrowTooSmall();
        }

        ref byte target = ref MemoryMarshal.GetReference(destination);
        fixed (char* start = &MemoryMarshal.GetReference(text))
        {
            int kept = text is [>= (char)FirstNonAscii, ..]
                ? 0
                : CopyKept((ushort*)start, text.Length, table, ref target);
            return kept == text.Length
                ? kept
                : kept + EscapeRest((ushort*)start + kept, text.Length - kept, table, ref Unsafe.Add(ref target, kept));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CopyKept(ushort* source, int length, EscapeTable table, ref byte target) =>
        WideVectors.AreSupported
            ? WideVectors.CopyKept(source, length, table, ref target)
            : NarrowVectors.CopyKept(source, length, table, ref target);

    /// <summary>Goes on from where plain copying stopped.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int EscapeRest(ushort* source, int length, EscapeTable table, ref byte destination)
    {
        int written = 0;
        while (length > 0)
        {
            ref byte target = ref Unsafe.Add(ref destination, written);
            var (read, produced) = (IsAscii: *source < FirstNonAscii, IsWide: WideVectors.AreSupported) switch
            {
                (IsAscii: true, IsWide: true) => WideVectors.EscapeAscii(source, length, table, ref target),
                (IsAscii: true, IsWide: false) => NarrowVectors.EscapeAscii(source, length, table, ref target),

                // The character needs an escape, so nothing is read here and EscapeRare takes it.
                _ when !table.KeepsNonAscii => default,
                (IsAscii: false, IsWide: true) => WideVectors.Transcode(source, length, table, ref target),
                (IsAscii: false, IsWide: false) => NarrowVectors.Transcode(source, length, table, ref target),
            };
            if (read == 0)
            {
                (read, produced) = EscapeRare(new(source, length), table, ref target);
            }

            source += read;
            length -= read;
            written += produced;
        }

        return written;
    }

    /// <summary>A long escape, a surrogate, a line separator, or anything beyond ASCII in a URL.</summary>
    private static (int Read, int Written) EscapeRare(ReadOnlySpan<char> text, EscapeTable table, ref byte target)
    {
        int length = text is [var high, var low, ..] && char.IsSurrogatePair(high, low) ? 2 : 1;
        var room = MemoryMarshal.CreateSpan(ref target, length * table.LongestEscape);
        return (
            Read: length,
            Written: length == 2 && table.KeepsNonAscii
                ? Encoding.UTF8.GetBytes(text[..2], room)
                : table.EscapeScalar(text[..length], room));
    }

    private static void ThrowTooSmall() =>
        throw new ArgumentException("The destination has no room for the worst case.");
}
