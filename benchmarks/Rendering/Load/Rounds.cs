using System.Diagnostics;
using System.Runtime;

namespace ViewEngine.Benchmarks.Load;

/// <summary>Repeats a round of measurements, and keeps those that come after .NET has optimized the code.</summary>
internal static class Rounds
{
    // .NET compiles a hot method two or three times, with pauses that are shorter than this.
    private static readonly TimeSpan Quiet = TimeSpan.FromSeconds(2);

    // Methods that run once in a round go on being optimized one by one, long after those that count.
    private const int StrayMethods = 10;

    public static async Task<List<T>> MeasureAsync<T>(TimeSpan duration, Func<Task<T>> round)
    {
        long compiled;
        do
        {
            compiled = JitInfo.GetCompiledMethodCount();
            await RepeatAsync(Quiet, round);
        }
        while (JitInfo.GetCompiledMethodCount() - compiled > StrayMethods);

        return await RepeatAsync(duration, round);
    }

    public static double Median<T>(this List<T> rounds, Func<T, double> measure) => rounds.Select(measure).Order().ElementAt(rounds.Count / 2);

    private static async Task<List<T>> RepeatAsync<T>(TimeSpan duration, Func<Task<T>> round)
    {
        List<T> results = [];
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < duration;)
        {
            results.Add(await round());
        }

        return results;
    }
}
