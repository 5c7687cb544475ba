using System.Diagnostics;
using System.Globalization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using ViewEngine.Benchmarks.Engines;

namespace ViewEngine.Benchmarks.Load;

/// <summary>Requests a second from wrk, against minimal-API pages that this process serves on loopback.</summary>
internal static class Http
{
    private const int Rounds = 5;

    public static async Task RunAsync()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.Services.AddSingleton(Contenders.Encoder).AddViewEngine();
        await using var application = builder.Build();
        application.Urls.Add("http://127.0.0.1:0");
        application.MapGet("/slices/table", () => Peers.Slices.Table.Create(Contenders.Table));
        application.MapGet("/slices/catalogue", () => Peers.Slices.Catalogue.Create(Contenders.Catalogue));
        application.MapGet("/ours/table", () => Templates.Table.ToResult(Contenders.Table));
        application.MapGet("/ours/catalogue", () => Templates.Catalogue.ToResult(Contenders.Catalogue));
        await application.StartAsync();

        string address = application.Urls.Single();
        foreach (string page in (string[])["table", "catalogue"])
        {
            List<(double Ours, double Slices)> rounds = [];
            for (int round = 0; round <= Rounds; round++)
            {
                rounds.Add((await RateAsync($"{address}/ours/{page}"), await RateAsync($"{address}/slices/{page}")));
            }

            // The first round warms the server up.
            var (ours, slices) = rounds.Skip(1).OrderBy(round => round.Ours / round.Slices).ElementAt(Rounds / 2);
            Console.WriteLine($"Over HTTP, the {page} serves {ours / slices:F2} times RazorSlices' requests a second ({ours:F0} and {slices:F0}).");
        }
    }

    private static async Task<double> RateAsync(string url)
    {
        using var wrk = Process.Start(new ProcessStartInfo("wrk", ["--threads", "1", "--connections", "32", "--duration", "2s", url]) { RedirectStandardOutput = true })!;
        string report = await wrk.StandardOutput.ReadToEndAsync();
        return report.Split("Requests/sec:") is [var start, var rest] && !start.Contains("Non-2xx", StringComparison.Ordinal)
            ? double.Parse(rest.Split('\n')[0], CultureInfo.InvariantCulture)
            : throw new InvalidOperationException($"wrk did not get good answers:\n{report}");
    }
}
