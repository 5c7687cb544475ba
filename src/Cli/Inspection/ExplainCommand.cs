namespace ViewEngine.Cli.Inspection;

/// <summary><c>viewengine explain</c>: the context and the encoders of every output site.</summary>
internal sealed class ExplainCommand(Terminal terminal) : InspectCommand(
    "explain",
    "Shows the context and the encoders chosen for each value.",
    ["text", "json", "html"],
    terminal)
{
    protected override void Report(List<InspectedTemplate> templates, string format)
    {
        switch (format)
        {
            case "html":
                ExplainPage.Write(Terminal.Text, templates);
                break;
            case "json":
                JsonReport.Write(Terminal, new { templates = templates.Select(JsonReport.Of) });
                break;
            default:
                WriteText(templates);
                break;
        }

        Terminal.Text.Flush();
        foreach (var error in templates.SelectMany(template => template.Errors).Distinct())
        {
            Terminal.Error.WriteLine(error);
        }
    }

    private void WriteText(List<InspectedTemplate> templates)
    {
        foreach (var (template, site) in templates.SelectMany(each => each.Sites, (each, site) => (each, site)))
        {
            string location = $"{site.Position.Path}({site.Position.Line},{site.Position.Column})";
            Terminal.Text.WriteLine($"{location}: {SiteKinds.ExpressionOf(site)}");
            Terminal.Text.WriteLine($"    context:  {SiteKinds.ContextOf(site)}");
            Terminal.Text.WriteLine($"    encoders: {SiteKinds.TreatmentOf(site)}");
            if (UseNames.Describe(site, template) is { } use)
            {
                Terminal.Text.WriteLine($"    use:      {use}");
            }

            if (site.Trust is { } trust)
            {
                Terminal.Text.WriteLine($"    trusted:  {trust}");
            }
        }
    }
}
