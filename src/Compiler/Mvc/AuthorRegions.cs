using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ViewEngine.Compiler.Mvc;

/// <summary>One stretch of the author's C# in generated code.</summary>
/// <param name="DirectiveStart">Where its <c>#line</c> directive starts in the generated code.</param>
/// <param name="Start">Where it starts there.</param>
/// <param name="End">Where it ends there.</param>
/// <param name="InView">Where it is in the view.</param>
internal sealed record AuthorRegion(int DirectiveStart, int Start, int End, TextSpan InView);

/// <summary>
/// Tells the author's code from Razor's. Razor puts <c>#line (3,2)-(3,6) "a.cshtml"</c> before each stretch of the
/// author's, and <c>#line default</c> and <c>#line hidden</c> after it. In <c>#line (3,2)-(3,6) 6 "a.cshtml"</c>, the
/// first six characters of the next line are Razor's own <c>Write(</c>.
/// </summary>
internal sealed class AuthorRegions
{
    private readonly List<AuthorRegion> _regions = [];
    private readonly List<int> _starts;

    public AuthorRegions(SyntaxNode root, SourceText view)
    {
        AuthorRegion? open = null;
        int? lastDefault = null;
        foreach (var directive in LineDirectivesOf(root))
        {
            var line = (directive as LineDirectiveTriviaSyntax)?.Line.Kind();
            if (line == SyntaxKind.HiddenKeyword && lastDefault is { } end && open is not null)
            {
                _regions.Add(open with { End = end });
                open = null;
            }
            else if (line is not (SyntaxKind.DefaultKeyword or SyntaxKind.HiddenKeyword))
            {
                // A directive inside a region is the author's own.
                open ??= Open(directive, view);
            }

            lastDefault = line == SyntaxKind.DefaultKeyword ? directive.FullSpan.Start : null;
        }

        _starts = _regions.ConvertAll(region => region.DirectiveStart);
    }

    public bool IsAuthors(SyntaxToken token) =>
        LastFrom(token.SpanStart) is { } region && region.Start <= token.SpanStart && token.SpanStart < region.End;

    /// <summary>The last region whose directive comes before a position in the generated code.</summary>
    public AuthorRegion? LastFrom(int position) => _regions.ElementAtOrDefault(CountBefore(position) - 1);

    /// <summary>The first region whose directive comes after a position in the generated code.</summary>
    public AuthorRegion? FirstAfter(int position) => _regions.ElementAtOrDefault(CountBefore(position));

    private static IEnumerable<DirectiveTriviaSyntax> LineDirectivesOf(SyntaxNode root) => root
        .DescendantTrivia(node => node.ContainsDirectives)
        .Where(trivia => trivia.Kind() is SyntaxKind.LineDirectiveTrivia or SyntaxKind.LineSpanDirectiveTrivia)
        .Select(trivia => (DirectiveTriviaSyntax)trivia.GetStructure()!)
        .Where(directive => directive.IsActive);

    private static AuthorRegion Open(DirectiveTriviaSyntax directive, SourceText view)
    {
        var text = directive.FullSpan;
        if (directive is not LineSpanDirectiveTriviaSyntax span)
        {
            int lineStart = OffsetOf(((LineDirectiveTriviaSyntax)directive).Line, column: default, view);
            return new(text.Start, text.End, End: text.End, new(lineStart, length: 0));
        }

        int start = OffsetOf(span.Start.Line, span.Start.Character, view);
        int end = Math.Max(OffsetOf(span.End.Line, span.End.Character, view), start);
        int razorsOwn = span.CharacterOffset.Value as int? ?? 0;
        return new(text.Start, text.End + razorsOwn, End: text.End, TextSpan.FromBounds(start, end));
    }

    // Clamped, since the region of a using directive or an injected member may be in an import.
    private static int OffsetOf(SyntaxToken line, SyntaxToken column, SourceText view)
    {
        int index = Math.Min(Math.Max((line.Value as int? ?? 1) - 1, 0), view.Lines.Count - 1);
        return Math.Min(view.Lines[index].Start + (column.Value as int? ?? 1) - 1, view.Length);
    }

    private int CountBefore(int position)
    {
        int index = _starts.BinarySearch(position);
        return index < 0 ? ~index : index;
    }
}
