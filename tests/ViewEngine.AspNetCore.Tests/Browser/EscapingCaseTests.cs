using ViewEngine.Tests.Shared;

namespace ViewEngine.AspNetCore.Tests.Browser;

/// <summary>The shared escaping cases through the MVC back end, judged by Chromium.</summary>
[Trait("Category", "Slow")]
public sealed class EscapingCaseTests(BrowserFixture fixture) : IClassFixture<BrowserFixture>
{
    public static TheoryData<string> Names =>
        [.. RenderedCases.Cases.Where(each => each.Refusal is null || each.RefusalOnTagHelpers is null).Select(each => each.Name)];

    [SkippableTheory]
    [MemberData(nameof(Names))]
    public async Task A_case_holds_plain_and_on_tag_helper_elements(string name)
    {
        Skip.If(fixture.Judge is null, BrowserJudge.NoBrowser);
        var escapingCase = EscapingCases.All[name];
        var plain = (await RenderedCases.Plain)[name];
        if (escapingCase.Refusal is null)
        {
            string problem = await fixture.Judge.JudgeAsync(escapingCase, plain);
            Assert.True(problem is null, $"Plain: {problem}");
        }

        var onTagHelpers = (await RenderedCases.OnTagHelpers).GetValueOrDefault(name);
        if (onTagHelpers is not null && escapingCase.RefusalOnTagHelpers is null && !onTagHelpers.SequenceEqual(plain))
        {
            string problem = await fixture.Judge.JudgeAsync(escapingCase, onTagHelpers);
            Assert.True(problem is null, $"On tag helpers: {problem}");
        }
    }
}
