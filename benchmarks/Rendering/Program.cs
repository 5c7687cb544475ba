using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using ViewEngine.Benchmarks;
using ViewEngine.Benchmarks.Load;

// The parts to run: any of these, or all the measurements without an argument.
string[] known = ["streaming", "check", "allocations", "ratios", "pipeline", "pages", "scaling", "http"];
if (args.Except(known).Any())
{
    Console.Error.WriteLine($"The parts are: {string.Join(", ", known)}.");
    return 2;
}

bool Runs(string part) => args.Length == 0 || args.Contains(part);

if (Runs("streaming"))
{
    await Streaming.RunAsync();
}

if (Runs("check") || Runs("ratios") || Runs("pipeline") || Runs("pages"))
{
    await SamePages.CheckAsync(PageBenchmarks.Output);
    Console.WriteLine("All engines give the same DOM.");
}

if (args.Contains("allocations"))
{
    await Allocations.CheckAsync(PageBenchmarks.Output);
}

if (Runs("ratios"))
{
    await Ratios.RunAsync(PageBenchmarks.Output);
}

if (Runs("pipeline"))
{
    await Pipeline.RunAsync(PageBenchmarks.Output);
}

if (Runs("pages"))
{
    // One process for all, so that the ratios compare like with like.
    var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithIterationTime(TimeInterval.FromMilliseconds(100)).WithWarmupCount(10).WithIterationCount(15);
    var config = DefaultConfig.Instance.AddJob(job).HideColumns(Column.RatioSD, Column.AllocRatio, Column.StdDev, Column.Median);
    if (BenchmarkRunner.Run<PageBenchmarks>(config).Reports is var reports && (reports.IsEmpty || reports.Any(report => !report.Success)))
    {
        return 1;
    }
}

if (Runs("scaling"))
{
    Scaling.Run();
}

if (Runs("http"))
{
    await Http.RunAsync();
}

return 0;
