using System.Globalization;

namespace ViewEngine.Escaping;

/// <summary>
/// Gives a boolean or number its type back after the template has turned it into text, as
/// <c>@flag.ToString().ToLower()</c> does. The original value decides, and never what the text looks like.
/// </summary>
internal static class ScriptScalars
{
    private static readonly NumberFormatInfo CommaForPoint = new()
    {
        NumberDecimalSeparator = ",",
        NumberGroupSeparator = ".",
    };

    /// <returns>
    /// The literal, or null if the text is no longer of that type, such as a price with its currency.
    /// </returns>
    public static string? Restore(object? original, string text)
    {
        if (original is CompilerServices.TextOrigin origin)
        {
            return origin.LiteralFor(text);
        }

        if (original is bool)
        {
            return bool.TryParse(text, out bool flag) ? InvariantText.Of(flag) : null;
        }

        if (!InvariantText.IsNumber(original))
        {
            return null;
        }

        // "1.234" is a fraction or a thousand, by the culture that wrote it. The reading nearest to the original wins.
        double exact = Parse(InvariantText.OfNumber(original)!);
        return new[] { NumberFormatInfo.InvariantInfo, NumberFormatInfo.CurrentInfo, CommaForPoint }
            .Select(format => Normalize(text, format))
            .OfType<string>()
            .MinBy(literal => Math.Abs(Parse(literal) - exact));
    }

    private static double Parse(string literal) => double.Parse(literal, CultureInfo.InvariantCulture);

    // Parsing and formatting again also drops leading zeros, which would make the literal octal.
    private static string? Normalize(string text, NumberFormatInfo format)
    {
        if (decimal.TryParse(text, NumberStyles.Number, format, out decimal exact))
        {
            return exact.ToString(CultureInfo.InvariantCulture);
        }

        return double.TryParse(text, NumberStyles.Float, format, out double large)
            ? large.ToString(CultureInfo.InvariantCulture)
            : null;
    }
}
