using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Razor;
using static ViewEngine.Compiler.Emit.CSharpText;

namespace ViewEngine.Compiler.AuthorText;

/// <summary>
/// Replaces the marker of a <see cref="ComposedString"/> by markers for its parts. The expression stays where it is,
/// and notes its branches and holes as it runs, so nothing is evaluated in another order or a second time.
/// </summary>
/// <example>
/// <c>__Value(1, has ? $"title={name}" : "");</c> becomes
/// <code>
/// bool __taken = false; object __hole = "";
/// var __value1 = has ? Taken(__taken = true, $"title={(__hole = Hole(name))}") : "";
/// if (__taken) { __Literal(2); __Value(3, __hole); }
/// </code>
/// </example>
internal sealed class StringExpansion(TemplateCode code)
{
    private const string Watcher = $"{Services}.ComposedStrings";

    private readonly MarkerEdits _edits = new(code);

    /// <summary>The local of each branch and hole. A string in a local may be written in several places.</summary>
    private readonly Dictionary<(string Prefix, ExpressionSyntax), string> _locals = [];

    /// <returns>Null if no composed string stands where its literal parts are the author's text.</returns>
    public static TemplateCode? Expand(AnalyzedCode analyzed)
    {
        var expansion = new StringExpansion(analyzed.Code);
        foreach (var site in ComposedSite.AllIn(analyzed))
        {
            expansion.Add(site);
        }

        return expansion._edits.HasNewPieces ? expansion._edits.Apply() : null;
    }

    private void Add(ComposedSite site)
    {
        var marker = (InvocationExpressionSyntax)site.Statement.Expression;
        int number = TemplateCode.MarkerOf(marker).Number;
        string local = $"__value{number}";
        var choices = site.Composed.Forms.Select(form => $"{TestFor(form)}{{ {MarkersFor(form, site)} }}").ToList();
        if (site.Composed.MayBeValue)
        {
            choices.Add($"{{ {Markers.Value}({number}, {local}); }}");
        }

        site.Piece.IsExpanded = true;
        string markers = string.Join(" else ", choices);
        string open = site.Composed.MayBeValue ? $"{Markers.Keep}({number}," : $"{Services}.TemplateValues.Typed(";

        // A conditional attribute has evaluated the expression already, into the value's local.
        var evaluator = code.EvaluatorOf(marker);
        int expressionStart = evaluator.ArgumentList.Arguments.GetSeparator(0).Span.End;
        if (evaluator == marker)
        {
            _edits.Source.Replace(marker.SpanStart, expressionStart, $"var {local} = {open}");
            _edits.Source.Insert(site.Statement.Span.End, $" {markers}");
        }
        else
        {
            _edits.Source.Replace(evaluator.SpanStart, expressionStart, open);
            _edits.Source.Replace(site.Statement.Span, markers);
        }
    }

    private string TestFor(StringForm form) =>
        form.Branches.Count == 0 ? "" : $"if ({string.Join(" && ", form.Branches.Select(FlagOf))}) ";

    private string MarkersFor(StringForm form, ComposedSite site)
    {
        var texts = site.SourcesOf(form);
        var holes = form.Parts.Select(part => part.Hole).OfType<ExpressionSyntax>().ToList();
        List<string> markers = [];
        ValuePiece? previous = null;
        for (int index = 0; index < texts.Count; index++)
        {
            // The text that the template goes on with is known to the last hole too.
            bool isLast = index == holes.Count;
            var literal = new LiteralPiece(texts[index], [(0, site.Piece.Position)]);
            previous?.Following = isLast ? literal.Text + site.Piece.Following : literal.Text;
            markers.Add($"{Markers.Literal}({_edits.Register(literal)});");
            if (!isLast)
            {
                previous = new ValuePiece(_edits.Find(holes[index]) ?? site.Piece.Position) { IsHole = true };
                literal.NextValue = previous;
                markers.Add($"{Markers.Value}({_edits.Register(previous)}, {LocalOfHole(holes[index])});");
            }
        }

        return string.Join(" ", markers);
    }

    private string FlagOf(ExpressionSyntax branch) => LocalFor("__taken", branch, flag =>
    {
        Declare($"bool {flag} = false; ", branch);
        _edits.Source.Surround(branch.Span, $"{Watcher}.Taken({flag} = true, ", ")");
    });

    private string LocalOfHole(ExpressionSyntax value) => LocalFor(GeneratedCalls.HolePrefix, value, local =>
    {
        Declare($"object {local} = \"\"; ", value);
        if (value.Parent is not InterpolationSyntax hole)
        {
            // An operand of '+' stays a string, since the other operand may be a hole too.
            _edits.Source.Surround(value.Span, $"({local} = {Watcher}.Hole(", "))?.ToString()");
            return;
        }

        if ((hole.AlignmentClause, hole.FormatClause) is (null, null))
        {
            _edits.Source.Surround(value.Span, $"({local} = {Watcher}.Hole(", "))");
            return;
        }

        // With a format, the value is its text. That is made by an inner string, whose escapes may differ.
        string format = Quote(hole.FormatClause?.FormatStringToken.ValueText ?? "");
        string clauses = hole.AlignmentClause + (hole.FormatClause is null ? "" : $":{format[1..^1]}");
        _edits.Source.Insert(value.SpanStart, $"({local} = $\"{{");
        _edits.Source.Replace(value.Span.End, hole.CloseBraceToken.SpanStart, $"{clauses}}}\")");
    });

    private string LocalFor(string prefix, ExpressionSyntax expression, Action<string> add)
    {
        if (!_locals.TryGetValue((prefix, expression), out string? name))
        {
            // The count of pieces tells the locals of this round from those of an earlier one.
            name = $"{prefix}{code.Pieces.Count}_{_locals.Count}";
            _locals.Add((prefix, expression), name);
            add(name);
        }

        return name;
    }

    private void Declare(string declaration, ExpressionSyntax before) =>
        _edits.Source.Insert(before.FirstAncestorOrSelf<StatementSyntax>()!.SpanStart, declaration);
}
