using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using System.Text;

namespace ViewEngine.Escaping;

/// <summary>
/// Scans, escapes and transcodes in one pass. This is the only code that reads and writes without bounds checks: it
/// never reads outside the text, and it checks once that the destination has room for the worst case.
/// </summary>
internal static unsafe class Utf8Escaper
{
    // Vectors are stored whole, however little of them counts.
    private const int Slack = 64;

    /// <summary>Masked loads take a short text in one step. Other machines use 128-bit vectors, or none.</summary>
    private static bool IsWide => Avx512Vbmi2.IsSupported && Vector512.IsHardwareAccelerated;

    /// <summary>The bit that the high half of a byte picks in a row of the table's bitmap; none beyond ASCII.</summary>
    private static Vector128<byte> RowBits => Vector128.Create((byte)1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0);

    public static int RoomFor(int length, EscapeTable table) => (length * table.LongestEscape) + Slack;

    /// <returns>The number of bytes written.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Escape(ReadOnlySpan<char> text, EscapeTable table, Span<byte> destination)
    {
        int kept = CopyKept(text, table, destination);
        return kept == text.Length ? kept : EscapeFrom(kept, text, table, ref MemoryMarshal.GetReference(destination));
    }

    /// <summary>Copies the ASCII characters at the start of the text that need no escape.</summary>
    /// <returns>How many those are.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CopyKept(ReadOnlySpan<char> text, EscapeTable table, Span<byte> destination)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(destination.Length, ((long)text.Length * table.LongestEscape) + Slack);
        fixed (char* source = &MemoryMarshal.GetReference(text))
        {
            return CopyKept((ushort*)source, text.Length, table, ref MemoryMarshal.GetReference(destination));
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int EscapeFrom(int read, ReadOnlySpan<char> text, EscapeTable table, ref byte destination)
    {
        int written = read;
        fixed (char* source = text)
        {
            while (read < text.Length)
            {
                ref byte target = ref Unsafe.Add(ref destination, written);
                int consumed = 1, produced;
                if (source[read] < 128 && table.PackedEscapeOf(source[read]) is not 0 and var packed)
                {
                    Unsafe.WriteUnaligned(ref target, packed);
                    produced = EscapeTable.LengthOf(packed);
                }
                else if (!table.KeepsNonAscii || (produced = Transcode((ushort*)source + read, text.Length - read, table, ref target, out consumed)) == 0)
                {
                    (consumed, produced) = EscapeRare(text[read..], table, ref target);
                }

                read += consumed;
                written += produced;
                if (read < text.Length)
                {
                    int kept = CopyKept((ushort*)source + read, text.Length - read, table, ref Unsafe.Add(ref destination, written));
                    read += kept;
                    written += kept;
                }
            }
        }

        return written;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CopyKept(ushort* source, int length, EscapeTable table, ref byte target)
    {
        if (!IsWide)
        {
            return CopyKeptNarrow(source, length, table, ref target);
        }

        for (int done = 0; ; done += 32)
        {
            int count = Math.Min(length - done, 32);
            var bytes = Avx512BW.ConvertToVector256ByteWithSaturation(Load(source + done, count));
            bytes.StoreUnsafe(ref target, (uint)done);
            int kept = BitOperations.TrailingZeroCount(Stops(bytes, table) | (1UL << count));
            if (kept < 32)
            {
                return done + kept;
            }
        }
    }

    private static int CopyKeptNarrow(ushort* source, int length, EscapeTable table, ref byte target)
    {
        int done = 0;
        while (Vector128.IsHardwareAccelerated && length - done >= 8)
        {
            // The second half overlaps the first when fewer than sixteen are left.
            int second = Math.Min(length - done - 8, 8);
            var bytes = Vector128.NarrowWithSaturation(Vector128.Load(source + done), Vector128.Load(source + done + second));
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref target, done), bytes.AsUInt64()[0]);
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref target, done + second), bytes.AsUInt64()[1]);
            var found = Vector128.ShuffleNative(RowBits, bytes >>> 4) & Vector128.ShuffleNative(table.KeptBitmap.GetLower(), bytes & Vector128.Create((byte)0xF));
            if (Vector128.IsZero(found).ExtractMostSignificantBits() is not 0 and var stops)
            {
                return done + BitOperations.TrailingZeroCount((stops & 0xFF) | (stops >> 8 << second));
            }

            done += 8 + second;
        }

        for (; done < length && source[done] < 128 && table.Keeps((char)source[done]); done++)
        {
            Unsafe.Add(ref target, done) = (byte)source[done];
        }

        return done;
    }

    /// <summary>Writes a run of characters as UTF-8, up to one that needs a closer look.</summary>
    /// <returns>The number of bytes written.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Transcode(ushort* source, int length, EscapeTable table, ref byte target, out int read)
    {
        int written = 0;
        read = 0;
        if (IsWide)
        {
            for (int plain = 32; plain == 32; read += plain)
            {
                int count = Math.Min(length - read, 32);
                var units = Load(source + read, count);
                ulong ascii = Vector512.LessThan(units, Vector512.Create((ushort)128)).ExtractMostSignificantBits();
                ulong rare = (Vector512.IsZero(units)
                    | Vector512.Equals(units & Vector512.Create((ushort)0xF800), Vector512.Create((ushort)0xD800))
                    | Vector512.Equals(units | Vector512<ushort>.One, Vector512.Create((ushort)0x2029))).ExtractMostSignificantBits();
                plain = BitOperations.TrailingZeroCount((Stops(Avx512BW.ConvertToVector256ByteWithSaturation(units), table) & ascii) | rare | (1UL << count));
                units &= Vector512.LessThan(Vector512<ushort>.Indices, Vector512.Create((ushort)plain));
                written += Spread(Vector512.WidenLower(units), ref Unsafe.Add(ref target, written));
                written += plain > 16 ? Spread(Vector512.WidenUpper(units), ref Unsafe.Add(ref target, written)) : 0;
            }

            return written;
        }

        for (; read < length && source[read] is var unit and not ((>= 0xD800 and <= 0xDFFF) or 0x2028 or 0x2029) && (unit >= 128 || table.Keeps((char)unit)); read++)
        {
            uint last = (unit & 0x3Fu) | 0x80, middle = (((uint)unit >> 6) & 0x3F) | 0x80;
            var (bytes, count) = unit < 0x80 ? (unit, 1) : unit < 0x800 ? ((middle | 0x40) | (last << 8), 2) : (((uint)unit >> 12) | 0xE0 | (middle << 8) | (last << 16), 3);
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref target, written), BitConverter.IsLittleEndian ? bytes : System.Buffers.Binary.BinaryPrimitives.ReverseEndianness(bytes));
            written += count;
        }

        return written;
    }

    /// <summary>Gives each character its one to three bytes in a lane of four, and then drops the bytes that are zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Spread(Vector512<uint> units, ref byte target)
    {
        var sixBits = Vector512.Create(0x3Fu);
        var two = (units >> 6) | ((units & sixBits) << 8) | Vector512.Create(0x80C0u);
        var three = (units >> 12) | (((units >> 6) & sixBits) << 8) | ((units & sixBits) << 16) | Vector512.Create(0x8080E0u);
        var longer = Vector512.ConditionalSelect(Vector512.LessThan(units, Vector512.Create(0x800u)), two, three);
        var bytes = Vector512.ConditionalSelect(Vector512.LessThan(units, Vector512.Create(0x80u)), units, longer).AsByte();
        var used = Vector512.GreaterThan(bytes, Vector512<byte>.Zero);
        Avx512Vbmi2.Compress(Vector512<byte>.Zero, used, bytes).StoreUnsafe(ref target);
        return BitOperations.PopCount(used.ExtractMostSignificantBits());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<ushort> Load(ushort* source, int count) =>
        Avx512BW.MaskLoad(source, Vector512.LessThan(Vector512<ushort>.Indices, Vector512.Create((ushort)count)), Vector512<ushort>.Zero);

    /// <summary>A bit for each byte that the table does not keep.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Stops(Vector256<byte> bytes, EscapeTable table) =>
        Vector256.IsZero(Avx2.Shuffle(Vector256.Create(RowBits), bytes >>> 4) & Avx2.Shuffle(table.KeptBitmap, bytes)).ExtractMostSignificantBits();

    /// <summary>A long escape, a surrogate, a line separator, or anything beyond ASCII in a URL.</summary>
    private static (int Consumed, int Produced) EscapeRare(ReadOnlySpan<char> text, EscapeTable table, ref byte target)
    {
        int length = text is [var high, var low, ..] && char.IsSurrogatePair(high, low) ? 2 : 1;
        var room = MemoryMarshal.CreateSpan(ref target, length * table.LongestEscape);
        return (length, length == 2 && table.KeepsNonAscii ? Encoding.UTF8.GetBytes(text[..2], room) : table.EscapeScalar(text[..length], room));
    }
}
