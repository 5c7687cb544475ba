using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ViewEngine.Escaping;

/// <summary>The steps of <see cref="Utf8Escaper"/> with portable 128-bit vectors, or with none.</summary>
internal static unsafe class NarrowVectors
{
    // For four characters in lanes of four bytes: which bytes count, by who needs a second (low bits) and a third (high bits).
    private static readonly Vector128<byte>[] UsedBytes = ListUsedBytes();

    /// <summary>The bit that the high half of a byte picks in a row of a table's bitmap; none beyond ASCII.</summary>
    public static Vector128<byte> RowBits => Vector128.Create((byte)1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0);

    private static bool AreSupported => Vector128.IsHardwareAccelerated && BitConverter.IsLittleEndian;

    /// <summary>Counts the code units at the start of the text that the table keeps.</summary>
    public static int CountKept(ReadOnlySpan<char> text, EscapeTable table)
    {
        int done = 0;
        while (AreSupported && text.Length >= 8 && done < text.Length)
        {
            // The last step overlaps the one before it.
            done = Math.Min(done, text.Length - 8);
            if (Stops(Vector128.Create(MemoryMarshal.Cast<char, ushort>(text[done..])), table) is not 0 and var stops)
            {
                return done + BitOperations.TrailingZeroCount(stops);
            }

            done += 8;
        }

        while (done < text.Length && table.Keeps(text[done]))
        {
            done++;
        }

        return done;
    }

    /// <summary>Copies the ASCII characters at the start of the text that need no escape, and counts them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CopyKept(ushort* source, int length, EscapeTable table, ref byte target)
    {
        int done = 0;
        while (AreSupported && length - done >= 8)
        {
            // The second half overlaps the first when fewer than sixteen are left.
            int second = Math.Min(length - done - 8, 8);
            var bytes = Vector128.NarrowWithSaturation(Vector128.Load(source + done), Vector128.Load(source + done + second));
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref target, done), bytes.AsUInt64()[0]);
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref target, done + second), bytes.AsUInt64()[1]);
            if (Stops(bytes, table) is not 0 and var stops)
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

    /// <summary>Writes some ASCII with its short escapes. It reads nothing if the first character's escape is long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Read, int Written) EscapeAscii(ushort* source, int length, EscapeTable table, ref byte target)
    {
        ulong packed = table.PackedEscapeOf((char)*source);
        Unsafe.WriteUnaligned(ref target, packed);
        int read = packed == 0 ? 0 : 1, written = EscapeTable.LengthOf(packed);
        int kept = CopyKept(source + read, length - read, table, ref Unsafe.Add(ref target, written));
        return (read + kept, written + kept);
    }

    /// <summary>Writes some text as UTF-8, up to a character that needs an escape or a closer look.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Read, int Written) Transcode(ushort* source, int length, EscapeTable table, ref byte target)
    {
        int read = 0, written = 0;
        for (; AreSupported && length - read >= 8 && Vector128.Load(source + read) is var units && Stops(units, table) == 0; read += 8)
        {
            written += Spread(Vector128.WidenLower(units).AsInt32(), ref Unsafe.Add(ref target, written));
            written += Spread(Vector128.WidenUpper(units).AsInt32(), ref Unsafe.Add(ref target, written));
        }

        for (; read < length && source[read] is var unit && table.Keeps((char)unit); read++)
        {
            if (unit >= 0x800)
            {
                Unsafe.Add(ref target, written++) = (byte)(0xE0 | (unit >> 12));
            }

            if (unit >= 0x80)
            {
                Unsafe.Add(ref target, written++) = (byte)((unit < 0x800 ? 0xC0 : 0x80) | ((unit >> 6) & 0x3F));
            }

            Unsafe.Add(ref target, written++) = (byte)(unit < 0x80 ? unit : 0x80 | (unit & 0x3F));
        }

        return (read, written);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Spread(Vector128<int> units, ref byte target)
    {
        var sixBits = Vector128.Create(0x3F);
        var two = (units >> 6) | ((units & sixBits) << 8) | Vector128.Create(0x80C0);
        var three = (units >> 12) | (((units >> 6) & sixBits) << 8) | ((units & sixBits) << 16) | Vector128.Create(0x8080E0);
        var (needsTwo, needsThree) = (Vector128.GreaterThan(units, Vector128.Create(0x7F)), Vector128.GreaterThan(units, Vector128.Create(0x7FF)));
        var bytes = Vector128.ConditionalSelect(needsThree, three, Vector128.ConditionalSelect(needsTwo, two, units)).AsByte();
        uint needs = needsTwo.ExtractMostSignificantBits() | (needsThree.ExtractMostSignificantBits() << 4);
        Vector128.ShuffleNative(bytes, UsedBytes[needs]).StoreUnsafe(ref target);
        return 4 + BitOperations.PopCount(needs);
    }

    /// <summary>A bit for each code unit that the table does not keep.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Stops(Vector128<ushort> units, EscapeTable table)
    {
        var bytes = Vector128.NarrowWithSaturation(units, units);
        uint stops = Stops(bytes, table) & 0xFF;
        if (stops == 0 || !table.KeepsNonAscii)
        {
            return stops;
        }

        var rare = Vector128.Equals(units & Vector128.Create((ushort)0xF800), Vector128.Create((ushort)0xD800))
            | Vector128.Equals(units | Vector128<ushort>.One, Vector128.Create((ushort)0x2029));
        return (stops & ~bytes.ExtractMostSignificantBits()) | rare.ExtractMostSignificantBits();
    }

    /// <summary>A bit for each byte that the table does not keep.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Stops(Vector128<byte> bytes, EscapeTable table) => Vector128
        .IsZero(Vector128.ShuffleNative(RowBits, bytes >>> 4) & Vector128.ShuffleNative(table.KeptBitmap.GetLower(), bytes & Vector128.Create((byte)0xF)))
        .ExtractMostSignificantBits();

    private static Vector128<byte>[] ListUsedBytes()
    {
        var lists = new Vector128<byte>[256];
        Span<byte> used = stackalloc byte[16];
        for (int needs = 0; needs < lists.Length; needs++)
        {
            for (int index = 0, count = 0; index < used.Length; index++)
            {
                var (lane, place) = Math.DivRem(index, 4);
                used[count] = (byte)index;
                count += place <= BitOperations.PopCount(((uint)needs >> lane) & 0x11) ? 1 : 0;
            }

            lists[needs] = Vector128.Create<byte>(used);
        }

        return lists;
    }
}
