using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ViewEngine.Escaping;

/// <summary>
/// Turns ASCII into bytes. The author's text between two values is mostly a few characters, for which the framework's
/// transcoder takes several times as long.
/// </summary>
internal static class ShortAscii
{
    private const int Group = 8;
    private const int HalfGroup = 4;
    private const ushort BeyondAscii = 0xFF80;

    /// <returns>False if the text is not all ASCII or does not fit. The destination then has anything in it.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryCopy(ReadOnlySpan<char> text, Span<byte> destination)
    {
        if (destination.Length < text.Length)
        {
            return false;
        }

        ref ushort source = ref Unsafe.As<char, ushort>(ref MemoryMarshal.GetReference(text));
        ref byte target = ref MemoryMarshal.GetReference(destination);
        if (text.Length >= Group)
        {
            // The last step overlaps the one before it: of 11 characters, 0 to 7 are copied and then 3 to 10.
            nuint last = (nuint)(text.Length - Group);
            var seen = CopyGroup(ref source, last, ref target);
            for (nuint start = 0; start < last; start += Group)
            {
                seen |= CopyGroup(ref source, start, ref target);
            }

            return IsAscii(seen);
        }

        if (text.Length >= HalfGroup)
        {
            int last = text.Length - HalfGroup;
            var units = Vector128.Create(ReadHalfGroup(ref source, 0), ReadHalfGroup(ref source, last)).AsUInt16();
            var bytes = Vector128.Narrow(units, units).AsUInt32();
            Unsafe.WriteUnaligned(ref target, bytes[0]);
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref target, last), bytes[1]);
            return IsAscii(units);
        }

        int all = 0;
        for (int index = 0; index < text.Length; index++)
        {
            all |= text[index];
            Unsafe.Add(ref target, index) = (byte)text[index];
        }

        return (all & BeyondAscii) == 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> CopyGroup(ref ushort source, nuint start, ref byte target)
    {
        var units = Vector128.LoadUnsafe(ref source, start);
        Unsafe.WriteUnaligned(ref Unsafe.Add(ref target, start), Vector128.Narrow(units, units).AsUInt64()[0]);
        return units;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong ReadHalfGroup(ref ushort source, int start) =>
        Unsafe.ReadUnaligned<ulong>(ref Unsafe.As<ushort, byte>(ref Unsafe.Add(ref source, start)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsAscii(Vector128<ushort> units) =>
        (units & Vector128.Create(BeyondAscii)) == Vector128<ushort>.Zero;
}
