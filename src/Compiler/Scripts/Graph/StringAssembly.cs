namespace ViewEngine.Compiler.Scripts;

/// <summary>Expresses <c>join</c> and <c>replace</c> as concatenations, so that each part gets its position.</summary>
internal sealed class StringAssembly(SlotGraph graph)
{
    /// <summary>How many slots are searched for the text that is replaced.</summary>
    private const int MostSlots = 200;

    public Slot Join(Slot lists, Slot separator)
    {
        var result = new Slot();
        graph.Watch(lists, each => graph.Defer(Stage.Strings, () => graph.Connect(Join(each, separator), result)));
        graph.Defer(Stage.Strings, () =>
        {
            if (lists.Objects.Count == 0)
            {
                graph.Connect(Repeat(graph.Unseen, separator), result);
            }
        });
        return result;
    }

    /// <param name="text">The string in which something is replaced.</param>
    /// <param name="pattern">What is searched for.</param>
    /// <param name="replacement">What takes its place.</param>
    public Slot Replace(Slot text, Slot pattern, Slot replacement)
    {
        var result = new Slot();
        SlotGraph.ConnectStrings(text, result);
        graph.Defer(Stage.Strings, () =>
        {
            Substitution? whole = Constants.Of(pattern) is [{ Length: > 0 } sought]
                ? new(text, sought, replacement)
                : null;
            var prefixes = whole is null ? [] : TextBefore(whole.Sought, text, seen: []);
            List<Slot> placed = prefixes.Count == 0
                ? [SlotGraph.Derived(replacement)]
                : [.. prefixes.Select(prefix => graph.Join(prefix, replacement))];
            placed.ForEach(each => SlotGraph.ConnectStrings(SlotGraph.Prefix(each, whole), result));
        });
        return result;
    }

    private Slot Join(ScriptObject joined, Slot separator)
    {
        if (joined is not OwnObject list)
        {
            return Repeat((joined as DataObject)?.Part ?? graph.Unseen, separator);
        }

        var others = list.OtherItems.Sources.Count == 0 ? null : Repeat(list.OtherItems, separator);
        if (list.ItemsInOrder.Count == 0)
        {
            return others ?? graph.Literal("");
        }

        var inOrder = list.ItemsInOrder.Aggregate((left, right) => graph.Join(graph.Join(left, separator), right));
        return others is null ? inOrder : graph.Union(inOrder, graph.Join(graph.Join(inOrder, separator), others));
    }

    /// <summary>One item, or any number with separators between them.</summary>
    private Slot Repeat(Slot item, Slot separator)
    {
        var repeated = new Slot();
        SlotGraph.ConnectStrings(item, repeated);
        SlotGraph.ConnectStrings(graph.Join(graph.Join(repeated, separator), item), repeated);
        return repeated;
    }

    /// <summary>The text before each occurrence of a constant in a slot's literals.</summary>
    private List<Slot> TextBefore(string sought, Slot slot, HashSet<Slot> seen)
    {
        if (seen.Count > MostSlots || !seen.Add(slot))
        {
            return [];
        }

        return slot switch
        {
            LiteralSlot literal => [.. Occurrences(sought, literal.Text).Select(end => Start(literal, end))],
            JoinedSlot joined =>
            [
                .. TextBefore(sought, joined.Left, seen),
                .. TextBefore(sought, joined.Right, seen).Select(prefix => graph.Join(joined.Left, prefix)),
            ],
            _ when slot.IsPlain => [.. slot.Sources.SelectMany(source => TextBefore(sought, source, seen))],
            _ => [],
        };
    }

    private static IEnumerable<int> Occurrences(string sought, string text)
    {
        int index = text.IndexOf(sought, StringComparison.Ordinal);
        for (int count = 0; index >= 0 && count < MostSlots; count++)
        {
            yield return index;
            index = text.IndexOf(sought, index + sought.Length, StringComparison.Ordinal);
        }
    }

    private LiteralSlot Start(LiteralSlot literal, int length) => graph.Literal(literal.Text.Substring(0, length));
}
