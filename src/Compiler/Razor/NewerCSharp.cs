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
    /// <param name="skipped">The directives and the branches that they leave out.</param>
    public static List<Misreading> Find(string text, HashSet<int> notCode, IEnumerable<Misreading> skipped)
    {
        List<Misreading> found = [];
        var source = new Lazy<SourceText>(() => SourceText.From(text));
        var endsOfSkipped = skipped.ToDictionary(each => each.Start, each => each.End);
        for (int index = 0; index < text.Length; index++)
        {
            if (endsOfSkipped.TryGetValue(index, out int end))
            {
                index = end - 1;
                continue;
            }

            if (MisreadAt(text, index, source) is { } span && !notCode.Contains(span.Start))
            {
                found.Add(new(span.Start, SyntaxArea.Code, [new(EditKind.Hide, span.Start, span.Length)]));
                index = span.End - 1;
            }
        }

        return found;
    }

    private static TextSpan? MisreadAt(string text, int index, Lazy<SourceText> source) =>
        text[index] switch
        {
            's' when IsAt(text, index, SwitchKeyword) =>
                MisreadPattern(Lex(source.Value, index + SwitchKeyword.Length)),
            '<' when ComparesAfterBrace(text, index) => new TextSpan(index, length: 1),
            '$' or '@' or '"' when StartsString(text, index) => MisreadString(Lex(source.Value, index).First()),
            _ => null,
        };

    /// <summary>
    /// After a '{' Razor expects a statement, and takes a '&lt;' there for a tag and an '@' for output. So it reads
    /// the first pattern of <c>n switch { &lt; 0 => … }</c> as markup.
    /// </summary>
    private static TextSpan? MisreadPattern(IEnumerable<SyntaxToken> afterSwitch) =>
        afterSwitch.Take(2).ToList() is [{ Text: "{" }, { Text: "<" or "<=" or ['@', not '"', ..] } pattern]
            ? pattern.Span
            : null;

    /// <summary>After a '}' it expects a statement too, which it is not in <c>n switch { … } &lt; 3</c>.</summary>
    private static bool ComparesAfterBrace(string text, int bracket)
    {
        bool startsNoTag = bracket + 1 < text.Length && text[bracket + 1] is ' ' or '(' or (>= '0' and <= '9');
        int previous = bracket - 1;
        while (startsNoTag && previous > 0 && char.IsWhiteSpace(text[previous]))
        {
            previous--;
        }

        return startsNoTag && previous >= 0 && text[previous] == '}';
    }

    /// <summary>
    /// Razor reads every string as if it were a plain or verbatim one, which ends at its first quote. So it takes the
    /// bracket in <c>$"{Smile(":)")}"</c> or <c>"""a "(" b"""</c> for code, and looks for its partner.
    /// </summary>
    private static TextSpan? MisreadString(SyntaxToken token)
    {
        bool isMisread = token.Kind() switch
        {
            SyntaxKind.SingleLineRawStringLiteralToken or SyntaxKind.MultiLineRawStringLiteralToken => true,
            SyntaxKind.Utf8SingleLineRawStringLiteralToken or SyntaxKind.Utf8MultiLineRawStringLiteralToken => true,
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

        // @"""" is a verbatim string with a quote in it.
        bool isVerbatim = index > 0 && IsAt(text, index - 1, "@\"");
        return !repeatsPrevious && !isVerbatim && Array.Exists(StringOpeners, opener => IsAt(text, index, opener));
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
