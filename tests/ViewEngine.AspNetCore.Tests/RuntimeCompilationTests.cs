using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Primitives;

namespace ViewEngine.AspNetCore.Tests;

public sealed class RuntimeCompilationTests : IDisposable
{
    private const string BuiltView = "@GetType().Assembly.GetName().Name";

    private static readonly CompiledViews Built = CompiledViews.Protected([("Built", BuiltView), ("Published", "Without a file")]);

    private readonly Folder _folder = new();

    public RuntimeCompilationTests() => _folder.Write("_ViewImports.cshtml", CompiledViews.MvcImports);

    [Fact]
    public async Task A_view_is_served_as_built_until_it_or_an_import_changes()
    {
        _folder.Write("Views/Shared/Built.cshtml", BuiltView);
        await using var site = await StartAsync();
        Assert.Equal(Built.Assembly.GetName().Name, await site.RenderAsync("Built", ""));
        Assert.Equal("Without a file", await site.RenderAsync("Published", ""));

        _folder.Write("Views/_ViewImports.cshtml", "@using System.Text");
        string recompiled = await site.RenderAsync("Built", "");
        Assert.NotEqual(Built.Assembly.GetName().Name, recompiled);

        _folder.Write("Views/Shared/Other.cshtml", "");
        Assert.Equal(recompiled, await site.RenderAsync("Built", ""));

        _folder.Write("Views/Shared/Built.cshtml", null);
        await Assert.ThrowsAsync<InvalidOperationException>(() => site.RenderAsync("Built", ""));
    }

    [Fact]
    public async Task An_edit_is_protected_and_a_broken_one_gives_its_error_until_the_next()
    {
        await using var site = await StartAsync();
        await Assert.ThrowsAsync<InvalidOperationException>(() => site.RenderAsync("New", ""));

        _folder.Write("Views/Shared/New.cshtml", "\n@missing");
        var error = (await Assert.ThrowsAsync<TemplateException>(() => site.RenderAsync("New", ""))).Diagnostics.Single();
        Assert.Equal(("VE0002", "New.cshtml", 2), (error.Code, Path.GetFileName(error.Path), error.Line));

        _folder.Write("Views/Shared/New.cshtml", "<img src='@Model.V' asp-append-version='true'>@nameof(ViewEngine.AspNetCore.Tests.TestSite)");
        Assert.Equal("<img src='about:invalid#blocked'>TestSite", (await site.RenderAsync("New", "javascript:f()")).Replace('"', '\''));
    }

    [Fact]
    public async Task Pages_come_and_change_their_routes_and_a_broken_one_spares_the_others()
    {
        _folder.Write("_ViewImports.cshtml", "");
        _folder.Write("Pages/First.cshtml", "@page\nFirst");
        await using var site = await StartAsync();
        Assert.Equal("First", await site.Client.GetStringAsync("/First"));

        _folder.Write("Pages/Second.cshtml", "@page \"/second/{id}\"\n@RouteData.Values[\"id\"]");
        Assert.Equal("7", await site.Client.GetStringAsync("/second/7"));

        _folder.Write("Pages/Second.cshtml", "@page \"/second/{id}\"\n@missing");
        Assert.Contains("Second.cshtml(2,", (await Assert.ThrowsAsync<TemplateException>(() => site.Client.GetStringAsync("/second/7"))).Message);
        Assert.Equal("First", await site.Client.GetStringAsync("/First"));

        _folder.Write("Pages/First.cshtml", null);
        Assert.Equal(HttpStatusCode.NotFound, (await site.Client.GetAsync("/First")).StatusCode);
    }

    [Fact]
    public async Task A_new_view_that_depends_on_StockCompatible_gives_the_warning()
    {
        await using var site = await StartAsync();
        Assert.Empty(StockChoiceWarningTests.WarningsOf(site));

        _folder.Write("Views/Shared/New.cshtml", "<script>unseen('@Model.V')</script>");
        await site.RenderAsync("New", "");
        Assert.Contains("/Views/Shared/New.cshtml", Assert.Single(StockChoiceWarningTests.WarningsOf(site)));
    }

    [Fact]
    public async Task A_new_view_knows_the_script_functions_of_the_build()
    {
        _folder.Write("Views/Shared/New.cshtml", "<script>showMarkup('@Model.V'); showText('@Model.V')</script>");
        await using var site = await StartAsync();

        Assert.Equal(@"<script>showMarkup('\u0026lt;'); showText('\u003C')</script>", await site.RenderAsync("New", "<"));
        Assert.Empty(StockChoiceWarningTests.WarningsOf(site));
    }

    public void Dispose() => _folder.Dispose();

    private Task<TestSite> StartAsync() =>
        TestSite.StartAsync(Built.Assembly, builder => builder.Services.AddViewEngineRuntimeCompilation(_folder), application => application.MapRazorPages());

    /// <summary>Real files whose changes are announced at once, so that no test waits for a watcher.</summary>
    private sealed class Folder : IFileProvider, IDisposable
    {
        private readonly PhysicalFileProvider _files = new(Directory.CreateTempSubdirectory("viewengine-views-").FullName);
        private CancellationTokenSource _changed = new();

        /// <param name="name">The path below the folder.</param>
        /// <param name="text">Null deletes the file.</param>
        public void Write(string name, string text)
        {
            string path = Path.Combine(_files.Root, name);
            Directory.CreateDirectory(Path.GetDirectoryName(path));
            File.Delete(path);
            if (text is not null)
            {
                File.WriteAllText(path, text);
            }

            Interlocked.Exchange(ref _changed, new()).Cancel();
        }

        public IDirectoryContents GetDirectoryContents(string subpath) => _files.GetDirectoryContents(subpath);

        public IFileInfo GetFileInfo(string subpath) => _files.GetFileInfo(subpath);

        public IChangeToken Watch(string filter) => new CancellationChangeToken(_changed.Token);

        public void Dispose()
        {
            Directory.Delete(_files.Root, recursive: true);
            _files.Dispose();
            _changed.Dispose();
        }
    }
}
