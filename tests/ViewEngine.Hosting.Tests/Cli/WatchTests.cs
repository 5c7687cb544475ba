using System.Threading.Channels;
using ViewEngine.Cli;

namespace ViewEngine.Hosting.Tests.Cli;

public sealed class WatchTests
{
    [Fact]
    public async Task Each_edit_renders_again_and_a_broken_one_keeps_the_last_output()
    {
        using var site = new Site { ["page"] = "@{ Layout = \"_Frame\"; }@Model", ["_Frame"] = "(@RenderBody())", ["model.json"] = "1" };
        using var error = new Lines();
        using var cancellation = new CancellationTokenSource();
        string[] arguments = ["render", site.Root, "--model", site.PathOf("model.json"), "--out", Path.Join(site.Root, "out"), "--watch"];
        var run = Program.RunAsync(arguments, new(() => Stream.Null, Stream.Null, error), cancellation.Token);

        async Task EditAsync(string name, string text, string message, string page)
        {
            // In one step, so that the watcher cannot meet half a file.
            site["draft.tmp"] = text;
            File.Move(site.PathOf("draft.tmp"), site.PathOf(name), overwrite: true);
            Assert.Contains(message, await error.ReadPassAsync());
            Assert.Equal(page, site["out/page.html"]);
        }

        Assert.StartsWith("Rendered", await error.ReadPassAsync());
        await EditAsync("model.json", "22", "Rendered", "(22)");
        await EditAsync("_Frame", "@missing", "VE0002", "(22)");
        await EditAsync("_Frame", "[@RenderBody()]", "Rendered", "[22]");
        await EditAsync("model.json", "{", "VE0032", "[22]");
        await EditAsync("model.json", "333", "Rendered", "[333]");
        await EditAsync("_ViewStart", "start ", "Rendered", "[start 333]");
        await EditAsync("new", "page", "Rendered", "[start 333]");
        Assert.Equal("start page", site["out/new.html"]);

        await cancellation.CancelAsync();
        Assert.Equal(0, await run);
    }

    private sealed class Lines : StringWriter
    {
        private readonly Channel<string> _passes = Channel.CreateUnbounded<string>();

        /// <summary>What one pass over the templates reported.</summary>
        public Task<string> ReadPassAsync() => _passes.Reader.ReadAsync().AsTask().WaitAsync(TimeSpan.FromMinutes(2));

        public override void WriteLine(string? value)
        {
            base.WriteLine(value);
            if (value!.Contains("Watching"))
            {
                _passes.Writer.TryWrite(ToString());
                GetStringBuilder().Clear();
            }
        }
    }
}
