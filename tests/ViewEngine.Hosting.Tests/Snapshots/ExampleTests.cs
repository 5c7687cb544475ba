namespace ViewEngine.Hosting.Tests.Snapshots;

public sealed class ExampleTests
{
    [Theory]
    [InlineData("invoice")]
    [InlineData("shipped")]
    [InlineData("product")]
    public async Task An_example_renders_without_a_warning(string name)
    {
        string path = Path.Join(Repository.Templates, name);
        var run = await Tool.RunAsync("render", path + ".cshtml", "--model", path + ".json");

        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        await Verify(run.Output, "html").UseDirectory(Path.Join(Repository.Root, "snapshots", "templates")).UseFileName(name);
    }
}
