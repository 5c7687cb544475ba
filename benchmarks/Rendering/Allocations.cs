using ViewEngine.Benchmarks.Engines;
using ViewEngine.Benchmarks.Load;

namespace ViewEngine.Benchmarks;

/// <summary>Holds a warm render to its allowance. It needs optimized code: a Release build with tiered compilation off.</summary>
internal static class Allocations
{
    private const int Allowance = 256;

    public static async Task CheckAsync(Sink output)
    {
        foreach (string engine in (string[])["BuildTime", "RunTime"])
        {
            foreach (var (page, render) in Contenders.All[engine])
            {
                long least = await MeasureAsync(render, output);
                Console.WriteLine(least is >= 0 and <= Allowance
                    ? $"{page}, {engine}: {least} bytes"
                    : throw new InvalidOperationException($"{page}, {engine}: a warm render allocates {least} bytes, and may allocate {Allowance}."));
            }
        }

        foreach (string page in (string[])["List", "Partials"])
        {
            long stock = await MeasureAsync(Pipeline.Stock[page], output);
            long ours = await MeasureAsync(Pipeline.Ours[page], output);
            Console.WriteLine(ours <= stock / 2
                ? $"{page}, MVC: {ours} bytes, and stock Razor {stock}"
                : throw new InvalidOperationException($"{page}, MVC: a request allocates {ours} bytes, and may allocate half of stock Razor's {stock}."));
        }
    }

    /// <returns>The fewest bytes that one of many renders allocates.</returns>
    public static async Task<long> MeasureAsync(Render render, Sink output)
    {
        long least = long.MaxValue;
        for (int round = 0; round < 100; round++)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            await render(output.Reset());
            least = Math.Min(least, GC.GetAllocatedBytesForCurrentThread() - before);
        }

        return least;
    }
}
