using System.Text.RegularExpressions;
using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Contexts.Script;

namespace ViewEngine.Compiler.Scripts;

/// <summary>
/// Follows each string with a value through all the scripts and handlers of a template, and tells the tracker what
/// becomes of it. docs/architecture.md, "Following a script's strings", has the steps with an example.
/// </summary>
internal sealed class ScriptAnalysis(Reader reader, TemplateSource template)
{
    private static readonly Regex ElementId = new("""\sid=["']?([\w$]+)["'\s>]""");

    /// <summary>The identities of the values and doubtful slashes that have been analysed.</summary>
    private readonly HashSet<long> _analysed = [];

    private ScriptFacts Facts => reader.ScriptFacts;

    /// <returns>Whether the trackers must read the template again.</returns>
    public bool Learn(List<FunctionPlan> plans)
    {
        var marks = plans
            .SelectMany(plan => plan.ScriptPieces)
            .SelectMany(piece => piece.Marks)
            .Where(mark => mark.Kind is MarkKind.ValueInString or MarkKind.BareValue or MarkKind.LikelyRegex)
            .ToList();
        if (_analysed.IsSupersetOf(marks.Select(mark => mark.Identity)))
        {
            return false;
        }

        _analysed.UnionWith(marks.Select(mark => mark.Identity));

        // 1. The pieces that the trackers recorded become whole texts, and those become syntax trees.
        var paths = new ScriptPaths();
        plans.ForEach(paths.Add);
        var scripts = paths.Texts.ConvertAll(text => (Text: text, Parsed: ParsedScript.Parse(text)));
        ConfirmRegexes(marks, scripts);

        // 2. The trees become a graph of where each string can go.
        var ids = ElementId.Matches(template.Text).Cast<Match>().Select(match => match.Groups[1].Value);
        var model = new ScriptModel(new(reader.Options), new HashSet<string>(ids));
        scripts.ForEach(script => Walk(script.Text, script.Parsed, model));
        if (!model.Graph.Solve() || !WalkSamples(model) || paths.IsIncomplete)
        {
            model.Graph.Strings.ForEach(slot => model.Uses.Mark(slot, SlotMarks.Leaves));
        }

        // 3. The graph is followed back from each use. These readings are no text of the page, so none is recorded.
        var recorder = reader.Recorder;
        reader.Recorder = null;
        Plan(model);
        reader.Recorder = recorder;
        return Facts.MakeADifference;
    }

    /// <summary>
    /// Adds the strings of a script that was not understood. They can still show that they are markup.
    /// </summary>
    private static void AddUnread(ScriptText text, ScriptModel model)
    {
        model.Uses.HasUnreadCode = true;
        foreach (var literal in text.Literals.Where(literal => literal.Values.Count > 0))
        {
            int start = literal.Start.Offset;
            int end = Math.Min(literal.End?.Offset ?? text.Text.Length, text.Text.Length);
            string source = literal.IsBareValue
                ? ScriptRecorder.ValueInString.ToString()
                : text.Text.Substring(start, end - start);
            var slot = model.Graph.Literal(ScriptEscapes.Decode(new(source)).Following, literal);
            model.Uses.Mark(slot, SlotMarks.Leaves);
        }
    }

    private void ConfirmRegexes(List<ScriptMark> marks, List<(ScriptText Text, ParsedScript? Parsed)> scripts)
    {
        var verdicts = scripts
            .SelectMany(script => script.Text.LikelyRegexes, (script, regex) => (regex, script.Parsed))
            .ToLookup(each => each.regex.Identity, each => each.Parsed?.Confirms(each.regex) == true);
        Facts.UnconfirmedRegexes.UnionWith(marks
            .Where(mark => mark.Kind == MarkKind.LikelyRegex)
            .Select(mark => mark.Identity)
            .Where(identity => verdicts[identity].DefaultIfEmpty(false).Contains(false)));
    }

    private void Walk(ScriptText text, ParsedScript? parsed, ScriptModel model)
    {
        var walker = parsed is null ? null : new ScriptWalker(parsed, model);
        walker?.Walk();
        if (walker is not { IsIncomplete: false })
        {
            AddUnread(text, model);
            return;
        }

        model.Uses.HasUnreadCode |= parsed!.LacksValues;
        if (walker.HasUnwantedResult)
        {
            Facts.UnwantedResults.Add(Reader.PositionOf(text.AttributeEnd!.Value.Identity));
        }

        // Not every framework's attribute is read by a JavaScript engine, and a nested script's quotes are escaped.
        if (text is { Depth: <= 1, Form: ScriptForm.Classic or ScriptForm.Module or ScriptForm.Handler })
        {
            foreach (var key in walker.PrototypeKeys)
            {
                Facts.KeyQuotes[Reader.PositionOf(key.Start.Identity)] = KeyQuote.Opening;
                Facts.KeyQuotes[Reader.PositionOf(key.End!.Value.Identity)] = KeyQuote.Closing;
            }
        }
    }

    /// <summary>Adds the code that the scripts run from strings.</summary>
    /// <returns>Whether the graph could be solved again.</returns>
    private bool WalkSamples(ScriptModel model)
    {
        // A single string with values is read by the tracker, and is analysed in the next round.
        var run = model.Uses.Parsed.FindAll(use => use is (not LiteralSlot { Literal: not null }, Sink.Code));
        var samples = new CodeSamples(reader);
        foreach (var (code, _) in run)
        {
            foreach (var text in samples.Of(code))
            {
                model.Samples.Add((code, text));
                Walk(text, ParsedScript.Parse(text), model);
            }
        }

        return model.Graph.Solve();
    }

    private void Plan(ScriptModel model)
    {
        var literals = new LiteralReader(reader);
        var finder = new UseFinder(model, literals);
        var reparser = finder.Reparse(reader);
        finder.Mark(reparser);
        var chooser = new PlanChooser(reparser, literals, reader);
        List<(long Value, ScriptUse Use)> uses = [];
        foreach (var variants in finder.WithValues.GroupBy(slot => slot.Literal!.Start.Identity))
        {
            var (plan, use) = chooser.Choose([.. variants]);
            if (plan is not null)
            {
                Facts.Plans[variants.Key] = plan;
            }

            uses.AddRange(variants.SelectMany(slot => slot.Literal!.Values).Select(value => (value, use)));
        }

        // Branches may put one value into several strings. It is text only if they all are.
        foreach (var value in uses.GroupBy(each => each.Value, each => each.Use))
        {
            Facts.Uses[value.Key] = value.FirstOrDefault(use => use.Class == UseClass.ParsedAgain)
                ?? value.FirstOrDefault(use => use.Class == UseClass.NotSeen)
                ?? value.First();
        }
    }
}
