using ViewEngine.Tests.Shared;

namespace ViewEngine.AspNetCore.Tests.Pins;

/// <summary>Every output, report and error of the escaping cases in MVC. Only what differs is recorded again.</summary>
public sealed class RecordedCaseTests
{
    [Fact]
    public async Task Views_differ_from_standalone_templates_as_recorded()
    {
        var standalone = EscapingCases.ByFile.SelectMany(file => CaseRecord.Read(new Snapshot($"cases/{file.Key}").Accepted).Values);

        var differences = Record(await RenderedCases.Plain).Except(standalone);

        new Snapshot("cases/mvc/plain").AssertIs(CaseRecord.Write(differences));
    }

    [Fact]
    public async Task Tag_helper_elements_differ_from_plain_ones_as_recorded()
    {
        var plain = Record(await RenderedCases.Plain).ToDictionary(each => each.Name);

        var differences = Record(await RenderedCases.OnTagHelpers).Except(plain.Values);

        new Snapshot("cases/mvc/on-tag-helpers").AssertIs(CaseRecord.Write(differences.Select(Shorten)));

        // Most differ only in the quotes that a tag helper puts around the author's attributes.
        CaseRecord Shorten(CaseRecord record) => record.Values is not "" && record.Values == plain[record.Name].Values
            ? record with { Head = $"{record.Head}values as without tag helpers\n", Values = "" }
            : record;
    }

    [Fact]
    public async Task A_view_is_refused_exactly_if_its_case_says_so() =>
        Refusals.AssertAsDeclared(await RenderedCases.Plain, each => each.Refusal);

    [Fact]
    public async Task Tag_helper_elements_are_refused_exactly_if_their_case_says_so() =>
        Refusals.AssertAsDeclared(await RenderedCases.OnTagHelpers, each => each.RefusalOnTagHelpers);

    [Theory]
    [Trait("Category", "Slow")]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Razor_6_at_run_time_gives_what_the_sdk_gives(bool onTagHelpers)
    {
        var built = await (onTagHelpers ? RenderedCases.OnTagHelpers : RenderedCases.Plain);

        var atRunTime = await RenderedCases.RenderAsync(onTagHelpers, CompiledViews.ProtectedAtRunTime);

        // The two word their own errors differently.
        var differences = Record(atRunTime).Except(Record(built))
            .Where(each => !IsRazorError(built[each.Name]) || !IsRazorError(atRunTime[each.Name]));
        Assert.True(!differences.Any(), CaseRecord.Write(differences));

        static bool IsRazorError(CaseRender[] renders) => renders[0].Refusal == "VE0001";
    }

    private static IEnumerable<CaseRecord> Record(Dictionary<string, CaseRender[]> renders) =>
        renders.Select(each => CaseRecord.Of(each.Key, each.Value));
}
