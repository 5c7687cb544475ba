using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Shared;
using static ViewEngine.Compiler.Emit.CSharpText;

namespace ViewEngine.Compiler.Emit;

/// <summary>
/// The statements for the nodes of one function: <c>ContextualOutput.Text("&lt;p&gt;"u8);</c> for the author's text,
/// and <c>ContextualOutput.Value(__site0, __value1);</c> for a value.
/// </summary>
internal sealed class NodeCode(
    TemplateCode code,
    ContextAnalysis analysis,
    FunctionPlan plan,
    Dialect dialect,
    SiteFields sites,
    PageWrites? pageWrites)
{
    private readonly WholeValues _wholeValues = new(plan, analysis.Nodes);
    private readonly UnseenEncoders _unseen = new(analysis.Reader);
    private readonly bool _mayWait =
        TemplateCode.IsAsync(plan.Graph.Function) && FunctionFrame.IsAuthors(plan.Graph.Function, code);

    /// <summary>The local that carries the context, if any node of the function needs it.</summary>
    public ContextVariable? Variable { get; set; }

    // A function that may wait checks its place before each text.
    private JoinedTexts? Joined => dialect.IsMvcPage && !_mayWait
        ? field ??= new(plan, analysis.Nodes, _wholeValues, IsWrittenPlainly)
        : null;

    private string FunctionSite => field ??= sites.AddLocation(code.PositionOf(plan.Graph.Function));

    /// <summary>The local in which the code of a value expects it.</summary>
    public static string LocalOf(FlowNode node) => $"__value{TemplateCode.MarkerOf(node.Syntax!).Number}";

    public bool DependsOnContext(FlowNode node) =>
        plan[node].Count > 1 && plan[node].Select(arrival => For(node, arrival)).Distinct().Count() > 1;

    /// <summary>The node's code for every context that it can be reached in.</summary>
    public string For(FlowNode node) => CheckAfterWaiting(node) + Choose(node, arrival => For(node, arrival));

    /// <summary>Only the code that records the context after the node.</summary>
    public string ContextAfter(FlowNode node) => Choose(node, arrival => Then(node, arrival.Outcomes[0]));

    /// <summary>Opens a call that writes its last argument as at the start of the template.</summary>
    public string OpenWriteAtStart(SourcePosition position) => analysis.Start is HtmlText
        ? $"{Output}.Value({sites.Add(position, new(EncoderId.TextInHtml, analysis.Start))},"
        : $"{Output}.Append(";

    /// <summary>The author need not await a function at once, and may go on to open a tag while it waits.</summary>
    private string CheckAfterWaiting(FlowNode node) =>
        _mayWait && node.Kind is NodeKind.Literal or NodeKind.Value && !UnseenEncoders.AreNeededBefore(plan[node])
            ? $"{Output}.ExpectText({FunctionSite}); "
            : "";

    private string Choose(FlowNode node, Func<Arrival, string> codeFor)
    {
        var cases = plan[node].ConvertAll(arrival => (arrival.Before, Code: codeFor(arrival)));
        if (cases.Count == 0)
        {
            return "";
        }

        return Variable is null ? cases[0].Code : Variable.Choose(cases);
    }

    private string For(FlowNode node, Arrival arrival) => node.Kind switch
    {
        NodeKind.Literal => ForLiteral(node, arrival.Outcomes[0]),
        NodeKind.Value => ForValue(node, arrival),
        NodeKind.Call => ForCall(node, arrival),
        _ => ForRecovery(node, arrival),
    };

    private string ForLiteral(FlowNode node, Outcome outcome)
    {
        var literal = analysis.Nodes.LiteralOf(node);
        var writes = _wholeValues.WritesOf(literal, outcome.Writes);
        return ForWrites(node, outcome with { Writes = Joined?.RestOf(literal, writes) ?? writes });
    }

    private bool IsWrittenPlainly(Arrival arrival) =>
        arrival.Outcomes is [{ Placement: { } placement }] && !GoesToPage(placement);

    private bool GoesToPage(Placement placement) => pageWrites is not null && PageWrites.IsElementText(placement);

    private string ForRecovery(FlowNode node, Arrival arrival)
    {
        // A function's own recovery also runs when it ends without an exception.
        bool isMeant = node.Syntax == plan.Graph.Function && plan.Exits.Exists(exit => exit.Before == arrival.Before);
        return isMeant || arrival.Outcomes[0].Writes.Count == 0 ? "" : ForWrites(node, arrival.Outcomes[0]);
    }

    private string ForValue(FlowNode node, Arrival arrival)
    {
        string local = LocalOf(node);
        if (arrival.Outcomes is not [{ Placement: { } placement } outcome])
        {
            var cases = arrival.Outcomes.Select(each => $"case {Quote(each.Choice!)}: {ForWrites(node, each)} break;");
            return $"switch (((object){local})?.ToString() ?? \"\") {{ {string.Join(" ", cases)} }}";
        }

        var piece = analysis.Nodes.ValueOf(node);
        var facts = analysis.Nodes.FactsOf(piece);
        string site = sites.Add(piece.Position, placement, _wholeValues.RestAfter(piece), facts, Joined?.After(piece));
        string write = GoesToPage(placement)
            ? pageWrites!.For(site, local) + Then(node, outcome)
            : $"{Output}.Value({site}, {local});{Then(node, outcome)}";
        if (facts.KeepsTypeAt(placement))
        {
            write = $"{Output}.Note({TextOrigins.NameOf(node)}); {write}";
        }

        bool writesLead = piece is { Lead: not "", IsExpanded: false } && NodePlanner.LeadIsOptional(arrival.Before);
        return writesLead ? $"if ((object){local} != null) {ForText(piece.Lead)} {write}" : write;
    }

    /// <summary>The code that writes what a statement's call wrote into a capture.</summary>
    private string ForCall(FlowNode node, Arrival arrival)
    {
        var position = code.PositionOf(node.Syntax!);
        return arrival.Outcomes is [_, { Placement: { } placement } captured]
            ? $"if ({Output}.EndCapture({sites.Add(position, placement)})) {{{Then(node, captured)} }}"
            : $"{OpenWriteAtStart(position)} {Output}.EndCapture());";
    }

    private string ForWrites(FlowNode node, Outcome outcome)
    {
        var writes = outcome.Writes.Where(write => write is not { Kind: WriteKind.Text, Source: "" });
        return string.Join(" ", writes.Select(ForWrite)) + Then(node, outcome);
    }

    private string ForWrite(TextWrite write) => write.Kind switch
    {
        WriteKind.Text => ForText(write.Source),
        WriteKind.Hold => $"{Output}.Hold({Quote(write.Source)}, {Quote(write.Seen)});",
        WriteKind.Release => $"{Output}.Release({Quote(write.Seen)});",
        _ => $"{Output}.Nonce();",
    };

    private string ForText(string text) => $"{Output}.Text({(dialect.WritesUtf8 ? QuoteUtf8(text) : Quote(text))});";

    /// <summary>The code that records the context after a write, for this function and for any that it calls.</summary>
    private string Then(FlowNode node, Outcome outcome) => Variable?.Set(outcome.After) + ForUnseen(node, outcome);

    private string ForUnseen(FlowNode node, Outcome outcome)
    {
        if (!UnseenEncoders.AreNeededIn(outcome.After))
        {
            return UnseenEncoders.AreNeededBefore(plan[node]) ? UnseenEncoders.Clear : "";
        }

        // No code runs between a value and the text after it.
        bool textFollows = node.Kind == NodeKind.Value && analysis.Nodes.ValueOf(node).NextLiteral is not null;
        return textFollows ? "" : _unseen.Set(outcome.After);
    }
}
