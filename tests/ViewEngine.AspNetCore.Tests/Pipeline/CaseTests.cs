using Microsoft.Extensions.DependencyInjection;
using ViewEngine.Policy;

namespace ViewEngine.AspNetCore.Tests.Pipeline;

/// <summary>With MVC's default services, each case gives the response and the journal that it gives under stock Razor.</summary>
public sealed class CaseTests(CaseTests.Sites sites) : IClassFixture<CaseTests.Sites>
{
    public static TheoryData<string> Names => [.. PipelineCase.All.Select(each => each.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task A_case_gives_what_stock_razor_gives(string name)
    {
        var tested = PipelineCase.Named(name);
        string expected = await sites.Stock.VisitAsync(tested.Url);
        foreach (string text in tested.Shown)
        {
            Transcript.AssertShows(expected, text);
        }

        Assert.True(tested.Failure is not null || !expected.Contains("failed with ", StringComparison.Ordinal), expected);
        Transcript.AssertShows(expected, tested.Failure is null ? "status 200" : $"failed with {tested.Failure}");

        List<string> differences = [];
        foreach (var (title, site) in sites.Ours)
        {
            differences.Add(Transcript.Difference(title, expected, await site.VisitAsync(tested.Url)));
        }

        Transcript.AssertNoDifferences(differences);
    }

    public sealed class Sites : IAsyncLifetime
    {
        internal PipelineSite Stock { get; private set; }

        internal Dictionary<string, PipelineSite> Ours { get; } = [];

        // Kestrel refuses synchronous writes, and its pipe and its stream must be kept in step.
        public async Task InitializeAsync()
        {
            var hook = ResponseHooks.Kestrel;
            Stock = await PipelineSite.StartStockAsync(hook);
            Ours["All protected"] = await PipelineSite.StartAsync(PipelineViews.Protected, Registration.AfterHook, hook);
            Ours["Stock partials"] = await PipelineSite.StartAsync(PipelineViews.WithStockPartials, Registration.BeforeMvc, hook);
            Ours["Stock callers"] = await PipelineSite.StartAsync(PipelineViews.WithStockCallers, Registration.BeforeMvc, hook);
            Ours["Without AddViewEngine"] = await PipelineSite.StartAsync(PipelineViews.Protected, Registration.Never, hook);

            // No case has a value that these options would change, but each of them sends values another way.
            Ours["With a rule"] = await StartWithAsync(options => options.Rules = [Rule.And(Rule.Scheme("ftp"), Rule.Replace("no"))]);
            Ours["Defusing"] = await StartWithAsync(options => options.DefuseInterpolation = InterpolatingFramework.Vue);

            Task<PipelineSite> StartWithAsync(Action<ViewEngineOptions> configure) =>
                PipelineSite.StartAsync(PipelineViews.Protected, Registration.AfterHook, hook with { Services = services => services.Configure(configure) });
        }

        public async Task DisposeAsync()
        {
            foreach (var site in Ours.Values.Append(Stock))
            {
                await site.DisposeAsync();
            }
        }
    }
}
