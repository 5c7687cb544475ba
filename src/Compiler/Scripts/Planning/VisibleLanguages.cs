using System.Text.RegularExpressions;
using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Contexts.Script;
using ViewEngine.Compiler.Contexts.Url;

namespace ViewEngine.Compiler.Scripts;

/// <summary>
/// Finds the strings with values whose own text shows that they will be parsed, although no script is seen to do so:
/// <c>'&lt;b&gt;' + name</c>, <c>'{"id":"@id"}'</c> or <c>"javascript:f('@id')"</c>.
/// </summary>
internal sealed class VisibleLanguages
{
    private static readonly Regex JsonStart = new("""^\s*(\[\s*)*(\{\s*"[^"]*"\s*:|\[\s*")""");

    private readonly Dictionary<Slot, ParseStart> _starts = [];

    /// <param name="graph">The graph, with <see cref="SlotMarks.HasValue"/> spread.</param>
    /// <param name="literals">What reads the literals.</param>
    public VisibleLanguages(SlotGraph graph, LiteralReader literals)
    {
        var withTags = graph.Strings.FindAll(
            slot => TextOf(slot) is { } text && text.Contains('<') && literals.HasTag(text));
        MarkSpreader.ToUsers(withTags, SlotMarks.HasTag);
        var ownTags = new HashSet<Slot>(withTags);
        foreach (var slot in graph.Strings.Where(slot => slot.Has(SlotMarks.HasValue)))
        {
            if (StartFor(slot, ownTags.Contains(slot)) is { } start)
            {
                _starts.Add(slot, start);
            }
        }
    }

    public ParseStart? StartOf(Slot slot) => _starts.TryGetValue(slot, out var start) ? start : null;

    private static string? TextOf(Slot slot) => (slot as LiteralSlot)?.Text ?? (slot as JoinedSlot)?.Outline;

    private static ParseStart? StartFor(Slot slot, bool hasOwnTag) => TextOf(slot) switch
    {
        { } text when JsonStart.IsMatch(text) => new(ScriptContext.Json, ParsedLanguage.Json),
        { } text when text.StartsWith("javascript:", StringComparison.OrdinalIgnoreCase) =>
            new(new UrlContext(UrlUse.Link), ParsedLanguage.Code),
        _ when hasOwnTag || JoinsTagAndValue(slot) => new(HtmlText.Start, ParsedLanguage.Html),
        _ => null,
    };

    // One operand that is a tag in some calls and a value in others says nothing about the value.
    private static bool JoinsTagAndValue(Slot slot) =>
        slot is JoinedSlot { Left: var left, Right: var right }
        && ((left.Has(SlotMarks.HasTag) && right.Has(SlotMarks.HasValue))
            || (left.Has(SlotMarks.HasValue) && right.Has(SlotMarks.HasTag)));
}
