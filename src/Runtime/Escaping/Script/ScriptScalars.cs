using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace ViewEngine.Escaping;

/// <summary>Recognises numbers and booleans, by type and never by what a string looks like.</summary>
internal static class ScriptScalars
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsNumber<T>(T value) =>
        value is int or long or decimal or double or float or short or byte or sbyte or ushort or uint or ulong
            or nint or nuint or Half or Int128 or UInt128 or BigInteger;

    /// <summary>Reads back the text that an expression made of a boolean or number, as a literal of the same type.</summary>
    /// <returns>Null if the text is no longer that, such as a price with its currency.</returns>
    public static string? Restore(object? original, string text)
    {
        if (original is bool)
        {
            return bool.TryParse(text, out bool flag) ? (flag ? "true" : "false") : null;
        }

        if (!IsNumber(original))
        {
            return null;
        }

        // "1.234" is a fraction or a thousand, by the culture that wrote it; the original tells which.
        double exact = double.Parse(((IFormattable)original!).ToString(null, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return new[] { NumberFormatInfo.InvariantInfo, NumberFormatInfo.CurrentInfo, CommaForPoint }
            .Select(format => Normalize(text, format))
            .OfType<string>()
            .MinBy(literal => Math.Abs(double.Parse(literal, CultureInfo.InvariantCulture) - exact));
    }

    private static NumberFormatInfo CommaForPoint { get; } = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." };

    // Parsing and formatting again also drops leading zeros, which would make the literal octal.
    private static string? Normalize(string text, NumberFormatInfo format) =>
        decimal.TryParse(text, NumberStyles.Number, format, out decimal exact) ? exact.ToString(CultureInfo.InvariantCulture)
        : double.TryParse(text, NumberStyles.Float, format, out double large) ? large.ToString(CultureInfo.InvariantCulture)
        : null;
}
