namespace ViewEngine.Compiler.Division;

/// <summary>Searches a list of positions in the code.</summary>
internal static class SortedPositions
{
    /// <summary>How many of the positions, which ascend, are before <paramref name="limit"/>.</summary>
    public static int CountBelow(this List<int> positions, int limit)
    {
        int index = positions.BinarySearch(limit);
        return index < 0 ? ~index : index;
    }
}
