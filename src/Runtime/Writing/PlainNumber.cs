using System.Runtime.CompilerServices;
using System.Text;

namespace ViewEngine.Writing;

/// <summary>A number that is only digits and a decimal separator.</summary>
/// <param name="Digits">All its digits.</param>
/// <param name="Decimals">How many of them follow the separator.</param>
/// <param name="Separator">The separator, in ASCII.</param>
internal readonly record struct PlainNumber(ulong Digits, int Decimals, byte Separator)
{
    public const int LongestText = 32;

    /// <returns>The number of bytes written.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Format(Span<byte> destination)
    {
        int count = Math.Max(CountDigits(Digits), Decimals + 1);
        if (Decimals == 0)
        {
            WriteDigits(Digits, destination[..count]);
            return count;
        }

        int whole = count - Decimals;
        WriteDigits(WriteDigits(Digits, destination.Slice(whole + 1, Decimals)), destination[..whole]);
        destination[whole] = Separator;
        return count + 1;
    }

    public override string ToString()
    {
        Span<byte> text = stackalloc byte[LongestText];
        return Encoding.ASCII.GetString(text[..Format(text)]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountDigits(ulong digits)
    {
        int count = 0;
        for (; digits >= 100_000; digits /= 100_000)
        {
            count += 5;
        }

        return count + (digits < 100 ? (digits < 10 ? 1 : 2) : digits < 1000 ? 3 : digits < 10_000 ? 4 : 5);
    }

    /// <returns>The digits that did not fit.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong WriteDigits(ulong digits, Span<byte> place)
    {
        for (int index = place.Length - 1; index >= 0; index--)
        {
            (digits, ulong last) = Math.DivRem(digits, 10);
            place[index] = (byte)('0' + last);
        }

        return digits;
    }
}
