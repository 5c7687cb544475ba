namespace ViewEngine.Compiler.Contexts;

/// <summary>The ASCII classes that the web's grammars use.</summary>
internal static class Characters
{
    public static bool IsSpace(this char character) => character is ' ' or '\t' or '\n' or '\f' or '\r';

    public static bool IsLetter(this char character) => character is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z');

    public static bool IsDigit(this char character) => character is >= '0' and <= '9';

    public static bool IsHexDigit(this char character) =>
        character is (>= '0' and <= '9') or (>= 'a' and <= 'f') or (>= 'A' and <= 'F');

    public static char Lower(this char character) =>
        character is >= 'A' and <= 'Z' ? (char)(character - 'A' + 'a') : character;

    public static bool Starts(this string text, string start) => text.StartsWith(start, StringComparison.Ordinal);

    /// <summary>
    /// Adds a character unless the text is already longer than any name that matters, which keeps tracking linear.
    /// </summary>
    public static string Plus(this string text, char character, int limit = 64) =>
        text.Length < limit ? text + character : text;

    /// <summary>The character with this code, or a stand-in for one that no grammar treats specially.</summary>
    public static char FromCode(string digits, int radix)
    {
        long code = 0;
        foreach (char digit in digits)
        {
            int value = digit.IsDigit() ? digit - '0' : digit.Lower() - 'a' + 10;
            code = Math.Min((code * radix) + value, int.MaxValue);
        }

        return code is > 0 and <= 0xFFFF ? (char)code : '\uFFFD';
    }

    /// <summary>Replaces each character for which <paramref name="escape"/> gives a string.</summary>
    public static string Escape(this string text, Func<char, string?> escape) =>
        string.Concat(text.Select(character => escape(character) ?? character.ToString()));
}
