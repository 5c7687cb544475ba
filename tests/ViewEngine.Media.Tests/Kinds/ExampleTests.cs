namespace ViewEngine.Media.Tests.Kinds;

public sealed class ExampleTests
{
    [Theory]
    [InlineData("shipped.txt", "shipped.json")]
    [InlineData("kinds/feed.xml")]
    [InlineData("kinds/badge.svg")]
    [InlineData("kinds/chapter.xhtml")]
    [InlineData("kinds/settings.js")]
    [InlineData("kinds/theme.css")]
    [InlineData("kinds/manifest.json")]
    [InlineData("kinds/notes.md")]
    [InlineData("kinds/deploy.sh")]
    [InlineData("kinds/seed.psql")]
    [InlineData("kinds/seed.mysql")]
    public async Task An_example_renders_without_a_warning(string name, string model = "kinds/release.json")
    {
        var run = await Tool.RunAsync("render", Path.Join(Repository.Templates, name + ".cshtml"), "--model", Path.Join(Repository.Templates, model));

        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        await Verify(run.Output).UseDirectory(Path.Join(Repository.Root, "snapshots", "kinds")).UseFileName(Path.GetFileName(name));
    }
}
