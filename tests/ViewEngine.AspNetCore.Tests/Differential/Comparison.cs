using System.Globalization;
using ViewEngine.Tests;

namespace ViewEngine.AspNetCore.Tests.Differential;

/// <summary>Renders templates with stock Razor and with ViewEngine, runs the pages, and keeps count of what was promised.</summary>
internal sealed class Comparison
{
    private static readonly string[] Values = [.. FlowModel.Ordinary, .. FlowModel.Hostile, .. FlowModel.WithReferences];

    private readonly Random _random = new(RunSize.Seed);

    /// <summary>Holds the default's pages to the promises of StockCompatible, which they do not keep.</summary>
    public bool LeavesOptionOff { get; init; }

    /// <summary>The first problem of each template that has one.</summary>
    public List<string> Problems { get; } = [];

    public Dictionary<(Sort Sort, bool StockCompatible), int> Counts { get; } = [];

    /// <summary>How many templates stock Razor does not build.</summary>
    public int NotRazor { get; private set; }

    public async Task AddAsync(IReadOnlyList<FlowTemplate> templates)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var sources = templates.Select((template, index) => (Name: $"Flow{index}", template.Source)).ToList();
        var stockViews = CompiledViews.Stock(BackEnds<FlowModel>.WithModel(sources));
        await using var stock = await TestSite.StartAsync(stockViews.Assembly);
        await using var ours = await BackEnds<FlowModel>.CompileAsync(sources);
        foreach (var (template, (name, source)) in templates.Zip(sources))
        {
            if (!Array.Exists(stockViews.Assembly.GetTypes(), type => type.Name.EndsWith($"_{name}", StringComparison.Ordinal)))
            {
                NotRazor++;
            }
            else if (await FindProblemAsync(await RunStockAsync(template, name, stock), name, ours) is { } problem)
            {
                Problems.Add($"Template: {source}\n{problem}");
            }
        }
    }

    private async Task<List<Trial>> RunStockAsync(FlowTemplate template, string name, TestSite stock)
    {
        List<Trial> trials = [];
        foreach (string value in Values)
        {
            var model = new FlowModel(value, _random.Next(2) == 0 ? "other" : Values[_random.Next(Values.Length)]);
            var meant = PageRun.Meant(template, model);
            Assert.True(meant.Error is null && meant.Threat(meant) is null, $"The grammar is wrong: {meant.Error}\n{template.Code.Meant}\n{model}");
            trials.Add(new(template, model, meant, PageRun.Of(await stock.RenderModelAsync(name, model), model)));
        }

        bool isAlwaysInert = !trials.Exists(trial => trial.IsLiveInStock);
        return [.. trials.Select(trial => trial with { IsProtected = isAlwaysInert || trial.Stock.Error is null })];
    }

    private async Task<string> FindProblemAsync(List<Trial> trials, string name, BackEnds<FlowModel> ours)
    {
        string first = null;
        try
        {
            foreach (var trial in trials)
            {
                Dictionary<string, PageRun> runs = [];
                foreach (bool stockCompatible in (bool[])[true, false])
                {
                    foreach (var (backEnd, html) in await ours.RenderAsync(name, trial.Model, stockCompatible && !LeavesOptionOff))
                    {
                        var run = runs[html] = runs.GetValueOrDefault(html) ?? PageRun.Of(html, trial.Model);
                        if (Judge(trial, run, stockCompatible) is { } problem)
                        {
                            first ??= $"Model:    {trial.Model}\nOutput:   {html}\n{backEnd}, StockCompatible {stockCompatible}: {problem}";
                        }
                    }
                }
            }
        }
        catch (TemplateException refusal)
        {
            return $"Stock Razor builds it, but it was refused: {refusal.Message}";
        }

        return first;
    }

    private string Judge(Trial trial, PageRun run, bool stockCompatible)
    {
        var promises = trial.Judge(run, stockCompatible).ToList();
        promises.ForEach(each => Counts[(each.Sort, stockCompatible)] = Counts.GetValueOrDefault((each.Sort, stockCompatible)) + 1);
        return promises.Find(each => each.Problem is not null).Problem;
    }
}
