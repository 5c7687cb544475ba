namespace ViewEngine.Compiler.Razor;

/// <summary>
/// Finds the colon inside a pattern: <c>case { Length: > 3 }:</c>. Razor 6 ends the label there, and so takes the
/// markup after it for part of a statement.
/// </summary>
internal static class CaseLabels
{
    private const string Keyword = "case";

    /// <param name="code">A run of C# tokens.</param>
    /// <param name="shown">The text that was parsed.</param>
    public static IEnumerable<Misreading> FindIn(RazorNode code, ShownText shown)
    {
        string text = shown.Source.Text;
        bool isInLabel = false;
        int depth = 0;
        foreach (var token in code.Children)
        {
            switch (token.Kind)
            {
                case RazorKind.Keyword when text[token.Start..token.End] == Keyword:
                    isInLabel = true;
                    depth = 0;
                    break;
                case RazorKind.LeftBrace or RazorKind.LeftBracket or RazorKind.LeftParenthesis:
                    depth++;
                    break;
                case RazorKind.RightBrace or RazorKind.RightBracket or RazorKind.RightParenthesis:
                    depth--;
                    break;
                case RazorKind.Colon when isInLabel && depth > 0:
                    int position = shown.ToTemplate(token.Start);
                    yield return new(position, SyntaxArea.Code, [new(EditKind.Hide, position, Length: 1)]);
                    break;

                // The semicolon ends "goto case 1;".
                case RazorKind.Colon or RazorKind.Semicolon when depth <= 0:
                    isInLabel = false;
                    break;
            }
        }
    }
}
