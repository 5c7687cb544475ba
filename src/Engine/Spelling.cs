namespace ViewEngine;

/// <summary>Finds the name that a misspelt one was meant to be.</summary>
internal static class Spelling
{
    private const int LongestName = 100;

    // A name is close with one edit for every three characters, and two at most.
    private const int CharactersPerEdit = 3;
    private const int MostEdits = 2;

    /// <returns>A sentence to append, with a space before it, or nothing if no name is close.</returns>
    public static string Suggest(string name, IEnumerable<string> known)
    {
        string folded = Fold(name);
        int allowed = Math.Min(MostEdits, folded.Length / CharactersPerEdit);
        var close = known
            .Where(candidate => candidate != name && candidate.Length <= LongestName && name.Length <= LongestName)
            .Select(candidate => (Name: candidate, Distance: Distance(folded, Fold(candidate))))
            .Where(candidate => candidate.Distance <= allowed)
            .OrderBy(candidate => candidate.Distance);
        return close.FirstOrDefault().Name is { } best ? $" Did you mean '{best}'?" : "";
    }

    // 'first_name' and 'first-name' are the same words as 'FirstName'.
    private static string Fold(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    /// <summary>
    /// The fewest insertions, deletions, replacements and swaps of neighbours that turn one into the other.
    /// </summary>
    private static int Distance(string left, string right)
    {
        // Each cell is the distance between the first 'row' characters of one and the first 'column' of the other.
        int[,] costs = new int[left.Length + 1, right.Length + 1];
        for (int row = 0; row <= left.Length; row++)
        {
            for (int column = 0; column <= right.Length; column++)
            {
                if (row == 0 || column == 0)
                {
                    costs[row, column] = row + column;
                    continue;
                }

                int replaced = costs[row - 1, column - 1] + (left[row - 1] == right[column - 1] ? 0 : 1);
                int cost = Math.Min(replaced, Math.Min(costs[row - 1, column], costs[row, column - 1]) + 1);
                bool isSwap = row > 1
                    && column > 1
                    && left[row - 1] == right[column - 2]
                    && left[row - 2] == right[column - 1];
                costs[row, column] = isSwap ? Math.Min(cost, costs[row - 2, column - 2] + 1) : cost;
            }
        }

        return costs[left.Length, right.Length];
    }
}
