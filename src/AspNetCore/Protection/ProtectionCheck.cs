using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.Razor.Compilation;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using ViewEngine.AspNetCore.CompilerServices;

namespace ViewEngine.AspNetCore.Protection;

/// <summary>Looks at the views that MVC would serve, so that nobody believes in protection that is not there.</summary>
internal sealed class ProtectionCheck(IServiceProvider services, IHostEnvironment environment, ILoggerFactory loggers)
    : IHostedLifecycleService, IApplicationFeatureProvider<ViewsFeature>
{
    private const string StockRuntimeCompilation = "Microsoft.AspNetCore.Mvc.Razor.RuntimeCompilation";

    private readonly ILogger _logger = loggers.CreateLogger(Log.Category);
    private readonly HashSet<string?> _reportedLibraries = [];

    public Task StartingAsync(CancellationToken cancellationToken)
    {
        // A fault in the configuration should show now, not on the first request.
        services.GetRequiredService<ViewPolicy>();
        if (services.GetService<ApplicationPartManager>() is { } parts
            && services.GetService<IViewCompilerProvider>() is { } compiler)
        {
            CheckCompiler(compiler.GetType());

            // As the last provider it also sees the views that hot reload brings later.
            parts.FeatureProviders.Add(this);
            var feature = new ViewsFeature();
            parts.PopulateFeature(feature);
            int count = Served(feature).Count(IsProtected);
            _logger.ViewsProtected(count);
        }

        return Task.CompletedTask;
    }

    public void PopulateFeature(IEnumerable<ApplicationPart> parts, ViewsFeature feature)
    {
        var policy = services.GetRequiredService<ViewPolicy>();
        foreach (var view in Served(feature))
        {
            policy.NoteView(view.Type!, view.RelativePath);
        }

        var unprotected = Served(feature).Where(view => !IsProtected(view));
        foreach (var views in unprotected.GroupBy(view => view.Type!.Assembly.GetName().Name))
        {
            if (views.Key == environment.ApplicationName)
            {
                throw new InvalidOperationException(
                    $"VE0040: {views.First().RelativePath} was compiled by stock Razor, "
                    + $"so the views of {views.Key} are not protected. "
                    + "Reference the package ViewEngine.AspNetCore with its build assets and analyzers, "
                    + "leave ViewEngineCompileViews on, and build again. "
                    + "After a hot reload from an editor, restart the application.");
            }

            lock (_reportedLibraries)
            {
                bool isNew = _reportedLibraries.Add(views.Key);
                if (isNew)
                {
                    _logger.LibraryNotProtected(views.Count(), views.Key);
                }
            }
        }
    }

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>Of several views with one path, MVC serves the first.</summary>
    private static IEnumerable<CompiledViewDescriptor> Served(ViewsFeature feature) =>
        feature.ViewDescriptors
            .DistinctBy(view => view.RelativePath, StringComparer.OrdinalIgnoreCase)
            .Where(view => view.Type is not null);

    private static bool IsProtected(CompiledViewDescriptor view) =>
        view.Type!.IsDefined(typeof(ProtectedViewAttribute), inherit: false);

    private void CheckCompiler(Type compiler)
    {
        switch (compiler.Assembly.GetName().Name)
        {
            case "Microsoft.AspNetCore.Mvc.Razor" or "ViewEngine.AspNetCore.RuntimeCompilation":
                break;
            case StockRuntimeCompilation:
                throw new InvalidOperationException(
                    $"VE0040: {StockRuntimeCompilation} compiles views with stock Razor, "
                    + "so they would not be protected. "
                    + "Replace it with the package ViewEngine.AspNetCore.RuntimeCompilation "
                    + "and AddViewEngineRuntimeCompilation().");
            default:
                _logger.UnknownCompiler(compiler.FullName);
                break;
        }
    }
}
