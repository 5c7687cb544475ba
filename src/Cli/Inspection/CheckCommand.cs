using ViewEngine.Compiler.Migration;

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
        var findings = FindingGroups.Merge(templates.SelectMany(FindingsOf).Distinct());
        if (InterpolationAdvice.For(templates) is { } advice)
        {
            findings.Add(advice);
        }

        bool hasWarnings = findings.Exists(finding => finding.Level == Level.Warning);
        string[] remarks = hasWarnings ? [MigrationAdvice.BuildKnowsBetter] : [];
        switch (format)
        {
            case "sarif":
                JsonReport.Write(Terminal, SarifLog.Of(findings, remarks));
                break;
            case "json":
                var report = new { templates = templates.Count, findings = findings.Select(JsonReport.Of), remarks };
                JsonReport.Write(Terminal, report);
                break;
            default:
                WriteText(templates, findings, remarks);
                break;
        }
    }

    private static IEnumerable<Finding> FindingsOf(InspectedTemplate template) =>
        template.IsHtml ? template.Errors.Concat(MigrationAdvice.For(template)) : template.Errors;

    private static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    private static void Write(TextWriter output, Finding finding)
    {
        output.WriteLine(finding);
        foreach (var file in finding.Others.GroupBy(other => other.Path))
        {
            var locations = file.Select(other => $"({other.Line},{other.Column})");
            output.WriteLine($"    also {file.Key}{string.Join(", ", locations)}");
        }
    }

    private void WriteText(List<InspectedTemplate> templates, List<Finding> findings, string[] remarks)
    {
        var byLevel = findings.ToLookup(finding => finding.Level);

        // The errors come last, where a terminal shows them.
        foreach (var finding in byLevel[Level.Note])
        {
            Write(Terminal.Text, finding);
        }

        Terminal.Text.Flush();
        foreach (var finding in byLevel[Level.Warning].Concat(byLevel[Level.Error]))
        {
            Write(Terminal.Error, finding);
        }

        foreach (string remark in remarks)
        {
            Terminal.Text.WriteLine(remark);
        }

        int unsafeSites = SitesWith(MigrationAdvice.UnsafeInStockRazor);
        int unseenSites = SitesWith(MigrationWarning.UseNotSeen.Code);
        int sites = templates.Sum(template => template.Sites.DistinctBy(site => site.Position).Count());
        Terminal.Text.WriteLine(
            $"{Count(templates.Count, "template")}, {Count(sites, "output site")}: "
            + $"{Count(byLevel[Level.Error].Count(), "error")}, "
            + $"{Count(byLevel[Level.Warning].Count(), "warning")}, "
            + (unseenSites > 0 ? $"{Count(unseenSites, "script string")} whose use is not seen, " : "")
            + $"{Count(unsafeSites, "site")} that stock Razor leaves unsafe.");

        int SitesWith(string code) => findings.Where(finding => finding.Code == code).Sum(finding => finding.Count);
    }
}
