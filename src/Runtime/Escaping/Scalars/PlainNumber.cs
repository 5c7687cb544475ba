using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace ViewEngine.Escaping;

/// <summary>A number that is only digits and a decimal separator. 12.50 is the digits 1250 with two decimals.</summary>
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
        // 0.05 has one digit, and is written with three.
        int count = Math.Max(CountDigits(Digits), Decimals + 1);
        if (Decimals == 0)
        {
            WriteLastDigits(Digits, destination[..count]);
            return count;
        }

        int wholeCount = count - Decimals;
        ulong wholePart = WriteLastDigits(Digits, destination.Slice(wholeCount + 1, Decimals));
        WriteLastDigits(wholePart, destination[..wholeCount]);
        destination[wholeCount] = Separator;
        return count + 1;
    }

    public override string ToString()
    {
        if (Decimals == 0)
        {
            // The framework keeps the strings of small numbers.
            return Digits.ToString(CultureInfo.InvariantCulture);
        }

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

        return count + digits switch
        {
            < 10 => 1,
            < 100 => 2,
            < 1000 => 3,
            < 10_000 => 4,
            _ => 5,
        };
    }

    /// <returns>The digits that did not fit.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong WriteLastDigits(ulong digits, Span<byte> destination)
    {
        for (int index = destination.Length - 1; index >= 0; index--)
        {
            (digits, ulong last) = Math.DivRem(digits, 10);
            destination[index] = (byte)('0' + last);
        }

        return digits;
    }
}
