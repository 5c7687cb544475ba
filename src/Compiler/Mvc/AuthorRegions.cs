using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using ViewEngine.Compiler.Flow;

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

    /// <param name="directives">The directives of the generated code.</param>
    /// <param name="view">The view's text.</param>
    public AuthorRegions(List<LineTrivia> directives, SourceText view)
    {
        AuthorRegion? open = null;
        int? lastDefault = null;
        foreach (var directive in directives)
        {
            if (directive.IsHidden && lastDefault is { } end && open is not null)
            {
                _regions.Add(open with { End = end });
                open = null;
            }
            else if (!directive.IsHidden && !directive.IsDefault)
            {
                // A directive inside a region is the author's own.
                open ??= Open(directive, view);
            }

            lastDefault = directive.IsDefault ? directive.Span.Start : null;
        }

        _starts = _regions.ConvertAll(region => region.DirectiveStart);
    }

    public bool IsAuthors(SyntaxToken token) =>
        LastFrom(token.SpanStart) is { } region && region.Start <= token.SpanStart && token.SpanStart < region.End;

    /// <summary>Whether a range of the generated code has none of the author's, and no directive around any.</summary>
    public bool AreAbsentFrom(int start, int end) => !(LastFrom(end)?.End >= start);

    /// <summary>The last region whose directive comes before a position in the generated code.</summary>
    public AuthorRegion? LastFrom(int position) => _regions.ElementAtOrDefault(CountBefore(position) - 1);

    /// <summary>The first region whose directive comes after a position in the generated code.</summary>
    public AuthorRegion? FirstAfter(int position) => _regions.ElementAtOrDefault(CountBefore(position));

    private static AuthorRegion Open(LineTrivia directive, SourceText view)
    {
        var text = directive.Span;
        int[] numbers = directive.Numbers();
        if (numbers is not [var line, var column, var endLine, var endColumn, ..])
        {
            int lineStart = OffsetOf(numbers.FirstOrDefault(), column: 1, view);
            return new(text.Start, text.End, End: text.End, new(lineStart, length: 0));
        }

        int start = OffsetOf(line, column, view);
        int end = Math.Max(OffsetOf(endLine, endColumn, view), start);
        int razorsOwn = numbers is [_, _, _, _, var offset] ? offset : 0;
        return new(text.Start, text.End + razorsOwn, End: text.End, TextSpan.FromBounds(start, end));
    }

    // Clamped, since the region of a using directive or an injected member may be in an import.
    private static int OffsetOf(int line, int column, SourceText view)
    {
        int index = Math.Min(Math.Max(line - 1, 0), view.Lines.Count - 1);
        return Math.Min(view.Lines[index].Start + column - 1, view.Length);
    }

    private int CountBefore(int position)
    {
        int index = _starts.BinarySearch(position);
        return index < 0 ? ~index : index;
    }
}
