using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc.Razor.Compilation;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Hosting.Internal;
using Microsoft.Extensions.Options;
using ViewEngine.Tests.Shared;

namespace ViewEngine.AspNetCore.Tests;

/// <summary>What <c>AddViewEngine</c> adds: options, the log, the check at start-up, the nonce and rendering to a string.</summary>
public sealed class HostingTests
{
    private const string Script = "javascript:alert(1)";

    private static readonly CompiledViews Views = CompiledViews.Protected(
    [
        ("Link", "<p>\n<a href=\"@Model.V\"></a>"),
        ("Load", "<script src=\"@Model.V\"></script>"),
        ("Caught", "@{ Action link = () => { <a href=\"@Model.V\"></a> }; try { link(); } catch (Exception) { } }<p>@Model.V</p>"),
        ("Nonces", """<script>a</script><style></style><script type="module">b</script><script nonce="own"></script><script src="~/a" nonce="own"></script>@Html.Raw("<script></script>")"""),
        ("Mail", """<a asp-controller="Orders" asp-action="Show" asp-protocol="https">@ViewData["Label"]</a><img src="~/logo.png">@TempData["None"]"""),
        ("Endless", "@for (long row = 0; ; row++) { ((Action)ViewData[\"OnRow\"])(); <p>@row</p> }"),
    ]);

    private static readonly CompiledViews StockViews = CompiledViews.Stock([("Old", "<a href=\"@Model.V\"></a>"), ("Older", "")]);

    [Fact]
    public async Task A_blocked_value_is_logged_with_its_place_and_without_itself()
    {
        await using var site = await TestSite.StartAsync(Views.Assembly);

        Assert.Contains("about:invalid#blocked", await site.RenderAsync("Link", Script));
        Assert.Matches(@"^/Views/Shared/Link\.cshtml\(2,1[01]\): VE0026: A value was blocked: its scheme runs a script; if you trust it, pass TrustedContent\.Url\.$", site.Log.Last());
    }

    [Fact]
    public async Task Report_only_mode_comes_from_the_configuration_and_can_end_without_a_restart()
    {
        await using var site = await StartAsync("BlockedValues", "reportonly");
        Assert.Contains(Script, await site.RenderAsync("Link", Script));
        Assert.Contains("would be blocked", site.Log.Last());

        site.Application.Configuration["ViewEngine:BlockedValues"] = "Throw";
        ((IConfigurationRoot)site.Application.Configuration).Reload();
        await Assert.ThrowsAsync<TemplateException>(() => site.RenderAsync("Link", Script));
    }

    [Fact]
    public async Task A_view_cannot_go_on_after_it_catches_a_blocked_value()
    {
        await using var site = await StartAsync("BlockedValues", "Throw");
        await Assert.ThrowsAsync<TemplateException>(() => site.RenderAsync("Caught", Script));
    }

    [Theory]
    [InlineData("AllowedHosts:0", "cdn.example")]
    [InlineData("AllowedHosts", "static.example; cdn.example")]
    public async Task Allowed_hosts_come_from_the_configuration(string key, string value)
    {
        await using var site = await StartAsync(key, value);

        Assert.Contains("//cdn.example/a.js", await site.RenderAsync("Load", "https://cdn.example/a.js"));
        Assert.Contains("about:invalid", await site.RenderAsync("Load", "https://other.example/a.js"));
    }

    [Theory]
    [InlineData("BlockedValues", "Report")]
    [InlineData("BlockedValues", "7")]
    [InlineData("AllowedHosts", "https://cdn.example")]
    [InlineData("StockCompatible", "yes")]
    [InlineData("DefuseInterpolation", "true")]
    [InlineData("BaseUrl", "/shop")]
    [InlineData("AllowHosts", "cdn.example")]
    public async Task A_wrong_setting_stops_the_start_and_is_named(string key, string value) =>
        Assert.Contains($"ViewEngine:{key} ", (await Assert.ThrowsAsync<OptionsValidationException>(() => StartAsync(key, value))).Message);

    [Theory]
    [InlineData("n\"1", " nonce=\"n&quot;1\"")]
    [InlineData("", "")]
    public async Task The_nonce_goes_on_the_authors_elements_that_have_none(string nonce, string attribute)
    {
        await using var site = await TestSite.StartAsync(Views.Assembly, builder => builder.Services.AddViewEngine(options => options.Nonce = _ => nonce));

        Assert.Equal(
            $"""<script{attribute}>a</script><style{attribute}></style><script type="module"{attribute}>b</script>"""
            + """<script nonce="own"></script><script src="/a" nonce="own"></script><script></script>""",
            await site.RenderAsync("Nonces", ""));
    }

    [Fact]
    public async Task A_library_from_stock_razor_renders_and_is_named_once()
    {
        await using var site = await TestSite.StartAsync(StockViews.Assembly);

        Assert.Contains(Script, await site.RenderAsync("Old", Script));
        Assert.Single(site.Log, entry => entry.StartsWith($"VE0041: The 2 views of {StockViews.Assembly.GetName().Name} are not protected", StringComparison.Ordinal));
    }

    [Fact]
    public async Task The_applications_own_views_from_stock_razor_stop_the_start()
    {
        var application = new HostingEnvironment { ApplicationName = StockViews.Assembly.GetName().Name };
        var failure = await Assert.ThrowsAsync<InvalidOperationException>(
            () => TestSite.StartAsync(StockViews.Assembly, builder => builder.Services.AddSingleton<IHostEnvironment>(application)));
        Assert.StartsWith("VE0040: /Views/Shared/Old", failure.Message);
    }

    [Fact]
    public async Task A_view_compiler_from_elsewhere_is_named()
    {
        await using var site = await TestSite.StartAsync(null, builder => builder.Services.AddSingleton<IViewCompilerProvider, OtherCompiler>());
        Assert.Single(site.Log, entry => entry.Contains(nameof(OtherCompiler)));
    }

    [Fact]
    public async Task A_view_rendered_outside_a_request_links_to_the_base_url()
    {
        await using var site = await StartAsync("BaseUrl", "https://shop.example:8443/store/");
        var renderer = site.Application.Services.GetRequiredService<ViewRenderer>();

        Assert.Equal(
            """<a href="https://shop.example:8443/store/Orders/Show">A &amp; B</a><img src="/store/logo.png">""",
            await renderer.RenderAsync("Mail", new CaseModel(""), new Dictionary<string, object> { ["Label"] = "A & B" }));
        Assert.Contains("/Views/Shared/Absent.cshtml", (await Assert.ThrowsAsync<InvalidOperationException>(() => renderer.RenderAsync("Absent", null))).Message);
    }

    [Fact]
    public async Task A_loop_stops_soon_after_the_request_is_aborted()
    {
        await using var site = await TestSite.StartAsync(Views.Assembly);
        using var aborted = new CancellationTokenSource();
        int rows = 0;
        var viewData = new Dictionary<string, object> { ["OnRow"] = () => { aborted.Cancel(); Assert.InRange(++rows, 0, 1000); } };

        await Assert.ThrowsAsync<OperationCanceledException>(
            () => site.Application.Services.GetRequiredService<ViewRenderer>().RenderAsync("Endless", null, viewData, aborted.Token));
    }

    private static Task<TestSite> StartAsync(string key, string value) =>
        TestSite.StartAsync(Views.Assembly, builder => builder.Configuration[$"ViewEngine:{key}"] = value);

    private sealed class OtherCompiler : IViewCompilerProvider
    {
        public IViewCompiler GetCompiler() => throw new NotSupportedException();
    }
}
