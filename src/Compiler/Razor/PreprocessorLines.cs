using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ViewEngine.Compiler.Razor;

// The Razor compiler in the SDK lexes with the token parser too.
#pragma warning disable RSEXPERIMENTAL003

/// <summary>
/// Razor 6 knows no preprocessor. It takes <c>#if DEBUG</c> for the start of a statement that the markup after it is
/// part of, and it reads the branch that is left out. So each directive and each such branch is shown as a comment.
/// </summary>
internal static class PreprocessorLines
{
    private static readonly Regex ClauseAfterDirective = new(
        @"^[ \t]*#.*\n\s*(?://.*\n\s*)*(?:else|catch|finally|while)\b",
        RegexOptions.Multiline | RegexOptions.CultureInvariant);

    /// <summary>The positions in the template of each '#' that starts a line in a run of C# tokens.</summary>
    public static IEnumerable<int> FindIn(RazorNode code, ShownText shown) => code.Children
        .Where(token => token.Kind == RazorKind.Hash && shown.StartsLine(token.Start))
        .Select(token => shown.ToTemplate(token.Start));

    /// <summary>
    /// The position of a directive right after <c>@if (a) { }</c>. It is code if an <c>else</c> or the like follows it,
    /// which only the next parse shows.
    /// </summary>
    public static IEnumerable<int> FindAfter(RazorNode block, ShownText shown)
    {
        int next = shown.SkipWhiteSpace(block.End);
        bool mayContinue = shown.IsAt(next, "#")
            && shown.StartsLine(next)
            && ClauseAfterDirective.IsMatch(shown.Source.Text, startat: block.End);
        return mayContinue ? [shown.ToTemplate(next)] : [];
    }

    /// <param name="text">The template.</param>
    /// <param name="starts">Where directives start, in order. Some may be in a branch that is left out.</param>
    /// <param name="options">The options, whose symbols decide between branches.</param>
    public static List<Misreading> Read(string text, IEnumerable<int> starts, CSharpParseOptions options)
    {
        List<Misreading> found = [];

        // One lexer reads them all, since it remembers which #if is open.
        using var lexer = SyntaxFactory.CreateTokenParser(SourceText.From(text), options);
        int position = 0;
        foreach (int start in starts)
        {
            if (start < position)
            {
                continue;
            }

            lexer.SkipForwardTo(start);
            var trivia = lexer.ParseLeadingTrivia().Token.LeadingTrivia;
            position = start + trivia.FullSpan.Length;
            List<Edit> edits = [.. trivia.SelectMany(EditsOf)];
            if (edits.Count > 0)
            {
                found.Add(new(start, SyntaxArea.Code, edits));
            }
        }

        return found;
    }

    private static Edit[] EditsOf(SyntaxTrivia trivia)
    {
        var span = trivia.FullSpan;

        // The '#' of a style sheet's "#logo {" in a branch that is left out would be an error to the C# compiler.
        if (trivia.GetStructure() is BadDirectiveTriviaSyntax { IsActive: false } bad)
        {
            int hash = bad.HashToken.SpanStart;
            return
            [
                new(EditKind.OpenComment, span.Start),
                new(EditKind.Remove, hash, Length: 1),
                new(EditKind.Hide, hash + 1, Length: span.End - hash - 1),
                new(EditKind.CloseComment, span.End),
            ];
        }

        return trivia.IsDirective || trivia.IsKind(SyntaxKind.DisabledTextTrivia) ? AsComment(span) : [];
    }

    private static Edit[] AsComment(TextSpan span) =>
    [
        new(EditKind.OpenComment, span.Start),
        new(EditKind.Hide, span.Start, span.Length),
        new(EditKind.CloseComment, span.End),
    ];
}
