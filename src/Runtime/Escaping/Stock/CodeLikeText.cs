using System.Text.RegularExpressions;

namespace ViewEngine.Escaping;

/// <summary>
/// Tells a string that stock Razor would have made working code of, such as <c>app.save()</c>, from one that would have
/// broken the script, such as <c>Jane Doe</c>. Only a warning depends on it, so it is no full parser.
/// </summary>
internal static partial class CodeLikeText
{
    private const string Openings = "([{";
    private const string Closings = ")]}";
    private const string Operators = ".,?:*/%=<>&|^+-!~";

    /// <param name="text">The string.</param>
    /// <param name="entitiesAreDecoded">Whether stock Razor's entities are undone, as they are in a handler.</param>
    public static bool WouldRun(ReadOnlySpan<char> text, bool entitiesAreDecoded)
    {
        bool getsEntities = text.ContainsAnyExceptInRange(' ', '~') || text.ContainsAny("<>&\"'+");
        return (entitiesAreDecoded || !getsEntities) && (RegexLiteral().IsMatch(text) || HasShapeOfCode(text.Trim()));
    }

    /// <summary>Whether operands and operators take turns, and the brackets match.</summary>
    private static bool HasShapeOfCode(ReadOnlySpan<char> text)
    {
        Stack<char> closings = [];
        bool expectsOperand = true;
        foreach (var match in Token().EnumerateMatches(text))
        {
            var token = text.Slice(match.Index, match.Length);
            if (Openings.IndexOf(token[0], StringComparison.Ordinal) is >= 0 and var bracket)
            {
                closings.Push(Closings[bracket]);
                expectsOperand = true;
            }
            else if (closings.TryPeek(out char closing) && token[0] == closing)
            {
                closings.Pop();
                expectsOperand = false;
            }
            else if (IsKeyword(token) || token is ";" or "-" or "+" or "!" or "~")
            {
                expectsOperand = true;
            }
            else if (expectsOperand ? Operand().IsMatch(token) : IsOperator(token))
            {
                expectsOperand = !expectsOperand;
            }
            else
            {
                return false;
            }
        }

        return closings.Count == 0 && (!expectsOperand || text.EndsWith(';'));
    }

    private static bool IsKeyword(ReadOnlySpan<char> word) => word
        is "new" or "function" or "return" or "typeof" or "await" or "var" or "let" or "const";

    // "://" is a URL's.
    private static bool IsOperator(ReadOnlySpan<char> token) =>
        !token.ContainsAnyExcept(Operators) && !token.Contains("//", StringComparison.Ordinal);

    [GeneratedRegex("""[\w$]+|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`|[.,?:*/%=<>&|^+!-]+|\S""")]
    private static partial Regex Token();

    [GeneratedRegex("""\A(?:[\p{L}_$]|[0-9]+\z|["'`].)""")]
    private static partial Regex Operand();

    [GeneratedRegex(@"\A/[^/*](?:[^/\\]|\\.)*/[dgimsuvy]*\z")]
    private static partial Regex RegexLiteral();
}
