namespace ViewEngine.Hosting.Tests.Engine;

public sealed class ReloadTests
{
    [Fact]
    public async Task An_edit_to_anything_that_a_page_uses_shows_in_the_next_render()
    {
        using var site = new Site
        {
            ["_ViewImports"] = "@using Number = System.Int16",
            ["_ViewStart"] = "@{ Layout = \"_Frame\"; }",
            ["page"] = "page1 @Number.MaxValue @await Html.PartialAsync(\"_Part\")",
            ["Shared/_Part"] = "part1",
            ["_Frame"] = "frame1 @RenderBody()",
        };
        Assert.Equal("frame1 page1 32767 part1", await site.RenderAsync());

        (string File, string? Text, string Expected)[] edits =
        [
            ("page", site["page"].Replace("page1", "page2"), "frame1 page2 32767 part1"),
            ("Shared/_Part", "part2", "frame1 page2 32767 part2"),
            ("_Frame", "frame2 @RenderBody()", "frame2 page2 32767 part2"),
            ("_ViewImports", "@using Number = System.Byte", "frame2 page2 255 part2"),
            ("_Part", "nearer", "frame2 page2 255 nearer"),
            ("_Part", null, "frame2 page2 255 part2"),
            ("_ViewStart", null, "page2 255 part2"),
        ];
        foreach (var (file, text, expected) in edits)
        {
            File.Delete(site.PathOf(file));
            if (text is not null)
            {
                site[file] = text;
            }

            Assert.Equal(expected, await site.RenderAsync());
        }
    }

    [Fact]
    public async Task A_broken_edit_gives_its_error_and_the_next_good_one_recovers()
    {
        using var site = new Site { ["page"] = "one" };
        await site.RenderAsync();

        site["page"] = "\n@missing";
        (await site.FailAsync()).Is("VE0002", "page.cshtml", 2, "missing");
        await site.FailAsync();
        File.Delete(site.PathOf("page"));
        Assert.Equal("VE0020", (await site.FailAsync()).Code);
        site["page"] = "two";

        Assert.Equal("two", await site.RenderAsync());
        Assert.Equal(3, site.Compilations);
    }

    [Fact]
    public async Task An_edit_within_one_tick_of_the_file_systems_clock_is_seen()
    {
        using var site = new Site { ["page"] = "one" };
        var tick = DateTime.UtcNow.AddSeconds(1);
        File.SetLastWriteTimeUtc(site.PathOf("page"), tick);
        await site.RenderAsync();

        site["page"] = "two";
        File.SetLastWriteTimeUtc(site.PathOf("page"), tick);
        Assert.Equal("two", await site.RenderAsync());
    }

    [SkippableFact]
    public async Task An_edit_behind_a_link_is_seen()
    {
        Skip.If(OperatingSystem.IsWindows(), "Links need a privilege there.");
        using var site = new Site { ["target"] = "one" };
        File.SetLastWriteTimeUtc(site.PathOf("target"), DateTime.UtcNow.AddDays(-1));
        File.CreateSymbolicLink(site.PathOf("page"), site.PathOf("target"));
        await site.RenderAsync();

        site["target"] = "two";
        Assert.Equal("two", await site.RenderAsync());
    }

    [Fact]
    public async Task A_template_that_is_kept_follows_edits_too()
    {
        using var site = new Site { ["page"] = "one @await Html.PartialAsync(\"_Part\")", ["_Part"] = "one" };
        var template = await site.Engine.GetTemplateAsync<object?>("page");
        await template.RenderAsync(null);

        site["page"] = site["page"].Replace("one", "two");
        site["_Part"] = "two";
        await Task.Delay(150);
        Assert.Equal("two two", await template.RenderAsync(null));
    }

    [Fact]
    public async Task Saving_a_file_unchanged_compiles_nothing()
    {
        using var site = new Site { ["page"] = "one" };
        await site.RenderAsync();
        File.SetLastWriteTimeUtc(site.PathOf("page"), DateTime.UtcNow.AddHours(1));
        await site.RenderAsync();
        Assert.Equal(1, site.Compilations);
    }

    [Fact]
    public async Task Without_reload_a_warm_render_touches_no_file_and_finds_its_templates_without_allocating()
    {
        using var site = new Site { ["page"] = "@await Html.PartialAsync(\"_Part\")", ["_Part"] = "one", Options = { Reload = false } };
        await site.RenderAsync();
        var page = await site.Engine.Host.GetFileAsync("page", default);
        site.Engine.Host.Files.Observer = path => Assert.Fail($"{path} was read.");
        site["_Part"] = "two";
        Assert.Equal("one", await site.RenderAsync());

        long before = GC.GetAllocatedBytesForCurrentThread();
        await site.Engine.Host.PrepareAsync(page, default);
        await site.Engine.Host.FindAsync("_Part", page, default);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Fact]
    public async Task Concurrent_first_renders_compile_once()
    {
        using var site = new Site { ["page"] = "@{ Layout = \"_Frame\"; }@Model", ["_Frame"] = "@RenderBody()" };
        var engine = site.Engine;
        string[] pages = await Task.WhenAll(Enumerable.Range(0, 32).Select(n => Task.Run(() => engine.RenderAsync("page", n))));
        await Task.WhenAll(Enumerable.Range(0, 32).Select(n => Task.Run(() => engine.RenderStringAsync(new('x', 3), n))));

        Assert.Equal(Enumerable.Range(0, 32).Select(n => $"{n}"), pages);
        Assert.Equal(3, site.Compilations);
    }

    [Fact]
    public async Task One_caller_who_gives_up_does_not_cancel_the_compilation_for_the_others()
    {
        using var site = new Site { ["page"] = "one" };
        using var cancellation = new CancellationTokenSource();
        _ = site.Engine.RenderAsync("page", cancellation.Token);
        var patient = site.RenderAsync();
        await cancellation.CancelAsync();

        Assert.Equal("one", await patient);
        Assert.Equal(1, site.Compilations);
    }
}
