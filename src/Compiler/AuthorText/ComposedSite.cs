using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Contexts.Script;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Razor;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.AuthorText;

/// <summary>
/// A <see cref="ComposedString"/> whose literal parts are the author's text, because it stands inside a tag, or
/// begins a handler or one of its statements. A string would be of no use in these places.
/// </summary>
/// <param name="Statement">Its marker.</param>
/// <param name="Piece">The value that the marker stands for.</param>
/// <param name="Composed">Its expression.</param>
/// <param name="Context">A context that it is reached in. Every other takes the author's text the same way.</param>
/// <param name="Reader">The reader that found the context.</param>
internal sealed record ComposedSite(
    ExpressionStatementSyntax Statement,
    ValuePiece Piece,
    ComposedString Composed,
    Context Context,
    Reader Reader)
{
    /// <summary>Has each character that a container may escape.</summary>
    private const string Probe = "<&>\"' \\";

    private static readonly Regex QuotedValue = new("=\\s*[\"']");

    public static IEnumerable<ComposedSite> AllIn(AnalyzedCode analyzed)
    {
        var (nodes, reader) = (analyzed.Analysis.Nodes, analyzed.Analysis.Reader);
        foreach (var (node, arrivals) in analyzed.ArrivalsAt(NodeKind.Value))
        {
            var piece = nodes.ValueOf(node);
            if (!piece.IsExpanded
                && nodes.FactsOf(piece) is { Writes: false } facts
                && ComposedString.Of(facts.Expression) is { } composed
                && arrivals.TrueForAll(arrival => IsInTag(arrival) || IsHandler(arrival, piece, facts))
                && TakeTextAlike(arrivals, reader))
            {
                yield return new((ExpressionStatementSyntax)node.Syntax!, piece, composed, arrivals[0].Before, reader)
                {
                    IsInsideTag = IsInTag(arrivals[0]),
                };
            }
        }
    }

    private bool IsInsideTag { get; init; }

    /// <summary>The source to send before each hole of a form, and after the last.</summary>
    public List<string> SourcesOf(StringForm form)
    {
        List<string> texts = [""];
        foreach (var part in form.Parts)
        {
            texts[texts.Count - 1] += part.Text;
            if (part.Hole is not null)
            {
                texts.Add("");
            }
        }

        // Stock Razor encodes the string, so href=?a=1&copy reads back as it was spelt. A quoted value never worked
        // there, and is meant as source.
        bool isText = IsInsideTag && !texts.Exists(QuotedValue.IsMatch);
        return texts.ConvertAll(text => Context.AsAuthorText(isText ? HtmlText.Escape(text) : text, Reader)!);
    }

    private static bool TakeTextAlike(List<Arrival> arrivals, Reader reader) =>
        arrivals.Select(arrival => (IsInTag(arrival), arrival.Before.AsAuthorText(Probe, reader))).Distinct().ToList()
            is [(_, not null)];

    private static bool IsInTag(Arrival arrival) =>
        arrival.Placement is { } placement
        && (placement.FirstEncoder == EncoderId.AttributeNamesInHtmlTag
            || arrival.Before.Place.Innermost == LayerKind.Tag);

    private static bool IsHandler(Arrival arrival, ValuePiece piece, ExpressionFacts facts)
    {
        if (arrival.Placement is null
            || arrival.Before.Place.Layers is not [.., { Attribute: { } name }, { Kind: LayerKind.ScriptCode }])
        {
            return false;
        }

        // In "f();" + (more ? $"g({id})" : "") the hole goes on with the handler. A local there is a value.
        return piece.IsHole
            ? Alternatives.Of(Locals.InitializerOf(facts.Expression)!).TrueForAll(IsSpeltOut)
            : StartsStatement(arrival.Before) || OpensAttribute(piece.Preceding, name);
    }

    private static bool StartsStatement(Context context) => context
        is HtmlAttributeValue { Inner: ScriptContext { Grammar.Expects: Expects.Statement, Word: "", Punctuator: "" } };

    private static bool IsSpeltOut(ExpressionSyntax alternative) =>
        Alternatives.LiteralOf(alternative) is "" || ComposedString.PartsOf(alternative) is not null;

    private static bool OpensAttribute(string text, string name) => Regex.IsMatch(
        text,
        $"(?<![.\\w]){Regex.Escape(name)}\\s*=\\s*[\"']?\\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.RightToLeft);
}
