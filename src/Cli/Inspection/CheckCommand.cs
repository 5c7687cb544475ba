namespace ViewEngine.Cli.Inspection;

/// <summary>
/// <c>viewengine check</c>: errors, what will differ from stock Razor, and what stock Razor leaves unsafe.
/// </summary>
internal sealed class CheckCommand(Terminal terminal) : InspectCommand(
    "check",
    "Reports errors and migration warnings, without a build.",
    ["text", "json", "sarif"],
    terminal)
{
    protected override void Report(List<InspectedTemplate> templates, string format)
    {
        // An error in an import shows in every template below it.
        List<Finding> findings = [.. templates.SelectMany(FindingsOf).Distinct()];
        switch (format)
        {
            case "sarif":
                JsonReport.Write(Terminal, SarifLog.Of(findings));
                break;
            case "json":
                var report = new { templates = templates.Count, findings = findings.Select(JsonReport.Of) };
                JsonReport.Write(Terminal, report);
                break;
            default:
                WriteText(templates, findings);
                break;
        }
    }

    private static IEnumerable<Finding> FindingsOf(InspectedTemplate template) =>
        template.IsHtml ? template.Errors.Concat(MigrationAdvice.For(template)) : template.Errors;

    private static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    private void WriteText(List<InspectedTemplate> templates, List<Finding> findings)
    {
        var byLevel = findings.ToLookup(finding => finding.Level);

        // The errors come last, where a terminal shows them.
        foreach (var finding in byLevel[Level.Note])
        {
            Terminal.Text.WriteLine(finding);
        }

        Terminal.Text.Flush();
        foreach (var finding in byLevel[Level.Warning].Concat(byLevel[Level.Error]))
        {
            Terminal.Error.WriteLine(finding);
        }

        int sites = templates.Sum(template => template.Sites.DistinctBy(site => site.Position).Count());
        Terminal.Text.WriteLine(
            $"{Count(templates.Count, "template")}, {Count(sites, "output site")}: "
            + $"{Count(byLevel[Level.Error].Count(), "error")}, "
            + $"{Count(byLevel[Level.Warning].Count(), "warning")}, "
            + $"{Count(byLevel[Level.Note].Count(), "site")} that stock Razor leaves unsafe.");
    }
}
