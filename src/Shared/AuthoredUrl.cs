#if COMPILER
namespace ViewEngine.Compiler.Shared;
#else
namespace ViewEngine.Shared;
#endif

/// <summary>
/// A URL as the author spelt it in C#, with a <see cref="Gap"/> for each part that is computed, as <c>id</c> is in
/// <c>$"javascript:go({id})"</c>.
/// </summary>
internal static class AuthoredUrl
{
    public const char Gap = '\0';

    /// <summary>The author's text up to the first gap.</summary>
    public static string StartOf(string pattern) => pattern.Split(Gap)[0];

    /// <summary>
    /// Whether the URL is the author's, with nothing in its gaps that could run: digits, or a word between quotes.
    /// </summary>
    public static bool Matches(string pattern, string url)
    {
        int position = 0;
        for (int index = 0; index < pattern.Length; index++)
        {
            if (pattern[index] == Gap)
            {
                position = SkipGap(url, position, takesWord: IsBetweenQuotes(pattern, index));
            }
            else if (position < url.Length && url[position] == pattern[index])
            {
                position++;
            }
            else
            {
                return false;
            }
        }

        return position == url.Length;
    }

    private static bool IsBetweenQuotes(string pattern, int gap) =>
        gap > 0 && gap + 1 < pattern.Length && pattern[gap - 1] is '\'' or '"' && pattern[gap + 1] == pattern[gap - 1];

    private static int SkipGap(string url, int position, bool takesWord)
    {
        while (position < url.Length && Fits(url[position], takesWord))
        {
            position++;
        }

        return position;
    }

    private static bool Fits(char character, bool takesWord) =>
        takesWord ? char.IsLetterOrDigit(character) || character is '-' or '_' : character is >= '0' and <= '9';
}
