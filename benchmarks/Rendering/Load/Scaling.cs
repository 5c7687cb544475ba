using System.Diagnostics;

namespace ViewEngine.Benchmarks.Load;

/// <summary>How the time grows with the rows, and the throughput with the threads. Rounds alternate, and the median counts.</summary>
internal static class Scaling
{
    private const int Rounds = 9;

    private static readonly TimeSpan Round = TimeSpan.FromMilliseconds(250);

    public static void Run()
    {
        foreach (int rows in (int[])[100, 1000])
        {
            Console.WriteLine($"{rows * 10} catalogue items take {Median(() => Rate(rows, threads: 1) / Rate(rows * 10, threads: 1)):F1} times as long as {rows}.");
        }

        Console.WriteLine($"Two threads render {Median(() => Rate(100, threads: 2) / Rate(100, threads: 1)):F2} times as much as one.");
    }

    private static double Median(Func<double> measure) => Enumerable.Range(0, Rounds).Select(_ => measure()).Order().ElementAt(Rounds / 2);

    private static double Rate(int rows, int threads)
    {
        var model = Data.Catalogue(rows);
        var workers = Enumerable.Range(0, threads).Select(_ => Task.Factory.StartNew(() => RateAsync(model), TaskCreationOptions.LongRunning).Unwrap()).ToList();
        return workers.Sum(worker => worker.Result);
    }

    private static async Task<double> RateAsync(Product[] model)
    {
        var output = new Sink();
        await Templates.Catalogue.RenderAsync(output, model);
        int renders = 0;
        var clock = Stopwatch.StartNew();
        for (; clock.Elapsed < Round; renders++)
        {
            await Templates.Catalogue.RenderAsync(output.Reset(), model);
        }

        return renders / clock.Elapsed.TotalSeconds;
    }
}
