using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Contexts.Xml;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Razor;

namespace ViewEngine.Compiler.AuthorText;

/// <summary>
/// Makes the literals in <c>Html.Raw</c> and <c>WriteLiteral</c> the author's text, so that the value in
/// <c>@Html.Raw("\"")@name@Html.Raw("\"")</c> is known to stand in a string.
/// </summary>
internal static class RawLiterals
{
    /// <param name="untracked">The analysis with raw literals as values, which shows where markup puts each.</param>
    /// <param name="analyze">Analyses the template again.</param>
    public static AnalyzedCode Track(AnalyzedCode untracked, Func<TemplateCode, AnalyzedCode> analyze)
    {
        if (untracked.Analysis.Start is not (HtmlText or XmlText or CodeFile))
        {
            return untracked;
        }

        var literals = WritesIn(untracked).Where(write => IsAuthorText(write, untracked)).ToList();
        if (literals.TrueForAll(write => IsWholeMarkup(write, untracked)))
        {
            return untracked;
        }

        bool builds = untracked.Collect().Errors.Count == 0;
        var tracked = analyze(Mark(literals, untracked.Code));
        if (WritesIn(tracked).Any(write => IsUnseenCloser(write, untracked)))
        {
            literals.ForEach(write => write.Piece?.RawLiterals = null);
            return untracked;
        }

        tracked = MarkWrites(tracked, untracked) is { } withValues ? analyze(withValues) : tracked;
        return tracked with { ForgivesBranches = builds };
    }

    private static IEnumerable<RawWrite> WritesIn(AnalyzedCode analyzed)
    {
        var nodes = analyzed.Analysis.Nodes;
        foreach (var (node, arrivals) in analyzed.ArrivalsAt(NodeKind.Value))
        {
            var piece = nodes.ValueOf(node);
            var facts = nodes.FactsOf(piece);
            if (!facts.Writes && RawCalls.ArgumentsOf(facts.Expression) is { } arguments)
            {
                yield return new(node, arguments, arrivals.ConvertAll(arrival => arrival.Before)) { Piece = piece };
            }
        }

        foreach (var (node, arrivals) in analyzed.ArrivalsAt(NodeKind.Call))
        {
            if (WriteCalls.ArgumentOf(node.Syntax!, WriteCalls.WriteLiteral) is { } text)
            {
                yield return new(node, [text], arrivals.ConvertAll(arrival => arrival.Before));
            }
        }
    }

    private static bool IsAuthorText(RawWrite write, AnalyzedCode untracked)
    {
        // Between quotes, a local's one literal is taken for data, and so is guarded.
        bool mayBeData = write.Arguments.Exists(RawCalls.NamesOneLiteral);
        return write.Literals is { } literals && write.Contexts.TrueForAll(context =>
            (!mayBeData || RawContainers.IsOutsideQuotes(context))
            && !StaysPlainText(literals, context)
            && literals.TrueForAll(literal => RawContainers.Fits(literal, context, untracked.Analysis.Reader)));
    }

    // In class="a @Html.Raw("b")" there is nothing to track, and a value keeps stock Razor's rule for the space.
    private static bool StaysPlainText(List<string> literals, Context context) =>
        NodePlanner.LeadIsOptional(context)
        && !literals.Exists(literal => literal.Contains(((HtmlAttributeValue)context).Quote));

    /// <summary>Whether it closes all that it opens, as <c>Html.Raw("&lt;/div&gt;")</c> does.</summary>
    private static bool IsWholeMarkup(RawWrite write, AnalyzedCode untracked) => write.Contexts.TrueForAll(context =>
        NodePlanner.TakesRawAsItIs(context)
        && write.Literals!.TrueForAll(literal => context.Read(literal, untracked.Analysis.Reader) == context));

    /// <summary>
    /// Whether raw text with holes ends what a literal began, as in
    /// <c>@Html.Raw("&lt;a")@Html.Raw($" id='{id}'&gt;")</c>. It cannot be tracked, so then no literal is.
    /// </summary>
    private static bool IsUnseenCloser(RawWrite write, AnalyzedCode untracked)
    {
        if (write.Literals is not null || write.Contexts.Exists(context => context.IsTopLevelText))
        {
            return false;
        }

        var texts = write.Arguments
            .SelectMany(argument => Alternatives.Of(Locals.Through(argument)))
            .Select(ComposedString.PartsOf)
            .OfType<List<StringPart>>()
            .Select(parts => string.Concat(parts.Select(part => part.Hole is null ? part.Text : "x")));
        bool closes = texts.Any(text => write.Contexts.TrueForAll(context =>
            context.Read(text, untracked.Analysis.Reader).Place.Layers[0] != context.Place.Layers[0]));
        return closes && WasInText(write.Node, untracked);
    }

    // The two analyses may have different syntax trees, so a write is found again by its code.
    private static bool WasInText(FlowNode write, AnalyzedCode untracked) => untracked.ArrivalsAt(write.Kind).Any(
        before => before.Node.Syntax!.IsEquivalentTo(write.Syntax!, topLevel: false) && IsInText(before.Arrivals));

    private static bool IsInText(List<Arrival> arrivals) => arrivals.TrueForAll(each => each.Before.IsTopLevelText);

    private static TemplateCode Mark(List<RawWrite> literals, TemplateCode code)
    {
        var edits = new MarkerEdits(code);
        foreach (var write in literals)
        {
            if (write.Piece is { } piece)
            {
                piece.RawLiterals = write.Literals;
            }
            else
            {
                WriteCalls.Mark(write.Arguments[0], write.Literals, edits);
            }
        }

        return edits.HasNewPieces ? edits.Apply() : code;
    }

    /// <summary>
    /// Makes a value of each <c>Write(x);</c> that a literal has put inside something. As a call it would write HTML,
    /// which cannot stand in a script's code.
    /// </summary>
    /// <returns>Null if there is none.</returns>
    private static TemplateCode? MarkWrites(AnalyzedCode tracked, AnalyzedCode untracked)
    {
        var edits = new MarkerEdits(tracked.Code);
        foreach (var (node, arrivals) in tracked.ArrivalsAt(NodeKind.Call))
        {
            if (WriteCalls.ArgumentOf(node.Syntax!, WriteCalls.Write) is { } value
                && !IsInText(arrivals)
                && WasInText(node, untracked))
            {
                WriteCalls.Mark(value, literals: null, edits);
            }
        }

        return edits.HasNewPieces ? edits.Apply() : null;
    }

    /// <summary>A node that writes raw text, with its arguments and the contexts before it.</summary>
    private sealed record RawWrite(FlowNode Node, List<ExpressionSyntax> Arguments, List<Context> Contexts)
    {
        /// <summary>Null for a call of <c>WriteLiteral</c>, which has no marker.</summary>
        public ValuePiece? Piece { get; init; }

        /// <summary>Null unless the author spelt out every string.</summary>
        public List<string>? Literals { get; } = RawCalls.LiteralsOf(Arguments);
    }
}
