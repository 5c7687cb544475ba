using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Razor;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Emit;

/// <summary>Replaces the markers of one function by the calls that its plan asks for.</summary>
internal sealed class FunctionEmitter(TemplateCode code, ContextAnalysis analysis, FunctionPlan plan, Dialect dialect, SiteFields sites, SourceEdits edits)
{
    private const string Output = "ContextualOutput";
    private const string Abandon = $" }} catch {{ {Output}.AbandonCapture(); throw; }} ";

    // Values whose URL or name ends in the text right after them, with that text as the browser sees it.
    private readonly Dictionary<ValuePiece, string> _whole = [];
    private readonly HashSet<LiteralPiece> _alreadyJudged = [];
    private ContextVariable? _variable;

    public void Emit(int number)
    {
        FindWholeValues();
        var nodes = plan.Graph.Nodes.FindAll(node => node.Kind is NodeKind.Literal or NodeKind.Value or NodeKind.Call or NodeKind.Recovery);
        var body = TemplateCode.BodyOf(plan.Graph.Function)!;
        if (nodes.Exists(node => plan[node].Select(arrival => CodeFor(node, arrival)).Distinct().Count() > 1))
        {
            _variable = new($"__context{number}", analysis.Start);
            edits.Insert(body.OpenBraceToken.Span.End, _variable.Declaration);
        }

        foreach (var node in nodes)
        {
            var cases = plan[node].ConvertAll(arrival => (arrival.Before, CodeFor(node, arrival)));
            string chosen = cases.Count == 0 ? "" : _variable?.Choose(cases) ?? cases[0].Item2;
            switch (node.Kind)
            {
                case NodeKind.Literal:
                    edits.Replace(node.Syntax!.Span, node.Syntax.Parent is BlockSyntax or SwitchSectionSyntax ? chosen : $"{{ {chosen} }}");
                    break;
                case NodeKind.Value:
                    EmitValue(node, chosen);
                    break;
                case NodeKind.Call when plan[node].Exists(arrival => arrival.Outcomes.Count > 1):
                    edits.Insert(node.Syntax!.SpanStart, $"{{ {Output}.BeginCapture(); try {{ ");
                    edits.Insert(node.Syntax.Span.End, $"{Abandon}{chosen} }}");
                    break;
                case NodeKind.Recovery when chosen.Trim() is not "" && node.Syntax is BlockSyntax block:
                    edits.Insert(block.OpenBraceToken.Span.End, $" {chosen} ");
                    break;
                case NodeKind.Recovery when chosen.Trim() is not "":
                    edits.Insert(body.OpenBraceToken.Span.End, " try { ");
                    edits.Insert(body.CloseBraceToken.SpanStart, $" }} catch {{ {chosen} throw; }} ");
                    break;
            }
        }
    }

    /// <summary>Most URLs have one value and end in the next text. Such a value is judged with constants, and nothing is held.</summary>
    private void FindWholeValues()
    {
        var literals = plan.Graph.Nodes.Where(node => node.Kind == NodeKind.Literal).ToDictionary(node => (LiteralPiece)analysis.PieceOf(node));
        foreach (var node in plan.Graph.Nodes.Where(node => node.Kind == NodeKind.Value))
        {
            if (analysis.PieceOf(node) is ValuePiece { NextLiteral: { } next } piece
                && plan[node].TrueForAll(arrival => !arrival.Before.IsHolding && arrival.Outcomes is [{ Placement: not null, After.IsHolding: true }])
                && literals.TryGetValue(next, out var literal)
                && plan[literal].Select(arrival => EndOfHold(arrival.Outcomes[0].Writes)).Distinct().ToList() is [{ } after])
            {
                _whole[piece] = after;
                _alreadyJudged.Add(next);
            }
        }
    }

    private static string? EndOfHold(IReadOnlyList<TextWrite> writes) => writes switch
    {
        [{ Kind: WriteKind.Release } release, ..] => release.Seen,
        [{ Kind: WriteKind.Hold } hold, { Kind: WriteKind.Release } release, ..] => hold.Seen + release.Seen,
        _ => null,
    };

    private string CodeFor(FlowNode node, Arrival arrival) => (node.Kind, arrival.Outcomes) switch
    {
        (NodeKind.Value, _) => CodeForValue(node, arrival),
        (NodeKind.Call, [_, { Placement: { } placement } captured]) =>
            $"if ({Output}.EndCapture({sites.Add(code.PositionOf(node.Syntax!), placement, after: null)})) {{{Then(captured)} }}",
        (NodeKind.Call, _) => $"{AtStart(code.PositionOf(node.Syntax!))} {Output}.EndCapture());",
        (NodeKind.Literal, [var outcome]) => CodeFor(outcome.Writes, _alreadyJudged.Contains((LiteralPiece)analysis.PieceOf(node))) + Then(outcome),
        (_, var outcomes) => outcomes[0].Writes.Count == 0 ? "" : CodeFor(outcomes[0].Writes, alreadyJudged: false) + Then(outcomes[0]),
    };

    private string CodeForValue(FlowNode node, Arrival arrival)
    {
        var piece = (ValuePiece)analysis.PieceOf(node);
        string local = LocalOf(node);
        if (arrival.Outcomes is not [{ Placement: { } placement } outcome])
        {
            var cases = arrival.Outcomes.Select(each => $"case {CSharpText.Quote(each.Choice!)}: {CodeFor(each.Writes, alreadyJudged: false)}{Then(each)} break;");
            return $"switch ((string)(object){local} ?? \"\") {{ {string.Join(" ", cases)} }}";
        }

        var facts = analysis.FactsOf(piece);
        string site = sites.Add(piece.Position, placement, _whole.TryGetValue(piece, out string? after) ? after : null, facts);
        string lead = piece.Lead is not "" && ContextAnalysis.LeadIsOptional(arrival.Before) ? $"if ((object){local} != null) {Text(piece.Lead)} " : "";
        return $"{lead}{Output}.Value({site}, {local});{Then(outcome)}";
    }

    private void EmitValue(FlowNode node, string chosen)
    {
        var statement = (ExpressionStatementSyntax)node.Syntax!;
        var marker = (InvocationExpressionSyntax)statement.Expression;
        var piece = (ValuePiece)analysis.PieceOf(node);
        var facts = analysis.FactsOf(piece);
        var holder = code.HolderOf(marker);
        string local = LocalOf(node), typed = facts.NeedsTarget ? "global::ViewEngine.CompilerServices.TemplateValues.Typed(" : "(";
        bool inText = plan[node].TrueForAll(arrival => arrival.Before.IsTopLevelText);
        foreach (var part in plan[node].Exists(arrival => SiteFields.IsScriptValue(arrival.Outcomes[0].Placement)) ? facts.Stringified ?? [] : [])
        {
            Note(part);
        }

        if (facts.IsScriptEncoded && plan[node].TrueForAll(arrival => SiteFields.IsInScriptString(arrival.Outcomes[0].Placement)))
        {
            edits.Insert(facts.Expression.SpanStart, "global::ViewEngine.CompilerServices.TemplateValues.WithoutScriptEscapes(");
            edits.Insert(facts.Expression.Span.End, ")");
        }

        if (holder != marker)
        {
            ReplaceStart(holder, typed);
            edits.Replace(statement.Span, chosen);
        }
        else if (inText && dialect.InlinesPartials && facts.Partial is { } partial)
        {
            edits.Replace(partial.Span, "RenderPartialAsync");
            Around("", $";{(_variable is null || plan[node].Count == 0 ? "" : _variable.Choose(plan[node].Select(arrival => (arrival.Before, Then(arrival.Outcomes[0])))))}");
        }
        else if (!inText && facts.Writes)
        {
            Around($"{Output}.BeginCapture(); try {{ {AtStart(piece.Position)}", $");{Abandon}var {local} = {Output}.EndCapture(); {chosen}");
        }
        else if (chosen.StartsWith($"{Output}.Value(", StringComparison.Ordinal) && chosen.IndexOf($" {local});", StringComparison.Ordinal) is var index)
        {
            Around(chosen.Substring(0, index), chosen.Substring(index + 1 + local.Length));
        }
        else
        {
            Around($"var {local} = {typed}", $"); {chosen}");
        }

        void Around(string before, string after)
        {
            ReplaceStart(marker, before);
            edits.Replace(marker.ArgumentList.CloseParenToken.SpanStart, statement.Span.End, after);
        }
    }

    private void ReplaceStart(InvocationExpressionSyntax call, string text) => edits.Replace(call.SpanStart, call.ArgumentList.Arguments.GetSeparator(0).Span.End, text);

    private void Note(ExpressionSyntax part)
    {
        if (StringifiedParts.SpeltScalar(part) is { } scalar)
        {
            edits.Replace(part.Span, scalar is "null" ? "(string?)null" : $"{Output}.Note({scalar}).ToString().ToLowerInvariant()");
        }
        else
        {
            edits.Insert(part.SpanStart, $"{Output}.Note(");
            edits.Insert(part.Span.End, ")");
        }
    }

    private static string LocalOf(FlowNode node) => $"__value{TemplateCode.MarkerOf(node.Syntax!).Number}";

    /// <summary>Opens a call that writes as at the start of the template.</summary>
    private string AtStart(SourcePosition position) =>
        analysis.Start is Contexts.Html.HtmlText ? $"{Output}.Value({sites.Add(position, new(EncoderId.TextInHtml, analysis.Start), after: null)}," : $"{Output}.Append(";

    private string Then(Outcome outcome) => _variable?.Set(outcome.After) ?? "";

    private string Text(string text) => $"{Output}.Text({(dialect.WritesUtf8 ? CSharpText.QuoteUtf8(text) : CSharpText.Quote(text))});";

    private string CodeFor(IReadOnlyList<TextWrite> writes, bool alreadyJudged)
    {
        if (alreadyJudged)
        {
            int count = writes.TakeWhile(write => write.Kind != WriteKind.Release).Count() + 1;
            count += count < writes.Count && writes[count].Kind == WriteKind.Text ? 1 : 0;
            writes = [new(WriteKind.Text, string.Concat(writes.Take(count).Select(write => write.Source))), .. writes.Skip(count)];
        }

        return string.Join(" ", writes.Where(write => write is not { Kind: WriteKind.Text, Source: "" }).Select(write => write.Kind switch
        {
            WriteKind.Text => Text(write.Source),
            WriteKind.Hold => $"{Output}.Hold({CSharpText.Quote(write.Source)}, {CSharpText.Quote(write.Seen)});",
            WriteKind.Release => $"{Output}.Release({CSharpText.Quote(write.Seen)});",
            _ => $"{Output}.Nonce();",
        }));
    }
}
