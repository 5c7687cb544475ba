using System.Text.Json.Nodes;
using ViewEngine.Hosting.Tests.Fixtures;

namespace ViewEngine.Hosting.Tests.Inspection;

/// <summary><c>check</c> reports the warnings that have one cause as one.</summary>
public sealed class GroupedFindingsTests
{
    [Theory]
    [InlineData("@Safe.Json(Model.A)", "@Safe.Json(new { b })", "Safe.Json(…)")]
    [InlineData("@Model.A.ToJson()", "@(item?.B.ToJson())", "….ToJson()")]
    [InlineData("@Model.A.ToJson(true)", "@item.ToJson(false)", "….ToJson(…)")]
    [InlineData("@(await ToJsonAsync(a))", "@(await ToJsonAsync<B>(b))", "ToJsonAsync(…)")]
    public async Task The_calls_of_one_helper_are_one_finding(string first, string second, string subject)
    {
        using var site = new Site { ["a"] = $"<script>go({first})</script>", ["b"] = $"\n<a onclick=\"go({second})\"></a>" };

        var warning = Assert.Single(await WarningsOfAsync(site));

        var other = Assert.Single(warning["otherLocations"].AsArray());
        Assert.StartsWith($"'{subject}' will be written as JSON", (string)warning["message"]);
        Assert.Equal((site.PathOf("a"), 1, 2), ((string)warning["path"], (int)warning["line"], (int)warning["count"]));
        Assert.Equal((site.PathOf("b"), 2), ((string)other["path"], (int)other["line"]));
    }

    [Theory]
    [InlineData("@Safe.Json(a)", "@Other.Json(a)")]
    [InlineData("@Model.A.Trim()", "@Model.B.Trim()")]
    [InlineData("@Model.A", "@Model.A")]
    public async Task Different_causes_stay_apart(string first, string second)
    {
        using var site = new Site { ["a"] = $"<script>go({first})</script>", ["b"] = $"<script>go({second})</script>" };

        Assert.Equal([1, 1], (await WarningsOfAsync(site)).Select(warning => (int)warning["count"]));
    }

    [Fact]
    public async Task Text_and_sarif_give_every_location_and_say_once_that_a_build_knows_better()
    {
        using var site = new Site { ["a"] = "<script>go(@Model.A,\n@Model.A,\n@Model.A, @Model.B)</script>" };

        var text = await Tool.RunAsync("check", site.Root);
        string sarif = (await Tool.RunAsync("check", site.Root, "--format", "sarif")).Output;

        Assert.Contains("Found at 3 locations.\n    also a.cshtml(2,2), (3,2)\n", site.Relative(text.Error).ReplaceLineEndings("\n"));
        Assert.Contains("2 warnings, 4 sites that stock Razor leaves unsafe", text.Output);
        Assert.All([text.Output + text.Error, sarif], report => Assert.Equal(1, report.AsSpan().Count("knows better")));
        var result = JsonNode.Parse(sarif)["runs"][0]["results"][0];
        Assert.Equal(3, (int)result["occurrenceCount"]);
        Assert.Equal([2, 3], result["relatedLocations"].AsArray().Select(other => (int)other["physicalLocation"]["region"]["startLine"]));
    }

    private static async Task<List<JsonNode>> WarningsOfAsync(Site site)
    {
        var run = await Tool.RunAsync("check", site.Root, "--format", "json");
        return [.. JsonNode.Parse(run.Output)["findings"].AsArray().Where(finding => (string)finding["level"] == "warning")];
    }
}
