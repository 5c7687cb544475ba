using ViewEngine.Compiler;
using ViewEngine.Escaping;

namespace ViewEngine.Cli.Inspection;

/// <summary>One page without scripts that shows each template's source, with its sites coloured by kind.</summary>
internal static class ExplainPage
{
    private const string PageStyle =
        "font: 15px/1.5 system-ui, sans-serif; color: #1f2328; max-width: 75rem; margin: 0 auto; "
        + "padding: 0 1.5rem 3rem";

    private const string LineNumberStyle =
        "counter-increment: line; content: counter(line); display: inline-block; width: 3ch; "
        + "margin-right: 2ch; text-align: right; color: #818b98; font-style: normal";

    private const string CellStyle =
        "text-align: left; vertical-align: top; padding: .15rem .75rem .15rem 0; border-bottom: 1px solid #eff2f5";

    private const string MarkupColors =
        ".text { background: #c9f0d3 } .attribute { background: #cfe6ff } "
        + ".tag { background: #bdeeee } .url { background: #e6d6ff }";

    private const string Head = $$"""
        <!DOCTYPE html>
        <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width">
        <title>Output sites</title>
        <style>
          body { {{PageStyle}} }
          header { position: sticky; top: 0; background: #fff; padding: .75rem 0; border-bottom: 1px solid #d1d9e0 }
          h1 { display: inline; font-size: 1.1rem; margin-right: 1rem }
          h2 { font: 600 1rem ui-monospace, monospace; margin: 2rem 0 .5rem }
          pre, code, td { font: 13px/1.6 ui-monospace, monospace }
          pre { background: #f6f8fa; border-radius: 6px; padding: .75rem; overflow-x: auto; counter-reset: line }
          pre i::before { {{LineNumberStyle}} }
          table { border-collapse: collapse; width: 100% }
          th, td { {{CellStyle}} }
          mark { color: inherit; border-radius: 3px; padding: 1px 2px }
          {{MarkupColors}}
          .script { background: #ffe69c } .style { background: #ffd6eb } .literal, .tag-helper { background: #dfe3e8 }
          .refused, .error { background: #ffc1bd } .trusted { outline: 2px solid #cf222e }
          .error { padding: .5rem .75rem; border-radius: 6px }
        </style>
        """;

    public static void Write(TextWriter page, List<InspectedTemplate> templates)
    {
        page.WriteLine(Head);
        var legend = Enum.GetValues<SiteKind>().Select(SiteKinds.NameOf).Select(name => Mark(name, name));
        string trusted = Mark("text trusted", "trusted");
        page.WriteLine($"<header><h1>Output sites</h1> {string.Join(' ', legend)} {trusted}</header>");
        foreach (var template in templates)
        {
            page.WriteLine($"<h2>{Encode(template.Path)}</h2>");
            foreach (var error in template.Errors)
            {
                page.WriteLine($"<p class=\"error\">{Encode(error.ToString())}</p>");
            }

            WriteSource(page, template);
            WriteTable(page, template);
        }

        page.WriteLine("</html>");
    }

    private static void WriteSource(TextWriter page, InspectedTemplate template)
    {
        page.Write("<pre><i></i>");
        int written = 0;
        Stack<int> ends = [];

        // A site can contain others, in a Razor delegate, and has a report for each of its places.
        var ownSites = template.Sites.Where(site => site.Position.Path == template.Path);
        foreach (var reports in ownSites.GroupBy(site => site.Position))
        {
            WriteUpTo(reports.Key.Offset);
            string title = string.Join('\n', reports.Select(TitleOf));
            page.Write($"<mark class=\"{ClassOf(reports.First())}\" title=\"{Encode(title)}\">");
            ends.Push(reports.Key.Offset + reports.Key.Length);
        }

        WriteUpTo(template.Text.TrimEnd('\n').Length);
        page.WriteLine("</pre>");

        void WriteUpTo(int offset)
        {
            while (ends.TryPeek(out int end) && end <= offset)
            {
                WriteText(ends.Pop());
                page.Write("</mark>");
            }

            WriteText(offset);
        }

        void WriteText(int end)
        {
            if (end > written)
            {
                // The style sheet puts a line's number into each <i>.
                page.Write(Encode(template.Text[written..end]).Replace("\n", "\n<i></i>", StringComparison.Ordinal));
                written = end;
            }
        }
    }

    private static void WriteTable(TextWriter page, InspectedTemplate template)
    {
        if (template.Sites.Count == 0)
        {
            return;
        }

        page.WriteLine("<table><tr><th>Line<th>Value<th>Context<th>Encoders<th>Use in scripts");
        foreach (var site in template.Sites)
        {
            string trust = site.Trust is null ? "" : $"; trusted by {site.Trust}";
            page.Write($"<tr><td>{site.Position.Line}<td>{Mark(ClassOf(site), SiteKinds.ExpressionOf(site))}");
            page.Write($"<td>{Encode(SiteKinds.ContextOf(site))}<td>{Encode(SiteKinds.TreatmentOf(site) + trust)}");
            page.WriteLine($"<td>{Encode(UseNames.Describe(site, template) ?? "")}");
        }

        page.WriteLine("</table>");
    }

    private static string Mark(string classes, string text) => $"<mark class=\"{classes}\">{Encode(text)}</mark>";

    private static string TitleOf(SiteReport site) => $"{SiteKinds.ContextOf(site)}: {SiteKinds.TreatmentOf(site)}";

    private static string ClassOf(SiteReport site) =>
        SiteKinds.NameOf(SiteKinds.KindOf(site)) + (site.Trust is null ? "" : " trusted");

    private static string Encode(string text) => Encoders.TextInHtml.Encode(text);
}
