using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace ViewEngine.Compiler.Flow;

/// <summary>
/// Generated C# with its syntax tree. Each value has up to five directives around it, which are slow to parse and mean
/// nothing to the syntax. So Roslyn is shown spaces in their stead, wherever that gives the same tree.
/// </summary>
/// <param name="Text">The code, with its directives.</param>
/// <param name="Root">The tree. Its positions are those of <paramref name="Text"/>.</param>
/// <param name="Directives">The <c>#line</c> directives, in order.</param>
internal sealed record ParsedCSharp(string Text, SyntaxNode Root, List<LineTrivia> Directives)
{
    private const string Line = "#line ";

    // These begin what can go on over several lines.
    private static readonly string[] Openers = ["@\"", "@$\"", "\"\"\"", "/*"];

    private readonly List<int> _directiveEnds = Directives.ConvertAll(directive => directive.Span.End);

    /// <returns>The index of the directive that applies at a position, or -1.</returns>
    public int DirectiveAt(int position)
    {
        int index = _directiveEnds.BinarySearch(position);
        return index < 0 ? ~index - 1 : index;
    }

    /// <summary>Whether a directive applies at a position, and does not hide it.</summary>
    public bool IsVisible(int position) => DirectiveAt(position) is >= 0 and var index && !Directives[index].IsHidden;

    public static ParsedCSharp Parse(string text, CSharpParseOptions? options)
    {
        if (FindSkippedLines(text) is { } lines)
        {
            var blanked = CSharpSyntaxTree.ParseText(new BlankedText(text, lines), options).GetRoot();
            if (!IsAnyInStringOrComment(lines, blanked, text))
            {
                var directives = lines.Where(line => StartsAt(text, line.Start, Line));
                return new(text, blanked, [.. directives.Select(line => LineTrivia.Read(text, line))]);
            }
        }

        var root = CSharpSyntaxTree.ParseText(text, options).GetRoot();
        return new(text, root, LineTrivia.FindAll(root, text));
    }

    private static bool StartsAt(string text, int position, string start) =>
        string.CompareOrdinal(text, position, start, 0, start.Length) == 0;

    /// <returns>Each from its '#' to the end of its line break, or null if there is another directive too.</returns>
    private static List<TextSpan>? FindSkippedLines(string text)
    {
        List<TextSpan> lines = [];
        for (int start = text.IndexOf('#'); start >= 0; start = text.IndexOf('#', start + 1))
        {
            if (!StartsLine(text, start))
            {
                continue;
            }

            int end = text.IndexOf('\n', start) + 1;
            if (end == 0 || !IsSkipped(text.AsSpan(start, end - start)))
            {
                return null;
            }

            lines.Add(TextSpan.FromBounds(start, end));
            start = end - 1;
        }

        return lines;
    }

    private static bool StartsLine(string text, int position)
    {
        while (position > 0 && !SyntaxFacts.IsNewLine(text[position - 1]) && char.IsWhiteSpace(text[position - 1]))
        {
            position--;
        }

        return position == 0 || SyntaxFacts.IsNewLine(text[position - 1]);
    }

    private static bool IsSkipped(ReadOnlySpan<char> line)
    {
        bool isOneLine = line.TrimEnd().IndexOfAny("\r\u0085\u2028\u2029".AsSpan()) < 0;
        return isOneLine
            && (line.StartsWith(Line.AsSpan())
                || line.StartsWith("#nullable ".AsSpan())
                || line.StartsWith("#pragma ".AsSpan()));
    }

    /// <summary>Whether a line only looked like a directive, as in a page that shows C#.</summary>
    private static bool IsAnyInStringOrComment(List<TextSpan> lines, SyntaxNode root, string text)
    {
        var starts = lines.ConvertAll(line => line.Start);
        foreach (string opener in Openers)
        {
            int position = text.IndexOf(opener, StringComparison.Ordinal);
            while (position >= 0)
            {
                int end = StartsAt(text, position, Mvc.Plumbing.Opening) ? position : EndOfConstruct(root, position);
                int next = ~starts.BinarySearch(position);
                if (next < starts.Count && starts[next] < end)
                {
                    return true;
                }

                position = text.IndexOf(opener, Math.Max(end, position + 1), StringComparison.Ordinal);
            }
        }

        return false;
    }

    private static int EndOfConstruct(SyntaxNode root, int position)
    {
        var token = root.FindToken(position);
        return token.Span.Contains(position) ? token.Parent!.Span.End : root.FindTrivia(position).Span.End;
    }
}
