namespace ViewEngine.Hosting.Tests.Engine;

// The key covers the loaded assemblies, which another test could change in the middle of one of these.
[CollectionDefinition(nameof(DiskCacheTests), DisableParallelization = true)]
[Collection(nameof(DiskCacheTests))]
public sealed class DiskCacheTests : IDisposable
{
    private readonly Site _site = new() { ["page"] = "<p x-to=\"@Model\">@(1 / (Model is string ? 1 : 0))</p>" };

    public DiskCacheTests() => _site.Options.CacheDirectory = Cache;

    private string Cache => Path.Join(_site.Root, "cache");

    public void Dispose() => _site.Dispose();

    [Fact]
    public async Task A_new_engine_compiles_nothing_and_still_knows_the_lines()
    {
        Assert.Equal(1, await CompilationsOfNewEngineAsync());
        Assert.Equal(0, await CompilationsOfNewEngineAsync());
        (await _site.FailAsync(model: 1)).Is("VE0024", "page.cshtml", 1, "DivideByZero");
    }

    [Fact]
    public async Task Whatever_affects_the_result_is_part_of_the_key()
    {
        await CompilationsOfNewEngineAsync();
        Action[] changes =
        [
            () => _site["page"] += "@* edited *@",
            () => _site["_ViewImports"] = "@using System.Text",
            () => _site["_ViewImports"] = "@using System.Xml",
            () => _site.Options.Usings.Add("System.Text"),
            () => _site.Options.UrlAttributes.Add("x-other"),
            () => (_site.Options.UrlAttributes, _site.Options.ScriptAttributes) = ([], ["x-other"]),
            () => _site.Options.MarkupFunctions.Add("show"),
            () => (_site.Options.MarkupFunctions, _site.Options.TextFunctions) = ([], ["show"]),
            () => _site.Options.Limits = new() { Nesting = 99 },
            () => _site.Options.References.Add(typeof(FactAttribute).Assembly),
        ];
        foreach (var change in changes)
        {
            change();
            Assert.Equal(1, await CompilationsOfNewEngineAsync());
        }
    }

    [Theory]
    [InlineData("*.ve-image")]
    [InlineData("*.ve-template")]
    public async Task A_damaged_file_costs_one_compilation(string pattern)
    {
        await CompilationsOfNewEngineAsync();
        Func<byte[], byte[]>[] damages = [bytes => [], bytes => bytes[..^3], bytes => [.. bytes[..^9], (byte)(bytes[^9] ^ 1), .. bytes[^8..]]];
        foreach (var damage in damages)
        {
            foreach (string file in Directory.GetFiles(Cache, pattern).Where(file => new FileInfo(file).Length > 9))
            {
                File.WriteAllBytes(file, damage(File.ReadAllBytes(file)));
            }

            Assert.Equal(1, await CompilationsOfNewEngineAsync());
            Assert.Equal(0, await CompilationsOfNewEngineAsync());
        }
    }

    [Fact]
    public async Task A_folder_that_cannot_be_written_only_costs_compilations()
    {
        File.WriteAllText(Cache, "a file, not a folder");
        Assert.Equal(1, await CompilationsOfNewEngineAsync());
        Assert.Equal(1, await CompilationsOfNewEngineAsync());
    }

    [SkippableFact]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public async Task It_is_private_and_is_ignored_once_others_can_write_to_it()
    {
        Skip.If(OperatingSystem.IsWindows(), "The user's profile is private there.");
        await CompilationsOfNewEngineAsync();
        const UnixFileMode owner = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
        Assert.All(Directory.GetFiles(Cache).Append(Cache), path => Assert.Equal(UnixFileMode.None, File.GetUnixFileMode(path) & ~owner));

        File.SetUnixFileMode(Cache, owner | UnixFileMode.OtherWrite);
        Assert.Equal(1, await CompilationsOfNewEngineAsync());
    }

    [SkippableTheory]
    [InlineData("parent")]
    [InlineData("file")]
    [InlineData("link to a file")]
    [InlineData("link to the folder")]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public async Task It_is_ignored_if_others_could_swap_its_code(string weakness)
    {
        Skip.If(OperatingSystem.IsWindows(), "It has no modes.");
        await CompilationsOfNewEngineAsync();
        string image = Directory.GetFiles(Cache, "*.ve-image").Single();
        string open = Directory.CreateDirectory(Path.Join(_site.Root, "open")).FullName;
        switch (weakness)
        {
            case "parent":
                OpenToOthers(_site.Root);
                break;
            case "file":
                OpenToOthers(image);
                break;
            case "link to a file":
                File.Move(image, Path.Join(open, "image"));
                File.CreateSymbolicLink(image, Path.Join(open, "image"));
                break;
            default:
                Directory.Move(Cache, Path.Join(open, "cache"));
                Directory.CreateSymbolicLink(Cache, "open/../open/cache");
                Assert.Equal(0, await CompilationsOfNewEngineAsync());
                OpenToOthers(open);
                break;
        }

        Assert.Equal(1, await CompilationsOfNewEngineAsync());

        static void OpenToOthers(string path) => File.SetUnixFileMode(path, File.GetUnixFileMode(path) | UnixFileMode.OtherWrite);
    }

    // Only root can give a file away, so the owners and modes are made up.
    [SkippableTheory]
    [InlineData("cache", 7, "755", true)]
    [InlineData("cache", 0, "755", true)]
    [InlineData("cache", 8, "755", false)]
    [InlineData("cache", 7, "1777", false)]
    [InlineData("cache/file", 8, "644", false)]
    [InlineData("", 8, "755", false)]
    [InlineData("", 0, "1777", true)]
    [InlineData("", 7, "775", false)]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void Only_what_the_user_or_root_controls_is_private(string name, uint owner, string mode, bool isPrivate)
    {
        Skip.If(OperatingSystem.IsWindows(), "It has no modes.");
        _site.Write("cache/file.bin", []);
        string file = Path.Join(Cache, "file.bin");
        string changed = Path.Join(_site.Root, name.Replace("file", "file.bin"));
        var privacy = new Caching.UnixPrivacy(user: 7, group: 100, path => Caching.UnixFileStatus.Of(path) is { } real
            ? new((real.Mode & 0xF000) | Convert.ToInt32(path == changed ? mode : "755", 8), path == changed ? owner : 7, Group: 100)
            : null);

        Assert.Equal(isPrivate, privacy.IsPrivateFolder(Cache) && privacy.IsPrivateFile(file));
    }

    [SkippableFact]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void The_system_tells_a_files_owner_and_mode()
    {
        Skip.If(OperatingSystem.IsWindows(), "It has no modes.");
        using var archive = new MemoryStream();
        using (var writer = new System.Formats.Tar.TarWriter(archive, leaveOpen: true))
        {
            writer.WriteEntry(_site.PathOf("page"), "page");
        }

        archive.Position = 0;
        using var reader = new System.Formats.Tar.TarReader(archive);
        var entry = reader.GetNextEntry()!;

        Assert.Equal(new(0x8000 | (int)entry.Mode, (uint)entry.Uid, (uint)entry.Gid), Caching.UnixFileStatus.Of(_site.PathOf("page")));
        Assert.Equal((uint)entry.Uid, Caching.UnixFileStatus.CurrentUser);
    }

    [Fact]
    public async Task It_stays_within_its_size_keeps_the_newest_and_deletes_no_other_files()
    {
        _site.Options.CacheDirectorySize = 40_000;
        await CompilationsOfNewEngineAsync();
        File.WriteAllText(Path.Join(Cache, "notes.txt"), "mine");
        for (int edit = 0; edit < 10; edit++)
        {
            _site["page"] += "@* edited *@";
            await _site.RenderAsync("a");
        }

        Assert.InRange(new DirectoryInfo(Cache).GetFiles().Sum(file => file.Length), 1, 40_000);
        Assert.InRange(Directory.GetFiles(Cache, "*.ve-image").Length, 1, 5);
        Assert.Equal(0, await CompilationsOfNewEngineAsync());
        Assert.Equal("mine", File.ReadAllText(Path.Join(Cache, "notes.txt")));
    }

    [Fact]
    public async Task Engines_can_fill_it_at_the_same_time()
    {
        string[] pages = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Task.Run(async () =>
        {
            using var engine = new TemplateEngine(_site.Options);
            return await engine.RenderAsync("page", "a");
        })));

        Assert.Single(pages.Distinct());
        Assert.Equal(0, await CompilationsOfNewEngineAsync());
        Assert.Empty(Directory.GetFiles(Cache, "*.ve-temporary"));
    }

    private async Task<int> CompilationsOfNewEngineAsync()
    {
        _site.Restart();
        Assert.Equal("<p x-to=\"a\">1</p>", await _site.RenderAsync("a"));
        return _site.Compilations;
    }
}
