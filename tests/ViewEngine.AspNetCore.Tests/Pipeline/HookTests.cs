namespace ViewEngine.AspNetCore.Tests.Pipeline;

/// <summary>A replaced service, a filter or a middleware sees and does what it does under stock Razor.</summary>
public sealed class HookTests
{
    private static readonly Dictionary<string, Hook> Hooks = ServiceHooks.All.Concat(ResponseHooks.All).ToDictionary(hook => hook.Name);

    public static TheoryData<string> Names => [.. Hooks.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task A_hook_has_its_effect_wherever_it_is_registered(string name)
    {
        var hook = Hooks[name];
        await using var stock = await PipelineSite.StartStockAsync(hook);
        string expected = await TourAsync(stock);
        Transcript.AssertShows(expected, hook.Mark);
        Assert.DoesNotContain("failed with ", expected);

        List<string> differences = [];
        foreach (var registration in new[] { Registration.BeforeMvc, Registration.BeforeHook, Registration.AfterHook })
        {
            await using var ours = await PipelineSite.StartAsync(PipelineViews.Protected, registration, hook);
            differences.Add(Transcript.Difference($"{registration}", expected, await TourAsync(ours)));
        }

        Transcript.AssertNoDifferences(differences);
    }

    [Fact]
    public async Task No_hooks_mark_appears_without_it()
    {
        await using var stock = await PipelineSite.StartStockAsync(Hook.None);
        string plain = await TourAsync(stock);

        Assert.All(Hooks.Values, hook => Assert.DoesNotContain(hook.Mark, plain));
    }

    [Theory]
    [Trait("Category", "Slow")]
    [MemberData(nameof(Names))]
    public async Task Every_case_gives_what_stock_razor_gives_with_a_hook(string name)
    {
        await using var stock = await PipelineSite.StartStockAsync(Hooks[name]);
        await using var ours = await PipelineSite.StartAsync(PipelineViews.Protected, Registration.AfterHook, Hooks[name]);

        List<string> differences = [];
        foreach (var tested in PipelineCase.All)
        {
            differences.Add(Transcript.Difference(tested.Name, await stock.VisitAsync(tested.Url), await ours.VisitAsync(tested.Url)));
        }

        Transcript.AssertNoDifferences(differences);
    }

    private static Task<string> TourAsync(PipelineSite site) => site.VisitAsync(PipelineCase.Named("tour").Url);
}
