using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace ViewEngine.AspNetCore.Tests;

/// <summary>The one warning for an application whose scripts depend on <c>StockCompatible</c>, if it has not chosen.</summary>
public sealed class StockChoiceWarningTests
{
    private const string Unseen = "<script>unseen('@Model.V')</script>";

    [Theory]
    [InlineData(Unseen, true)]
    [InlineData("<script>var on = @Model.V;</script>", true)]
    [InlineData("<b onclick=\"f(@(Model.Person?.Name))\"></b>", true)]
    [InlineData("<script>f(@Model.Three, @Model.Words, @Model.V.Length, @Model.Yes.ToString().ToLower())</script>@Model.V", false)]
    public async Task It_comes_once_at_start_up(string view, bool warns)
    {
        var views = CompiledViews.Protected([("First", view), ("Second", view)]);
        await using var site = await TestSite.StartAsync(views.Assembly);
        Assert.Equal(warns ? 1 : 0, WarningsOf(site).Count);

        await site.RenderAsync("First", "false");
        Assert.Equal(warns ? 1 : 0, WarningsOf(site).Count);
    }

    [Fact]
    public async Task It_names_the_way_on_and_either_choice_ends_it()
    {
        var views = CompiledViews.Protected([("Unseen", Unseen)]);
        await using var undecided = await TestSite.StartAsync(views.Assembly);
        Assert.Matches(
            "ViewEngine:StockCompatible .* /Views/Shared/Unseen.cshtml .* to true .* to false .*viewengine check.*viewengine explain",
            Assert.Single(WarningsOf(undecided)));

        foreach (string choice in new[] { "true", "false" })
        {
            await using var site = await TestSite.StartAsync(views.Assembly, builder => builder.Configuration["ViewEngine:StockCompatible"] = choice);
            Assert.Empty(WarningsOf(site));
        }
    }

    [Fact]
    public async Task A_bare_value_of_unknown_type_gives_it_when_the_choice_first_matters()
    {
        var views = CompiledViews.Protected([("Untyped", "<script>var on = @((object)Model.V);</script>")]);
        await using var site = await TestSite.StartAsync(views.Assembly);

        await site.RenderAsync("Untyped", "Jane Doe");
        Assert.Empty(WarningsOf(site));

        await site.RenderAsync("Untyped", "false");
        await site.RenderAsync("Untyped", "true");
        Assert.Single(WarningsOf(site));
    }

    [Theory]
    [InlineData(null, "a\\u003Cb", 1)]
    [InlineData("true", "a\\u0026lt;b", 0)]
    public async Task A_built_template_gives_it_as_a_result_and_obeys_the_application(string? choice, string written, int warnings)
    {
        // Options of its own that make no choice leave that to the application.
        var template = Templates.Unseen.With(new() { Escaping = new() });
        await using var site = await TestSite.StartAsync(
            views: null,
            builder => builder.Configuration[choice is null ? "Other" : "ViewEngine:StockCompatible"] = choice,
            application => application.MapGet("/page", IResult () => template.ToResult("a<b")));

        Assert.Contains($"unseen('{written}')", await site.Client.GetStringAsync("/page"));
        Assert.Equal(warnings, WarningsOf(site).Count);
    }

    internal static List<string> WarningsOf(TestSite site) => [.. site.Log.Where(entry => entry.StartsWith("VE0045: ", StringComparison.Ordinal))];
}
