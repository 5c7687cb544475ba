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

    public void Collect(FunctionPlan plan)
    {
        foreach (var node in plan.Graph.Nodes)
        {
            var arrivals = plan[node];
            switch (node.Kind)
            {
                case NodeKind.Value:
                    CollectValue((ValuePiece)analysis.PieceOf(node), arrivals);
                    break;
                case NodeKind.BuriedCall when arrivals.Find(arrival => !arrival.Before.AcceptsUnseenOutput) is { } arrival:
                    Errors.Add(new(
                        DiagnosticCodes.MarkupCallOutOfPlace,
                        $"This writes markup in the middle of other code, in {arrival.Before.Place.Description}, where its output cannot be encoded. Make the call a statement of its own.",
                        code.PositionOf(node.Syntax!)));
                    break;
                case NodeKind.Exit when arrivals.Find(arrival => !CanEnd(arrival.Before)) is { } arrival:
                    CollectUnclosed(plan, arrival, onSomePaths: arrivals.Exists(other => other.Before.CanEnd));
                    break;
            }
        }
    }

    private static bool CanEnd(Context context) => context.CanEnd || context is LostContext { IsReported: true };

    private void CollectValue(ValuePiece piece, List<Arrival> arrivals)
    {
        var facts = analysis.FactsOf(piece);
        var position = piece.Position;
        string text = position.Path == code.Template.Path && position.Offset + position.Length <= code.Template.Text.Length
            ? code.Template.Text.Substring(position.Offset, position.Length)
            : facts.Expression.ToString();
        if (arrivals.Find(arrival => arrival.Outcomes[0].Placement?.Refusal is not null) is { Outcomes: [{ Placement.Refusal: { } refusal }] } refused)
        {
            var other = arrivals.Find(arrival => arrival.Outcomes[0].Placement?.Refusal is null);
            Errors.Add(other is null || refusal.Code == DiagnosticCodes.BranchesDiverge
                ? new(refusal.Code, refusal.Message, position)
                : new(DiagnosticCodes.BranchesDiverge, $"This value is in {other.Before.Place.Description} after one branch, but after another: {refusal.Message}", position));
            arrivals = [refused];
        }

        foreach (var group in arrivals.GroupBy(arrival => (arrival.Before.Place, arrival.Outcomes[0].Placement?.Encoders)))
        {
            var attribute = group.First().Before as HtmlAttributeValue;
            Sites.Add(new(position, text, group.Key.Place, group.Key.Encoders ?? new())
            {
                IsTagHelperArgument = attribute is not null && TagHelperArguments.Include(attribute.Tag.Name, attribute.Attribute),
                IsUnquoted = attribute is { IsUnquoted: true },
                Trust = facts.Trust,
                IsStringified = facts.Stringified is not null || facts.IsJson,
            });
        }
    }

    private void CollectUnclosed(FunctionPlan plan, Arrival arrival, bool onSomePaths)
    {
        // A refused value loses the context, so what is open after it is no news.
        if (Errors.Count > 0)
        {
            return;
        }

        var position = arrival.Opened ?? code.PositionOf(plan.Graph.Function);
        string what = plan.Graph.Function is Microsoft.CodeAnalysis.CSharp.Syntax.MethodDeclarationSyntax { Identifier.ValueText: "ExecuteAsync" }
            ? "template"
            : "section, delegate or function";
        Errors.Add(arrival.Before is LostContext lost
            ? new(lost.Code, lost.Message, position)
            : new(
                DiagnosticCodes.UnclosedAtEnd,
                $"What begins here is still open when the {what} ends{(onSomePaths ? " after some branches" : "")} (in: {arrival.Before.Place.Description}), "
                + $"so it would swallow what is written next. Close it{(analysis.Start is HtmlText ? "; if the '<' is plain text, write '&lt;' or put a space after it" : "")}.",
                position));
    }
}
