using System.Diagnostics;
using System.IO.Pipelines;

namespace ViewEngine.Benchmarks.Load;

/// <summary>A report of more than 1 GB to a reader that is slower than the engine. It runs first, while the process is small.</summary>
internal static class Streaming
{
    private const int Rows = 10_500_000;

    public static async Task RunAsync()
    {
        var orders = Data.Orders().Orders;
        var pipe = new Pipe();
        var reading = Task.Run(() => ReadSlowlyAsync(pipe.Reader));
        await Templates.Report.RenderAsync(pipe.Writer, Enumerable.Range(0, Rows).Select(row => orders[row % orders.Length]));
        await pipe.Writer.CompleteAsync();
        var (total, mostWaiting) = await reading;
        using var process = Process.GetCurrentProcess();
        Console.WriteLine($"Streamed {total / 1e9:F2} GB with at most {mostWaiting / 1024} KB waiting; the process peaked at {process.PeakWorkingSet64 / 1e6:F0} MB.");
    }

    private static async Task<(long Total, long MostWaiting)> ReadSlowlyAsync(PipeReader reader)
    {
        long total = 0, mostWaiting = 0;
        for (int reads = 1; ; reads++)
        {
            var result = await reader.ReadAsync();
            total += result.Buffer.Length;
            mostWaiting = Math.Max(mostWaiting, result.Buffer.Length);
            if (reads % 16 == 0)
            {
                await Task.Delay(1);
            }

            reader.AdvanceTo(result.Buffer.End);
            if (result.IsCompleted)
            {
                return (total, mostWaiting);
            }
        }
    }
}
