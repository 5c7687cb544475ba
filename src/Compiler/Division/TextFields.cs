using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Emit;

namespace ViewEngine.Compiler.Division;

/// <summary>
/// C# makes a field for each different <c>"text"u8</c>, all in one class. Texts past what that can hold are kept as
/// strings, and encoded when they are written.
/// </summary>
internal static class TextFields
{
    private const int MostFields = 60_000;
    private const string Suffix = "u8";

    public static void Limit(List<SyntaxToken> tokens, SourceEdits edits)
    {
        HashSet<string> fields = [];
        foreach (var token in tokens.Where(token => token.IsKind(SyntaxKind.Utf8StringLiteralToken)))
        {
            if (fields.Count < MostFields)
            {
                fields.Add(token.Text);
            }
            else if (!fields.Contains(token.Text) && IsWritten(token))
            {
                string text = token.Text[..^Suffix.Length];
                edits.Replace(token.Span, $"global::System.Text.Encoding.UTF8.GetBytes({text})");
            }
        }
    }

    private static bool IsWritten(SyntaxToken text) =>
        text.Parent?.Parent?.Parent?.Parent is InvocationExpressionSyntax call
        && call.Expression.ToString() == $"{CSharpText.Output}.Text";
}
