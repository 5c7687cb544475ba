using System.Reflection;
using System.Runtime.Loader;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Primitives;

namespace ViewEngine.Hosting.Tests.Engine;

public sealed class ProviderTests
{
    [Fact]
    public async Task Embedded_resources_are_templates()
    {
        using var engine = new TemplateEngine(new() { FileProvider = new EmbeddedFileProvider(GetType().Assembly, "ViewEngine.Hosting.Tests.Embedded") });
        Assert.Equal("<main><p>&lt;</p></main>", await engine.RenderAsync("Page", "<"));
    }

    [Fact]
    public async Task A_provider_without_times_reloads_through_its_change_token()
    {
        var store = new Store { Text = "one" };
        using var engine = new TemplateEngine(new() { FileProvider = store });
        await engine.RenderAsync("page");

        store.Text = "two";
        Assert.Equal("one", await engine.RenderAsync("page"));
        await store.Changes.CancelAsync();
        Assert.Equal("two", await engine.RenderAsync("page"));
    }

    [Fact]
    public async Task A_plug_ins_types_can_be_used_once_it_is_among_the_references()
    {
        using var image = new MemoryStream();
        CSharpCompilation.Create(
            "PlugIn",
            [CSharpSyntaxTree.ParseText("namespace PlugIn; public class Order { public int Number => 7; }")],
            [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)],
            new(OutputKind.DynamicallyLinkedLibrary)).Emit(image);
        Assembly plugIn = new AssemblyLoadContext("plug-in", isCollectible: true).LoadFromStream(new MemoryStream(image.ToArray()));
        const string source = "@model PlugIn.Order\n@Model.Number";

        Assert.Contains("References option", (await Strings.FailAsync(source)).Message);
        using var engine = new TemplateEngine(new() { References = [plugIn] });
        Assert.Equal("7", await engine.RenderStringAsync(source, plugIn.CreateInstance("PlugIn.Order")));
    }

    [Fact]
    public async Task A_blocked_value_in_an_added_attribute_reaches_the_logger_and_the_callback()
    {
        var logger = new Recorder();
        List<TemplateDiagnostic> blocked = [];
        using var engine = new TemplateEngine(new() { Logger = logger, UrlAttributes = ["x-to"], Escaping = { OnBlocked = blocked.Add } });

        Assert.Equal("\n<a x-to=\"about:invalid#blocked\">", await engine.RenderStringAsync("\n<a x-to=\"@Model\">", "javascript:f()"));
        Assert.Equal($"Warning (string).cshtml(2,{Assert.Single(blocked).Column}): VE0026: {blocked[0].Message}", Assert.Single(logger));
    }

    [Theory]
    [InlineData(null, 1)]
    [InlineData(true, 0)]
    [InlineData(false, 0)]
    public async Task The_logger_hears_once_that_StockCompatible_is_not_chosen(bool? choice, int warnings)
    {
        var logger = new Recorder();
        using var engine = new TemplateEngine(new() { Logger = logger, StockCompatible = choice });
        await engine.RenderStringAsync("<script>f(@Model)</script>", 1);
        Assert.Empty(logger);

        await engine.CompileAsync<string>("<script>unseen('@Model')</script>");
        await engine.CompileAsync<string>("<script>other('@Model')</script>");
        Assert.Equal(warnings, logger.Count(entry => entry.StartsWith("Warning VE0045: TemplateEngineOptions.StockCompatible ", StringComparison.Ordinal)));
    }

    [Fact]
    public void An_entry_that_names_no_script_function_is_refused_with_its_option()
    {
        Assert.StartsWith("In MarkupFunctions, 'a b' ", Assert.Throws<ArgumentException>(() => new TemplateEngine(new() { MarkupFunctions = ["a b"] })).Message);
        Assert.StartsWith("In TextFunctions, '' ", Assert.Throws<ArgumentException>(() => new TemplateEngine(new() { TextFunctions = ["f", null!] })).Message);
    }

    private sealed class Recorder : List<string>, ILogger
    {
        public IDisposable? BeginScope<TState>(TState state) => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter) =>
            Add($"{logLevel} {formatter(state, exception)}");
    }

    /// <summary>One template, as a database would hold it.</summary>
    private sealed class Store : IFileProvider, IFileInfo
    {
        public string Text { get; set; } = "";

        public CancellationTokenSource Changes { get; } = new();

        public bool Exists => true;

        public long Length => -1;

        public string? PhysicalPath => null;

        public string Name => "page.cshtml";

        public DateTimeOffset LastModified => default;

        public bool IsDirectory => false;

        public Stream CreateReadStream() => new MemoryStream(Encoding.UTF8.GetBytes(Text));

        public IDirectoryContents GetDirectoryContents(string subpath) => NotFoundDirectoryContents.Singleton;

        public IFileInfo GetFileInfo(string subpath) => subpath == "/page.cshtml" ? this : new NotFoundFileInfo(subpath);

        public IChangeToken Watch(string filter) => new CancellationChangeToken(Changes.Token);
    }
}
