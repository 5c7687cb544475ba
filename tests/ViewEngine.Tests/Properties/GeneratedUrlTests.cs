using System.Text.Json;
using System.Text.RegularExpressions;
using ViewEngine.Tests.Shared;
using Xunit.Abstractions;

namespace ViewEngine.Tests.Properties;

/// <summary>Generated URLs with several values. Chromium finds each in its page, and parses it.</summary>
[Trait("Category", "Slow")]
public class GeneratedUrlTests(BrowserFixture fixture, ITestOutputHelper output) : IClassFixture<BrowserFixture>
{
    private const int BatchSize = 250;
    private const int ProblemsShown = 15;

    // Gives the parts of the URL in each page, or null if it leads nowhere. No request is made.
    private const string ReadUrls = """
        pages => JSON.stringify(JSON.parse(pages).map(html => {
          const parse = markup => new DOMParser().parseFromString(`<body>${markup}`, "text/html").body.firstChild;
          const node = parse(html);
          if (!node) return { href: "a tag that never ends", protocol: "https:", host: "none", name: "none" };
          const element = node.nodeType === Node.COMMENT_NODE ? parse(node.data).nextSibling : node;
          const attribute = name => element.getAttribute(name);
          const image = style => style.backgroundImage.slice(5, -2)
            .replace(/\\([0-9a-f]+) |\\(.)/g, (_, hex, plain) => plain ?? String.fromCodePoint(parseInt(hex, 16)));
          const sheet = text => (made => (made.replaceSync(text), made))(new CSSStyleSheet());
          const text = attribute("srcset")?.split(/[ \t\n\f\r]+/)[2]
            ?? attribute("ping")?.split(/[ \t\n\f\r]+/).slice(1, -1).join(" ")
            ?? attribute("content")?.replace(/^9; ?url=\s*(?:'([^']*).*|(.*))/is, "$1$2")
            ?? attribute("href") ?? attribute("src") ?? attribute("action")
            ?? image(element.localName === "style" ? sheet(element.textContent).cssRules[0].style : element.style);
          const url = URL.parse(text, location.href);
          return url && { href: url.href, protocol: url.protocol, host: url.host.toLowerCase(), name: url.hostname };
        }))
        """;

    [SkippableFact]
    public Task Ordinary_values_give_the_url_that_stock_razor_gives() => RunAsync(UrlValues.Ordinary, (render, seen, meant) => render switch
    {
        { Reports: [var report, ..] } => report.Message,
        _ => seen == meant ? null : $"Meant {meant?.Href}, but seen {seen?.Href}",
    });

    [SkippableFact]
    public Task No_value_leads_to_another_host() => RunAsync(UrlValues.Hostile, (render, seen, _) =>
    {
        bool leadsNowhere = seen is null || seen.Protocol == "about:" || seen.Name.EndsWith(".invalid", StringComparison.Ordinal);

        // In an app link, a word without a dot begins a route.
        bool isRoute = seen?.Protocol is not (null or "http:" or "https:") && !seen.Name.Contains('.');
        bool staysOnHost = leadsNowhere || isRoute || seen.Host == UrlGrammar.Site || Regex.IsMatch(seen.Host, $"^{render.Template.Host}$");
        bool isRemedyNamed = Array.TrueForAll(render.Reports, report => report.Message.Contains("TrustedContent.", StringComparison.Ordinal));
        return (staysOnHost && seen?.Protocol is not ("javascript:" or "data:"), isRemedyNamed) switch
        {
            (false, _) => $"It leads to {seen.Href}",
            (_, false) => $"No remedy in: {render.Reports[0].Message}",
            _ => null,
        };
    });

    /// <param name="models">The values.</param>
    /// <param name="judge">Gets a render, its URL, and the URL with the values merely put in. It gives a problem or null.</param>
    private async Task RunAsync(CsCheck.Gen<UrlValues> models, Func<Render, ParsedUrl, ParsedUrl, string> judge)
    {
        Skip.If(fixture.Judge is null, BrowserJudge.NoBrowser);
        List<string> problems = [];
        int templates = 0, renders = 0, blocked = 0;
        foreach (var batch in UrlGrammar.Template.Take(RunSize.Templates).Chunk(BatchSize))
        {
            var rendered = await RenderAsync(batch, models, firstNumber: templates);
            var seen = await ParseAsync(rendered.Select(render => render.Html));
            var meant = await ParseAsync(rendered.Select(render => $"<a href=\"{render.Meant}\">"));
            problems.AddRange(
                from index in Enumerable.Range(0, rendered.Count)
                let render = rendered[index]
                let problem = judge(render, seen[index], meant[index])
                where problem is not null
                select $"Template: {render.Template.Source}\nJoined:   {JsonSerializer.Serialize(render.Meant)}\nOutput:   {render.Html}\n{problem}");
            templates += batch.Length;
            renders += rendered.Count;
            blocked += rendered.Count(render => render.Reports.Length > 0);
        }

        output.WriteLine($"Seed {RunSize.Seed}: {templates} templates, {renders} renders, {blocked} blocked, {problems.Count} problems.");
        var shortest = problems.OrderBy(text => text.Length).DistinctBy(text => text.Split('\n')[0]).Take(ProblemsShown);
        Assert.True(problems.Count == 0, $"{problems.Count} problems; the shortest:\n\n{string.Join("\n\n", shortest)}");

        // Blocking everything would be safe too.
        Assert.InRange(blocked, 0, renders * 2 / 3);
    }

    private static async Task<List<Render>> RenderAsync(UrlTemplate[] batch, CsCheck.Gen<UrlValues> models, int firstNumber)
    {
        using var folder = await TemplateFolder.CompileAsync<UrlValues>(batch.Select((template, index) => ($"t{index}", template.Source)));
        List<Render> renders = [];
        foreach (var (index, template) in batch.Index())
        {
            foreach (var values in models.Take(RunSize.RendersPerTemplate, stream: firstNumber + index + 1))
            {
                var (html, reports) = await folder.RenderAsync($"t{index}", values);
                renders.Add(new(template, values.Fill(template.Url.Meant.Replace("@@", "@", StringComparison.Ordinal)), html, reports));
            }
        }

        return renders;
    }

    private async Task<ParsedUrl[]> ParseAsync(IEnumerable<string> pages) =>
        JsonSerializer.Deserialize<ParsedUrl[]>(await fixture.Judge.EvaluateAsync(ReadUrls, JsonSerializer.Serialize(pages)), JsonSerializerOptions.Web);

    private sealed record Render(UrlTemplate Template, string Meant, string Html, TemplateDiagnostic[] Reports);

    private sealed record ParsedUrl(string Href, string Protocol, string Host, string Name);
}
