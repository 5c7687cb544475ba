using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Razor;

namespace ViewEngine.Compiler.Flow;

/// <summary>
/// Builds a function's flow graph. <c>A; if (x) { B; } C;</c> gives A → B → C and A → C. Conditions are not evaluated,
/// so the graph has every real path and a few more.
/// </summary>
/// <remarks>Each Visit method takes the node that control comes from, and returns the node that it leaves by.</remarks>
internal sealed class FlowBuilder(TemplateCode code)
{
    private readonly List<FlowNode> _nodes = [];
    private readonly Dictionary<string, FlowNode> _labels = [];
    private JumpTargets _targets = new();

    /// <param name="function">The function.</param>
    /// <param name="recovers">Whether its caller may catch what it throws and go on writing.</param>
    public FlowGraph Build(SyntaxNode function, bool recovers)
    {
        var entry = AddJunction();
        var exit = Add(NodeKind.Exit, function);
        _targets = new() { Return = exit, Handlers = recovers ? [AddRecovery(function, entry)] : [] };
        var end = Visit(TemplateCode.BodyOf(function)!, Link(entry, AddJunction()));
        Link(end, exit);
        return new(function, _nodes);
    }

    private static FlowNode Link(FlowNode from, FlowNode next)
    {
        from.Next.Add(next);
        return next;
    }

    private static bool IsInHead(SyntaxNode child) => child is not
        (StatementSyntax or ElseClauseSyntax or SwitchSectionSyntax or CatchClauseSyntax or FinallyClauseSyntax);

    private FlowNode Visit(StatementSyntax statement, FlowNode from)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return statement switch
        {
            ExpressionStatementSyntax expression => VisitExpression(expression, from),
            BlockSyntax block => VisitAll(block.Statements, from),

            // The heads of these run before each turn, so they are visited as part of the loop.
            ForStatementSyntax loop => VisitLoop(loop, loop.Statement, from),
            WhileStatementSyntax loop => VisitLoop(loop, loop.Statement, from),
            DoStatementSyntax loop => VisitLoop(loop, loop.Statement, from),

            // Declaring it runs nothing. If it has markup, it gets a graph of its own.
            LocalFunctionStatementSyntax => from,
            _ => VisitAfterHead(statement, VisitHead(statement, from)),
        };
    }

    private FlowNode VisitAfterHead(StatementSyntax statement, FlowNode from) => statement switch
    {
        IfStatementSyntax branch => VisitIf(branch, from),
        SwitchStatementSyntax choice => VisitSwitch(choice, from),
        CommonForEachStatementSyntax loop => VisitLoop(loop, loop.Statement, from),
        TryStatementSyntax attempt => VisitTry(attempt, from),
        LabeledStatementSyntax labeled => Visit(labeled.Statement, Link(from, Label(labeled.Identifier.ValueText))),
        BreakStatementSyntax => Jump(from, _targets.Break),
        ContinueStatementSyntax => Jump(from, _targets.Continue),
        ReturnStatementSyntax => Jump(from, _targets.Return),
        YieldStatementSyntax when statement.IsKind(SyntaxKind.YieldBreakStatement) => Jump(from, _targets.Return),
        GotoStatementSyntax jump when jump.IsKind(SyntaxKind.GotoStatement) =>
            Jump(from, Label(jump.Expression?.ToString() ?? "")),
        GotoStatementSyntax => Jump(from, _targets.Cases),

        // Every node already leads to the handlers.
        ThrowStatementSyntax => Jump(from, target: null),

        // using, lock, checked, unsafe and fixed run their one statement.
        _ => VisitAll(statement.ChildNodes().OfType<StatementSyntax>(), from),
    };

    private FlowNode VisitAll(IEnumerable<StatementSyntax> statements, FlowNode from)
    {
        foreach (var statement in statements)
        {
            from = Visit(statement, from);
        }

        return from;
    }

    private FlowNode VisitExpression(ExpressionStatementSyntax statement, FlowNode from) =>
        TemplateCode.MarkerOf(statement).Name switch
        {
            Markers.Literal => Link(from, Add(NodeKind.Literal, statement)),
            Markers.Value => Link(from, Add(NodeKind.Value, statement)),
            null when code.IsCall(statement) => Link(from, Add(NodeKind.Call, statement)),
            null => VisitHead(statement, from),
            _ => from,
        };

    /// <summary>Visits the parts of a statement that are not statements themselves, such as a condition.</summary>
    private FlowNode VisitHead(SyntaxNode statement, FlowNode from)
    {
        foreach (var part in statement.ChildNodes().Where(IsInHead))
        {
            var lambdas = part
                .DescendantNodesAndSelf(descendIntoChildren: node => !TemplateCode.IsFunction(node))
                .OfType<AnonymousFunctionExpressionSyntax>();
            foreach (var lambda in lambdas.Where(WritesAtOnce))
            {
                from = Link(from, Add(NodeKind.BuriedCall, lambda));
            }

            // "var write = Row;" names a writer and does not run it.
            if (code.Writers.FindIn(part) is { Parent: not (EqualsValueClauseSyntax or AssignmentExpressionSyntax) } use
                && code.IsAuthors(use))
            {
                from = Link(from, Add(NodeKind.BuriedCall, use));
            }
        }

        return from;
    }

    private bool WritesAtOnce(AnonymousFunctionExpressionSyntax lambda) =>
        WriterNames.RunsAtOnce(lambda) && code.WritingFunctions.Contains(lambda);

    private FlowNode VisitIf(IfStatementSyntax branch, FlowNode from)
    {
        var whenTrue = Visit(branch.Statement, from);
        var whenFalse = branch.Else is null ? from : Visit(branch.Else.Statement, from);
        return Join(whenTrue, whenFalse);
    }

    private FlowNode VisitLoop(StatementSyntax loop, StatementSyntax body, FlowNode from)
    {
        var bodyStart = AddJunction();
        var beforeTest = AddJunction();
        var end = AddJunction();
        Link(from, loop is DoStatementSyntax ? bodyStart : beforeTest);

        // The head of a foreach runs once, and has been visited.
        var afterTest = loop is CommonForEachStatementSyntax ? beforeTest : VisitHead(loop, beforeTest);
        Link(afterTest, bodyStart);
        Link(afterTest, end);

        var bodyEnd = Within(_targets with { Break = end, Continue = beforeTest }, () => Visit(body, bodyStart));
        Link(bodyEnd, beforeTest);
        return end;
    }

    private FlowNode VisitSwitch(SwitchStatementSyntax choice, FlowNode from)
    {
        var cases = Link(from, AddJunction());
        var end = AddJunction();
        var inSwitch = _targets with { Break = end, Cases = cases };
        foreach (var section in choice.Sections)
        {
            var sectionEnd = Within(inSwitch, () => VisitAll(section.Statements, VisitHead(section, cases)));
            Link(sectionEnd, end);
        }

        if (!choice.Sections.Any(section => section.Labels.Any(SyntaxKind.DefaultSwitchLabel)))
        {
            Link(from, end);
        }

        return end;
    }

    private FlowNode VisitTry(TryStatementSyntax attempt, FlowNode from)
    {
        var entry = Link(from, AddJunction());

        // A 'finally' that writes nothing changes no context, so it is left out.
        if (attempt.Finally is not { } clause || !code.Writes.Exists(clause.Contains))
        {
            return VisitTryAndCatches(attempt, entry);
        }

        var finallyStart = AddRecovery(clause.Block, entry);
        var detour = new FinallyDetour(finallyStart, firstNodeInside: _nodes.Count);
        var inTry = _targets with { Handlers = [finallyStart], Detour = detour };
        Link(Within(inTry, () => VisitTryAndCatches(attempt, entry)), finallyStart);

        var end = Visit(clause.Block, finallyStart);
        foreach (var target in detour.Destinations)
        {
            Jump(end, target);
        }

        return end;
    }

    private FlowNode VisitTryAndCatches(TryStatementSyntax attempt, FlowNode entry)
    {
        var catches = attempt.Catches.Select(clause => AddRecovery(clause.Block, entry)).ToList();
        var inTry = _targets with { Handlers = [.. catches, .. _targets.Handlers] };
        var end = Within(inTry, () => Visit(attempt.Block, Link(entry, AddJunction())));
        foreach (var handler in catches)
        {
            handler.Next.AddRange(_targets.Handlers);
            end = Join(end, Visit((BlockSyntax)handler.Syntax!, handler));
        }

        return end;
    }

    /// <returns>A node that no path from the entry reaches, for the statements after the jump.</returns>
    private FlowNode Jump(FlowNode from, FlowNode? target)
    {
        if (target is not null)
        {
            LinkThroughFinally(from, target);
        }

        return AddJunction();
    }

    private void LinkThroughFinally(FlowNode from, FlowNode target)
    {
        if (_targets.Detour is not { } detour)
        {
            Link(from, target);
            return;
        }

        // A label may be inside the 'try' or outside it, so a goto takes both ways.
        bool isLabel = _labels.ContainsValue(target);
        bool isInside = _nodes.IndexOf(target) >= detour.FirstNodeInside;
        if (isLabel || !isInside)
        {
            detour.Destinations.Add(target);
            Link(from, detour.FinallyStart);
        }

        if (isLabel || isInside)
        {
            Link(from, target);
        }
    }

    private FlowNode Within(JumpTargets targets, Func<FlowNode> visit)
    {
        var outer = _targets;
        _targets = targets;
        var end = visit();
        _targets = outer;
        return end;
    }

    private FlowNode Label(string name)
    {
        if (!_labels.TryGetValue(name, out var label))
        {
            label = AddJunction();
            _labels.Add(name, label);
        }

        return label;
    }

    private FlowNode Join(FlowNode first, FlowNode second)
    {
        var junction = AddJunction();
        Link(first, junction);
        return Link(second, junction);
    }

    private FlowNode AddRecovery(SyntaxNode block, FlowNode guarded)
    {
        var recovery = new FlowNode(NodeKind.Recovery, block) { Guarded = guarded };
        _nodes.Add(recovery);
        return recovery;
    }

    private FlowNode AddJunction() => Add(NodeKind.Junction, syntax: null);

    private FlowNode Add(NodeKind kind, SyntaxNode? syntax)
    {
        var node = new FlowNode(kind, syntax);

        // Whatever comes after a node may throw.
        node.Next.AddRange(_targets.Handlers);
        _nodes.Add(node);
        return node;
    }
}
