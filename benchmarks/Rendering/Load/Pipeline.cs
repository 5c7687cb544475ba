using System.Diagnostics;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using ViewEngine.Benchmarks.Engines;

namespace ViewEngine.Benchmarks.Load;

/// <summary>MVC's whole request pipeline without a socket: routing, filters, a controller and its view.</summary>
internal static class Pipeline
{
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan Measured = TimeSpan.FromSeconds(10);

    public static async Task RunAsync(Sink output)
    {
        (string Name, Func<string, Render> RenderOf)[] applications =
        [
            ("Stock Razor", Create(MvcPages.CreateBuilder(withViewEngine: false))),
            ("ViewEngine", Create(MvcPages.CreateBuilder(withViewEngine: true))),
            ("ViewEngine without its charset filter", Create(WithoutCharsetFilter(MvcPages.CreateBuilder(withViewEngine: true)))),
        ];
        string[] pages = [.. MvcPages.Models.Keys];
        List<double[,]> rounds = [];
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < WarmUp + Measured;)
        {
            var round = new double[applications.Length, pages.Length];
            foreach (var (column, page) in pages.Index())
            {
                foreach (var (row, application) in applications.Index())
                {
                    round[row, column] = await Ratios.TimeAsync(application.RenderOf(page), output);
                }
            }

            rounds.AddRange(clock.Elapsed < WarmUp ? [] : [round]);
        }

        Console.WriteLine($"Medians of {rounds.Count} rounds.\n\n| | {string.Join(" | ", pages)} |\n|---|{string.Concat(pages.Select(_ => "--:|"))}");
        WriteRow("Stock Razor, µs", (round, column) => round[0, column]);
        foreach (var (row, application) in applications.Index().Skip(1))
        {
            WriteRow(application.Name, (round, column) => round[row, column] / round[0, column]);
        }

        void WriteRow(string name, Func<double[,], int, double> measure) => Console.WriteLine($"| {name} | " + string.Concat(
            pages.Select((_, column) => $"{rounds.Select(round => measure(round, column)).Order().ElementAt(rounds.Count / 2):F2} | ")));
    }

    private static WebApplicationBuilder WithoutCharsetFilter(WebApplicationBuilder builder)
    {
        builder.Services.PostConfigure<MvcOptions>(options =>
            options.Filters.Remove(options.Filters.Single(filter => filter.GetType().Name == "CharsetFilter")));
        return builder;
    }

    private static Func<string, Render> Create(WebApplicationBuilder builder)
    {
        var services = builder.Build().Services;
        var pipeline = new ApplicationBuilder(services).UseRouting().UseEndpoints(endpoints => endpoints.MapControllers()).Build();
        return page =>
        {
            PathString path = $"/{page}";
            return async output =>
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
        };
    }
}
