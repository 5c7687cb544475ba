using ViewEngine.Tests;
using Xunit.Abstractions;

namespace ViewEngine.AspNetCore.Tests.Differential;

/// <summary>Promise 4: where stock Razor's page is inert ours is, and where it is right ours is.</summary>
public sealed class StockRazorTests(ITestOutputHelper output)
{
    private const int BatchSize = 250;
    private const int ProblemsShown = 25;

    // How many cases of each sort a hundred templates must give.
    private static readonly Dictionary<(Sort Sort, bool StockCompatible), int> Floors = new()
    {
        [(Sort.InertAtSeenSink, true)] = 200,
        [(Sort.InertAtUnseenSink, true)] = 200,
        [(Sort.RightAtSeenSink, true)] = 200,
        [(Sort.RightAtUnseenSink, true)] = 200,
        [(Sort.RightAsCode, true)] = 20,
        [(Sort.LiveInStock, true)] = 20,
        [(Sort.InertAtSeenSink, false)] = 200,
        [(Sort.RightAtSeenSink, false)] = 200,
        [(Sort.ExactWhereStockIsNot, false)] = 100,
    };

    [Fact]
    public async Task Generated_scripts_are_never_worse_than_under_stock_razor()
    {
        var grammar = new FlowGrammar(new(RunSize.Seed));
        int count = RunSize.Templates / 2;

        var comparison = await AssertNoProblemAsync([.. Enumerable.Range(0, count).Select(_ => grammar.Next())]);

        Assert.InRange(comparison.NotRazor, 0, count / 10);
        Assert.All(Floors, floor => Assert.InRange(comparison.Counts.GetValueOrDefault(floor.Key), floor.Value * count / 100, int.MaxValue));
    }

    [Fact]
    [Trait("Category", "Slow")]
    public async Task No_form_of_the_grammar_is_worse_on_its_own()
    {
        var comparison = await AssertNoProblemAsync([.. new FlowGrammar(new(RunSize.Seed)).EachFormAlone()]);

        Assert.Equal(0, comparison.NotRazor);
    }

    [Fact]
    public async Task Without_the_option_the_comparison_finds_what_is_worse()
    {
        var comparison = new Comparison { LeavesOptionOff = true };

        await comparison.AddAsync(
        [
            Template("site.showInTitle('out1', 'w«A»');", Traits.Unseen | Traits.ParsedAsHtml),
            Template("console.log('out1', «flagText» ? 'open' : 'closed');", Traits.HoldsCode),
        ]);

        Assert.Collection(
            comparison.Problems,
            problem => Assert.Contains("Inert in stock Razor, but here it", problem, StringComparison.Ordinal),
            problem => Assert.Contains("should show «closed». It shows «open»", problem, StringComparison.Ordinal));

        static FlowTemplate Template(string script, Traits traits) => new($"<script>{script}</script>", [new() { Traits = traits, Slots = { "out1" } }]);
    }

    private async Task<Comparison> AssertNoProblemAsync(List<FlowTemplate> templates)
    {
        var comparison = new Comparison();
        foreach (var batch in templates.Chunk(BatchSize))
        {
            await comparison.AddAsync(batch);
        }

        var problems = comparison.Problems;
        output.WriteLine($"Seed {RunSize.Seed}: {templates.Count} templates, {comparison.NotRazor} not Razor, {problems.Count} with problems.");
        comparison.Counts.OrderBy(each => each.Key).ToList().ForEach(each => output.WriteLine($"{each.Key.Sort}, StockCompatible {each.Key.StockCompatible}: {each.Value}"));
        Assert.True(problems.Count == 0, $"{problems.Count} problems; the shortest:\n\n{string.Join("\n\n", problems.OrderBy(text => text.Length).Take(ProblemsShown))}");
        return comparison;
    }
}
