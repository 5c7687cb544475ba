namespace ViewEngine.Compiler.Contexts.Style;

/// <summary>The name or number that is being read in CSS, with marks for the values in it.</summary>
internal static class StyleWord
{
    /// <summary>The word after a value that may have several tokens, and so may have begun a new word.</summary>
    public static readonly string AfterTokens = $"{Mark}";

    /// <summary>Stands for any characters of a name.</summary>
    private const char Mark = '\0';

    private const int Longest = 24;

    private static readonly string[] LoadingFunctions = ["url", "src", "image-set", "-webkit-image-set", "expression"];

    public static bool Includes(char character) =>
        character.IsLetter() || character.IsDigit() || character is '-' or '_' or >= '\x80';

    public static string With(string word, char character) => word.Plus(character.Lower(), Longest);

    /// <summary>Adds a value that can only lengthen the word. One mark covers all from the first value on.</summary>
    public static string WithNamePart(string word) => With(word.Split(Mark)[0], Mark);

    /// <summary>Forgets the characters of a word, which a loop could vary without end.</summary>
    public static string Widen(string word) => word is "" or ['@', ..] ? word : AfterTokens;

    /// <summary>Whether its values could make it the name of a function that loads or runs something, unseen.</summary>
    public static bool CouldLoad(string word)
    {
        string[] parts = word.Split(Mark);
        var (start, end) = (parts[0], parts[parts.Length - 1]);

        // With any prefix, the grammar takes the strings of image-set() for URLs.
        return parts.Length > 1
            && !end.EndsWith("image-set", StringComparison.Ordinal)
            && LoadingFunctions.Any(name => name.Starts(start) && name.EndsWith(end, StringComparison.Ordinal));
    }
}
