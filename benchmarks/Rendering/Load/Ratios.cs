using System.Diagnostics;
using ViewEngine.Benchmarks.Engines;

namespace ViewEngine.Benchmarks.Load;

/// <summary>
/// Each engine's time relative to RazorSlices', from turns of a few milliseconds. A shared machine changes speed within
/// seconds, which BenchmarkDotNet's one-after-another runs would book to whichever engine was running.
/// </summary>
internal static class Ratios
{
    private static readonly TimeSpan Measured = TimeSpan.FromSeconds(25);
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(2);

    public static async Task RunAsync(Sink output)
    {
        string[] pages = [.. Contenders.All["RazorSlices"].Keys];
        var cases = pages.SelectMany(page => Contenders.All.Where(engine => engine.Value.ContainsKey(page)).Select(engine => (Page: page, Engine: engine.Key))).ToList();
        var rounds = await Rounds.MeasureAsync(Measured, async () =>
        {
            Dictionary<(string, string), double> round = [];
            foreach (var (page, engine) in cases)
            {
                round[(page, engine)] = await TimeAsync(Contenders.All[engine][page], output);
            }

            return round;
        });

        Console.WriteLine($"Medians of {rounds.Count} rounds.\n\n| | {string.Join(" | ", pages)} |\n|---|{string.Concat(pages.Select(_ => "--:|"))}");
        Console.WriteLine($"| RazorSlices, µs | {string.Join(" | ", pages.Select(page => $"{rounds.Median(round => round[(page, "RazorSlices")]):F2}"))} |");
        foreach (string engine in Contenders.All.Keys.Skip(1))
        {
            WriteRow(engine, "RazorSlices");
        }

        WriteRow("ViewEngineMvc", "StockMvc");

        void WriteRow(string engine, string baseline) => Console.WriteLine($"| {engine} / {baseline} | " + string.Concat(pages.Select(page =>
            cases.Contains((page, engine)) ? $"{rounds.Median(round => round[(page, engine)] / round[(page, baseline)]):F2} | " : "| ")));
    }

    /// <returns>Microseconds a render.</returns>
    public static async Task<double> TimeAsync(Render render, Sink output)
    {
        const int Batch = 8;
        await render(output.Reset());
        int renders = 0;
        var clock = Stopwatch.StartNew();
        for (; renders % Batch != 0 || clock.Elapsed < Turn; renders++)
        {
            await render(output.Reset());
        }

        return clock.Elapsed.TotalMicroseconds / renders;
    }
}
