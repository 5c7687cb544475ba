namespace ViewEngine.Compiler.Scripts;

/// <summary>Finds the few constant strings that a slot can be, as for the key in <c>list[key] = text</c>.</summary>
internal static class Constants
{
    private const int MostSlots = 64;

    /// <returns>Each string, and null for whatever else the slot can be. There is at least one item.</returns>
    public static List<string?> Of(Slot slot)
    {
        List<string?> found = [.. Find(slot, seen: []).Distinct()];
        return found.Count == 0 ? [null] : found;
    }

    private static List<string?> Find(Slot slot, HashSet<Slot> seen)
    {
        // A second visit may be a loop that makes ever longer strings.
        if (seen.Count > MostSlots || !seen.Add(slot))
        {
            return slot.Sources.Count == 0 && slot.IsPlain ? [] : [null];
        }

        return slot switch
        {
            LiteralSlot { Literal: null } constant => [constant.Text],
            JoinedSlot joined => Join(Find(joined.Left, seen), Find(joined.Right, seen)),
            _ when slot.IsPlain => [.. slot.Sources.SelectMany(source => Find(source, seen))],
            _ => [null],
        };
    }

    private static List<string?> Join(List<string?> left, List<string?> right) =>
        left is [{ } first] && right is [{ } second] ? [first + second] : [null];
}
