using System.Text;
using System.Text.RegularExpressions;

namespace ViewEngine.Escaping;

/// <summary>
/// Finds the strings that stock Razor makes harmless code of: numbers, <c>true</c>, <c>false</c> and <c>null</c>, alone
/// or in lists.
/// </summary>
internal static partial class LiteralText
{
    private const string Spaces = " \t\r\n";

    // Deeper lists could exhaust the stack of the script's parser, and so take the whole script down.
    private const int DeepestList = 64;

    private enum Previous
    {
        Opening,
        Comma,
        Item,
    }

    /// <returns>The code, or null if the text is anything else.</returns>
    public static string? AsCode(ReadOnlySpan<char> text, LiteralSyntax syntax)
    {
        text = text.Trim(Spaces);
        if (text.IsEmpty)
        {
            return syntax.HasFlag(LiteralSyntax.Empty) ? "" : null;
        }

        bool allowsGaps = !syntax.HasFlag(LiteralSyntax.Json);
        var (previous, depth) = (Previous.Opening, 0);
        StringBuilder? code = null;
        while (!text.IsEmpty)
        {
            var token = text[..Math.Max(IndexOfDelimiter(text), 1)];
            text = text[token.Length..].TrimStart(Spaces);
            bool isInList = depth > 0 || syntax.HasFlag(LiteralSyntax.Items);
            switch (token)
            {
                case "[" when previous != Previous.Item && depth < DeepestList:
                    (previous, depth) = (Previous.Opening, depth + 1);
                    break;
                case "]" when depth > 0 && (allowsGaps || previous != Previous.Comma):
                    (previous, depth) = (Previous.Item, depth - 1);
                    break;

                // "1,,3" is what string.Join makes of a null, and "1,2," what a loop leaves.
                case "," when isInList && (allowsGaps || previous == Previous.Item):
                    previous = Previous.Comma;
                    break;
                case var _ when previous != Previous.Item && AsScalar(token, syntax) is { } scalar:
                    token = scalar;
                    previous = Previous.Item;
                    break;
                default:
                    return null;
            }

            (code ??= new()).Append(token);
        }

        return depth == 0 && (allowsGaps || previous == Previous.Item) ? code!.ToString() : null;
    }

    private static int IndexOfDelimiter(ReadOnlySpan<char> text) =>
        text.IndexOfAny("[]," + Spaces) is >= 0 and var index ? index : text.Length;

    private static string? AsScalar(ReadOnlySpan<char> word, LiteralSyntax syntax)
    {
        if (word is "true" or "false" or "null")
        {
            return word.ToString();
        }

        bool isJson = syntax.HasFlag(LiteralSyntax.Json);
        bool hasSign = word[0] == '-' || (word[0] == '+' && syntax.HasFlag(LiteralSyntax.PlusSign) && !isJson);
        var sign = word[..(hasSign ? 1 : 0)];
        var digits = WithoutLeadingZeros(word[sign.Length..]);
        bool isNumber = JsonNumber().IsMatch(digits) || (!isJson && OtherScriptNumber().IsMatch(digits));
        return isNumber ? string.Concat(sign, digits) : null;
    }

    /// <summary>
    /// Drops the zeros of <c>07</c> or <c>089</c>, which strict code and JSON refuse. Those of <c>0123</c> stay, so
    /// that it is no number: a script reads it as 83.
    /// </summary>
    private static ReadOnlySpan<char> WithoutLeadingZeros(ReadOnlySpan<char> number)
    {
        var rest = number;
        while (rest is ['0', >= '0' and <= '9', ..])
        {
            rest = rest[1..];
        }

        bool readsAsOctal = rest.Length > 1 && !rest.ContainsAnyExceptInRange('0', '7');
        return readsAsOctal ? number : rest;
    }

    [GeneratedRegex(@"\A(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?\z")]
    private static partial Regex JsonNumber();

    // https://tc39.es/ecma262/#sec-literals-numeric-literals, without separators and BigInt, which no formatter writes.
    [GeneratedRegex(
        """
        \A(?: (?: (?:0|[1-9][0-9]*)\. | \.[0-9]+ ) (?:[eE][+-]?[0-9]+)?
            | 0[xX][0-9a-fA-F]+ | 0[oO][0-7]+ | 0[bB][01]+
            | NaN | Infinity )\z
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex OtherScriptNumber();
}
