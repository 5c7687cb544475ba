using ViewEngine.Compiler;
using ViewEngine.Escaping;

namespace ViewEngine.Cli.Inspection;

/// <summary>The source of each template, with every site coloured by its context. The page is one file with no script.</summary>
internal static class ExplainPage
{
    private const string Head = """
        <!DOCTYPE html>
        <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width">
        <title>Output sites</title>
        <style>
          body { font: 15px/1.5 system-ui, sans-serif; color: #1f2328; max-width: 75rem; margin: 0 auto; padding: 0 1.5rem 3rem }
          header { position: sticky; top: 0; background: #fff; padding: .75rem 0; border-bottom: 1px solid #d1d9e0 }
          h1 { display: inline; font-size: 1.1rem; margin-right: 1rem }
          h2 { font: 600 1rem ui-monospace, monospace; margin: 2rem 0 .5rem }
          pre, code, td { font: 13px/1.6 ui-monospace, monospace }
          pre { background: #f6f8fa; border-radius: 6px; padding: .75rem; overflow-x: auto; counter-reset: line }
          pre i::before { counter-increment: line; content: counter(line); display: inline-block; width: 3ch; margin-right: 2ch; text-align: right; color: #818b98; font-style: normal }
          table { border-collapse: collapse; width: 100% }
          th, td { text-align: left; vertical-align: top; padding: .15rem .75rem .15rem 0; border-bottom: 1px solid #eff2f5 }
          mark { color: inherit; border-radius: 3px; padding: 1px 2px }
          .text { background: #c9f0d3 } .attribute { background: #cfe6ff } .tag { background: #bdeeee } .url { background: #e6d6ff }
          .script { background: #ffe69c } .style { background: #ffd6eb } .literal, .tag-helper { background: #dfe3e8 }
          .refused, .error { background: #ffc1bd } .trusted { outline: 2px solid #cf222e }
          .error { padding: .5rem .75rem; border-radius: 6px }
        </style>
        """;

    public static void Write(TextWriter page, List<InspectedTemplate> templates)
    {
        page.WriteLine(Head);
        var legend = Enum.GetValues<SiteKind>().Select(SiteKinds.NameOf).Select(name => $"<mark class=\"{name}\">{name}</mark>");
        page.WriteLine($"<header><h1>Output sites</h1> {string.Join(' ', legend)} <mark class=\"text trusted\">trusted</mark></header>");
        foreach (var template in templates)
        {
            page.WriteLine($"<h2>{Encode(template.Path)}</h2>");
            foreach (var error in template.Errors)
            {
                page.WriteLine($"<p class=\"error\">{Encode(error.ToString())}</p>");
            }

            WriteSource(page, template);
            WriteTable(page, template.Sites);
        }

        page.WriteLine("</html>");
    }

    private static void WriteSource(TextWriter page, InspectedTemplate template)
    {
        page.Write("<pre><i></i>");
        int written = 0;
        Stack<int> ends = [];

        // A site can hold others, in a Razor delegate, and can have several contexts.
        foreach (var contexts in template.Sites.Where(site => site.Position.Path == template.Path).GroupBy(site => site.Position))
        {
            WriteUpTo(contexts.Key.Offset);
            string title = string.Join('\n', contexts.Select(site => $"{SiteKinds.ContextOf(site)}: {SiteKinds.TreatmentOf(site)}"));
            page.Write($"<mark class=\"{ClassOf(contexts.First())}\" title=\"{Encode(title)}\">");
            ends.Push(contexts.Key.Offset + contexts.Key.Length);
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
            page.Write(Encode(template.Text[written..Math.Max(written, end)]).Replace("\n", "\n<i></i>", StringComparison.Ordinal));
            written = Math.Max(written, end);
        }
    }

    private static void WriteTable(TextWriter page, IReadOnlyList<SiteReport> sites)
    {
        if (sites.Count == 0)
        {
            return;
        }

        page.WriteLine("<table><tr><th>Line<th>Value<th>Context<th>Encoders");
        foreach (var site in sites)
        {
            page.WriteLine(
                $"<tr><td>{site.Position.Line}<td><mark class=\"{ClassOf(site)}\">{Encode(SiteKinds.ExpressionOf(site))}</mark>"
                + $"<td>{Encode(SiteKinds.ContextOf(site))}<td>{Encode(SiteKinds.TreatmentOf(site))}{(site.Trust is null ? "" : $"; trusted by {Encode(site.Trust)}")}");
        }

        page.WriteLine("</table>");
    }

    private static string ClassOf(SiteReport site) => SiteKinds.NameOf(SiteKinds.KindOf(site)) + (site.Trust is null ? "" : " trusted");

    private static string Encode(string text) => Encoders.TextInHtml.Encode(text);
}
