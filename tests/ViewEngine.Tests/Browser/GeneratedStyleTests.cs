using System.Text.Json;
using ViewEngine.Tests.Properties;
using ViewEngine.Tests.Shared;
using Xunit.Abstractions;

namespace ViewEngine.Tests.Browser;

/// <summary>Generated style sheets with nesting, scopes and queries, each beside the sheet that its author means.</summary>
[Trait("Category", "Slow")]
public class GeneratedStyleTests(BrowserFixture fixture, ITestOutputHelper output) : IClassFixture<BrowserFixture>
{
    /// <summary>Both sheets have the same rules and properties, and the selectors have each value as a part of one name.</summary>
    private const string SameRules = """
        (values => {
          const outline = (rule, fill) => [
            rule.constructor.name,
            ...[rule.selectorText, rule.start, rule.end].map(selector => selector && fill(selector)),
            [...(rule.style ?? [])].filter(name => name !== "--loose"),
            [...(rule.cssRules ?? [])].map(inner => outline(inner, fill)),
          ];
          const fill = selector => selector.replace(/zq[ab]/g, marker => CSS.escape("x" + values[marker.at(-1).toUpperCase()]).slice(1));
          const [seen, meant] = document.styleSheets;
          return same(outline(seen, selector => selector), outline(meant, fill));
        })(JSON.parse(V))
        """;

    [SkippableFact]
    public async Task Nested_rules_mean_what_their_author_meant()
    {
        Skip.If(fixture.Judge is null, BrowserJudge.NoBrowser);

        // In a code block, Razor takes "< " for the start of a tag.
        var sheets = StyleGrammar.NestedSheet(depth: 2)
            .Escaped(("< ", "> "))
            .Take(RunSize.Templates / 4)
            .ToList();
        using var folder = await TemplateFolder.CompileAsync<Values>(sheets.Select((sheet, index) => ($"t{index}", $"<style>{sheet.Source}</style>")));

        foreach (var (index, sheet) in sheets.Index())
        {
            List<CaseRender> renders = [];
            foreach (var values in Values.Hostile.Take(RunSize.RendersPerTemplate, stream: index))
            {
                var (html, _) = await folder.RenderAsync($"t{index}", values);
                renders.Add(new(JsonSerializer.Serialize(values), $"{html}<style>{sheet.Meant.Replace("@@", "@", StringComparison.Ordinal)}</style>"));
            }

            string problem = await fixture.Judge.JudgeAsync(new($"t{index}", sheet.Source) { Holds = [SameRules] }, renders);
            Assert.True(problem is null, problem);
        }

        output.WriteLine($"Seed {RunSize.Seed}: {sheets.Count} sheets, {sheets.Count * RunSize.RendersPerTemplate} renders.");
    }
}
