using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static ViewEngine.Escaping.CodeUnits;

namespace ViewEngine.Escaping;

/// <summary>
/// The steps of <see cref="Utf8Escaper"/> with AVX-512, whose masked loads take a short text at once. A scan's result
/// takes some forty cycles, so where to go on is decided by branches, which are predicted, and not by counting its
/// bits.
/// </summary>
internal static unsafe class WideVectors
{
    // A group is as many code units as fit in a vector.
    private const int Group = 32;

    public static bool AreSupported => Avx512Vbmi2.IsSupported && Vector512.IsHardwareAccelerated;

    /// <summary>
    /// Copies the groups at the start of the text that are ASCII and need no escape, and counts their characters. A
    /// group with a stop does not count at all: for a stop at 40 the result is 32.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CopyKept(ushort* source, int length, EscapeTable table, ref byte target)
    {
        int done = 0;
        for (; length - done > Group; done += Group)
        {
            var bytes = Avx512BW.ConvertToVector256ByteWithSaturation(Vector512.Load(source + done));
            bytes.StoreUnsafe(ref target, (uint)done);
            if (Stops(bytes, table) != 0)
            {
                return done;
            }
        }

        var lastGroup = Copy(source + done, length - done, ref Unsafe.Add(ref target, done));
        return (Stops(lastGroup, table) & FirstBits(length - done)) == 0 ? length : done;
    }

    /// <inheritdoc cref="NarrowVectors.EscapeAscii"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Read, int Written) EscapeAscii(ushort* source, int length, EscapeTable table, ref byte target)
    {
        // One scan finds all the stops of a group, so that no escape waits for the scan after the one before. The whole
        // group is copied first. Then each escape overwrites its stop, and what follows is copied again behind it:
        //     a<b>c    a&lt;b>c    a&lt;b&gt;c
        int count = Math.Min(length, Group);
        int added = 0;
        uint stops = Stops(Copy(source, count, ref target), table) & FirstBits(count);

        // Each turn takes the lowest bit, and then clears it.
        for (; stops != 0; stops &= stops - 1)
        {
            int stop = BitOperations.TrailingZeroCount(stops);

            // Other steps take what is beyond ASCII, and an escape that is too long to pack, which is given as 0.
            if (source[stop] >= FirstNonAscii || table.PackedEscapeOf((char)source[stop]) is not (not 0 and var packed))
            {
                return (stop, stop + added);
            }

            Unsafe.WriteUnaligned(ref Unsafe.Add(ref target, stop + added), packed);
            added += EscapeTable.LengthOf(packed) - 1;
            Copy(source + stop + 1, count - stop - 1, ref Unsafe.Add(ref target, stop + 1 + added));
        }

        return (count, count + added);
    }

    /// <inheritdoc cref="NarrowVectors.Transcode"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Read, int Written) Transcode(ushort* source, int length, EscapeTable table, ref byte target)
    {
        int count = Math.Min(length, Group);
        var units = Load(source, count);
        ulong ascii = Vector512.LessThan(units, Vector512.Create(FirstNonAscii)).ExtractMostSignificantBits();

        // U+0000 is a stop even where the table keeps it, since Spread would drop its byte.
        ulong rare = (Vector512.IsZero(units)
            | Vector512.Equals(units & Vector512.Create(SurrogateMask), Vector512.Create(FirstSurrogate))
            | Vector512.Equals(units | Vector512<ushort>.One, Vector512.Create(ParagraphSeparator)))
            .ExtractMostSignificantBits();
        ulong escaped = Stops(Avx512BW.ConvertToVector256ByteWithSaturation(units), table) & ascii;
        ulong stops = (escaped | rare) & FirstBits(count);
        if (stops != 0)
        {
            // From the first stop on everything becomes zero, for which Spread writes nothing.
            count = BitOperations.TrailingZeroCount(stops);
            units &= FirstLanes(count);
        }

        int written = Spread(Vector512.WidenLower(units), ref target);
        return (
            count,
            count > Group / 2
                ? written + Spread(Vector512.WidenUpper(units), ref Unsafe.Add(ref target, written))
                : written);
    }

    /// <summary>
    /// Writes sixteen characters as UTF-8, and counts the bytes. Each gets its one to three bytes in a lane of four,
    /// and the bytes that are zero are then dropped. For <c>Aé€</c>:
    /// <code>
    /// lanes     41 00 00 00 | C3 A9 00 00 | E2 82 AC 00 | 00 00 00 00 | …
    /// written   41 C3 A9 E2 82 AC
    /// </code>
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Spread(Vector512<uint> units, ref byte target)
    {
        var sixBits = Vector512.Create((uint)SixBits);
        var two = (units >> 6) | ((units & sixBits) << 8) | Vector512.Create((uint)MarksOfTwo);
        var three = (units >> 12)
            | (((units >> 6) & sixBits) << 8)
            | ((units & sixBits) << 16)
            | Vector512.Create((uint)MarksOfThree);
        var fitsTwo = Vector512.LessThan(units, Vector512.Create((uint)FirstOfThreeBytes));
        var longer = Vector512.ConditionalSelect(fitsTwo, two, three);
        var fitsOne = Vector512.LessThan(units, Vector512.Create((uint)FirstNonAscii));
        var bytes = Vector512.ConditionalSelect(fitsOne, units, longer).AsByte();
        var used = Vector512.GreaterThan(bytes, Vector512<byte>.Zero);
        Avx512Vbmi2.Compress(Vector512<byte>.Zero, used, bytes).StoreUnsafe(ref target);
        return BitOperations.PopCount(used.ExtractMostSignificantBits());
    }

    /// <summary>Stores up to a group with a byte for each code unit. One that does not fit becomes 0xFF.</summary>
    /// <returns>The bytes, to be scanned for stops.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> Copy(ushort* source, int count, ref byte target)
    {
        var bytes = Avx512BW.ConvertToVector256ByteWithSaturation(Load(source, count));
        bytes.StoreUnsafe(ref target);
        return bytes;
    }

    /// <summary>
    /// Reads <paramref name="count"/> code units and no memory beyond them. The other lanes are zero.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<ushort> Load(ushort* source, int count) =>
        Avx512BW.MaskLoad(source, FirstLanes(count), Vector512<ushort>.Zero);

    /// <summary>3 gives the lanes FFFF, FFFF, FFFF, 0, 0 and so on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<ushort> FirstLanes(int count) =>
        Vector512.LessThan(Vector512<ushort>.Indices, Vector512.Create((ushort)count));

    /// <summary>3 gives 0b111. The shift has 64 bits, because one of 32 bits would take a count of 32 for 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint FirstBits(int count) => (uint)((1UL << count) - 1);

    /// <summary>
    /// A bit for each byte that the table does not keep, found as in <see cref="NarrowVectors"/>. This shuffle needs no
    /// mask: it looks up the low half of a byte, and gives zero for one beyond ASCII.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Stops(Vector256<byte> bytes, EscapeTable table) =>
        Vector256.IsZero(
            Avx2.Shuffle(Vector256.Create(NarrowVectors.RowBits), bytes >>> 4)
            & Avx2.Shuffle(table.KeptBitmap, bytes))
        .ExtractMostSignificantBits();
}
