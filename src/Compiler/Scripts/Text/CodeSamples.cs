using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Contexts.Script;

namespace ViewEngine.Compiler.Scripts;

/// <summary>
/// Spells out the code that a script puts together and runs, so that it can be analysed like any other. For
/// <c>eval("show('" + name + "')")</c>, that is <c>show('…')</c> with the name's value in its string.
/// </summary>
internal sealed class CodeSamples(Reader reader)
{
    private const int MostSamples = 4;
    private const int MostSlots = 200;

    /// <summary>Stands for text that only the running script knows.</summary>
    private const string Unseen = "x";

    public IEnumerable<ScriptText> Of(Slot code) => Spell(code, path: [], visits: [])
        .Where(text => text != Unseen)
        .Select(Track);

    /// <summary>A few of the texts that a slot can have, those with values first.</summary>
    private static List<string> Spell(Slot slot, HashSet<Slot> path, List<Slot> visits)
    {
        visits.Add(slot);
        if (visits.Count > MostSlots || !path.Add(slot))
        {
            return [];
        }

        var texts = slot switch
        {
            LiteralSlot literal => [literal.Text],
            JoinedSlot joined => Join(Spell(joined.Left, path, visits), Spell(joined.Right, path, visits)),
            PrefixSlot { Whole: { } whole } =>
                from text in Spell(whole.Text, path, visits)
                from replacement in Spell(whole.Replacement, path, visits)
                select text.Replace(whole.Sought, replacement),
            _ when slot.IsPlain => slot.Sources.SelectMany(source => Spell(source, path, visits)),
            _ => [Unseen],
        };
        List<string> chosen =
        [
            .. texts.Distinct().OrderBy(text => !text.Contains(ScriptRecorder.ValueInString)).Take(MostSamples),
        ];
        path.Remove(slot);
        return chosen;
    }

    private static IEnumerable<string> Join(List<string> starts, List<string> ends) =>
        from start in starts.DefaultIfEmpty(Unseen)
        from end in ends.DefaultIfEmpty(Unseen)
        select start + end;

    private ScriptText Track(string code)
    {
        var tracker = new Reader(reader.Options) { Recorder = new(), Position = reader.BorrowPositions(code.Length) };
        Context context = ScriptContext.Start.Begin(tracker);
        foreach (char character in code)
        {
            tracker.Position++;
            context = character == ScriptRecorder.ValueInString
                ? context.PlaceValue(new(Following: ""), tracker).After
                : context.Next(character, tracker);
        }

        return new([(tracker.Recorder.Take()[0], Stretch: 0)]);
    }
}
