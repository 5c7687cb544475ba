using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>Decides which untrusted selectors may pass. Each check gives the reason against a text, or null.</summary>
internal static class SelectorChecks
{
    private static readonly SearchValues<char> NotInAttribute = SearchValues.Create("[(){};<>&\\*^$|\r\n\f\0");

    /// <summary>
    /// Checks a part of the author's selector, such as <c>li.open > a:hover</c>. It cannot add a selector to the list,
    /// nor go on to the siblings of what the author selected.
    /// </summary>
    public static string? Part(ReadOnlySpan<char> selector) => Check(selector, isWhole: false);

    /// <summary>Checks all the selectors of a rule that is not nested, such as <c>h1, h2 + p</c>.</summary>
    public static string? List(ReadOnlySpan<char> selectors) => Check(selectors, isWhole: true);

    private static string? Check(ReadOnlySpan<char> text, bool isWhole)
    {
        // Among declarations, "--a:b { … }" would be a custom property, and take in the rules after it.
        if (text.TrimStart().StartsWith("--"))
        {
            return "a selector cannot start with '--'";
        }

        int openBrackets = 0;
        for (int index = 0; index < text.Length; index++)
        {
            switch (text[index])
            {
                case '(' when OpensArguments(text[..index]):
                    openBrackets++;
                    break;
                case ')' when openBrackets > 0:
                    openBrackets--;
                    break;
                case '[' when LengthOfAttribute(text[index..]) is > 0 and var length:
                    index += length - 1;
                    break;
                case ',' or '+' or '~' or '*' when !isWhole && openBrackets == 0:
                    return $"'{text[index]}' would widen the selector";
                case '>' when text[..index] is not [.., '-', '-']:
                case ',' or '+' or '~' or '*' or '.' or '#' or ':' or ' ' or '\t' or '\r' or '\n' or >= '\x80':
                case var character when StyleChecks.NameCharacters.Contains(character):
                    break;
                default:
                    return "it is not a selector of names, classes, ids, attributes and pseudo-classes";
            }
        }

        return openBrackets > 0 ? "a bracket in it is not closed" : null;
    }

    // A bracket without a name is for "@scope (.card) to (.body)".
    private static bool OpensArguments(ReadOnlySpan<char> before)
    {
        int start = before.LastIndexOfAnyExcept(StyleChecks.NameCharacters) + 1;
        return before is [] or [.., ' ']
            || (before[..start] is [.., ':'] && StyleFunctions.BelongsInSelector(before[start..]));
    }

    /// <summary>
    /// The length of <c>[open]</c> or <c>[type="text"]</c>, or 0. Matching a part of an attribute, as <c>^=</c> does,
    /// could spell out a secret letter by letter.
    /// </summary>
    private static int LengthOfAttribute(ReadOnlySpan<char> text)
    {
        int close = text.IndexOf(']');
        if (close < 0 || text[1..close].ContainsAny(NotInAttribute))
        {
            return 0;
        }

        var quotes = (Double: text[..close].Count('"'), Single: text[..close].Count('\''));
        return quotes is (0, 0) or (2, 0) or (0, 2) ? close + 1 : 0;
    }
}
