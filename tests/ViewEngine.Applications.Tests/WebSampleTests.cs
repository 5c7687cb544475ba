using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace ViewEngine.Applications.Tests;

/// <summary>The web sample, started as its README says and used in Chromium.</summary>
[Collection(nameof(Workspace))]
public sealed class WebSampleTests
{
    [Fact]
    public async Task A_hostile_pin_reads_back_as_it_was_typed_and_nothing_runs()
    {
        const string Title = "</script><img src=x onerror=alert(1)> \"Köln\" \\ '";
        const string Tag = "a&b=c#d+e";
        using var server = await Server.StartAsync(Workspace.Repository, "dotnet", "run", "--project", "samples/Web", "--");
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Environment.GetEnvironmentVariable("CHROMIUM") ?? "/usr/bin/chromium",
        });
        var page = await browser.NewPageAsync(new() { BaseURL = server.Client.BaseAddress.ToString() });

        // Whatever the Content-Security-Policy stops is reported on the console, so the policy cannot hide a failure.
        List<string> problems = [];
        page.Console += (_, message) => problems.Add(message.Text);
        page.PageError += (_, error) => problems.Add(error);

        await page.GotoAsync("/");
        await page.GetByText("Add a pin").ClickAsync();
        await page.GetByLabel("Title").FillAsync(Title);
        await page.GetByText("Pin it").ClickAsync();
        await Expect(page.GetByText("The Link field is required.")).ToBeVisibleAsync();
        await Expect(page.GetByLabel("Title")).ToHaveValueAsync(Title);

        await page.GetByLabel("Link").FillAsync(" jAvaScript:alert(2)");
        await page.GetByLabel("Tag").FillAsync(Tag);
        await page.GetByLabel("Color").FillAsync("red; position: fixed");
        await page.GetByText("Pin it").ClickAsync();
        var pin = page.Locator(".pin").First;
        await Expect(pin.Locator("h2 a")).ToHaveTextAsync(Title);
        await Expect(pin.Locator("h2 a")).ToHaveAttributeAsync("href", "about:invalid#blocked");
        await Expect(pin).ToHaveCSSAsync("position", "static");
        Assert.Equal(Title, await page.EvaluateAsync<string>("titles[0]"));

        await page.GetByLabel("Filter by title").FillAsync("sourdough");
        await Expect(page.Locator(".pin:visible")).ToHaveCountAsync(1);

        await page.GotoAsync("/digest");
        await page.Locator(".tag").First.ClickAsync();
        await Expect(page.Locator("h1")).ToHaveTextAsync(Tag);
        Assert.Empty(problems);
        await server.WaitForLogAsync("_Pin.cshtml(3,");
    }
}
