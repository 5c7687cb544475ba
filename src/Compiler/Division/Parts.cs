using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using ViewEngine.Compiler.Emit;
using ViewEngine.Compiler.Flow;

namespace ViewEngine.Compiler.Division;

/// <summary>
/// Puts runs of a large function's statements in local functions, right where they stand: <c>A(); B();</c> becomes
/// <c>__part0(); void __part0() { A(); B(); }</c>. So they see the same variables. A run that needs none goes to
/// <see cref="PartMethods"/>.
/// </summary>
internal sealed class Parts(ParsedCSharp code, StatementFacts facts, int partSize, SourceEdits edits)
{
    // A class may have 65,535 methods, so a very large template has no very small parts.
    private const int MostParts = 30_000;

    private readonly PartMethods _methods = new(code, facts, edits);
    private readonly int _smallestPart = facts.TokensIn(code.Root.FullSpan) / MostParts;
    private int _count;

    public void Add()
    {
        Stack<SyntaxNode> pending = new([code.Root]);
        while (pending.Count > 0)
        {
            var node = pending.Pop();
            if (TemplateCode.IsFunction(node) && facts.TokensIn(node.FullSpan) <= partSize)
            {
                continue;
            }

            var remaining = node switch
            {
                BlockSyntax block => Divide([.. block.Statements]),
                SwitchSectionSyntax section => Divide([.. section.Statements]),
                _ => node.ChildNodes(),
            };
            foreach (var child in remaining)
            {
                pending.Push(child);
            }
        }
    }

    /// <returns>The statements that are in no part.</returns>
    private List<StatementSyntax> Divide(List<StatementSyntax> statements)
    {
        int?[] ends = FindShortestRuns(statements);
        List<StatementSyntax> remaining = [];
        int first = 0;
        while (first < statements.Count)
        {
            int next = first;
            if (CanStartPart(statements[first]))
            {
                while (next < statements.Count && ends[next] is { } end && !IsFull(first, next))
                {
                    next = end + 1;
                }
            }

            if (next > first && TokensIn(statements[first], statements[next - 1]) >= _smallestPart)
            {
                AddPart(statements.GetRange(first, next - first));
                first = next;
            }
            else
            {
                remaining.Add(statements[first]);
                first++;
            }
        }

        return remaining;

        bool IsFull(int start, int next) => next > start
            && TokensIn(statements[start], statements[next - 1]) >= partSize
            && CanStartPart(statements[next]);
    }

    /// <summary>
    /// For each statement, the last one that must go into a part with it, or null if it can go into none. A local takes
    /// its uses along, and a statement the rest of its line, whose columns would otherwise change.
    /// </summary>
    private int?[] FindShortestRuns(List<StatementSyntax> statements)
    {
        var ends = new int?[statements.Count];
        for (int first = statements.Count - 1; first >= 0; first--)
        {
            var statement = statements[first];
            var uses = facts.UsesOf(statement);
            int needed = EndsLine(statement.GetLastToken()) ? uses.End : Math.Max(uses.End, statement.FullSpan.End + 1);
            int? last = facts.IsPinned(statement) || uses.Start < statement.SpanStart ? null : first;
            while (last is { } known && statements[known].FullSpan.End < needed && !IsTooLong(statement, known))
            {
                last = ends.ElementAtOrDefault(known + 1);
            }

            ends[first] = last is { } end && !IsTooLong(statement, end) ? end : null;
        }

        return ends;

        bool IsTooLong(StatementSyntax start, int last) => TokensIn(start, statements[last]) > partSize;
    }

    private int TokensIn(StatementSyntax first, StatementSyntax last) =>
        facts.TokensIn(TextSpan.FromBounds(first.FullSpan.Start, last.FullSpan.End));

    private bool EndsLine(SyntaxToken token) => code.Text[token.FullSpan.End - 1] == '\n';

    // An exception in generated code gets the line of the author's code before it in the same function.
    private bool CanStartPart(StatementSyntax statement) =>
        code.IsVisible(statement.SpanStart) && EndsLine(facts.TokenBefore(statement));

    private void AddPart(List<StatementSyntax> statements)
    {
        var form = new PartForm($"__part{_count++}", statements.Exists(facts.Awaits));
        if (_methods.TryAdd(statements, form))
        {
            return;
        }

        // Only for a generic local function does C# keep the state of its dynamic calls in a class of its own.
        edits.Surround(
            TextSpan.FromBounds(facts.TokenBefore(statements[0]).Span.End, statements[^1].Span.End),
            form.Call($"{form.Name}<int>()") + form.Start($"{form.Name}<__Unused>()"),
            form.End);
    }
}
