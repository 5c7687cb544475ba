using ViewEngine.Tests.Shared;

namespace ViewEngine.Tests.Pins;

/// <summary>Every output, report and error of the escaping cases, against snapshots/cases.</summary>
public class RecordedCaseTests
{
    public static TheoryData<string> Files => [.. EscapingCases.ByFile.Select(file => file.Key)];

    [Theory]
    [MemberData(nameof(Files))]
    public async Task The_cases_give_what_is_recorded(string file)
    {
        var renders = await RenderedCases.WithTypedModel;

        var records = EscapingCases.ByFile[file].Select(each => CaseRecord.Of(each.Name, renders[each.Name]));

        new Snapshot($"cases/{file}").AssertIs(CaseRecord.Write(records));
    }

    [Fact]
    public async Task A_case_is_refused_exactly_if_it_says_so() =>
        Refusals.AssertAsDeclared(await RenderedCases.WithTypedModel, each => each.Refusal);
}
