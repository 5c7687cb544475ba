using System.Globalization;
using System.Runtime.CompilerServices;
using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Policy;

namespace ViewEngine.Writing;

/// <summary>
/// Finds the numbers that can be written as <c>ToString()</c> would, but without its general machinery. Those are
/// nearly all the numbers on a page.
/// </summary>
internal static class PlainNumbers
{
    // Up to 15 significant digits, a decimal number and its nearest double stand for each other.
    private const double LargestExact = 1e13;

    /// <summary>Splits a value, if it is such a number and neither the site nor a rule would change it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TrySplit<T>(T value, OutputSite site, Rule? rules, out PlainNumber number)
    {
        bool isPlain = TrySplit(value, out ulong digits, out int decimals) && site.Keeps(decimals, rules);
        bool needsCulture = isPlain && decimals > 0 && site.NumbersFollowCulture;
        string separator = needsCulture ? NumberFormatInfo.CurrentInfo.NumberDecimalSeparator : ".";
        number = new(digits, decimals, (byte)separator[0]);
        return isPlain && separator is "." or ",";
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TrySplit<T>(T value, out ulong digits, out int decimals)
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

    private static bool TrySplit(decimal number, out ulong digits, out int decimals)
    {
        Span<int> parts = [0, 0, 0, 0];
        decimal.GetBits(number, parts);
        var (low, middle, high, signAndScale) = ((uint)parts[0], (uint)parts[1], parts[2], parts[3]);
        (digits, decimals) = (((ulong)middle << 32) | low, number.Scale);
        return high == 0 && signAndScale >= 0;
    }

    private static bool TrySplit(double number, out ulong digits, out int decimals)
    {
        double hundredths = Math.Round(number * 100);
        (digits, decimals) = ((ulong)hundredths, 2);
        while (decimals > 0 && digits % 10 == 0)
        {
            digits /= 10;
            decimals--;
        }

        return double.IsPositive(number) && number < LargestExact && hundredths / 100 == number;
    }
}
