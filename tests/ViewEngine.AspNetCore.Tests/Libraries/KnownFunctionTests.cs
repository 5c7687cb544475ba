using System.Text.Json;

namespace ViewEngine.AspNetCore.Tests.Libraries;

/// <summary>The table of known functions against the real libraries.</summary>
[Trait("Category", "Slow")]
public sealed class KnownFunctionTests(LibraryBrowser browser) : IClassFixture<LibraryBrowser>
{
    private static readonly List<string> Order = [.. Probe.All.Keys];

    private static readonly Lazy<Task<ILookup<string, LibraryRender>>> Renders = new(() => Task.Run(() =>
        LibraryRender.OfAllAsync([.. Probe.All.Values.Where(probe => probe.Script is not null).Select(probe => probe.With("'@Model.V'"))])));

    public static TheoryData<string> Patterns => [.. Order];

    [Fact]
    public void Each_library_has_entries() =>
        Assert.Superset<string>(new HashSet<string> { "*.html", "*.tooltip(1.template)", "toastr.*", "*swal.fire(1)", "bootbox.*", "*.bindPopup(1)" }, Order.ToHashSet());

    [SkippableTheory]
    [MemberData(nameof(Patterns))]
    public async Task The_library_parses_a_raw_string_only_if_the_table_says_html(string pattern)
    {
        browser.Require();

        var sight = await browser.ObserveAsync(Probe.All[pattern].With("given"), given: "<u>raw</u>");

        Assert.Null(sight.Error);
        Assert.Equal(Probe.All[pattern].IsHtml, sight.Parsed);
    }

    [SkippableTheory]
    [MemberData(nameof(Patterns))]
    public async Task A_value_arrives_exactly(string pattern)
    {
        browser.Require();
        var probe = Probe.All[pattern];
        var renders = (await Renders.Value)[probe.With("'@Model.V'")];

        Assert.NotEmpty(renders);
        foreach (var render in renders)
        {
            string byHand = probe.IsHtml ? string.Concat(render.Value.EnumerateRunes().Select(rune => $"&#{rune.Value};")) : render.Value;
            var meant = await browser.ObserveAsync(probe.With(JsonSerializer.Serialize(byHand)), render.Value);
            var seen = await browser.ObserveAsync(render.Html, render.Value);

            // An attribute may keep the source of HTML, which can be spelt in many ways.
            bool isExact = probe.IsHtml
                ? seen.Text.Contains(render.Value, StringComparison.Ordinal) && (seen.Shape, seen.Text, seen.Error) == (meant.Shape, meant.Text, null)
                : seen == meant;
            Assert.True(isExact && !seen.Ran, $"{render}\nMeant: {meant}\nSeen:  {seen}");
        }
    }
}
