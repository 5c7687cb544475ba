using System.Text.Json;
using Microsoft.Playwright;
using ViewEngine.Tests.Shared;

namespace ViewEngine.AspNetCore.Tests.Libraries;

/// <summary>Lets htmx itself read the attributes that it evaluates. Each request is cancelled before it is sent.</summary>
[Trait("Category", "Slow")]
public sealed class HtmxTests
{
    /// <summary>Each view, with the requests for a key that is the value, another key, and a click on the element after it.</summary>
    private static readonly (string View, string Requests)[] Views =
    [
        ("""<p hx-get="/a" hx-trigger="keyup[key=='@Model.V']"></p><b></b>""", "same"),
        ("""<p hx-get="/a" hx-trigger='focus, keyup[key==@Model.V], click from:b'></p><b></b>""", "same click"),
        ("""<p hx-get="/a" hx-trigger="@("keyup".Trim())[key.length/2>0&&event.key!='@Model.V'&&2/2>0]"></p><b></b>""", "other"),
        ("""<p hx-get="/a" hx-trigger="click from:#a@(Model.V)"></p><b id="a@(Model.V)"></b>""", "click"),
        ("""<p hx-get="/a" hx-trigger="keyup" hx-vals="js:{a: '@Model.V'}"></p><b></b>""", "same:a other:a"),
        ("""<p hx-get="/a" hx-trigger="keyup" hx-vals="js:a: @Model.V"></p><b></b>""", "same:a other:a"),
        ("""<p hx-get="/a" hx-trigger="keyup" hx-vals='@(new { a = Model.V })'></p><b></b>""", "same:a other:a"),
    ];

    private static readonly string[] Values = [.. LibraryBrowser.Values, "'||hit()||'", "],keyup[hit()", "a/b, (c) [d]", "x,keyup[hit()]"];

    private const string Observe = """
        async page => {
          const { html, value } = JSON.parse(page);
          const seen = [];
          let step;
          window.hit = () => seen.push("ran");
          const box = document.body.appendChild(document.createElement("div"));
          for (const name of ["htmx:configRequest", "htmx:config:request"]) {
            box.addEventListener(name, event => {
              event.preventDefault();
              const sent = event.detail.formData ?? event.detail.ctx.request.body;
              seen.push(sent.get("a") === value ? `${step}:a` : step);
            });
          }

          box.innerHTML = html;
          htmx.process(box);
          const events = {
            same: () => box.firstChild.dispatchEvent(new KeyboardEvent("keyup", { key: value })),
            other: () => box.firstChild.dispatchEvent(new KeyboardEvent("keyup", { key: "other" })),
            click: () => box.lastChild.click(),
          };
          for (step in events) {
            events[step]();
            await new Promise(resolve => setTimeout(resolve));
          }

          box.remove();
          return seen.join(" ");
        }
        """;

    [SkippableTheory]
    [InlineData("htmx2")]
    [InlineData("htmx4")]
    public async Task Htmx_gets_each_value_exactly_and_runs_none(string package)
    {
        string script = Path.Join(Repository.Root, "tests/Libraries/node_modules", package, "dist/htmx.js");
        Skip.If(BrowserJudge.FindChromium() is null, BrowserJudge.NoBrowser);
        Skip.IfNot(File.Exists(script), "The libraries are not installed. Run 'npm ci' in tests/Libraries.");
        await using var backEnds = await BackEnds<CaseModel>.CompileAsync([.. Views.Select((each, index) => ($"Page{index}", each.View))]);
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = BrowserJudge.FindChromium(), Args = ["--host-resolver-rules=MAP * ~NOTFOUND"] });
        var page = await browser.NewPageAsync();
        await page.RouteAsync("**/*", route => route.FulfillAsync(new() { ContentType = "text/html", Body = "<!DOCTYPE html><body>" }));
        await page.GotoAsync("http://site.example/");
        await page.AddScriptTagAsync(new() { Path = script });

        foreach (var (index, (_, expected)) in Views.Index())
        {
            foreach (string value in Values)
            {
                foreach (var rendered in await backEnds.RenderAsync($"Page{index}", new(value), stockCompatible: false))
                {
                    string seen = await page.EvaluateAsync<string>(Observe, JsonSerializer.Serialize(new { html = rendered.Html, value }));
                    Assert.True(seen == expected, $"{rendered.BackEnd}: {rendered.Html}\nExpected: {expected}\nSeen: {seen}");
                }
            }
        }
    }
}
