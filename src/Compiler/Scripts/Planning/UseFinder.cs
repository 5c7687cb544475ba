using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Contexts.Script;

namespace ViewEngine.Compiler.Scripts;

/// <summary>Follows the finished graph from each use back to the literals with values, and marks them.</summary>
internal sealed class UseFinder
{
    private readonly ScriptModel _model;
    private readonly LiteralReader _literals;
    private readonly VisibleLanguages _visible;
    private readonly HashSet<Slot> _withMarkupInside = [];

    public UseFinder(ScriptModel model, LiteralReader literals)
    {
        (_model, _literals) = (model, literals);
        WithValues = [.. model.Graph.Strings.OfType<LiteralSlot>().Where(slot => slot.Literal is not null)];
        MarkSpreader.ToUsers(WithValues, SlotMarks.HasValue);
        _visible = new(model.Graph, literals);
    }

    public List<LiteralSlot> WithValues { get; }

    /// <summary>Whether a literal that is not parsed again is seen to be used as text, and in no other way.</summary>
    public static bool IsOnlyText(Slot literal)
    {
        // A global that is only tested is most likely there for another file.
        bool isUsed = literal.Has(SlotMarks.Shown)
            || (literal.Has(SlotMarks.Inspected) && !literal.Has(SlotMarks.Global));
        return isUsed && !literal.Has(SlotMarks.Leaves);
    }

    /// <summary>Finds where the literals stand in the languages that they are parsed as.</summary>
    /// <param name="reader">The reader, which learns of a tag's <c>rel</c> only after its <c>href</c>.</param>
    public Reparser Reparse(Reader reader)
    {
        while (true)
        {
            int known = reader.FactCount + _withMarkupInside.Count;
            var reparser = ReparseOnce();
            var asHtml = new HashSet<ScriptLiteral?>(
                WithValues.Where(literal => IsHtml(literal, reparser)).Select(literal => literal.Literal));
            var samples = _model.Samples.Where(sample => sample.Text.Literals.Any(asHtml.Contains));
            _withMarkupInside.UnionWith(samples.Select(sample => sample.Code));
            _withMarkupInside.UnionWith(reparser.WithMarkupInside);
            if (reader.FactCount + _withMarkupInside.Count == known)
            {
                return reparser;
            }
        }
    }

    private static bool IsHtml(Slot slot, Reparser reparser) =>
        reparser.StartsOf(slot).Any(start => start.Language == ParsedLanguage.Html);

    private Reparser ReparseOnce()
    {
        var reparser = new Reparser(_literals, _visible);
        foreach (var (slot, sink) in _model.Uses.Parsed.Where(use => use.Slot.Has(SlotMarks.HasValue)))
        {
            var start = StartFor(sink);
            if (start.Context is ScriptContext script && _withMarkupInside.Contains(slot))
            {
                start = start with { Context = script with { DefaultPlan = new(EntityContext.Shared) } };
            }

            reparser.Parse(slot, start);
        }

        // The whole comes before its parts, which may begin in the middle of a tag.
        foreach (var slot in Enumerable.Reverse(_model.Graph.Strings))
        {
            if (_visible.StartOf(slot) is { } start && reparser.StartsOf(slot).All(IsOnlySelector))
            {
                reparser.Parse(slot, start);
            }
        }

        // In "if (shown === '@name')" both sides must have entities if one has.
        MarkSpreader.ToUsers(WithValues.Where(literal => IsHtml(literal, reparser)), SlotMarks.HasEntities);
        foreach (var slot in ComparedWith(other => other.Has(SlotMarks.HasEntities)))
        {
            reparser.Parse(slot, new(EntityContext.Anywhere, ParsedLanguage.Html));
        }

        return reparser;
    }

    /// <summary>Marks the literals with their other uses.</summary>
    public void Mark(Reparser reparser)
    {
        var uses = _model.Uses;
        foreach (var group in uses.Marked.GroupBy(use => use.Mark, use => use.Slot))
        {
            MarkSpreader.ToSources(group, group.Key, _visible);
        }

        MarkSpreader.ToSources(ComparedWith(_ => true), SlotMarks.Inspected, _visible);
        Leave(reparser.Lost);
        Leave(ComparedWith(other => other.Objects.Any(MayHaveEntities)));
        if (uses.HasUnreadCode)
        {
            Leave(WithValues.Where(literal => literal.Has(SlotMarks.Global)));
        }

        // StockCompatible must give entities to both sides of a comparison, or to neither.
        while (true)
        {
            var unseen = WithValues.FindAll(literal =>
                !IsOnlyText(literal) && reparser.StartsOf(literal) is [] && !literal.Has(SlotMarks.HasUnseenValue));
            if (unseen.Count == 0)
            {
                return;
            }

            MarkSpreader.ToUsers(unseen, SlotMarks.HasUnseenValue);
            Leave(ComparedWith(other => other.Has(SlotMarks.HasUnseenValue)));
        }
    }

    private static bool IsOnlySelector(ParseStart start) => start.Context is SelectorContext { MayBeHtml: false };

    private static ParseStart StartFor(Sink sink) => sink switch
    {
        Sink.Html => new(HtmlText.Start, ParsedLanguage.Html),
        Sink.Code => new(ScriptContext.Start, ParsedLanguage.Code),
        Sink.Json => new(ScriptContext.Json, ParsedLanguage.Json),
        Sink.Selector or Sink.Query => new(new SelectorContext(MayBeHtml: sink == Sink.Query), ParsedLanguage.Selector),
        Sink.Module => new(ScriptContext.Specifier.Start, ParsedLanguage.Url),
        _ => throw new InvalidOperationException($"The use {sink} parses nothing."),
    };

    /// <summary>
    /// Whether an outside string may be a value of another template. What the DOM gives as text is not.
    /// </summary>
    private bool MayHaveEntities(ScriptObject compared)
    {
        if (compared is not OutsideObject { Name: var name })
        {
            return false;
        }

        var uses = name.Name is [.. var function, '(', ')']
            ? _model.Known.Find(PatternKind.Call, name with { Name = function })
            : _model.Known.Find(PatternKind.Assignment, name);
        return !uses.Entries.Any(entry => entry.Sink == Sink.Text);
    }

    private IEnumerable<Slot> ComparedWith(Func<Slot, bool> matches) => _model.Uses.Compared
        .Where(pair => pair.Slot.Has(SlotMarks.HasValue) && matches(pair.Other))
        .Select(pair => pair.Slot);

    private void Leave(IEnumerable<Slot> slots) => MarkSpreader.ToSources(slots, SlotMarks.Leaves, _visible);
}
