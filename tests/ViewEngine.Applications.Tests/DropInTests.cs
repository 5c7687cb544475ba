namespace ViewEngine.Applications.Tests;

/// <summary>An application with the package and the one line serves what it served under stock Razor.</summary>
[Collection(nameof(Workspace))]
public sealed class DropInTests(Workspace workspace)
{
    private const string Hostile = "\"'><script>alert(1)</script> Köln & 你好";

    [Fact]
    public async Task The_mvc_template_keeps_every_page()
    {
        await Command.DotnetAsync(workspace.Root, "new", "mvc", "--output", "Shop", "--no-restore", "--no-update-check");
        using var server = await CompareAsync(Path.Combine(workspace.Root, "Shop"), client => SiteCrawler.ReadAsync(client, ["/", "/Home/Error"]), 3);

        await server.WaitForLogAsync("7 views are protected");
        Assert.DoesNotContain("not protected", server.Log);
    }

    [Fact]
    public async Task The_razor_pages_template_with_identity_keeps_every_page()
    {
        await Command.DotnetAsync(workspace.Root, "new", "webapp", "--auth", "Individual", "--output", "Club", "--no-restore", "--no-update-check");
        using var server = await CompareAsync(Path.Combine(workspace.Root, "Club"), ReadAsync, 8);

        await server.WaitForLogAsync("views of Microsoft.AspNetCore.Identity.UI are not protected");
        Assert.Equal(1, server.Log.AsSpan().Count("are not protected"));

        static async Task<SortedDictionary<string, string>> ReadAsync(HttpClient client)
        {
            var pages = await SiteCrawler.ReadAsync(client, ["/", "/Error"]);
            pages["failed sign-in"] = await SiteCrawler.SubmitAsync(client, "/Identity/Account/Login", new() { ["Input.Email"] = Hostile });
            return pages;
        }
    }

    [Fact]
    public async Task Every_feature_of_mvc_keeps_its_pages_and_gains_escaping()
    {
        string solution = workspace.CopyFixture("Features", "Features");
        using var server = await CompareAsync(
            Path.Combine(solution, "Site"), ReadAsync, 8, () => workspace.AddPackage(Path.Combine(solution, "Widgets"), "ViewEngine.AspNetCore"));

        using var response = await server.Client.GetAsync("/Home/Links?link=javascript:alert(1)");
        var page = await SiteCrawler.ParseAsync(response);
        Assert.Equal("about:invalid#blocked", page.GetElementById("own").GetAttribute("href"));
        Assert.Equal("about:invalid#blocked", page.GetElementById("versioned").GetAttribute("src"));
        Assert.Equal("about:invalid#blocked", page.GetElementById("widgets").GetAttribute("href"));
        Assert.Equal("javascript:alert(1)", page.GetElementById("legacy").GetAttribute("href"));
        await server.WaitForLogAsync("Links.cshtml(2,");
        Assert.Equal(1, server.Log.AsSpan().Count("views of Legacy are not protected"));
        Assert.DoesNotContain("views of Widgets", server.Log);

        static async Task<SortedDictionary<string, string>> ReadAsync(HttpClient client)
        {
            var pages = await SiteCrawler.ReadAsync(client, ["/", "/Home/Links?link=https://docs.example/a.png"]);
            pages["invalid form"] = await SiteCrawler.SubmitAsync(client, "/Contact/7", new() { ["Person.Name"] = Hostile, ["Person.Age"] = Hostile });
            return pages;
        }
    }

    private static IEnumerable<string> FilesIn(string folder) => Directory.GetFiles(folder).Select(Path.GetFileName);

    private static async Task<Server> PublishAndStartAsync(string folder, string name)
    {
        string published = $"{folder}-{name}";
        Assert.DoesNotContain(": warning ", await Command.DotnetAsync(folder, "publish", "--output", published));
        return await Server.StartAsync(published, "dotnet", $"{Path.GetFileName(folder)}.dll");
    }

    /// <returns>The application with ViewEngine, still running.</returns>
    private async Task<Server> CompareAsync(
        string folder, Func<HttpClient, Task<SortedDictionary<string, string>>> read, int leastPages, Action alsoChange = null)
    {
        SortedDictionary<string, string> expected;
        using (var stock = await PublishAndStartAsync(folder, "stock"))
        {
            expected = await read(stock.Client);
        }

        Assert.InRange(expected.Count, leastPages, 100);
        Assert.All(expected, page => Assert.StartsWith("200 ", page.Value));
        workspace.AddViewEngine(folder);
        alsoChange?.Invoke();
        var server = await PublishAndStartAsync(folder, "protected");
        try
        {
            // No compiler is published, and nothing else but the two libraries.
            Assert.Equal(["ViewEngine.AspNetCore.dll", "ViewEngine.Runtime.dll"], FilesIn($"{folder}-protected").Except(FilesIn($"{folder}-stock")).Order());
            var actual = await read(server.Client);
            Assert.Equal(expected.Keys, actual.Keys);
            Assert.All(expected.Keys, path => Assert.Equal(expected[path], actual[path]));
            return server;
        }
        catch
        {
            server.Dispose();
            throw;
        }
    }
}
