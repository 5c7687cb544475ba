namespace ViewEngine.Compiler.Scripts;

/// <summary>Gives a mark to some slots and to all that they reach.</summary>
internal static class MarkSpreader
{
    public static void ToUsers(IEnumerable<Slot> slots, SlotMarks mark) =>
        Spread(slots, mark, slot => slot.Users.Concat(slot.UsersOfStrings));

    /// <param name="slots">The slots.</param>
    /// <param name="mark">The mark.</param>
    /// <param name="visible">
    /// Where to stop. That <c>'&lt;b&gt;' + name</c> is sent to a server says nothing of how the name is used: it is
    /// markup.
    /// </param>
    public static void ToSources(IEnumerable<Slot> slots, SlotMarks mark, VisibleLanguages visible) => Spread(
        slots.Where(Continues(visible)),
        mark,
        slot => slot.Sources.Where(Continues(visible)));

    private static Func<Slot, bool> Continues(VisibleLanguages visible) =>
        slot => slot.Has(SlotMarks.HasValue)
            && slot is not (PercentEncodedSlot or DecodedSlot)
            && visible.StartOf(slot) is null;

    private static void Spread(IEnumerable<Slot> slots, SlotMarks mark, Func<Slot, IEnumerable<Slot>> next)
    {
        var waiting = new Stack<Slot>(slots);
        while (waiting.Count > 0)
        {
            var slot = waiting.Pop();
            if (slot.Has(mark))
            {
                continue;
            }

            slot.Marks |= mark;
            foreach (var each in next(slot))
            {
                waiting.Push(each);
            }
        }
    }
}
