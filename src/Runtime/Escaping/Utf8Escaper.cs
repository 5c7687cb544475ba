using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;

namespace ViewEngine.Escaping;

/// <summary>Scans, escapes and transcodes in one pass. This is the only code that reads and writes without bounds checks.</summary>
internal static class Utf8Escaper
{
    private const int Block = 16;

    /// <summary>The room that <see cref="Escape"/> needs: the worst case, and a block, since blocks are stored whole.</summary>
    public static int RoomFor(int length, EscapeTable table) => (length * table.LongestEscape) + Block;

    /// <returns>The number of bytes written.</returns>
    public static int Escape(ReadOnlySpan<char> text, EscapeTable table, Span<byte> destination)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(destination.Length, RoomFor(text.Length, table));
        ref ushort source = ref Unsafe.As<char, ushort>(ref MemoryMarshal.GetReference(text));
        ref byte target = ref MemoryMarshal.GetReference(destination);
        var escapes = table.Utf8Escapes;
        int read = 0, written = 0;
        while (read < text.Length)
        {
            if (Vector128.IsHardwareAccelerated && text.Length - read >= Block)
            {
                int kept = CopyKept(ref Unsafe.Add(ref source, read), ref Unsafe.Add(ref target, written), table.KeptBitmap);
                read += kept;
                written += kept;
                if (kept == Block)
                {
                    continue;
                }
            }

            char character = text[read];
            if (character >= 128)
            {
                var (consumed, produced) = EscapeNonAscii(text[read..], table, destination[written..]);
                read += consumed;
                written += produced;
            }
            else if (escapes[character] is { } escape)
            {
                escape.CopyTo(destination[written..]);
                read++;
                written += escape.Length;
            }
            else
            {
                Unsafe.Add(ref target, written++) = (byte)character;
                read++;
            }
        }

        return written;
    }

    /// <summary>Narrows a block into the target and counts the characters at its start that need no escape.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CopyKept(ref ushort source, ref byte target, Vector128<byte> keptBitmap)
    {
        var bytes = Vector128.NarrowWithSaturation(Vector128.LoadUnsafe(ref source), Vector128.LoadUnsafe(ref source, 8));
        bytes.StoreUnsafe(ref target);

        // The high half of a byte picks a bit, and none beyond ASCII; the low half picks a row of the bitmap.
        var bits = Vector128.ShuffleNative(Vector128.Create((byte)1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0), bytes >>> 4);
        var rows = Vector128.ShuffleNative(keptBitmap, bytes & Vector128.Create((byte)0xF));
        uint escaped = Vector128.Equals(bits & rows, Vector128<byte>.Zero).ExtractMostSignificantBits();
        return BitOperations.TrailingZeroCount(escaped | (1u << Block));
    }

    private static (int Consumed, int Produced) EscapeNonAscii(ReadOnlySpan<char> text, EscapeTable table, Span<byte> destination)
    {
        int read = 0, written = 0;
        while (read < text.Length && text[read] >= 128)
        {
            bool whole = Rune.DecodeFromUtf16(text[read..], out var rune, out int length) == System.Buffers.OperationStatus.Done;
            written += whole && table.KeepsNonAscii && rune.Value is not (0x2028 or 0x2029)
                ? rune.EncodeToUtf8(destination[written..])
                : Encoding.UTF8.GetBytes(table.Escape(text.Slice(read, length).ToString()), destination[written..]);
            read += length;
        }

        return (read, written);
    }
}
