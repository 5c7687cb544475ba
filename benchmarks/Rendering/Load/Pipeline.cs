using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using ViewEngine.Benchmarks.Engines;

namespace ViewEngine.Benchmarks.Load;

/// <summary>MVC's whole request pipeline without a socket: routing, filters, a controller, its view and a layout.</summary>
internal static class Pipeline
{
    private static readonly TimeSpan Measured = TimeSpan.FromSeconds(10);
    private static readonly string[] Pages = ["Empty", "List", "Partials", "HtmlPartials", "TagHelpers"];

    public static Dictionary<string, Render> Stock { get; } = Create(withViewEngine: false);

    public static Dictionary<string, Render> Ours { get; } = Create(withViewEngine: true);

    public static async Task RunAsync(Sink output)
    {
        var rounds = await Rounds.MeasureAsync(Measured, async () =>
        {
            Dictionary<string, (double Stock, double Ours)> round = [];
            foreach (string page in Pages)
            {
                round[page] = (await Ratios.TimeAsync(Stock[page], output), await Ratios.TimeAsync(Ours[page], output));
            }

            return round;
        });

        Console.WriteLine("| Page | Size | Stock Razor, µs | Our time / stock's | Times as fast | Stock allocates | We allocate |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|");
        foreach (string page in Pages)
        {
            double ratio = rounds.Median(round => round[page].Ours / round[page].Stock);
            long stockBytes = await Allocations.MeasureAsync(Stock[page], output);
            long ourBytes = await Allocations.MeasureAsync(Ours[page], output);
            Console.WriteLine(
                $"| {page} | {output.Written.Length:N0} | {rounds.Median(round => round[page].Stock):F1} | {ratio:F2} | {1 / ratio:F2} | {stockBytes:N0} | {ourBytes:N0} |");
        }
    }

    private static Dictionary<string, Render> Create(bool withViewEngine)
    {
        var services = MvcPages.CreateBuilder(withViewEngine).Build().Services;
        var pipeline = new ApplicationBuilder(services).UseRouting().UseEndpoints(endpoints => endpoints.MapControllers()).Build();
        return Pages.ToDictionary(page => page, page => RequestFor($"/shop/{page}"));

        Render RequestFor(PathString path) => async output =>
        {
            using var scope = services.CreateScope();
            var context = new DefaultHttpContext
            {
                RequestServices = scope.ServiceProvider,
                Request = { Method = "GET", Path = path },
                Response = { Body = output.AsStream() },
            };
            await pipeline(context);
            if (context.Response.StatusCode != StatusCodes.Status200OK)
            {
                throw new InvalidOperationException($"{path} gave the status {context.Response.StatusCode}.");
            }
        };
    }
}
