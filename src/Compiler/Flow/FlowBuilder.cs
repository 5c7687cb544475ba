using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Razor;

namespace ViewEngine.Compiler.Flow;

/// <summary>Builds a function's flow graph. Conditions are not evaluated, so it has every real path and a few more.</summary>
internal sealed class FlowBuilder(TemplateCode code)
{
    private readonly List<FlowNode> _nodes = [];
    private readonly Dictionary<string, FlowNode> _labels = [];
    private Targets _targets = null!;

    /// <param name="function">The function.</param>
    /// <param name="recovers">Whether its caller may catch what it throws and go on writing.</param>
    public FlowGraph Build(SyntaxNode function, bool recovers)
    {
        var entry = Add(NodeKind.Junction);
        var exit = Add(NodeKind.Exit, function);
        _targets = new(exit) { Handlers = recovers ? [AddRecovery(function, entry)] : [] };
        Visit(TemplateCode.BodyOf(function)!, Then(entry, Add(NodeKind.Junction))).Next.Add(exit);
        return new(function, _nodes);
    }

    private FlowNode Visit(StatementSyntax statement, FlowNode from)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (statement is ExpressionStatementSyntax expression)
        {
            return VisitExpression(expression, from);
        }

        from = statement is BlockSyntax or LocalFunctionStatementSyntax or ForStatementSyntax or WhileStatementSyntax or DoStatementSyntax ? from : VisitHead(statement, from);
        return statement switch
        {
            BlockSyntax block => VisitAll(block.Statements, from),
            IfStatementSyntax branch => Join(Visit(branch.Statement, from), branch.Else is { } other ? Visit(other.Statement, from) : from),
            SwitchStatementSyntax choice => VisitSwitch(choice, from),
            ForStatementSyntax loop => VisitLoop(loop, loop.Statement, from),
            CommonForEachStatementSyntax loop => VisitLoop(loop, loop.Statement, from),
            WhileStatementSyntax loop => VisitLoop(loop, loop.Statement, from),
            DoStatementSyntax loop => VisitLoop(loop, loop.Statement, from),
            TryStatementSyntax attempt => VisitTry(attempt, from),
            LabeledStatementSyntax labeled => Visit(labeled.Statement, Then(from, Label(labeled.Identifier.ValueText))),
            BreakStatementSyntax => Jump(from, _targets.Break),
            ContinueStatementSyntax => Jump(from, _targets.Continue),
            ReturnStatementSyntax or YieldStatementSyntax { RawKind: (int)SyntaxKind.YieldBreakStatement } => Jump(from, _targets.Return),
            GotoStatementSyntax { RawKind: (int)SyntaxKind.GotoStatement } jump => Jump(from, Label(jump.Expression?.ToString() ?? "")),
            GotoStatementSyntax => Jump(from, _targets.Cases),
            // Every node already leads to the handlers.
            ThrowStatementSyntax => Jump(from, null),
            LocalFunctionStatementSyntax => from,
            // using, lock, checked, unsafe and fixed run their one statement.
            _ => VisitAll(statement.ChildNodes().OfType<StatementSyntax>(), from),
        };
    }

    private FlowNode VisitAll(IEnumerable<StatementSyntax> statements, FlowNode from) => statements.Aggregate(from, (node, statement) => Visit(statement, node));

    private FlowNode VisitExpression(ExpressionStatementSyntax statement, FlowNode from) => TemplateCode.MarkerOf(statement).Name switch
    {
        Markers.Literal => Then(from, Add(NodeKind.Literal, statement)),
        Markers.Value => Then(from, Add(NodeKind.Value, statement)),
        null when code.IsCall(statement) => Then(from, Add(NodeKind.Call, statement)),
        null => VisitHead(statement, from),
        _ => from,
    };

    /// <summary>Visits the parts of a statement that are not statements themselves.</summary>
    private FlowNode VisitHead(SyntaxNode statement, FlowNode from)
    {
        foreach (var part in statement.ChildNodes().Where(child => child is not (StatementSyntax or ElseClauseSyntax or SwitchSectionSyntax or CatchClauseSyntax or FinallyClauseSyntax)))
        {
            foreach (var lambda in part.DescendantNodesAndSelf(node => !TemplateCode.IsFunction(node)).OfType<AnonymousFunctionExpressionSyntax>())
            {
                if (WriterNames.RunsAtOnce(lambda) && code.Writes.Exists(call => TemplateCode.FunctionOf(call) == lambda))
                {
                    from = Then(from, Add(NodeKind.BuriedCall, lambda));
                }
            }

            if (code.Writers.FindIn(part) is { } use && code.IsAuthors(use) && use.Parent is not (EqualsValueClauseSyntax or AssignmentExpressionSyntax))
            {
                from = Then(from, Add(NodeKind.BuriedCall, use));
            }
        }

        return from;
    }

    private FlowNode VisitLoop(StatementSyntax loop, StatementSyntax body, FlowNode from)
    {
        var (start, again, end) = (Add(NodeKind.Junction), Add(NodeKind.Junction), Add(NodeKind.Junction));
        Then(from, loop is DoStatementSyntax ? start : again);
        var test = loop is CommonForEachStatementSyntax ? again : VisitHead(loop, again);
        test.Next.AddRange([start, end]);
        Then(Within(_targets with { Break = end, Continue = again }, () => Visit(body, start)), again);
        return end;
    }

    private FlowNode VisitSwitch(SwitchStatementSyntax choice, FlowNode from)
    {
        var (cases, end) = (Then(from, Add(NodeKind.Junction)), Add(NodeKind.Junction));
        foreach (var section in choice.Sections)
        {
            Then(Within(_targets with { Break = end, Cases = cases }, () => VisitAll(section.Statements, VisitHead(section, cases))), end);
        }

        return choice.Sections.Any(section => section.Labels.Any(SyntaxKind.DefaultSwitchLabel)) ? end : Then(from, end);
    }

    private FlowNode VisitTry(TryStatementSyntax attempt, FlowNode from)
    {
        var entry = Then(from, Add(NodeKind.Junction));
        var outer = _targets;
        var last = attempt.Finally is { } clause && code.Writes.Exists(clause.Contains) ? AddRecovery(clause.Block, entry) : null;
        List<FlowNode> leaving = [];

        // A jump out of the block passes through a 'finally' that writes.
        var inner = last is null ? outer : outer with { Handlers = [last], Detour = (last, leaving, _nodes.Count) };
        var catches = attempt.Catches.Select(each => AddRecovery(each.Block, entry)).ToList();
        var end = Within(inner with { Handlers = [.. catches, .. inner.Handlers] }, () => Visit(attempt.Block, Then(entry, Add(NodeKind.Junction))));
        foreach (var handler in catches)
        {
            handler.Next.AddRange(inner.Handlers);
            end = Join(end, Within(inner, () => Visit((BlockSyntax)handler.Syntax!, handler)));
        }

        if (last is null)
        {
            return end;
        }

        end = Visit(attempt.Finally!.Block, Then(end, last));
        leaving.ForEach(target => Jump(end, target));
        return end;
    }

    private FlowNode Jump(FlowNode from, FlowNode? target)
    {
        if (target is not null && _targets.Detour is var (last, leaving, firstInside) && (_nodes.IndexOf(target) < firstInside || _labels.ContainsValue(target)))
        {
            leaving.Add(target);
            from.Next.Add(last);

            // A label may be inside the block or outside it.
            target = _labels.ContainsValue(target) ? target : null;
        }

        from.Next.AddRange(target is null ? [] : [target]);
        return Add(NodeKind.Junction);
    }

    private FlowNode Within(Targets targets, Func<FlowNode> visit)
    {
        (var outer, _targets) = (_targets, targets);
        var end = visit();
        _targets = outer;
        return end;
    }

    private FlowNode Label(string name) => _labels.TryGetValue(name, out var label) ? label : _labels[name] = Add(NodeKind.Junction);

    private FlowNode Join(FlowNode first, FlowNode second) => Then(first, Then(second, Add(NodeKind.Junction)));

    private static FlowNode Then(FlowNode from, FlowNode next)
    {
        from.Next.Add(next);
        return next;
    }

    private FlowNode AddRecovery(SyntaxNode block, FlowNode guarded)
    {
        _nodes.Add(new(NodeKind.Recovery, block) { Guarded = guarded });
        return _nodes[_nodes.Count - 1];
    }

    // Whatever comes after a node may throw.
    private FlowNode Add(NodeKind kind, SyntaxNode? syntax = null)
    {
        var node = new FlowNode(kind, syntax);
        node.Next.AddRange(_targets?.Handlers ?? []);
        _nodes.Add(node);
        return node;
    }

    /// <summary>Where jumps and exceptions lead from the statement being visited.</summary>
    private sealed record Targets(FlowNode Return)
    {
        public FlowNode? Break { get; init; }

        public FlowNode? Continue { get; init; }

        public FlowNode? Cases { get; init; }

        public IReadOnlyList<FlowNode> Handlers { get; init; } = [];

        public (FlowNode Finally, List<FlowNode> Leaving, int FirstInside)? Detour { get; init; }
    }
}
