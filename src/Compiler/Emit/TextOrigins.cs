using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Flow;
using static ViewEngine.Compiler.Emit.CSharpText;

namespace ViewEngine.Compiler.Emit;

/// <summary>
/// Shows the runtime what a string was made from, so that a boolean gets no quotes. The string itself stays as it is,
/// since a local may be used elsewhere too.
/// </summary>
/// <example>
/// <c>var on = flag.ToString();</c> becomes
/// <c>var __origin = new TextOrigin(); var on = __origin.Of(flag).ToString();</c>
/// </example>
internal sealed class TextOrigins(SourceEdits edits)
{
    private const string Prefix = GeneratedCalls.OriginPrefix;

    private readonly Dictionary<ExpressionSyntax, string> _ofLocals = [];

    /// <summary>The name of the origin of a value.</summary>
    public static string NameOf(FlowNode value) => $"{Prefix}{TemplateCode.MarkerOf(value.Syntax!).Number}";

    /// <summary>Declares an origin before the expression's statement, and makes the sources fill it.</summary>
    public void Add(string origin, ExpressionSyntax expression, IEnumerable<TextSource> sources)
    {
        var statement = expression.FirstAncestorOrSelf<StatementSyntax>()!;
        edits.Insert(statement.SpanStart, $"var {origin} = new {Services}.TextOrigin(); ");
        Fill(origin, sources);
    }

    private void Fill(string origin, IEnumerable<TextSource> sources)
    {
        foreach (var source in sources)
        {
            var span = source.Expression.Span;
            switch (source)
            {
                case TextSource.Converted:
                    edits.Surround(span, $"{origin}.Of(", ")");
                    break;
                case TextSource.Spelt:
                    edits.Surround(span, $"{origin}.Spelt(", ")");
                    break;
                case TextSource.Local local:
                    edits.Surround(span, $"{origin}.From({OriginOf(local)}, ", ")");
                    break;
                case TextSource.Joined joined:
                    FillByJoin(origin, joined);
                    break;
            }
        }
    }

    private void FillByJoin(string origin, TextSource.Joined joined)
    {
        var arguments = joined.Call.ArgumentList.Arguments;
        edits.Surround(joined.Call.Span, $"{origin}.Joined({Quote(joined.Separator)}, ", ")");
        edits.Surround(TextSpan.FromBounds(arguments[1].SpanStart, arguments.Span.End), $"{origin}.Items(", ")");
        if (joined.Item is { } item)
        {
            edits.Surround(item.Span, $"{origin}.Item(", ")");
            Fill(origin, joined.ItemSources);
        }
    }

    private string OriginOf(TextSource.Local local)
    {
        if (!_ofLocals.TryGetValue(local.Initializer, out string? origin))
        {
            origin = $"{Prefix}OfLocal{_ofLocals.Count}";
            _ofLocals.Add(local.Initializer, origin);
            Add(origin, local.Initializer, local.Sources);
        }

        return origin;
    }
}
