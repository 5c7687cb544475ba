using System.Text.Json;
using Microsoft.Playwright;

namespace ViewEngine.Tests.Shared;

/// <summary>Lets Chromium say whether a case holds. No request leaves the browser.</summary>
public sealed class BrowserJudge(IPlaywright playwright, IPage page) : IAsyncDisposable
{
    public const string NoBrowser = "Chromium is not on PATH.";

    private const string Policy = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; form-action 'none'";

    public static string FindChromium() => (
        from name in (string[])["chromium", "chromium-browser", "google-chrome", "chrome.exe"]
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    /// <returns>Null if there is no browser.</returns>
    public static async Task<BrowserJudge> LaunchAsync()
    {
        if (FindChromium() is not { } chromium)
        {
            return null;
        }

        var playwright = await Playwright.CreateAsync();
        var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium, Args = ["--host-resolver-rules=MAP * ~NOTFOUND"] });
        var page = await browser.NewPageAsync();
        await page.Context.RouteAsync("**/*", route => route.FulfillAsync(new()
        {
            ContentType = "text/html",
            Headers = new Dictionary<string, string> { ["content-security-policy"] = Policy },
            Body = $"<!DOCTYPE html><body><script>{EscapingCases.ReadResource("inspect.js")}</script>",
        }));
        await page.GotoAsync("http://site.example/shop/page");
        return new(playwright, page);
    }

    /// <summary>Judges all the renders of a case in one call to the browser.</summary>
    /// <returns>The first problem, or null if the case holds.</returns>
    public async Task<string> JudgeAsync(EscapingCase escapingCase, IReadOnlyList<CaseRender> renders)
    {
        if (renders.FirstOrDefault(render => render.Errors is not null) is { } refused)
        {
            return $"It was refused: {string.Join('\n', refused.Errors)}";
        }

        var pages = renders.Select(render => new
        {
            html = render.Html,
            model = new CaseModel(render.Value),
            blocked = render.Blocked,
            scriptMayFail = escapingCase.ScriptMayFail,
            claims = escapingCase.Holds.Concat(escapingCase.Passes.Contains(render.Value) ? escapingCase.Kept : []),
        });
        string seen = await page.EvaluateAsync<string>("pages => inspect(JSON.parse(pages))", JsonSerializer.Serialize(pages));
        var sights = JsonSerializer.Deserialize<Sight[]>(seen, JsonSerializerOptions.Web);
        foreach (var (render, sight) in renders.Zip(sights))
        {
            bool reshaped = sight.Shape != sights[0].Shape && !escapingCase.ShapeVaries;
            if ((sight.Problem ?? (reshaped ? "The value changed the document's shape." : JudgeReport(escapingCase, render))) is { } problem)
            {
                return $"{problem}\nTemplate: {escapingCase.Template}\nValue:    {Quote(render.Value)}\nOutput:   {render.Html}";
            }
        }

        return null;
    }

    /// <summary>Calls a function of a string in the page, whose address is on <c>site.example</c>.</summary>
    public Task<string> EvaluateAsync(string function, string argument) => page.EvaluateAsync<string>(function, argument);

    public async ValueTask DisposeAsync()
    {
        await page.Context.Browser.CloseAsync();
        playwright.Dispose();
    }

    private static string JudgeReport(EscapingCase escapingCase, CaseRender render) => render.Blocked switch
    {
        false when escapingCase.Blocks.Contains(render.Value) => "The value should have been blocked and reported.",
        true when !escapingCase.MayBlock || escapingCase.Passes.Contains(render.Value) => "The value should have passed.",
        _ => null,
    };

    private static string Quote(string value) => $"\"{System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(value)}\"";

    private sealed record Sight(string Shape, string Problem);
}
