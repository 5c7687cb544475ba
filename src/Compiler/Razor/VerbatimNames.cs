namespace ViewEngine.Compiler.Razor;

/// <summary>
/// Finds the <c>@</c> of a name in the middle of a statement: <c>var title = @Model.Title;</c>. Razor 6 loses its way
/// there, and takes all up to the next brace for code and the next '&lt;' for a tag.
/// </summary>
internal static class VerbatimNames
{
    /// <summary>After these a statement may start, where an <c>@</c> writes a value.</summary>
    private static readonly HashSet<string> BeforeStatement = [";", "{", "}", ":", ")", "else", "do"];

    /// <param name="code">A run of C# tokens.</param>
    /// <param name="shown">The text that was parsed.</param>
    public static IEnumerable<Misreading> FindIn(RazorNode code, ShownText shown)
    {
        string text = shown.Source.Text;
        var tokens = code.Children.FindAll(token => !IsTrivia(token));
        bool isLost = false;
        int depth = 0;
        for (int index = 0; index < tokens.Count - 1; index++)
        {
            var token = tokens[index];
            depth += DepthChange(token);
            if (!StartsName(token, next: tokens[index + 1]))
            {
                continue;
            }

            int position = shown.ToTemplate(token.Start);
            var previous = index > 0 ? tokens[index - 1] : null;
            if (previous?.Kind == RazorKind.Transition)
            {
                // The SDK reads new { @@class = "a" } as new { @class = "a" }.
                yield return new(position - 1, SyntaxArea.Code, [new(EditKind.Remove, position - 1, Length: 1)]);
                continue;
            }

            // Razor 6 reads what is in brackets well enough, and an "@@" that starts a statement.
            bool isInBrackets = depth > 0 || code.Kind == RazorKind.CSharpExpressionLiteral;
            if (isInBrackets || shown.IsAt(token.Start - 1, "@@"))
            {
                continue;
            }

            bool mayStartStatement = previous is not null
                && BeforeStatement.Contains(text[previous.Start..previous.End]);
            if (!isLost || !mayStartStatement)
            {
                yield return new(position, SyntaxArea.Code, [new(EditKind.Hide, position, Length: 1)]);
            }

            isLost = true;
        }
    }

    private static bool StartsName(RazorNode token, RazorNode next) =>
        token.Kind == RazorKind.Transition
        && next.Kind is RazorKind.Identifier or RazorKind.Keyword
        && next.Start == token.End;

    private static bool IsTrivia(RazorNode token) =>
        token.Kind is RazorKind.Whitespace or RazorKind.NewLine or RazorKind.CSharpComment;

    private static int DepthChange(RazorNode token) => token.Kind switch
    {
        RazorKind.LeftParenthesis or RazorKind.LeftBracket => 1,
        RazorKind.RightParenthesis or RazorKind.RightBracket => -1,
        _ => 0,
    };
}
