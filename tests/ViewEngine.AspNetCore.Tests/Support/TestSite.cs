using System.Collections.Concurrent;
using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using ViewEngine.Tests.Shared;

namespace ViewEngine.AspNetCore.Tests;

/// <summary>A started application without a socket, and what ViewEngine logged in it.</summary>
internal sealed class TestSite : IAsyncDisposable, ILoggerProvider, ILogger
{
    private TestSite()
    {
    }

    public WebApplication Application { get; private set; }

    public ConcurrentQueue<string> Log { get; } = new();

    public HttpClient Client => field ??= Application.GetTestClient();

    public static async Task<TestSite> StartAsync(Assembly views, Action<WebApplicationBuilder> configure = null, Action<WebApplication> map = null)
    {
        var site = new TestSite();
        var builder = WebApplication.CreateEmptyBuilder(new() { ApplicationName = typeof(TestSite).Assembly.GetName().Name });
        builder.WebHost.UseTestServer();
        builder.Configuration.AddInMemoryCollection();
        builder.Logging.AddProvider(site).AddFilter((category, _) => category == "ViewEngine");
        builder.Services.AddViewEngine();
        builder.Services.AddMvc().AddViewLocalization().ConfigureApplicationPartManager(parts =>
        {
            if (views is not null)
            {
                parts.ApplicationParts.Add(new CompiledRazorAssemblyPart(views));
            }
        });
        configure?.Invoke(builder);
        site.Application = builder.Build();
        site.Application.MapDefaultControllerRoute();
        map?.Invoke(site.Application);
        try
        {
            await site.Application.StartAsync();
            return site;
        }
        catch
        {
            await site.DisposeAsync();
            throw;
        }
    }

    public Task<string> RenderAsync(string name, string value, CancellationToken cancellationToken = default) =>
        RenderModelAsync(name, new CaseModel(value), cancellationToken);

    public Task<string> RenderModelAsync(string name, object model, CancellationToken cancellationToken = default) =>
        Application.Services.GetRequiredService<ViewRenderer>().RenderAsync(CompiledViews.PathOf(name), model, cancellationToken);

    public ValueTask DisposeAsync() => Application.DisposeAsync();

    ILogger ILoggerProvider.CreateLogger(string categoryName) => this;

    void ILogger.Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception exception, Func<TState, Exception, string> formatter) =>
        Log.Enqueue(formatter(state, exception));

    bool ILogger.IsEnabled(LogLevel logLevel) => true;

    IDisposable ILogger.BeginScope<TState>(TState state) => null;

    void IDisposable.Dispose()
    {
        // The log stays readable after the application has gone.
    }
}
