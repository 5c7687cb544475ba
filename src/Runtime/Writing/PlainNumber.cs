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
        var (digits, decimals, separator) = this;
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

    public override string ToString()
    {
        Span<byte> text = stackalloc byte[LongestText];
        return Encoding.ASCII.GetString(text[..Format(text)]);
    }
}
