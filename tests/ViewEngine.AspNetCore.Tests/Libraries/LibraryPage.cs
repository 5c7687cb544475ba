using Microsoft.Playwright;
using ViewEngine.Tests.Shared;

namespace ViewEngine.AspNetCore.Tests.Libraries;

/// <summary>A page in Chromium with libraries of tests/Libraries. No request leaves the browser.</summary>
/// <param name="ownScript">The test's script, which runs first. Its <c>prepare</c>, if it has one, runs last.</param>
/// <param name="scripts">The libraries' files.</param>
public abstract class LibraryPage(string ownScript, params string[] scripts) : IAsyncLifetime
{
    private static readonly string Folder = Path.Join(Repository.Root, "tests/Libraries/node_modules");

    private IPlaywright _playwright;
    private string _missing;

    protected IPage Page { get; private set; }

    protected virtual string Policy =>
        "default-src 'none'; script-src 'self' 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; form-action 'none'";

    public async Task InitializeAsync()
    {
        if (BrowserJudge.FindChromium() is not { } chromium)
        {
            _missing = BrowserJudge.NoBrowser;
            return;
        }

        if (!Array.TrueForAll(scripts, script => File.Exists(Path.Join(Folder, script))))
        {
            _missing = "The libraries are not installed. Run 'npm ci' in tests/Libraries.";
            return;
        }

        _playwright = await Playwright.CreateAsync();
        var browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium, Args = ["--host-resolver-rules=MAP * ~NOTFOUND"] });
        Page = await browser.NewPageAsync();
        await Page.Context.RouteAsync("**/*", route => route.FulfillAsync(Answer(new Uri(route.Request.Url).AbsolutePath[1..])));
        await Page.GotoAsync("http://site.example/");
    }

    public virtual async Task DisposeAsync()
    {
        await (Page?.Context.Browser.CloseAsync() ?? Task.CompletedTask);
        _playwright?.Dispose();
    }

    /// <summary>Skips the test if the browser or the libraries are missing.</summary>
    public void Require() => Skip.If(_missing is not null, _missing);

    private RouteFulfillOptions Answer(string path)
    {
        if (scripts.Contains(path))
        {
            return new() { ContentType = "text/javascript; charset=utf-8", Path = Path.Join(Folder, path) };
        }

        string libraries = string.Concat(scripts.Select(script => $"<script src=/{script}></script>"));
        return new()
        {
            ContentType = "text/html; charset=utf-8",
            Headers = new Dictionary<string, string> { ["content-security-policy"] = Policy },
            Body = $"<!DOCTYPE html><script>{EscapingCases.ReadResource(ownScript)}</script>{libraries}<script>window.prepare?.()</script><body>",
        };
    }
}
