using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ViewEngine.Compiler.Flow;

/// <summary>
/// A <c>#line</c> directive, read from its text. Roslyn keeps the syntax of each directive that is asked for in a weak
/// table, and with several for every value, collecting that garbage would take longer than all the analysis.
/// </summary>
/// <param name="Span">Where it is, with its line break.</param>
/// <param name="Argument">All that follows <c>#line</c>, such as <c>hidden</c>.</param>
internal readonly record struct LineTrivia(TextSpan Span, ReadOnlyMemory<char> Argument)
{
    private static readonly char[] Separators = ['(', ')', ',', '-', ' ', '\t'];

    public bool IsHidden => Argument.Span.StartsWith("hidden".AsSpan());

    public bool IsDefault => Argument.Span.StartsWith("default".AsSpan());

    /// <summary>The path between its quotes, or null if it has none.</summary>
    public string? Path => Argument.ToString().Split('"') is [_, var path, ..] ? path : null;

    public static LineTrivia Read(string text, TextSpan span)
    {
        int start = text.IndexOf("line", span.Start, StringComparison.Ordinal) + "line".Length;
        int length = text.AsSpan(start, span.End - start).TrimStart().Length;
        return new(span, text.AsMemory(span.End - length, length));
    }

    /// <summary>The directives that are not in an inactive branch of an <c>#if</c>, in order.</summary>
    public static List<LineTrivia> FindAll(SyntaxNode root, string text)
    {
        List<LineTrivia> found = [];
        bool hasBranches = root.ContainsDirective(SyntaxKind.IfDirectiveTrivia);
        foreach (var token in TokensAfterDirectives(root))
        {
            foreach (var trivia in token.LeadingTrivia)
            {
                if (trivia.Kind() is SyntaxKind.LineDirectiveTrivia or SyntaxKind.LineSpanDirectiveTrivia
                    && (!hasBranches || ((DirectiveTriviaSyntax)trivia.GetStructure()!).IsActive))
                {
                    found.Add(Read(text, trivia.FullSpan));
                }
            }
        }

        return found;
    }

    private static IEnumerable<SyntaxToken> TokensAfterDirectives(SyntaxNode root) =>
        root.DescendantTokens(node => node.ContainsDirectives).Where(token => token.HasStructuredTrivia);

    /// <summary>The line and column in the template, from 1, of the code at this distance from the directive.</summary>
    public (int Line, int Column) Map(int linesBetween, int character) => (Numbers(), linesBetween) switch
    {
        ([var line, var column, _, _], 0) => (line, column + character),
        ([var line, var column, _, _, var skipped], 0) => (line, column + Math.Max(character - skipped, 0)),
        var (numbers, _) => (numbers.FirstOrDefault() + linesBetween, character + 1),
    };

    /// <summary>The numbers before the path: 3, 2, 3, 9 and 6 in <c>(3,2)-(3,9) 6 "a.cshtml"</c>.</summary>
    public int[] Numbers()
    {
        int path = Argument.Span.IndexOf('"');
        string numbers = (path < 0 ? Argument : Argument.Slice(0, path)).Span.TrimEnd().ToString();
        string[] parts = numbers.Split(Separators, StringSplitOptions.RemoveEmptyEntries);
        return Array.ConvertAll(parts, part => int.TryParse(part, out int number) ? number : 1);
    }
}
