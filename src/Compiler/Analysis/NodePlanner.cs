using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Contexts.ClientTemplates;
using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Contexts.Script;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Razor;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Analysis;

/// <summary>Finds what one node of the flow graph writes in one context, and the contexts that it leads to.</summary>
internal sealed class NodePlanner
{
    private const int MostClosingTexts = 8;

    /// <summary>How many characters of source a literal's character may need once it is escaped.</summary>
    private const int LongestEscape = 16;

    private readonly TemplateCode _code;
    private readonly Reader _reader;
    private readonly bool _marksNonces;
    private readonly Dictionary<ValuePiece, ExpressionFacts> _facts = [];

    /// <summary>For the text that anchors a tag helper's body, the contexts that the body could start in.</summary>
    private readonly Dictionary<LiteralPiece, HashSet<Context>> _anchors;

    public NodePlanner(TemplateCode code, Reader reader, bool marksNonces)
    {
        (_code, _reader, _marksNonces) = (code, reader, marksNonces);
        _anchors = code.Pieces
            .OfType<LiteralPiece>()
            .Select(piece => piece.Anchor)
            .OfType<LiteralPiece>()
            .Distinct()
            .ToDictionary(anchor => anchor, _ => new HashSet<Context>());
        foreach (var marker in code.Writes)
        {
            if (code.Pieces[TemplateCode.MarkerOf(marker).Number] is ValuePiece piece)
            {
                _facts[piece] = new(code.EvaluatorOf(marker).ArgumentList.Arguments[1].Expression, code);
            }
        }
    }

    /// <summary>
    /// Whether the space before a null value is left out, as stock Razor does: in a quoted attribute of plain text.
    /// </summary>
    public static bool LeadIsOptional(Context context) =>
        context is HtmlAttributeValue { Inner: null, Recorded: null, IsUnquoted: false };

    /// <summary>Whether raw content is sent unchanged here, with nothing added before it.</summary>
    public static bool TakesRawAsItIs(Context context) =>
        context.IsTopLevelText && context is not HtmlText { Reference.IsOpen: true };

    public ExpressionFacts FactsOf(ValuePiece piece) => _facts[piece];

    public LiteralPiece LiteralOf(FlowNode node) => (LiteralPiece)PieceOf(node);

    public ValuePiece ValueOf(FlowNode node) => (ValuePiece)PieceOf(node);

    /// <summary>How many of the reader's positions the node's text can take up.</summary>
    public int LengthOf(FlowNode node)
    {
        if (node.Kind != NodeKind.Value)
        {
            return node.Kind == NodeKind.Literal ? LiteralOf(node).Text.Length : 0;
        }

        var piece = ValueOf(node);
        var choices = piece.RawLiterals ?? FactsOf(piece).ChoicesWithLocals;
        return choices?.Max(choice => choice.Length * LongestEscape) ?? 0;
    }

    public IEnumerable<Outcome> Plan(FlowNode node, Context context, FunctionPlan plan) => node.Kind switch
    {
        NodeKind.Literal => [PlanLiteral(LiteralOf(node), context)],
        NodeKind.Value => PlanValue(ValueOf(node), context),
        // The call may write nothing, or something that is then encoded like a value.
        NodeKind.Call when !context.IsTopLevelText => [new(context), PlanCapture(context)],
        NodeKind.Recovery when plan.IsAlwaysInText(node.Guarded!) => [PlanRecovery(context)],
        _ when node == plan.Graph.Nodes[0] && context is CodeFile { Inner: ScriptContext script } =>
            [new(context) { Scripts = [new(_reader.Identity, depth: 0, script.Form) { GoesOn = true }] }],
        _ => [new(context)],
    };

    /// <summary>Whether a value here would be names inside a tag, or a script's expression.</summary>
    private static bool IsCode(Context context) =>
        context.Place.Innermost is LayerKind.Tag or LayerKind.TagName or LayerKind.ScriptCode or LayerKind.Json;

    /// <summary>
    /// A tag helper's element starts as a partial does, unless it stands in SVG, MathML or a client template.
    /// </summary>
    private static Context StartOfTagHelper(Context context) => context switch
    {
        HtmlText text => new HtmlText(text.Scope),
        HtmlRawText { Inner: ClientTemplate template } => template.ForElement(),
        ClientTemplate template => template.ForElement(),
        _ => HtmlText.Start,
    };

    private static bool ChangesNothing(Outcome choice, Context before) =>
        choice.After == before && string.Concat(choice.Writes.Select(write => write.Source)) == choice.Choice;

    private static List<TextWrite> WithoutText(IEnumerable<TextWrite> writes) =>
    [
        .. writes
            .Where(write => write.Kind is WriteKind.Hold or WriteKind.Release)
            .Select(write => write with { Source = "" }),
    ];

    private Piece PieceOf(FlowNode node) => _code.Pieces[TemplateCode.MarkerOf(node.Syntax!).Number];

    private Surroundings SurroundingsOf(ValuePiece piece) => new(piece.Following, FactsOf(piece).IsUrlEncoded);

    /// <summary>The surroundings of the value after a literal, or null if the author's text goes on.</summary>
    private Surroundings? SurroundingsAfter(LiteralPiece literal) => literal.NextValue switch
    {
        null or { RawLiterals: not null } => null,

        // Its parts may be empty too, so an attribute gets its quote.
        { IsExpanded: true } => new(Following: ""),
        var value => _facts.ContainsKey(value) ? SurroundingsOf(value) : null,
    };

    private Outcome PlanLiteral(LiteralPiece piece, Context context)
    {
        if (_anchors.TryGetValue(piece, out var bodyStarts))
        {
            bodyStarts.Add(StartOfTagHelper(context));
        }

        if (piece.Anchor is { } anchor && _anchors[anchor].Count == 1)
        {
            context = _anchors[anchor].Single();
        }

        _reader.IsVirtualText = piece.IsVirtual;
        var outcome = LiteralPlanner.Plan(context, piece.Text, SurroundingsAfter(piece), _reader, _marksNonces);
        _reader.IsVirtualText = false;
        string lead = piece.NextValue is { RawLiterals: null, IsExpanded: false } value ? value.Lead : "";
        if (lead is not "" && LeadIsOptional(outcome.After) && outcome.Writes is [.., var last])
        {
            // The value writes its lead, unless it is null.
            var withoutLead = last with { Source = last.Source.Substring(0, last.Source.Length - lead.Length) };
            return outcome with { Writes = [.. outcome.Writes.Take(outcome.Writes.Count - 1), withoutLead] };
        }

        return piece.IsVirtual ? outcome with { Writes = WithoutText(outcome.Writes) } : outcome;
    }

    private List<Outcome> PlanValue(ValuePiece piece, Context context)
    {
        if (PlanAuthorText(piece, context) is { } outcomes)
        {
            return outcomes;
        }

        var placement = context.PlaceValue(SurroundingsOf(piece), _reader);
        return [new(placement.After) { Placement = placement, Scripts = _reader.Recorder?.Take() ?? [] }];
    }

    /// <returns>Null if the expression is a value here.</returns>
    private List<Outcome>? PlanAuthorText(ValuePiece piece, Context context)
    {
        if (piece.RawLiterals is { } literals)
        {
            // A raw literal may end in a character that the next value could complete. It gets no nonce.
            var next = piece.NextLiteral is { Text: "" } empty ? SurroundingsAfter(empty) : null;
            var outcomes = PlanChoices(literals, text => LiteralPlanner.Plan(context, text, next, _reader, false));

            // Whole markup stays a value, which the application's rules and a page's own Write get to see.
            bool isWhole = TakesRawAsItIs(context) && outcomes.TrueForAll(outcome => ChangesNothing(outcome, context));
            return isWhole && !piece.IsStatement ? null : outcomes;
        }

        var facts = FactsOf(piece);
        var choices = facts.ChoicesWithLocals is not null && IsCode(context) ? facts.ChoicesWithLocals : facts.Choices;
        return choices is null || context.AsAuthorText("", _reader) is null ? null : PlanChoices(choices, PlanChoice);

        Outcome PlanChoice(string choice) => LiteralPlanner.Plan(
            context,
            context.AsAuthorText(choice, _reader) ?? "",
            nextValue: null,
            _reader,
            _marksNonces);
    }

    private List<Outcome> PlanChoices(IReadOnlyList<string> choices, Func<string, Outcome> plan)
    {
        int start = _reader.Position;
        List<Outcome> outcomes = [];
        foreach (string choice in choices)
        {
            _reader.Position = start;
            outcomes.Add(plan(choice) with { Choice = choice });
        }

        _reader.Position = start;
        return outcomes;
    }

    private Outcome PlanCapture(Context context)
    {
        // Most calls write nothing, so a place where nothing could be written is an error only if one does.
        var placement = context.PlaceValue(Surroundings.OfCall, _reader);
        _reader.Recorder?.Take();
        return placement.Refusal is null
            ? new(placement.After) { Placement = placement with { WhenEmpty = null } }
            : new(context) { Placement = new(EncoderId.Nowhere, context) };
    }

    /// <summary>Ends what an exception left open, so that the handler's markup is read as it was meant.</summary>
    private Outcome PlanRecovery(Context context)
    {
        var outcome = new Outcome(context);
        for (int round = 0; round < MostClosingTexts && outcome.After.ClosingText is { } text; round++)
        {
            var closed = LiteralPlanner.Plan(outcome.After, text, nextValue: null, _reader, marksNonces: false);
            outcome = new(closed.After) { Writes = [.. outcome.Writes, .. closed.Writes] };
        }

        return outcome;
    }
}
