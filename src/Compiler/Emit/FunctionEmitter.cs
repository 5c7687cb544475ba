using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Scripts;
using static ViewEngine.Compiler.Emit.CSharpText;

namespace ViewEngine.Compiler.Emit;

/// <summary>
/// Replaces the markers of one function by their <see cref="NodeCode"/>. The author's expressions stay where they
/// are, so that C#'s messages point at them.
/// </summary>
internal sealed class FunctionEmitter(
    TemplateCode code,
    ContextAnalysis analysis,
    FunctionPlan plan,
    Dialect dialect,
    SiteFields sites,
    PageWrites? pageWrites,
    TextOrigins origins,
    SourceEdits edits)
{
    private readonly NodeCode _nodeCode = new(code, analysis, plan, dialect, sites, pageWrites);
    private readonly FunctionFrame _frame = new(code, plan, dialect, sites, edits);

    private BlockSyntax Body => TemplateCode.BodyOf(plan.Graph.Function)!;

    /// <param name="number">A number that no other function of the template has.</param>
    public void Emit(int number)
    {
        var nodes = plan.Graph.Nodes.FindAll(
            node => node.Kind is NodeKind.Literal or NodeKind.Value or NodeKind.Call or NodeKind.Recovery);
        if (nodes.Exists(_nodeCode.DependsOnContext))
        {
            _nodeCode.Variable = new($"__context{number}", analysis.Start);
            edits.Insert(Body.OpenBraceToken.Span.End, _nodeCode.Variable.Declaration);
        }

        _frame.Add(number);
        EmitAll(nodes);
    }

    private void EmitAll(List<FlowNode> nodes)
    {
        foreach (var node in nodes)
        {
            string statements = _nodeCode.For(node);
            switch (node.Kind)
            {
                case NodeKind.Literal:
                    EmitLiteral(node.Syntax!, statements);
                    break;
                case NodeKind.Value:
                    EmitValue(node, statements);
                    break;
                case NodeKind.Call when !plan.IsAlwaysInText(node):
                    var (begin, end) = CaptureOf(node);
                    edits.Surround(node.Syntax!.Span, $"{{ {begin}", $"{end}{statements} }}");
                    break;
                case NodeKind.Recovery when !string.IsNullOrWhiteSpace(statements):
                    EmitRecovery(node.Syntax, statements);
                    break;
            }
        }
    }

    /// <summary>The code around a statement whose output is captured. An exception drops that output.</summary>
    private static (string Begin, string End) CaptureOf(FlowNode node)
    {
        string failed = $"__failed{node.Syntax!.SpanStart}";
        return (
            $"bool {failed} = true; {Output}.BeginCapture(); try {{ ",
            $" {failed} = false; }} finally {{ if ({failed}) {Output}.AbandonCapture(); }} ");
    }

    /// <summary>Starts a call that lets the value be assigned to <c>var</c>. A ')' ends it.</summary>
    private static string OpenTyped(ExpressionFacts facts) =>
        facts.NeedsTarget ? $"{Services}.TemplateValues.Typed(" : "(";

    private static bool IsInScriptString(Arrival arrival) =>
        arrival.Placement?.Encoders.Any(encoder => encoder.Id.WritesInScriptString()) == true;

    /// <summary>Whether the value is directly in a string that is parsed as JSON: <c>JSON.parse('@v')</c>.</summary>
    private static bool IsParsedAsJson(Arrival arrival) =>
        arrival.Placement is { Use.Language: ParsedLanguage.Json, IsScriptValue: false } placement
        && placement.FirstEncoder.WritesInScriptString()
        && placement.Encoders.Count(encoder => encoder.Id.WritesInScriptString()) == 1;

    private void EmitLiteral(SyntaxNode marker, string statements)
    {
        bool isInStatementList = marker.Parent is BlockSyntax or SwitchSectionSyntax;
        edits.Replace(marker.Span, isInStatementList ? statements : $"{{ {statements} }}");
    }

    private void EmitRecovery(SyntaxNode? handler, string statements)
    {
        if (handler is BlockSyntax block)
        {
            edits.Insert(block.OpenBraceToken.Span.End, $" {statements} ");
            return;
        }

        // The exception leaves the function, and a caller may catch it.
        _frame.AddFinally(statements);
    }

    private void EmitValue(FlowNode node, string statements)
    {
        var statement = (ExpressionStatementSyntax)node.Syntax!;
        var marker = (InvocationExpressionSyntax)statement.Expression;
        var facts = analysis.Nodes.FactsOf(analysis.Nodes.ValueOf(node));
        AdaptToScripts(facts, node);

        // A conditional attribute has evaluated the expression already, into the value's local.
        var evaluator = code.EvaluatorOf(marker);
        if (evaluator != marker)
        {
            ReplaceUpToExpression(evaluator, OpenTyped(facts));
            edits.Replace(statement.Span, statements);
            return;
        }

        var (before, after) = CodeAroundExpression(node, facts, statements);
        ReplaceUpToExpression(marker, before);
        edits.Replace(marker.ArgumentList.CloseParenToken.SpanStart, statement.Span.End, after);
    }

    private (string Before, string After) CodeAroundExpression(FlowNode node, ExpressionFacts facts, string statements)
    {
        string local = NodeCode.LocalOf(node);
        bool isInText = plan.IsAlwaysInText(node);
        if (isInText && dialect.InlinesPartials && facts.Partial is { } partial)
        {
            edits.Replace(partial.Span, "RenderPartialAsync");
            return ("", $";{_nodeCode.ContextAfter(node)}");
        }

        // What the expression writes is captured with its result, and the two are encoded as one value.
        if (!isInText && facts.Writes)
        {
            var (begin, end) = CaptureOf(node);
            return (
                begin + _nodeCode.OpenWriteAtStart(analysis.Nodes.ValueOf(node).Position),
                $");{end}var {local} = {Output}.EndCapture(); {statements}");
        }

        // One plain write takes the expression as its argument, and needs no local.
        if (statements.Starts($"{Output}.Value("))
        {
            int argument = statements.IndexOf($" {local});", StringComparison.Ordinal);
            return (statements.Substring(0, argument), statements.Substring(argument + $" {local}".Length));
        }

        bool goesToPage = pageWrites is not null && plan[node].Exists(each => PageWrites.IsElementText(each.Placement));
        string open = goesToPage ? $"{Services}.TemplateValues.ForPage(" : OpenTyped(facts);
        return ($"var {local} = {open}", $"); {statements}");
    }

    private void ReplaceUpToExpression(InvocationExpressionSyntax marker, string text) =>
        edits.Replace(marker.SpanStart, marker.ArgumentList.Arguments.GetSeparator(0).Span.End, text);

    /// <summary>Undoes what authors do to get a value into a script under stock Razor.</summary>
    private void AdaptToScripts(ExpressionFacts facts, FlowNode node)
    {
        var arrivals = plan[node];
        if (arrivals.Exists(arrival => facts.KeepsTypeAt(arrival.Placement)))
        {
            origins.Add(TextOrigins.NameOf(node), facts.Expression, facts.Stringified!);
        }

        // As raw content its backslashes would be taken for the string's own escapes.
        if (arrivals.TrueForAll(IsParsedAsJson) && SerializedJson.IsRaw(facts.Expression))
        {
            edits.Surround(facts.Expression.Span, $"{Services}.TemplateValues.AsText(", ")");
        }

        if (facts.IsScriptEncoded && arrivals.TrueForAll(IsInScriptString))
        {
            edits.Surround(facts.Expression.Span, $"{Services}.TemplateValues.WithoutScriptEscapes(", ")");
        }
    }
}
