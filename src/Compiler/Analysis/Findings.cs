using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Razor;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Analysis;

/// <summary>Reads the errors and the list of sites off the finished analysis.</summary>
internal sealed class Findings(TemplateCode code, ContextAnalysis analysis)
{
    public List<CompilerDiagnostic> Errors { get; } = [];

    public List<SiteReport> Sites { get; } = [];

    /// <summary>
    /// Whether the template may end with something open, and only what fails on every path is an error. It is set for
    /// a template that builds as long as its raw literals are not tracked: with <c>@Html.Raw(on ? "&lt;!--" : "")</c>
    /// and its closer, half of the paths are never taken. A value on a path that refuses it fails the render.
    /// </summary>
    public bool ForgivesBranches { get; init; }

    public void Collect(FunctionPlan plan)
    {
        foreach (var node in plan.Graph.Nodes)
        {
            switch (node.Kind)
            {
                case NodeKind.Value:
                    CollectValue(analysis.Nodes.ValueOf(node), plan[node]);
                    break;
                case NodeKind.BuriedCall:
                    CollectBuriedCall(node, plan[node]);
                    break;
                case NodeKind.Exit when !ForgivesBranches:
                    CollectUnclosed(plan.Graph, plan[node]);
                    break;
            }
        }
    }

    private static bool CanEnd(Context context) => context.CanEnd || context is LostContext { IsReported: true };

    private static bool IsWritten(Arrival arrival) => arrival.Placement?.FirstEncoder != EncoderId.Nowhere;

    private static bool Diverges(Arrival arrival) =>
        arrival.Placement?.Refusal?.Code == DiagnosticCodes.BranchesDiverge;

    private void CollectValue(ValuePiece piece, List<Arrival> arrivals)
    {
        if (ForgivesBranches && arrivals.Exists(IsWritten) && !arrivals.Exists(Diverges))
        {
            arrivals = arrivals.FindAll(IsWritten);
        }

        if (arrivals.Find(arrival => arrival.Placement?.Refusal is not null) is { } refused)
        {
            var accepted = arrivals.Find(arrival => arrival.Placement?.Refusal is null);
            AddRefusal(refused.Placement!.Refusal!, accepted, piece.Position);
            arrivals = [refused];
        }

        var facts = analysis.Nodes.FactsOf(piece);
        string text = SourceAt(piece.Position) ?? facts.Expression.ToString();
        foreach (var group in arrivals.GroupBy(arrival => (arrival.Before.Place, arrival.Placement?.Encoders)))
        {
            var value = group.First().Before as HtmlAttributeValue;
            Sites.Add(new(piece.Position, text, group.Key.Place, group.Key.Encoders ?? new())
            {
                IsTagHelperArgument = value is not null && TagHelperArguments.Include(value.Tag.Name, value.Attribute),
                IsUnquoted = value is { IsUnquoted: true },
                Trust = facts.Trust,
                Use = group.First().Placement?.Use,
                IsStringified = facts.KeepsTypeAt(group.First().Placement) || facts.IsJson || piece.IsHole
                    || group.First().Placement is { TakesJson: true },
            });
        }
    }

    /// <summary>The author's text at a position, or null if that is in another file, such as an import.</summary>
    private string? SourceAt(SourcePosition position) =>
        position.Path == code.Template.Path
        && position.Offset != SourcePosition.UnknownOffset
        && position.Offset + position.Length <= code.Template.Text.Length
            ? code.Template.Text.Substring(position.Offset, position.Length)
            : null;

    private void AddRefusal(Refusal refusal, Arrival? accepted, SourcePosition position)
    {
        if (accepted is null || refusal.Code == DiagnosticCodes.BranchesDiverge)
        {
            Errors.Add(new(refusal.Code, refusal.Message, position));
            return;
        }

        string place = accepted.Before.Place.Description;
        Errors.Add(new(
            DiagnosticCodes.BranchesDiverge,
            $"This value is in {place} after one branch, but after another: {refusal.Message}",
            position));
    }

    private void CollectBuriedCall(FlowNode node, List<Arrival> arrivals)
    {
        bool isForgiven = ForgivesBranches && arrivals.Exists(arrival => arrival.Before.AcceptsUnseenOutput);
        if (!isForgiven && arrivals.Find(arrival => !arrival.Before.AcceptsUnseenOutput) is { } misplaced)
        {
            Errors.Add(new(
                DiagnosticCodes.MarkupCallOutOfPlace,
                $"This writes markup in the middle of other code, in {misplaced.Before.Place.Description}, "
                + "where its output cannot be encoded. Make the call a statement of its own.",
                code.PositionOf(node.Syntax!)));
        }
    }

    private void CollectUnclosed(FlowGraph graph, List<Arrival> arrivals)
    {
        // A refused value loses the context, so what is open after an error is no news.
        if (Errors.Count > 0 || arrivals.Find(arrival => !CanEnd(arrival.Before)) is not { } open)
        {
            return;
        }

        var position = open.Opened ?? code.PositionOf(graph.Function);
        if (open.Before is LostContext lost)
        {
            Errors.Add(new(lost.Code, lost.Message, position));
            return;
        }

        string what = FunctionPlan.IsTemplateBody(graph.Function) ? "template" : "section, delegate or function";
        string when = arrivals.Exists(arrival => arrival.Before.CanEnd) ? " after some branches" : "";
        string hint = analysis.Start is HtmlText
            ? "; if the '<' is plain text, write '&lt;' or put a space after it"
            : "";
        Errors.Add(new(
            DiagnosticCodes.UnclosedAtEnd,
            $"What begins here is still open when the {what} ends{when} (in: {open.Before.Place.Description}), "
            + $"so it would swallow what is written next. Close it{hint}.",
            position));
    }
}
