using System.Text;

namespace ViewEngine.Escaping;

/// <summary>
/// A place has no way to write a character. To users of the encoders this is a <see cref="FormatException"/>.
/// </summary>
internal sealed class UnwritableException(string message) : FormatException(message)
{
    /// <param name="code">A code point, or a lone surrogate.</param>
    /// <param name="place">Where it was to stand, and any advice.</param>
    public static UnwritableException For(int code, string place) =>
        new($"The character {Name(code)} cannot be written in {place}.");

    /// <summary>A character as messages show it: <c>U+00E9 'é'</c>, or <c>U+0000 (NUL)</c>.</summary>
    public static string Name(int code) => $"U+{code:X4}" + code switch
    {
        0 => " (NUL)",
        '\n' or '\r' => " (a line break)",
        _ when !Rune.IsValid(code) => " (half a surrogate pair)",
        _ when Rune.IsControl(new(code)) || Rune.IsWhiteSpace(new(code)) || code is 0xFFFE or 0xFFFF => "",
        _ => $" '{new Rune(code)}'",
    };
}
