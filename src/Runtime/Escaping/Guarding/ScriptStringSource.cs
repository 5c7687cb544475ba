using System.Globalization;
using System.Text;

namespace ViewEngine.Escaping;

/// <summary>
/// Undoes the backslash escapes of a script's string. They follow
/// <see href="https://tc39.es/ecma262/#sec-literals-string-literals">ECMAScript, "String Literals"</see>.
/// </summary>
internal static class ScriptStringSource
{
    public static Reading Read(ReadOnlySpan<char> source)
    {
        var text = new StringBuilder(source.Length);
        bool isCertain = true;
        for (int backslash = source.IndexOf('\\'); backslash >= 0; backslash = source.IndexOf('\\'))
        {
            text.Append(source[..backslash]);
            source = source[(backslash + 1)..];
            var escape = ReadEscape(source);

            // The backslash of a malformed escape stands for itself.
            text.Append(escape?.Text ?? "\\");
            isCertain &= escape is not null && !IsDoubtful(source);
            source = source[(escape?.Length ?? 0)..];
        }

        return new(text.Append(source).ToString(), isCertain);
    }

    // An octal escape may take a digit from the next piece, and is an error in strict code and template literals.
    private static bool IsDoubtful(ReadOnlySpan<char> escape) => escape is [>= '0' and <= '9', ..] or ['\r'];

    /// <param name="escape">The source after a backslash.</param>
    private static (string Text, int Length)? ReadEscape(ReadOnlySpan<char> escape) => escape switch
    {
        [] => null,
        ['\r', '\n', ..] => ("", 2),
        ['\r' or '\n' or '\u2028' or '\u2029', ..] => ("", 1),
        ['b', ..] => ("\b", 1),
        ['f', ..] => ("\f", 1),
        ['n', ..] => ("\n", 1),
        ['r', ..] => ("\r", 1),
        ['t', ..] => ("\t", 1),
        ['v', ..] => ("\v", 1),
        ['x', _, _, ..] => FromHexadecimal(escape[1..3], length: 3),
        ['u', '{', .. var rest] => FromBraces(rest),
        ['u', _, _, _, _, ..] => FromHexadecimal(escape[1..5], length: 5),
        ['x' or 'u', ..] => null,
        [>= '0' and <= '3', >= '0' and <= '7', >= '0' and <= '7', ..] => FromOctal(escape[..3]),
        [>= '0' and <= '7', >= '0' and <= '7', ..] => FromOctal(escape[..2]),
        [>= '0' and <= '7', ..] => FromOctal(escape[..1]),
        _ => (escape[..1].ToString(), 1),
    };

    private static (string, int)? FromBraces(ReadOnlySpan<char> afterBrace)
    {
        int count = afterBrace.IndexOfAnyExcept("0123456789abcdefABCDEF");
        bool isClosed = count >= 0 && afterBrace[count] == '}';
        return isClosed ? FromHexadecimal(afterBrace[..count], length: count + "u{}".Length) : null;
    }

    private static (string, int)? FromHexadecimal(ReadOnlySpan<char> digits, int length)
    {
        // The parser of numbers ignores NULs at the end.
        bool isCode = uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out uint code)
            && !digits.Contains('\0')
            && code <= 0x10FFFF;
        if (!isCode)
        {
            return null;
        }

        return (code <= char.MaxValue ? ((char)code).ToString() : char.ConvertFromUtf32((int)code), length);
    }

    private static (string, int) FromOctal(ReadOnlySpan<char> digits) =>
        (((char)Convert.ToInt32(digits.ToString(), fromBase: 8)).ToString(), digits.Length);
}
