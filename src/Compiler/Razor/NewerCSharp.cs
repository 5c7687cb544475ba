using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace ViewEngine.Compiler.Razor;

/// <summary>Finds text that, if it is code, Razor 6 would misread. <see cref="Shield"/> hides it.</summary>
internal static class NewerCSharp
{
    private const string SwitchKeyword = "switch";

    private static readonly string[] StringOpeners = ["\"\"\"", "$\"", "$$", "$@\"", "@$\""];

    /// <param name="text">The template.</param>
    /// <param name="notCode">Where such text starts that is known not to be code.</param>
    public static List<TextSpan> Find(string text, HashSet<int> notCode)
    {
        List<TextSpan> spans = [];
        var source = new Lazy<SourceText>(() => SourceText.From(text));
        for (int index = 0; index < text.Length; index++)
        {
            var span = text[index] switch
            {
                's' when IsAt(text, index, SwitchKeyword) =>
                    MisreadPattern(Lex(source.Value, index + SwitchKeyword.Length)),
                '$' or '@' or '"' when StartsString(text, index) => MisreadString(Lex(source.Value, index).First()),
                _ => null,
            };
            if (span is { } found && !notCode.Contains(found.Start))
            {
                spans.Add(found);
                index = found.End - 1;
            }
        }

        return spans;
    }

    /// <summary>
    /// After a '{' Razor expects a statement, and takes a '&lt;' there for a tag. So it reads the first pattern of
    /// <c>n switch { &lt; 0 => … }</c> as markup.
    /// </summary>
    private static TextSpan? MisreadPattern(IEnumerable<SyntaxToken> afterSwitch) =>
        afterSwitch.Take(2).ToList() is [{ Text: "{" }, { Text: "<" or "<=" } pattern] ? pattern.Span : null;

    /// <summary>
    /// Razor reads every string as if it were a plain or verbatim one, which ends at its first quote. So it takes the
    /// bracket in <c>$"{Smile(":)")}"</c> or <c>"""a "(" b"""</c> for code, and looks for its partner.
    /// </summary>
    private static TextSpan? MisreadString(SyntaxToken token)
    {
        bool isMisread = token.Kind() switch
        {
            SyntaxKind.SingleLineRawStringLiteralToken or SyntaxKind.MultiLineRawStringLiteralToken => true,
            SyntaxKind.InterpolatedStringToken =>
                HasInnerQuote(token.Text) || token.Text.Contains('\n') || token.Text[0] == '@',
            _ => false,
        };
        return isMisread && !token.ContainsDiagnostics ? token.Span : null;
    }

    private static bool HasInnerQuote(string literal) => literal.Count(character => character == '"') > 2;

    private static bool StartsString(string text, int index)
    {
        // In $$"""…""" only the first '$' starts the string.
        bool repeatsPrevious = index > 0 && text[index - 1] == text[index];
        return !repeatsPrevious && Array.Exists(StringOpeners, opener => IsAt(text, index, opener));
    }

    private static bool IsAt(string text, int index, string expected) =>
        string.CompareOrdinal(text, index, expected, 0, expected.Length) == 0;

    /// <summary>The tokens from <paramref name="start"/> on, as today's C# reads them.</summary>
    private static IEnumerable<SyntaxToken> Lex(SourceText source, int start)
    {
        // The Razor compiler in the SDK lexes with it too; ParseToken would copy the whole text for each call.
#pragma warning disable RSEXPERIMENTAL003
        using var lexer = SyntaxFactory.CreateTokenParser(source);
#pragma warning restore RSEXPERIMENTAL003
        lexer.SkipForwardTo(start);
        while (true)
        {
            yield return lexer.ParseNextToken().Token;
        }
    }
}
