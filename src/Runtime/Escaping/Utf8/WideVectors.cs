using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ViewEngine.Escaping;

/// <summary>
/// The steps of <see cref="Utf8Escaper"/> with AVX-512, whose masked loads take a short text at once. A scan's result takes
/// some forty cycles, so where to go on is decided by branches, which are predicted, and not by counting its bits.
/// </summary>
internal static unsafe class WideVectors
{
    private const int Block = 32;

    public static bool AreSupported => Avx512Vbmi2.IsSupported && Vector512.IsHardwareAccelerated;

    /// <summary>Copies the blocks at the start of the text that are ASCII and need no escape, and counts their characters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CopyKept(ushort* source, int length, EscapeTable table, ref byte target)
    {
        int done = 0;
        for (; length - done > Block; done += Block)
        {
            var bytes = Avx512BW.ConvertToVector256ByteWithSaturation(Vector512.Load(source + done));
            bytes.StoreUnsafe(ref target, (uint)done);
            if (Stops(bytes, table) != 0)
            {
                return done;
            }
        }

        return (Stops(Copy(source + done, length - done, ref Unsafe.Add(ref target, done)), table) & Bits(length - done)) == 0 ? length : done;
    }

    /// <inheritdoc cref="NarrowVectors.EscapeAscii"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Read, int Written) EscapeAscii(ushort* source, int length, EscapeTable table, ref byte target)
    {
        // One scan finds all the stops of a block, so that no escape waits for the scan after the one before.
        int count = Math.Min(length, Block), added = 0;
        for (uint stops = Stops(Copy(source, count, ref target), table) & Bits(count); stops != 0; stops &= stops - 1)
        {
            int stop = BitOperations.TrailingZeroCount(stops);
            if (source[stop] >= 128 || table.PackedEscapeOf((char)source[stop]) is not (not 0 and var packed))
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
        int count = Math.Min(length, Block);
        var units = Load(source, count);
        ulong ascii = Vector512.LessThan(units, Vector512.Create((ushort)128)).ExtractMostSignificantBits();
        ulong rare = (Vector512.IsZero(units)
            | Vector512.Equals(units & Vector512.Create((ushort)0xF800), Vector512.Create((ushort)0xD800))
            | Vector512.Equals(units | Vector512<ushort>.One, Vector512.Create((ushort)0x2029))).ExtractMostSignificantBits();
        ulong stops = ((Stops(Avx512BW.ConvertToVector256ByteWithSaturation(units), table) & ascii) | rare) & Bits(count);
        if (stops != 0)
        {
            count = BitOperations.TrailingZeroCount(stops);
            units &= First(count);
        }

        int written = Spread(Vector512.WidenLower(units), ref target);
        return (count, count > Block / 2 ? written + Spread(Vector512.WidenUpper(units), ref Unsafe.Add(ref target, written)) : written);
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
    private static Vector256<byte> Copy(ushort* source, int count, ref byte target)
    {
        var bytes = Avx512BW.ConvertToVector256ByteWithSaturation(Load(source, count));
        bytes.StoreUnsafe(ref target);
        return bytes;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<ushort> Load(ushort* source, int count) => Avx512BW.MaskLoad(source, First(count), Vector512<ushort>.Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<ushort> First(int count) => Vector512.LessThan(Vector512<ushort>.Indices, Vector512.Create((ushort)count));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Bits(int count) => (uint)((1UL << count) - 1);

    /// <summary>A bit for each byte that the table does not keep.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Stops(Vector256<byte> bytes, EscapeTable table) =>
        Vector256.IsZero(Avx2.Shuffle(Vector256.Create(NarrowVectors.RowBits), bytes >>> 4) & Avx2.Shuffle(table.KeptBitmap, bytes)).ExtractMostSignificantBits();
}
