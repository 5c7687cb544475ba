using ViewEngine.Tests.Shared;

namespace ViewEngine.Tests.Browser;

/// <summary>The cases in tests/Shared/Cases, through the engine.</summary>
[Trait("Category", "Slow")]
public class EscapingCaseTests(BrowserFixture fixture) : IClassFixture<BrowserFixture>
{
    public static TheoryData<string> Names => [.. EscapingCases.All.Values.Where(each => each.Refusal is null).Select(each => each.Name)];

    [SkippableTheory]
    [MemberData(nameof(Names))]
    public async Task It_holds_in_chromium(string name)
    {
        Skip.If(fixture.Judge is null, BrowserJudge.NoBrowser);
        var renders = await RenderedCases.WithTypedModel;

        string problem = await fixture.Judge.JudgeAsync(EscapingCases.All[name], renders[name]);

        Assert.True(problem is null, problem);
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

        string problem = await fixture.Judge.JudgeAsync(escapingCase, [new("a", "<script>var o = 1;</script>"), new("b", html)]);

        Assert.Contains(expected, problem, StringComparison.Ordinal);
    }
}
