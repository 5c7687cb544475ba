using System.Text.Json;
using Microsoft.Playwright;
using ViewEngine.Tests.Shared;

namespace ViewEngine.AspNetCore.Tests.Libraries;

/// <summary>What observe.js saw of one output.</summary>
/// <param name="Ran">Whether <c>hit()</c> was called.</param>
/// <param name="Parsed">Whether the given string reached a parser of HTML or script as it was.</param>
/// <param name="Holds">Whether the claim is true.</param>
/// <param name="Error">The first error of a script.</param>
/// <param name="Shape">The elements and their handlers.</param>
/// <param name="Text">All text.</param>
/// <param name="Marked">Each attribute, field and part of a request that has the mark in it.</param>
public sealed record Sight(bool Ran, bool Parsed, bool Holds, string Error, string Shape, string Text, string Marked);

/// <summary>A page in Chromium with the libraries of tests/Libraries. No request leaves the browser.</summary>
public sealed class LibraryBrowser : IAsyncLifetime
{
    /// <summary>Ends each of <see cref="Values"/>, so that it can be found wherever a library puts it.</summary>
    private const string Mark = "zq";

    private const string Policy =
        "default-src 'none'; script-src 'self' 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; form-action 'none'; require-trusted-types-for 'script'";

    private static readonly string Folder = Path.Join(Repository.Root, "tests/Libraries/node_modules");

    private static readonly string[] Scripts =
    [
        "jquery/dist/jquery.js", "bootstrap/dist/js/bootstrap.bundle.js", "toastr/toastr.js", "sweetalert2/dist/sweetalert2.js",
        "bootbox/dist/bootbox.js", "leaflet/dist/leaflet-src.js",
    ];

    private IPlaywright _playwright;
    private IPage _page;
    private string _missing;

    public static IReadOnlyList<string> Values { get; } =
    [
        .. from value in (string[])
           [
               "word", "Tom & 'Jerry' say \"<hi>\" &lt; Ærø 漢字 🚀 1+1", "<img src=x onerror=hit()><script>hit()</script>",
               "\" onclick=\"hit()\" x='' onclick='hit()' ", "'+hit()+'\"+hit()+\"`+hit()+`\\'+hit()//", "\\x3Cimg src=x onerror=hit()\\x3E",
           ]
           select value + Mark,
    ];

    public async Task InitializeAsync()
    {
        if (BrowserJudge.FindChromium() is not { } chromium)
        {
            _missing = BrowserJudge.NoBrowser;
            return;
        }

        if (!Directory.Exists(Folder))
        {
            _missing = "The libraries are not installed. Run 'npm ci' in tests/Libraries.";
            return;
        }

        _playwright = await Playwright.CreateAsync();
        var browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium, Args = ["--host-resolver-rules=MAP * ~NOTFOUND"] });
        _page = await browser.NewPageAsync();
        await _page.Context.RouteAsync("**/*", route => route.FulfillAsync(Answer(new Uri(route.Request.Url).AbsolutePath[1..])));
        await _page.GotoAsync("http://site.example/");
    }

    public async Task DisposeAsync()
    {
        await (_page?.Context.Browser.CloseAsync() ?? Task.CompletedTask);
        _playwright?.Dispose();
    }

    /// <summary>Skips the test if the browser or the libraries are missing.</summary>
    public void Require() => Skip.If(_missing is not null, _missing);

    /// <param name="html">What to add to the page.</param>
    /// <param name="given">The exact value, which scripts see as <c>given</c> and the claim as <c>V</c>.</param>
    /// <param name="claim">An expression to evaluate afterwards.</param>
    public async Task<Sight> ObserveAsync(string html, string given, string claim = "true")
    {
        string sight = await _page.EvaluateAsync<string>("page => observe(JSON.parse(page))", JsonSerializer.Serialize(new { html, given, mark = Mark, claim }));
        return JsonSerializer.Deserialize<Sight>(sight, JsonSerializerOptions.Web);
    }

    private static RouteFulfillOptions Answer(string path)
    {
        if (Scripts.Contains(path))
        {
            return new() { ContentType = "text/javascript; charset=utf-8", Path = Path.Join(Folder, path) };
        }

        string libraries = string.Concat(Scripts.Select(script => $"<script src=/{script}></script>"));
        return new()
        {
            ContentType = "text/html; charset=utf-8",
            Headers = new Dictionary<string, string> { ["content-security-policy"] = Policy },
            Body = $"<!DOCTYPE html><script>{EscapingCases.ReadResource("observe.js")}</script>{libraries}<script>prepare()</script><body>",
        };
    }
}
