namespace ViewEngine.Cli.Inspection;

/// <summary>Makes one finding of those that say the same for the same <see cref="Cause"/>.</summary>
internal static class FindingGroups
{
    /// <summary>Each group stands where its first finding stood.</summary>
    public static List<Finding> Merge(IEnumerable<Finding> findings) =>
        [.. findings.GroupBy(KeyOf).Select(group => MergeGroup([.. group]))];

    private static object KeyOf(Finding finding) =>
        finding.Cause is null ? finding : (finding.Code, finding.Cause, finding.MessageForGroup);

    private static Finding MergeGroup(List<Finding> group) => group is [var only] ? only : group[0] with
    {
        Message = $"{group[0].MessageForGroup} Found at {group.Count} locations.",
        Others = group[1..],
    };
}
