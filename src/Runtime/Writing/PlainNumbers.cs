using System.Globalization;
using System.Runtime.CompilerServices;

namespace ViewEngine.Writing;

/// <summary>
/// Formats the numbers that are only digits and a decimal separator, as <c>ToString()</c> would but without its general
/// machinery. Those are nearly all the numbers on a page.
/// </summary>
internal static class PlainNumbers
{
    public const int LongestText = 32;

    // Up to 15 significant digits, a decimal number and its nearest double stand for each other.
    private const double LargestExact = 1e13;

    /// <summary>Splits a number that is not negative into its digits and how many of them are decimals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TrySplit<T>(T value, out ulong digits, out int decimals)
    {
        (digits, decimals) = (0, 0);
        switch (value)
        {
            case int number:
                digits = (ulong)number;
                return number >= 0;
            case long number:
                digits = (ulong)number;
                return number >= 0;
            case decimal number:
                return TrySplit(number, out digits, out decimals);
            case double number:
                return TrySplit(number, out digits, out decimals);
            default:
                return false;
        }
    }

    /// <summary>The separator to write, or 0 if the culture's is none of the two that every plain site keeps.</summary>
    public static byte SeparatorOf(bool followsCulture) =>
        !followsCulture ? (byte)'.' : NumberFormatInfo.CurrentInfo.NumberDecimalSeparator is ['.' or ','] separator ? (byte)separator[0] : (byte)0;

    /// <returns>The number of bytes written.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Format(ulong digits, int decimals, byte separator, Span<byte> destination)
    {
        int count = 1;
        for (ulong rest = digits; rest >= 10; rest /= 10)
        {
            count++;
        }

        int length = decimals == 0 ? count : Math.Max(count, decimals + 1) + 1;
        for (int index = length - 1; index >= 0; index--)
        {
            if (decimals != 0 && index == length - 1 - decimals)
            {
                destination[index] = separator;
                continue;
            }

            (digits, ulong last) = Math.DivRem(digits, 10);
            destination[index] = (byte)('0' + last);
        }

        return length;
    }

    private static bool TrySplit(decimal number, out ulong digits, out int decimals)
    {
        Span<int> parts = [0, 0, 0, 0];
        decimal.GetBits(number, parts);
        (digits, decimals) = (((ulong)(uint)parts[1] << 32) | (uint)parts[0], number.Scale);
        return parts[2] == 0 && parts[3] >= 0;
    }

    private static bool TrySplit(double number, out ulong digits, out int decimals)
    {
        double hundredths = Math.Round(number * 100);
        (digits, decimals) = ((ulong)hundredths, 2);
        for (; decimals > 0 && digits % 10 == 0; decimals--)
        {
            digits /= 10;
        }

        return double.IsPositive(number) && number < LargestExact && hundredths / 100 == number;
    }
}
