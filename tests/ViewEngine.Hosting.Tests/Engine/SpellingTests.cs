using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Primitives;

namespace ViewEngine.Hosting.Tests.Engine;

/// <summary>A name may come from a URL, and one file has many.</summary>
public sealed class SpellingTests
{
    [Theory]
    [InlineData(true, true)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public async Task All_the_spellings_that_a_disk_accepts_are_one_template(bool canList, bool reload)
    {
        using var site = new Site { ["Bücher/List"] = "list", ["Bücher/_ViewStart"] = "start " };
        using var disk = new PhysicalFileProvider(site.Root);
        site.Options.FileProvider = new LenientDisk(disk, canList, "/Bücher/List.cshtml", "/Bücher/_ViewStart.cshtml");
        site.Options.Reload = reload;
        string page = await site.RenderAsync(name: "bücher/LIST");
        int compilations = site.Compilations;

        foreach (string name in (string[])["Bücher/List", "BÜCHER/list.CSHTML", "Bu\u0308cher/List", "Bücher. ./List", "B\u200Cücher\\.\\lIsT"])
        {
            Assert.Equal(page, await site.RenderAsync(name: name));
        }

        Assert.EndsWith("list", page);
        Assert.Equal(compilations, site.Compilations);
        Assert.Same(site.Engine.Host.Files.Read("/bÜcher/liSt.cshtml"), site.Engine.Host.Files.Read("/Bücher/List.cshtml"));
    }

    [SkippableFact]
    public async Task Names_that_differ_in_case_stay_apart_where_the_disk_heeds_it()
    {
        using var site = new Site { ["a/page"] = "lower" };
        Skip.If(File.Exists(site.PathOf("A/page")), "This disk ignores case.");
        Assert.Equal("lower", await site.RenderAsync(name: "a/page"));

        site["A/page"] = "upper";

        Assert.Equal(("upper", "lower"), (await site.RenderAsync(name: "A/page"), await site.RenderAsync(name: "a/page")));
    }

    [SkippableFact]
    public async Task A_loop_of_links_gives_no_new_names()
    {
        Skip.If(OperatingSystem.IsWindows(), "Links need a privilege there.");
        using var site = new Site { ["a/page"] = "text" };
        Directory.CreateSymbolicLink(Path.Join(site.Root, "a/self"), ".");
        Directory.CreateSymbolicLink(Path.Join(site.Root, "a/up"), "..");

        foreach (string name in (string[])["a/page", "a/self/page", "a/up/a/page", "a/self/up/a/self/self/page"])
        {
            Assert.Equal("text", await site.RenderAsync(name: name));
        }

        Assert.Equal(1, site.Compilations);
    }

    /// <summary>Finds its files as Windows and macOS do between them.</summary>
    private sealed class LenientDisk(IFileProvider disk, bool canList, params string[] names) : IFileProvider
    {
        public IFileInfo GetFileInfo(string subpath)
        {
            string plain = subpath.Replace("u\u0308", "ü").Replace("\u200C", "").Replace(". ./", "/");
            return disk.GetFileInfo(Array.Find(names, name => name.Equals(plain, StringComparison.OrdinalIgnoreCase)) ?? subpath);
        }

        public IDirectoryContents GetDirectoryContents(string subpath) =>
            canList ? disk.GetDirectoryContents(subpath) : NotFoundDirectoryContents.Singleton;

        public IChangeToken Watch(string filter) => NullChangeToken.Singleton;
    }
}
