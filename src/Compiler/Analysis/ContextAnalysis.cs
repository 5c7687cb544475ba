using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Razor;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Analysis;

/// <summary>
/// Finds every context that each write can be reached in. Paths are joined by keeping all their contexts: most meet
/// again, and where they do not, the generated code carries the context to run time. Each pair of node and context is
/// visited once, so the time is linear in the template.
/// </summary>
internal sealed class ContextAnalysis
{
    // Beyond the first number contexts are widened, and beyond the second they are given up.
    private const int WidenFrom = 24;
    private const int GiveUpFrom = 160;

    private static readonly LostContext Diverged = new(
        DiagnosticCodes.BranchesDiverge, "The branches and loops before this leave the markup in too many different states. Close each construct in the branch that opens it.");

    private readonly TemplateCode _code;
    private readonly Reader _reader;
    private readonly bool _marksNonces;
    private readonly Dictionary<FlowNode, int> _positions = [];
    private readonly Dictionary<ValuePiece, ExpressionFacts> _facts = [];
    private readonly Dictionary<LiteralPiece, HashSet<Context>> _anchors;
    private int _nextPosition = 1;

    public ContextAnalysis(TemplateCode code, CompilerOptions options, bool marksNonces)
    {
        (_code, _reader, _marksNonces) = (code, new(options), marksNonces);
        _anchors = code.Pieces.OfType<LiteralPiece>().Select(piece => piece.Anchor).OfType<LiteralPiece>().ToDictionary(anchor => anchor, _ => new HashSet<Context>());
        Start = Shared.OutputLanguages.Of(options.Kind).Start;
        foreach (var marker in code.Writes)
        {
            if (code.Pieces[TemplateCode.MarkerOf(marker).Number] is ValuePiece piece)
            {
                _facts[piece] = new(code.HolderOf(marker).ArgumentList.Arguments[1].Expression, code);
            }
        }
    }

    /// <summary>The context in which each function begins.</summary>
    public Context Start { get; }

    /// <summary>Whether stock Razor's way with the space before a null value applies: in an attribute that is only text.</summary>
    public static bool LeadIsOptional(Context context) => context is HtmlAttributeValue { Inner: null, Recorded: null, Quote: not HtmlAttributeValue.NoQuote, IsEngineQuote: false };

    public ExpressionFacts FactsOf(ValuePiece piece) => _facts[piece];

    public Piece PieceOf(FlowNode node) => _code.Pieces[TemplateCode.MarkerOf(node.Syntax!).Number];

    public List<FunctionPlan> Analyze()
    {
        bool catches = _code.Root.DescendantNodes().OfType<CatchClauseSyntax>().Any(_code.IsAuthors);
        var functions = _code.Writes.Select(TemplateCode.FunctionOf).OfType<SyntaxNode>().Distinct();
        return [.. functions.Select(function => Analyze(new FlowBuilder(_code).Build(function, recovers: catches && CanBeCaught(function))))];
    }

    // What a delegate wrote before it threw is dropped with its capture.
    private static bool CanBeCaught(SyntaxNode function) =>
        function is not MethodDeclarationSyntax { Identifier.ValueText: "ExecuteAsync" } && !TemplateCode.IsMarked(function, Markers.Delegate);

    private FunctionPlan Analyze(FlowGraph graph)
    {
        foreach (var node in graph.Nodes)
        {
            _positions[node] = _nextPosition;
            _nextPosition += 1 + node.Kind switch
            {
                NodeKind.Literal => ((LiteralPiece)PieceOf(node)).Text.Length,
                NodeKind.Value when FactsOf((ValuePiece)PieceOf(node)) is var facts => (facts.Choices ?? facts.ChoicesOfLocal)?.Max(choice => choice.Length * 16) ?? 0,
                _ => 0,
            };
        }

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
            int count = plan[node].Count;
            _reader.Position = _positions[node];
            var outcomes = Step(node, context, plan).Select(outcome => Limit(outcome, node, count)).ToList();
            plan[node].Add(new(context, outcomes, opened));
            foreach (var outcome in outcomes)
            {
                var since = outcome.LeftTextAt is { } offset && node.Kind == NodeKind.Literal && !outcome.After.CanEnd
                    ? ((LiteralPiece)PieceOf(node)).PositionOf(offset)
                    : opened;
                foreach (var next in node.Next.Where(next => seen.Add((next, outcome.After))))
                {
                    waiting.Enqueue((next, outcome.After, since));
                }
            }
        }

        return plan;
    }

    // Only writes change the context, since only they have code that can record the change.
    private static Outcome Limit(Outcome outcome, FlowNode node, int count) => node.Kind is not (NodeKind.Literal or NodeKind.Value) ? outcome : count switch
    {
        < WidenFrom => outcome,
        < GiveUpFrom => outcome with { After = outcome.After.Widen() },
        _ => outcome with { After = Diverged },
    };

    private IEnumerable<Outcome> Step(FlowNode node, Context context, FunctionPlan plan) => node.Kind switch
    {
        NodeKind.Literal => [PlanLiteral((LiteralPiece)PieceOf(node), context)],
        NodeKind.Value => PlanValue((ValuePiece)PieceOf(node), context),
        NodeKind.Call when !context.IsTopLevelText => [new(context), PlanCapture(context)],
        NodeKind.Recovery when plan[node.Guarded!].TrueForAll(arrival => arrival.Before.IsTopLevelText) => [Close(context)],
        _ => [new(context)],
    };

    private Outcome PlanLiteral(LiteralPiece piece, Context context)
    {
        if (_anchors.TryGetValue(piece, out var reached))
        {
            reached.Add(context is HtmlText text ? new HtmlText(text.Scope) : HtmlText.Start);
        }

        // A tag helper's body starts as a partial does, unless its element is known to stand in SVG or MathML.
        context = piece.Anchor is { } anchor && _anchors[anchor] is { Count: 1 } only ? only.Single() : context;
        Surroundings? next = piece.NextValue is { } value && _facts.ContainsKey(value) ? SurroundingsOf(value) : null;
        var outcome = LiteralPlanner.Plan(context, piece.Text, next, _reader, _marksNonces);
        if (piece.NextValue is { Lead.Length: > 0 and var lead } && LeadIsOptional(outcome.After) && outcome.Writes is [.., var last])
        {
            // The value writes its lead, unless it is null.
            return outcome with { Writes = [.. outcome.Writes.Take(outcome.Writes.Count - 1), last with { Source = last.Source.Substring(0, last.Source.Length - lead) }] };
        }

        return piece.IsVirtual ? outcome with { Writes = WithoutText(outcome.Writes) } : outcome;
    }

    private static List<TextWrite> WithoutText(IEnumerable<TextWrite> writes) =>
        [.. writes.Where(write => write.Kind is WriteKind.Hold or WriteKind.Release).Select(write => write with { Source = "" })];

    private IEnumerable<Outcome> PlanValue(ValuePiece piece, Context context)
    {
        var facts = FactsOf(piece);
        if ((facts.Choices ?? (context is HtmlTag { Part: not TagPart.BeforeValue } ? facts.ChoicesOfLocal : null)) is { } choices && context.AsAuthorText("", _reader) is not null)
        {
            int start = _reader.Position;
            return choices.Select(choice =>
            {
                _reader.Position = start;
                return LiteralPlanner.Plan(context, context.AsAuthorText(choice, _reader) ?? "", null, _reader, _marksNonces) with { Choice = choice };
            });
        }

        var placement = context.PlaceValue(SurroundingsOf(piece), _reader);
        return [new(placement.After) { Placement = placement }];
    }

    // Most calls write nothing, so a place where nothing could be written is an error only if one does.
    private Outcome PlanCapture(Context context) => context.PlaceValue(new("") { IsCall = true }, _reader) is { Refusal: null } placement
        ? new(placement.After) { Placement = placement with { WhenEmpty = null } }
        : new(context) { Placement = new(EncoderId.Nowhere, context) };

    /// <summary>Ends what an exception left open, so that the handler's markup is read as the author wrote it.</summary>
    private Outcome Close(Context context)
    {
        var outcome = new Outcome(context);
        for (int round = 0; round < 8 && outcome.After.ClosingText is { } closer; round++)
        {
            var closed = LiteralPlanner.Plan(outcome.After, closer, null, _reader, marksNonces: false);
            outcome = new(closed.After) { Writes = [.. outcome.Writes, .. closed.Writes] };
        }

        return outcome;
    }

    private Surroundings SurroundingsOf(ValuePiece piece) => new(piece.NextLiteral?.Text ?? "", FactsOf(piece).IsUrlEncoded);
}
