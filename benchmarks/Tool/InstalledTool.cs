using System.Diagnostics;
using System.Reflection;
using System.Runtime.InteropServices;

namespace ViewEngine.Benchmarks;

/// <summary>What one process took. Its processor time and memory are read while it runs, so they miss its last 10 ms.</summary>
internal sealed record Cost(double Seconds, double ProcessorSeconds, long PeakMegabytes);

/// <summary>The <c>viewengine</c> command as a user has it.</summary>
internal sealed class InstalledTool(string program)
{
    public static string Repository { get; } = Assembly.GetExecutingAssembly().GetCustomAttributes<AssemblyMetadataAttribute>().Single().Value!;

    public static InstalledTool PackAndInstall(string folder, params string[] packOptions)
    {
        string feed = Path.Join(folder, "feed");
        Measure(new("dotnet", ["pack", Path.Join(Repository, "src", "Cli"), "--output", feed, .. packOptions]));

        // With a folder of packages of its own, so that none of an earlier run is used.
        Measure(new("dotnet", ["tool", "install", "ViewEngine.Cli", "--source", feed, "--tool-path", folder])
        {
            Environment = { ["NUGET_PACKAGES"] = Path.Join(folder, "packages") },
        });
        return new(Path.Join(folder, "viewengine"));
    }

    public Cost Run(string cache, params string[] arguments) => Measure(new(program, arguments)
    {
        Environment =
        {
            ["VIEWENGINE_CACHE"] = cache,
            ["DOTNET_ROOT"] = Path.GetFullPath(Path.Join(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..")),
        },
    });

    private static Cost Measure(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = true;
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        _ = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
        double processor = 0;
        long peak = 0;
        while (!process.WaitForExit(milliseconds: 10))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
                processor = process.TotalProcessorTime.TotalSeconds;
            }
            catch (Exception exception) when (exception is InvalidOperationException or System.ComponentModel.Win32Exception)
            {
                // It has ended since the wait.
            }
        }

        return process.ExitCode == 0
            ? new(clock.Elapsed.TotalSeconds, processor, peak / 1_000_000)
            : throw new InvalidOperationException($"{start.FileName} {string.Join(' ', start.ArgumentList)} failed.");
    }
}
