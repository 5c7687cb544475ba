using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace ViewEngine.Compiler.Razor;

/// <summary>Finds text that, if it is code, Razor 6 would misread.</summary>
internal static class NewerCSharp
{
    /// <param name="text">The template.</param>
    /// <param name="notCode">Where such text starts that is known not to be code.</param>
    public static List<TextSpan> Find(string text, HashSet<int> notCode)
    {
        List<TextSpan> spans = [];
        SourceText? source = null;
        for (int index = 0; index < text.Length; index++)
        {
            var span = text[index] switch
            {
                's' when At(text, index, "switch") => FirstRelationalPattern(Lex(index + "switch".Length)),
                '$' or '@' or '"' when StartsString(text, index) => TroublesomeString(Lex(index).First()),
                _ => null,
            };
            if (span is { } found && !notCode.Contains(found.Start))
            {
                spans.Add(found);
                index = found.End - 1;
            }
        }

        return spans;

        IEnumerable<SyntaxToken> Lex(int start)
        {
#pragma warning disable RSEXPERIMENTAL003 // The Razor compiler in the SDK lexes with it too; ParseToken would copy the whole text for each call.
            using var lexer = SyntaxFactory.CreateTokenParser(source ??= SourceText.From(text));
#pragma warning restore RSEXPERIMENTAL003
            lexer.SkipForwardTo(start);
            while (true)
            {
                yield return lexer.ParseNextToken().Token;
            }
        }
    }

    private static bool At(string text, int index, string expected) => string.CompareOrdinal(text, index, expected, 0, expected.Length) == 0;

    private static bool StartsString(string text, int index) =>
        (index == 0 || text[index - 1] != text[index]) && (At(text, index, "\"\"\"") || At(text, index, "$\"") || At(text, index, "$$") || At(text, index, "$@\"") || At(text, index, "@$\""));

    // After a '{' Razor expects a statement, and takes a '<' there for a tag.
    private static TextSpan? FirstRelationalPattern(IEnumerable<SyntaxToken> afterSwitch) =>
        afterSwitch.Take(2).ToList() is [{ Text: "{" }, { Text: "<" or "<=" } pattern] ? pattern.Span : null;

    // Razor reads every string as if it were a plain or verbatim one, which ends at its first quote.
    private static TextSpan? TroublesomeString(SyntaxToken token)
    {
        bool isRaw = token.Kind() is SyntaxKind.SingleLineRawStringLiteralToken or SyntaxKind.MultiLineRawStringLiteralToken;
        bool isMisread = token.IsKind(SyntaxKind.InterpolatedStringToken)
            && (token.Text.Count(character => character == '"') > 2 || token.Text.Contains('\n') || token.Text[0] == '@');
        return (isRaw || isMisread) && !token.ContainsDiagnostics ? token.Span : null;
    }
}
