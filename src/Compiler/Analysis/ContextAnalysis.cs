using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Razor;
using ViewEngine.Compiler.Scripts;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Analysis;

/// <summary>
/// Finds every context that each write can be reached in. Paths are joined by keeping all their contexts: most meet
/// again, and where they do not, the generated code carries the context to run time. Each pair of node and context is
/// visited once, so the time is linear in the template.
/// </summary>
internal sealed class ContextAnalysis
{
    /// <summary>Once a node has been reached in this many contexts, further ones are widened.</summary>
    private const int WidenFrom = 24;

    /// <summary>Once a node has been reached in this many contexts, further ones are lost.</summary>
    private const int GiveUpFrom = 160;

    /// <summary>From this length on, the reading of a literal is kept for the next pass.</summary>
    private const int LongText = 1024;

    private static readonly LostContext Diverged = new(
        DiagnosticCodes.BranchesDiverge,
        "The branches and loops before this leave the markup in too many different states. "
        + "Close each construct in the branch that opens it.");

    private readonly TemplateCode _code;
    private readonly Reader _reader;
    private readonly Dictionary<FlowNode, int> _positions = [];
    private readonly Dictionary<(FlowNode, Context, int Facts), IEnumerable<Outcome>> _longTexts = [];
    private int _nextPosition = 1;

    public ContextAnalysis(TemplateCode code, CompilerOptions options, bool marksNonces)
    {
        _code = code;
        _reader = new(options) { Recorder = new() };
        Nodes = new(code, _reader, marksNonces);
        Start = OutputLanguages.Of(options.Kind).Start;
    }

    /// <summary>The context in which each function begins.</summary>
    public Context Start { get; }

    public NodePlanner Nodes { get; }

    /// <summary>The reader, with the facts that it has learnt.</summary>
    public Reader Reader => _reader;

    /// <summary>Plans each function that writes.</summary>
    public List<FunctionPlan> Analyze()
    {
        bool catches = _code.Nodes.OfType<CatchClauseSyntax>().Any(_code.IsAuthors);
        List<FunctionPlan> plans = [];
        foreach (var function in _code.WritingFunctions)
        {
            var graph = new FlowBuilder(_code).Build(function, recovers: catches && CanBeCaught(function));
            NumberPositions(graph);
            plans.Add(Analyze(graph));
        }

        // What the scripts do with a string changes how it is read, and that can reveal a script inside the string.
        var scripts = new ScriptAnalysis(_reader, _code.Template);
        while (scripts.Learn(plans))
        {
            plans = plans.ConvertAll(plan => plan.ScriptPieces.Any() ? Analyze(plan.Graph) : plan);
        }

        return plans;
    }

    // What a delegate wrote before it threw is dropped with its capture.
    private static bool CanBeCaught(SyntaxNode function) =>
        !FunctionPlan.IsTemplateBody(function) && !TemplateCode.IsMarked(function, Markers.Delegate);

    private static Outcome Limit(Outcome outcome, FlowNode node, int arrivals) => arrivals switch
    {
        // Only writes may change the context, since only they have code that can record the change.
        _ when node.Kind is not (NodeKind.Literal or NodeKind.Value) => outcome,
        < WidenFrom => outcome,
        < GiveUpFrom => outcome with { After = outcome.After.Widen() },
        _ => outcome with { After = Diverged },
    };

    private void NumberPositions(FlowGraph graph)
    {
        foreach (var node in graph.Nodes)
        {
            _positions[node] = _nextPosition;
            _nextPosition += 1 + Nodes.LengthOf(node);
        }
    }

    private FunctionPlan Analyze(FlowGraph graph)
    {
        // A fact that one pass learns can change the contexts before it, so passes repeat until one learns nothing.
        while (true)
        {
            int known = _reader.FactCount;
            var plan = Propagate(graph);
            if (_reader.FactCount == known)
            {
                return plan;
            }
        }
    }

    private FunctionPlan Propagate(FlowGraph graph)
    {
        var plan = new FunctionPlan(graph);
        HashSet<(FlowNode, Context)> seen = [];
        Queue<(FlowNode Node, Context Context, SourcePosition? Opened)> waiting = new([(graph.Nodes[0], Start, null)]);
        while (waiting.Count > 0)
        {
            var (node, context, opened) = waiting.Dequeue();
            int arrivals = plan[node].Count;
            _reader.Position = _positions[node];
            var outcomes = PlanNode(node, context, plan).Select(outcome => Limit(outcome, node, arrivals)).ToList();
            plan[node].Add(new(context, outcomes, opened));
            foreach (var outcome in outcomes)
            {
                var openedAfter = OpenedAfter(node, outcome, opened);
                foreach (var next in node.Next)
                {
                    bool isNew = seen.Add((next, outcome.After));
                    if (isNew)
                    {
                        waiting.Enqueue((next, outcome.After, openedAfter));
                    }
                }
            }
        }

        return plan;
    }

    /// <summary>Most of a long script has no values, and so reads the same in every pass.</summary>
    private IEnumerable<Outcome> PlanNode(FlowNode node, Context context, FunctionPlan plan)
    {
        int length = node.Kind == NodeKind.Literal ? Nodes.LengthOf(node) : 0;
        if (length < LongText || _reader.ScriptFacts.Concern(_positions[node], _positions[node] + length))
        {
            return Nodes.Plan(node, context, plan);
        }

        var key = (node, context, _reader.FactCount);
        if (!_longTexts.TryGetValue(key, out var outcomes))
        {
            outcomes = Nodes.Plan(node, context, plan);
            _longTexts.Add(key, outcomes);
        }

        return outcomes;
    }

    /// <summary>Where the construct that is open after the node began.</summary>
    private SourcePosition? OpenedAfter(FlowNode node, Outcome outcome, SourcePosition? openedBefore) =>
        node.Kind == NodeKind.Literal && !outcome.After.CanEnd && outcome.LastClosedAt is { } offset
            ? Nodes.LiteralOf(node).PositionOf(offset)
            : openedBefore;
}
