using Shop;
using ViewEngine;

var builder = Host.CreateApplicationBuilder(args);
builder.Logging.ClearProviders();
builder.Services.AddSingleton(services => new TemplateEngine(new TemplateEngineOptions { Root = "templates", Services = services }));
builder.Services.AddHostedService<Mailer>();
builder.Build().Run();

internal sealed class Mailer(TemplateEngine engine, IHostApplicationLifetime lifetime) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        Console.Write(await engine.RenderAsync("order", Order.Sample, stoppingToken));
        lifetime.StopApplication();
    }
}
