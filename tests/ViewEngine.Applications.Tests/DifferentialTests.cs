namespace ViewEngine.Applications.Tests;

/// <summary>The views in tests/Shared/Corpus give the same DOM with the SDK alone, with our build and at run time.</summary>
[Collection(nameof(Workspace))]
public sealed class DifferentialTests(Workspace workspace)
{
    [Theory]
    [InlineData("Debug")]
    [InlineData("Release")]
    public async Task The_corpus_keeps_its_dom(string configuration)
    {
        string folder = workspace.CopyFixture("Corpus", configuration);
        string views = workspace.Copy("tests/Shared/Corpus", Path.Combine(configuration, "Views"));
        string[] paths = [.. Directory.GetFiles(views, "*.cshtml", SearchOption.AllDirectories)
            .Where(path => !Path.GetFileName(path).StartsWith('_'))
            .Select(path => $"/?view=/{Path.GetRelativePath(folder, path).Replace('\\', '/')}")];
        await BuildAsync("stock");
        var expected = await ReadAsync("stock");
        Assert.All(expected, page => Assert.StartsWith("200 ", page.Value));
        Assert.Contains($"built for {configuration}", expected["/?view=/Views/Mvc/Configuration.cshtml"]);

        workspace.AddViewEngine(folder);
        workspace.AddPackage(folder, "ViewEngine.AspNetCore.RuntimeCompilation");
        Workspace.Replace(Path.Combine(folder, "Program.cs"), "AddViewEngine()", "AddViewEngineRuntimeCompilation()");
        await BuildAsync("protected");
        AssertSame(await ReadAsync("protected"));

        // No view matches the build any more, so each is compiled again by the run-time parser.
        await File.AppendAllTextAsync(Path.Combine(folder, "_ViewImports.cshtml"), "@namespace Edited\n");
        var atRunTime = await ReadAsync("protected");
        AssertSame(atRunTime);

        Task BuildAsync(string name) => Command.DotnetAsync(folder, "build", "-c", configuration, "--output", $"{folder}-{name}");

        async Task<SortedDictionary<string, string>> ReadAsync(string name)
        {
            using var server = await Server.StartAsync(folder, "dotnet", Path.Combine($"{folder}-{name}", "Corpus.dll"));
            SortedDictionary<string, string> pages = [];
            foreach (string path in paths)
            {
                string page = await SiteCrawler.ReadPageAsync(server.Client, path);
                pages[path] = page.StartsWith("200 ", StringComparison.Ordinal) ? page : $"{page}\n{server.Log[^Math.Min(server.Log.Length, 3000)..]}";
            }

            // The name of a view's assembly tells which compiler made it.
            string assembly = await server.Client.GetStringAsync("/?view=/Views/Mvc/_Assembly.cshtml");
            bool isEdited = (await File.ReadAllTextAsync(Path.Combine(folder, "_ViewImports.cshtml"))).Contains("Edited");
            Assert.Equal(isEdited, assembly.Trim() != "Corpus");
            return pages;
        }

        void AssertSame(SortedDictionary<string, string> actual) => Assert.All(
            paths, path => Assert.True(expected[path] == actual[path], $"{path}\nSDK:  {expected[path]}\nOurs: {actual[path]}"));
    }
}
