using System.Globalization;
using ViewEngine.Hosting.Tests.Fixtures;

namespace ViewEngine.Hosting.Tests.Engine;

/// <summary>What the shortcuts of the warm path must not change.</summary>
public sealed class WarmRenderTests
{
    [Theory]
    [InlineData("")]
    [InlineData("de-DE")]
    [InlineData("ar-SA")]
    public async Task Numbers_are_written_as_ToString_writes_them(string cultureName)
    {
        var culture = CultureInfo.GetCultureInfo(cultureName);
        var random = new Random(1);
        decimal[] decimals = [0m, 0.00m, -0.0m, 0.05m, 1e-28m, ulong.MaxValue, decimal.MaxValue, .. Many(() => new decimal(random.Next(), random.Next(3), random.Next(9) / 8, random.Next(9) == 0, (byte)random.Next(29)))];
        double[] doubles = [0, -0.0, 0.01, 0.1 + 0.2, 1e-5, 1e13, 1e15, 9999999999999.99, double.NaN, double.PositiveInfinity, .. Many(() => (random.NextInt64(1L << random.Next(1, 56)) - 3) / Math.Pow(10, random.Next(4)))];
        long[] longs = [0, 9, 10, -1, long.MaxValue, long.MinValue, .. Many(() => random.NextInt64() >> random.Next(63))];
        using var site = new Site
        {
            ["page"] = """
                @model (decimal[] Decimals, double[] Doubles, long[] Longs)
                @foreach (var n in Model.Decimals) {<b>@n</b><script>@n</script>}@foreach (var n in Model.Doubles) {<b>@n</b><script>@n</script>}@foreach (var n in Model.Longs) {<b>@n</b><script>@n</script>}
                """,
        };
        site.Options.Culture = culture;

        string page = await site.RenderAsync((decimals, doubles, longs));

        IFormattable[] all = [.. decimals, .. doubles, .. longs];
        Assert.Equal(string.Concat(all.Select(n => $"<b>{n.ToString(null, culture)}</b><script>{n.ToString(null, CultureInfo.InvariantCulture)}</script>")), page);
    }

    [Fact]
    public async Task A_reused_instance_keeps_nothing_of_its_last_render()
    {
        using var site = new Site
        {
            ["page"] = "@model string\n@{ if (Model == \"first\") { Layout = \"_Frame\"; ViewData[\"Note\"] = \"noted\"; } }@await Html.PartialAsync(\"_Row\", Model)",
            ["_Row"] = "@model string\n@Model:@ViewData[\"Note\"]:@ViewData[\"Own\"]@{ ViewData[\"Own\"] = Model; }",
            ["_Frame"] = "[@RenderBody()]",
        };

        for (int round = 0; round < 3; round++)
        {
            Assert.Equal("[first:noted:]", await site.RenderAsync("first"));
            Assert.Equal("second::", await site.RenderAsync("second"));
        }
    }

    [Fact]
    public async Task A_partial_that_includes_itself_keeps_its_own_model()
    {
        using var site = new Site { ["page"] = "@model int\n(@(Model)@if (Model > 0) {@await Html.PartialAsync(\"page\", Model - 1)@await Html.PartialAsync(\"page\", 0)}@Model)" };

        Assert.Equal("(2(1(00)(00)1)(00)2)", await site.RenderAsync(2));
    }

    [Fact]
    public async Task A_partials_change_of_culture_stays_in_the_partial()
    {
        using var site = new Site
        {
            ["page"] = "@await Html.PartialAsync(\"_German\") @(1.5)",
            ["_German"] = "@{ System.Globalization.CultureInfo.CurrentCulture = new(\"de-DE\"); }@(1.5)",
        };

        Assert.Equal("1,5 1.5", await site.RenderAsync());
    }

    [Theory]
    [InlineData("@await RenderSectionAsync(\"Link\")")]
    [InlineData("@await Html.PartialAsync(\"_Link\")")]
    public async Task What_fails_inside_a_tag_leaves_nothing_for_the_layout_that_catches_it(string call)
    {
        const string Link = "<a href=\"@Model/@int.Parse(Model)\">a</a>";
        using var site = new Site
        {
            ["page"] = $"@model string\n@{{ Layout = \"_Frame\"; }}\n@section Link {{{Link}}}",
            ["_Link"] = $"@model string\n{Link}",
            ["_Frame"] = $"@model string\n@{{ IgnoreSection(\"Link\"); }}@try {{<text>{call}</text>}} catch (FormatException) {{<a href=\"@Model@Model\">b</a>}}",
        };

        Assert.Equal("<a href=\"xx\">b</a>", await site.RenderAsync("x"));
    }

    private static IEnumerable<T> Many<T>(Func<T> next) => Enumerable.Range(0, 5000).Select(_ => next());
}
