namespace ViewEngine.Hosting.Tests.Engine;

public sealed class BatchTests
{
    [Fact]
    public async Task A_folder_becomes_one_assembly_and_its_broken_templates_stop_no_other()
    {
        const string assemblyName = "@GetType().Assembly.FullName";
        using var site = new Site
        {
            ["a"] = assemblyName,
            ["mail/b"] = assemblyName,
            ["razor"] = "@{",
            ["declaration"] = "@model Nowhere",
            ["body"] = "@missing",
            ["internal"] = "@typeof(ViewEngine.Hosting.Tests.Fixtures.Hidden).Name",
        };
        site.Write("legacy", [0xF6]);

        var errors = await site.Engine.PrecompileAsync();

        Assert.Equal(["body", "declaration", "legacy", "razor"], errors.Select(error => Path.GetFileNameWithoutExtension(error.Path)).Distinct().Order());
        Assert.Equal(await site.RenderAsync(name: "a"), await site.RenderAsync(name: "mail/b"));
        Assert.Equal("Hidden", await site.RenderAsync(name: "internal"));
        (await site.FailAsync(name: "body")).Is("VE0002", "body.cshtml", 1, "missing");
        Assert.Equal(6, site.Compilations);
    }

    [Fact]
    public async Task A_missing_name_in_a_batch_is_one_of_its_errors()
    {
        using var site = new Site { ["page"] = "" };
        Assert.Equal("VE0020", Assert.Single(await site.Engine.PrecompileAsync(["nowhere", "page", "page.cshtml"])).Code);
        Assert.Equal(1, site.Compilations);
    }

    [SkippableFact]
    public void A_link_to_a_folder_above_is_not_followed()
    {
        Skip.If(OperatingSystem.IsWindows(), "Links need a privilege there.");
        using var site = new Site { ["mail/page"] = "" };
        Directory.CreateSymbolicLink(Path.Join(site.Root, "mail", "up"), "..");
        Directory.CreateSymbolicLink(Path.Join(site.Root, "post"), "mail");
        Assert.Equal(["/mail/page.cshtml", "/post/page.cshtml"], site.Engine.Host.Files.List("/"));
    }

    [Fact]
    public async Task A_disposed_engine_says_so()
    {
        var engine = new TemplateEngine();
        engine.Dispose();
        await Assert.ThrowsAsync<ObjectDisposedException>(() => engine.RenderStringAsync("", null));
    }
}
