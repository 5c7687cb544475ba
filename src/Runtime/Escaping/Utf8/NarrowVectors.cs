using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static ViewEngine.Escaping.CodeUnits;

namespace ViewEngine.Escaping;

/// <summary>The steps of <see cref="Utf8Escaper"/> with portable 128-bit vectors, or with none.</summary>
internal static unsafe class NarrowVectors
{
    // A group is as many code units as fit in a vector. The mask has a bit for each.
    private const int Group = 8;
    private const uint GroupBits = (1 << Group) - 1;

    // Spread gives each character a lane of four bytes, so a vector has four lanes.
    private const int BytesPerLane = 4;
    private const int Lanes = 4;

    private static readonly Vector128<byte>[] UsedBytes = ListUsedBytes();

    /// <summary>The bit that the high half of a byte picks in a row of a table's bitmap; none beyond ASCII.</summary>
    public static Vector128<byte> RowBits =>
        Vector128.Create((byte)1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0);

    private static bool AreSupported => Vector128.IsHardwareAccelerated && BitConverter.IsLittleEndian;

    /// <summary>Counts the code units at the start of the text that the table keeps.</summary>
    public static int CountKept(ReadOnlySpan<char> text, EscapeTable table)
    {
        int done = 0;
        while (AreSupported && text.Length >= Group && done < text.Length)
        {
            // The last step overlaps the one before it: of 11 code units, 0 to 7 are read and then 3 to 10.
            done = Math.Min(done, text.Length - Group);
            uint stops = Stops(Vector128.Create(MemoryMarshal.Cast<char, ushort>(text[done..])), table);
            if (stops != 0)
            {
                return done + BitOperations.TrailingZeroCount(stops);
            }

            done += Group;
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
        while (AreSupported && length - done >= Group)
        {
            // Two groups of code units make one vector of bytes. The second overlaps the first when fewer than sixteen
            // are left: of 11, it starts at 3. Saturation turns what does not fit a byte into 0xFF, which is a stop.
            int second = Math.Min(length - done - Group, Group);
            var bytes = Vector128.NarrowWithSaturation(
                Vector128.Load(source + done),
                Vector128.Load(source + done + second));

            // All is stored before it is checked. The next step overwrites whatever follows a stop.
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref target, done), bytes.AsUInt64()[0]);
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref target, done + second), bytes.AsUInt64()[1]);
            uint stops = Stops(bytes, table);
            if (stops != 0)
            {
                // The second group's bits move to where that group starts in the text.
                return done + BitOperations.TrailingZeroCount((stops & GroupBits) | ((stops >> Group) << second));
            }

            done += Group + second;
        }

        for (; done < length && source[done] < FirstNonAscii && table.Keeps((char)source[done]); done++)
        {
            Unsafe.Add(ref target, done) = (byte)source[done];
        }

        return done;
    }

    /// <summary>
    /// Writes some ASCII with its short escapes. It reads nothing if the first character's escape is long.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Read, int Written) EscapeAscii(ushort* source, int length, EscapeTable table, ref byte target)
    {
        ulong packed = table.PackedEscapeOf((char)*source);
        Unsafe.WriteUnaligned(ref target, packed);
        int read = packed == 0 ? 0 : 1;
        int written = EscapeTable.LengthOf(packed);
        int kept = CopyKept(source + read, length - read, table, ref Unsafe.Add(ref target, written));
        return (read + kept, written + kept);
    }

    /// <summary>Writes some text as UTF-8, up to a character that needs an escape or a closer look.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Read, int Written) Transcode(ushort* source, int length, EscapeTable table, ref byte target)
    {
        int read = 0;
        int written = 0;
        while (AreSupported && length - read >= Group)
        {
            var units = Vector128.Load(source + read);
            if (Stops(units, table) != 0)
            {
                break;
            }

            written += Spread(Vector128.WidenLower(units).AsInt32(), ref Unsafe.Add(ref target, written));
            written += Spread(Vector128.WidenUpper(units).AsInt32(), ref Unsafe.Add(ref target, written));
            read += Group;
        }

        // The rest goes one character at a time, each from its third-last byte to its last.
        for (; read < length && source[read] is var unit && table.Keeps((char)unit); read++)
        {
            if (unit >= FirstOfThreeBytes)
            {
                Unsafe.Add(ref target, written++) = (byte)(LeadOfThree | (unit >> 12));
            }

            if (unit >= FirstNonAscii)
            {
                Unsafe.Add(ref target, written++) =
                    (byte)((unit < FirstOfThreeBytes ? LeadOfTwo : Continuation) | ((unit >> 6) & SixBits));
            }

            Unsafe.Add(ref target, written++) = (byte)(unit < FirstNonAscii ? unit : Continuation | (unit & SixBits));
        }

        return (read, written);
    }

    /// <summary>
    /// Writes four characters as UTF-8, and counts the bytes. Each is encoded in its own lane, and a shuffle then
    /// closes the gaps. For <c>Aé€B</c>:
    /// <code>
    /// lanes     41 00 00 00 | C3 A9 00 00 | E2 82 AC 00 | 42 00 00 00
    /// needs     0100 0110: '€' needs a third byte (high half), 'é' and '€' a second (low half)
    /// written   41 C3 A9 E2 82 AC 42
    /// </code>
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Spread(Vector128<int> units, ref byte target)
    {
        var sixBits = Vector128.Create(SixBits);
        var two = (units >> 6) | ((units & sixBits) << 8) | Vector128.Create(MarksOfTwo);
        var three = (units >> 12)
            | (((units >> 6) & sixBits) << 8)
            | ((units & sixBits) << 16)
            | Vector128.Create(MarksOfThree);
        var (needsTwo, needsThree) = (
            Vector128.GreaterThan(units, Vector128.Create(FirstNonAscii - 1)),
            Vector128.GreaterThan(units, Vector128.Create(FirstOfThreeBytes - 1)));
        var bytes = Vector128
            .ConditionalSelect(needsThree, three, Vector128.ConditionalSelect(needsTwo, two, units))
            .AsByte();
        uint needs = needsTwo.ExtractMostSignificantBits() | (needsThree.ExtractMostSignificantBits() << Lanes);
        Vector128.ShuffleNative(bytes, UsedBytes[needs]).StoreUnsafe(ref target);
        return Lanes + BitOperations.PopCount(needs);
    }

    /// <summary>A bit for each code unit that the table does not keep; the first is the lowest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Stops(Vector128<ushort> units, EscapeTable table)
    {
        var bytes = Vector128.NarrowWithSaturation(units, units);
        uint stops = Stops(bytes, table) & GroupBits;
        if (stops == 0 || !table.KeepsNonAscii)
        {
            return stops;
        }

        // So far everything beyond ASCII, whose byte has its top bit set, is a stop. Only the rare ones stay so.
        var rare = Vector128.Equals(units & Vector128.Create(SurrogateMask), Vector128.Create(FirstSurrogate))
            | Vector128.Equals(units | Vector128<ushort>.One, Vector128.Create(ParagraphSeparator));
        return (stops & ~bytes.ExtractMostSignificantBits()) | rare.ExtractMostSignificantBits();
    }

    /// <summary>
    /// A bit for each byte that the table does not keep. A shuffle looks up all bytes at once: a byte's low half picks
    /// a row of the table's bitmap, and its high half a bit. So <c>&lt;</c>, 0x3C, is kept if row 0xC has bit 3.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Stops(Vector128<byte> bytes, EscapeTable table) =>
        Vector128.IsZero(
            Vector128.ShuffleNative(RowBits, bytes >>> 4)
            & Vector128.ShuffleNative(table.KeptBitmap.GetLower(), bytes & Vector128.Create((byte)0xF)))
        .ExtractMostSignificantBits();

    /// <summary>
    /// For each value of <c>needs</c> in <see cref="Spread"/>, the positions of the bytes to write. For 0100 0110 they
    /// are 0, 4, 5, 8, 9, 10 and 12; the rest of the vector does not count.
    /// </summary>
    private static Vector128<byte>[] ListUsedBytes()
    {
        const uint NeedsOfFirstLane = 1 | (1 << Lanes);
        var lists = new Vector128<byte>[1 << (2 * Lanes)];
        Span<byte> used = stackalloc byte[Lanes * BytesPerLane];
        for (uint needs = 0; needs < lists.Length; needs++)
        {
            int count = 0;
            for (int lane = 0; lane < Lanes; lane++)
            {
                int length = 1 + BitOperations.PopCount((needs >> lane) & NeedsOfFirstLane);
                for (int offset = 0; offset < length; offset++)
                {
                    used[count++] = (byte)((lane * BytesPerLane) + offset);
                }
            }

            lists[needs] = Vector128.Create<byte>(used);
        }

        return lists;
    }
}
