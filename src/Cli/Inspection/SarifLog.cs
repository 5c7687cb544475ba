namespace ViewEngine.Cli.Inspection;

/// <summary>Findings as SARIF 2.1.0, which code hosts show beside the source.</summary>
internal static class SarifLog
{
    public static object Of(List<Finding> findings, string[] remarks) => new Dictionary<string, object>
    {
        ["$schema"] = "https://json.schemastore.org/sarif-2.1.0.json",
        ["version"] = "2.1.0",
        ["runs"] = new[]
        {
            new
            {
                tool = new { driver = DriverOf(findings) },
                invocations = new[] { InvocationOf(remarks) },
                columnKind = "utf16CodeUnits",
                results = findings.Select(ResultOf),
            },
        },
    };

    private static object DriverOf(List<Finding> findings) => new
    {
        name = "ViewEngine",
        version = typeof(SarifLog).Assembly.GetName().Version?.ToString(3),
        rules = findings.DistinctBy(finding => finding.Code).Select(RuleOf),
    };

    private static object InvocationOf(string[] remarks) => new
    {
        executionSuccessful = true,
        toolExecutionNotifications = remarks.Select(text => new { level = "note", message = new { text } }),
    };

    private static object RuleOf(Finding finding) => new
    {
        id = finding.Code,
        shortDescription = new
        {
            text = MigrationAdvice.Titles.GetValueOrDefault(finding.Code, "The template cannot be compiled"),
        },
        defaultConfiguration = new { level = finding.LevelName },
    };

    private static object ResultOf(Finding finding) => new
    {
        ruleId = finding.Code,
        level = finding.LevelName,
        message = new { text = finding.Message },
        locations = new[] { new { physicalLocation = LocationOf(finding) } },
        occurrenceCount = finding.Count,
        relatedLocations = finding.Others.Select((other, id) => new { id, physicalLocation = LocationOf(other) }),
    };

    private static object LocationOf(Finding finding) => new
    {
        artifactLocation = new { uri = UriOf(finding.Path) },
        region = new { startLine = finding.Line, startColumn = finding.Column },
    };

    private static string UriOf(string path)
    {
        if (Path.IsPathRooted(path))
        {
            // UriBuilder would take a '%' for the start of an escape.
            string escaped = path.Replace("%", "%25", StringComparison.Ordinal);
            return new UriBuilder(Uri.UriSchemeFile, "") { Path = escaped }.Uri.AbsoluteUri;
        }

        var segments = path.Split(Path.DirectorySeparatorChar, '/').Where(segment => segment != ".");
        return string.Join('/', segments.Select(Uri.EscapeDataString));
    }
}
