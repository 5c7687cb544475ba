using System.Text.RegularExpressions;
using ViewEngine.Hosting.Tests.Fixtures;

namespace ViewEngine.Hosting.Tests.Inspection;

/// <summary>Runs the examples of docs/diagnostics.md.</summary>
public sealed partial class DiagnosticsPageTests
{
    private static readonly Dictionary<string, string[]> Examples = File.ReadAllText(Path.Join(Repository.Root, "docs", "diagnostics.md"))
        .Split("\n### ")
        .Skip(1)
        .ToDictionary(entry => entry[..6], entry => Example().Matches(entry).Select(match => match.Groups[1].Value).ToArray());

    public static TheoryData<string> CodesWithExamples => [.. Examples.Where(entry => entry.Value.Length > 0).Select(entry => entry.Key)];

    [Theory]
    [MemberData(nameof(CodesWithExamples))]
    public async Task The_example_gives_its_code_and_the_fix_does_not(string code)
    {
        Assert.Equal(2, Examples[code].Length);

        Assert.Contains(code, await CodesOfAsync(Examples[code][0], checks: code.StartsWith("VE1", StringComparison.Ordinal)));
        Assert.DoesNotContain(await CodesOfAsync(Examples[code][1], checks: code.StartsWith("VE1", StringComparison.Ordinal)), found => found == code || found[2] == '0');
    }

    [Fact]
    public void Every_code_in_the_source_has_an_entry_and_no_other_does()
    {
        var used = Directory.EnumerateFiles(Path.Join(Repository.Root, "src"), "*", SearchOption.AllDirectories)
            .Where(path => Path.GetExtension(path) is ".cs" or ".targets" && !path.Split(Path.DirectorySeparatorChar).Any(part => part is "obj" or "bin"))
            .SelectMany(path => QuotedCode().Matches(File.ReadAllText(path)).Select(match => match.Groups[1].Value));

        Assert.Equal(used.Distinct().Order(), Examples.Keys.Order());
    }

    private static async Task<List<string>> CodesOfAsync(string template, bool checks)
    {
        using var site = new Site
        {
            ["page"] = template,
            ["_Address"] = "<address></address>",
            ["_Layout"] = "@RenderBody()@RenderSection(\"Scripts\", required: false)",
            ["model.json"] = """{ "Name": "O'Neil", "Flag": true }""",
        };
        var run = await (checks ? Tool.RunAsync("check", site.PathOf("page")) : Tool.RunAsync("render", site.PathOf("page"), "--model", site.PathOf("model.json")));
        return [.. Message().Matches(run.Error + (checks ? run.Output : "")).Select(match => match.Groups[1].Value)];
    }

    [GeneratedRegex("```cshtml\n(.*?)\n```", RegexOptions.Singleline)]
    private static partial Regex Example();

    [GeneratedRegex(@"""(VE\d{4})\b")]
    private static partial Regex QuotedCode();

    [GeneratedRegex(@"\(\d+,\d+\): \w+ (VE\d{4}): ")]
    private static partial Regex Message();
}
