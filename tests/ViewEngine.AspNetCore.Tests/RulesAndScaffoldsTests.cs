using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.Extensions.DependencyInjection;
using ViewEngine.Policy;

namespace ViewEngine.AspNetCore.Tests;

public sealed class RulesAndScaffoldsTests
{
    private static readonly CompiledViews Views = CompiledViews.Protected(
    [
        ("Values", "<p title=\"@Model.V\" lang=\"@(1 + 1)\">@Html.Raw(Model.V) @Model.V</p>"),
        .. Directory.GetFiles(Path.Join(FindRoot(AppContext.BaseDirectory), "src", "Engine", "Scaffolds"), "*.cshtml")
            .Select(path => (Path.GetFileNameWithoutExtension(path), File.ReadAllText(path))),
    ]);

    [Fact]
    public async Task Rules_see_the_values_of_a_view()
    {
        await using var site = await StartAsync(options => options.Rules = [Rule.Or(Rule.Trust(ValueTrust.Raw), Rule.Context(ValueContext.Attribute), Rule.Replace("no"))]);

        Assert.Equal("<p title=\"\" lang=\"\"> a</p>", await site.RenderAsync("Values", "a"));
    }

    [Fact]
    public async Task The_scaffolds_of_the_engine_are_views_too()
    {
        await using var site = await StartAsync(_ => { });
        var renderer = site.Application.Services.GetRequiredService<ViewRenderer>();

        Assert.Empty(Views.Errors);
        Assert.Contains("<td>&lt;a&gt;</td>", await renderer.RenderAsync(CompiledViews.PathOf("index"), new[] { new { Name = "<a>" } }));
        Assert.Contains("name=\"Name\" type=\"text\" value=\"&lt;a&gt;\"", await renderer.RenderAsync(CompiledViews.PathOf("edit"), new { Name = "<a>" }));
    }

    [Theory]
    [InlineData(false, "/Views/Event/List.cshtml", "/Areas/Admin/Views/Scaffolds/List.cshtml")]
    [InlineData(true, "/Areas/Admin/Views/Scaffolds/List.cshtml", "/Views/Event/List.cshtml")]
    public async Task A_view_falls_back_from_its_area_to_a_scaffold(bool prefersArea, string second, string third)
    {
        await using var site = await StartAsync(options => options.PreferAreaScaffolds = prefersArea);
        var route = new Microsoft.AspNetCore.Routing.RouteData { Values = { ["area"] = "Admin", ["controller"] = "Event" } };
        var action = new ActionContext(new DefaultHttpContext { RequestServices = site.Application.Services }, route, new ActionDescriptor());

        var searched = site.Application.Services.GetRequiredService<IRazorViewEngine>().FindView(action, "List", isMainPage: true).SearchedLocations;

        Assert.Equal(
            ["/Areas/Admin/Views/Event/List.cshtml", second, third, "/Views/Scaffolds/List.cshtml"],
            searched.Where(path => !path.Contains("/Shared/") && path.EndsWith("/List.cshtml", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task The_configuration_can_keep_a_view_inside_its_area()
    {
        await using var site = await TestSite.StartAsync(Views.Assembly, builder => builder.Configuration["ViewEngine:FallBackOutsideArea"] = "false");
        var route = new Microsoft.AspNetCore.Routing.RouteData { Values = { ["area"] = "Admin", ["controller"] = "Event" } };
        var action = new ActionContext(new DefaultHttpContext { RequestServices = site.Application.Services }, route, new ActionDescriptor());

        var searched = site.Application.Services.GetRequiredService<IRazorViewEngine>().FindView(action, "List", isMainPage: true).SearchedLocations;

        Assert.Contains("/Areas/Admin/Views/Event/List.cshtml", searched);
        Assert.DoesNotContain("/Views/Event/List.cshtml", searched);
    }

    private static Task<TestSite> StartAsync(Action<ViewEngineOptions> configure) => TestSite.StartAsync(Views.Assembly, builder => builder.Services.AddViewEngine(configure));

    private static string FindRoot(string folder) => File.Exists(Path.Join(folder, "ViewEngine.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}
