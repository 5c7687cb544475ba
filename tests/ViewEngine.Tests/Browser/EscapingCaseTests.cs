using ViewEngine.Tests.Shared;

namespace ViewEngine.Tests.Browser;

/// <summary>The cases in tests/Shared/Cases, through the engine.</summary>
public class EscapingCaseTests(CaseFixture fixture) : IClassFixture<CaseFixture>
{
    public static TheoryData<string> Names => [.. EscapingCases.All.Keys];

    [SkippableTheory]
    [MemberData(nameof(Names))]
    public async Task It_holds_in_chromium(string name)
    {
        Skip.If(fixture.Judge is null, BrowserJudge.NoBrowser);
        var escapingCase = EscapingCases.All[name];
        string problem;
        try
        {
            problem = await fixture.Judge.JudgeAsync(escapingCase, await RenderAsync(fixture.Typed, escapingCase));
        }
        catch (TemplateException refusal)
        {
            problem = escapingCase.JudgeRefusal(refusal.Diagnostics);
        }

        Assert.True(problem is null, problem);
    }

    [Fact]
    public async Task A_dynamic_model_changes_nothing()
    {
        using var dynamic = await CaseFixture.CompileAsync<object>();
        List<string> differences = [];
        foreach (var escapingCase in EscapingCases.All.Values.Where(each => each.Refusals.Count == 0))
        {
            try
            {
                var renders = (await RenderAsync(fixture.Typed, escapingCase)).Zip(await RenderAsync(dynamic, escapingCase));
                differences.AddRange(renders.Where(pair => pair.First != pair.Second).Take(1).Select(pair => $"{escapingCase.Name}: {pair}"));
            }
            catch (TemplateException failure)
            {
                differences.Add(failure.Message);
            }
        }

        Assert.True(differences.Count == 0, string.Join('\n', differences));
    }

    [SkippableTheory]
    [InlineData("<script>hit()</script>", "ran")]
    [InlineData("<script>var o = ';</script>", "script failed")]
    [InlineData("<script>var o = 1;</script><b></b>", "shape")]
    [InlineData("<script>var o = 1;</script><!--", "swallowed")]
    [InlineData("<script>var o = 2;</script>", "does not hold")]
    [InlineData("<script></script>", "does not hold")]
    public async Task The_judge_sees_a_wrong_output(string html, string expected)
    {
        Skip.If(fixture.Judge is null, BrowserJudge.NoBrowser);
        var escapingCase = new EscapingCase("judged", "") { Holds = ["o === 1"] };

        string problem = await fixture.Judge.JudgeAsync(escapingCase, [new("a", "<script>var o = 1;</script>", false), new("b", html, false)]);

        Assert.Contains(expected, problem, StringComparison.Ordinal);
    }

    private static async Task<List<CaseRender>> RenderAsync(TemplateFolder folder, EscapingCase escapingCase)
    {
        List<CaseRender> renders = [];
        foreach (string value in escapingCase.Values)
        {
            var (html, blocked) = await folder.RenderAsync(escapingCase.Name, new CaseModel(value));
            renders.Add(new(value, html, blocked.Length > 0));
        }

        return renders;
    }
}
