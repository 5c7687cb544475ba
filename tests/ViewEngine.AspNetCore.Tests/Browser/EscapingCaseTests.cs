using ViewEngine.Tests.Shared;

namespace ViewEngine.AspNetCore.Tests.Browser;

/// <summary>The shared escaping cases through the MVC back end, judged by Chromium.</summary>
public sealed class EscapingCaseTests(BrowserFixture fixture) : IClassFixture<BrowserFixture>
{
    public static TheoryData<string> Names => [.. RenderedCases.Cases.Select(each => each.Name)];

    [SkippableTheory]
    [MemberData(nameof(Names))]
    public async Task A_case_holds_plain_and_on_tag_helper_elements(string name)
    {
        Skip.If(fixture.Judge is null, BrowserJudge.NoBrowser);
        var escapingCase = EscapingCases.All[name];
        var plain = (await RenderedCases.Plain)[name];
        string problem = await fixture.Judge.JudgeAsync(escapingCase, plain);
        Assert.True(problem is null, $"Plain: {problem}");

        var onTagHelpers = (await RenderedCases.OnTagHelpers).GetValueOrDefault(name);
        if (onTagHelpers is not null && !RazorRefusesAsTagHelper(onTagHelpers) && !onTagHelpers.SequenceEqual(plain))
        {
            problem = await fixture.Judge.JudgeAsync(escapingCase, onTagHelpers);
            Assert.True(problem is null, $"On tag helpers: {problem}");
        }
    }

    [Fact]
    public async Task Razor_takes_most_cases_as_tag_helper_elements() =>
        Assert.InRange((await RenderedCases.OnTagHelpers).Values.Count(RazorRefusesAsTagHelper), 0, RenderedCases.Cases.Count() / 4);

    /// <summary>Razor wants a tag helper's element balanced, in an async function, and with no C# between its attributes.</summary>
    private static bool RazorRefusesAsTagHelper(CaseRender[] renders) =>
        renders[0].Errors?.Any(error => error.Code == "VE0001" || error.Message.Contains("CS4033")) == true;
}
