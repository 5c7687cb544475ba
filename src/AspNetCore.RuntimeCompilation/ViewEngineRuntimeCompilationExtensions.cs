using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.Mvc.Razor.Compilation;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Hosting;
using ViewEngine.AspNetCore.RuntimeCompilation;

// In the namespace that every application already imports.
namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Adds run-time compilation of views to an application.</summary>
public static class ViewEngineRuntimeCompilationExtensions
{
    /// <summary>
    /// Does what <c>AddViewEngine</c> does, and compiles the views and pages below the content root that differ from
    /// the build, now and whenever one changes.
    /// </summary>
    public static IServiceCollection AddViewEngineRuntimeCompilation(this IServiceCollection services) =>
        Add(services, provider => provider.GetRequiredService<IHostEnvironment>().ContentRootFileProvider);

    /// <summary>
    /// Does the same for the views in <paramref name="files"/>. Whoever can write there can run code in the
    /// application.
    /// </summary>
    public static IServiceCollection AddViewEngineRuntimeCompilation(
        this IServiceCollection services,
        IFileProvider files)
    {
        ArgumentNullException.ThrowIfNull(files);
        return Add(services, _ => files);
    }

    private static IServiceCollection Add(IServiceCollection services, Func<IServiceProvider, IFileProvider> files)
    {
        services.AddViewEngine();
        services.Replace(ServiceDescriptor.Singleton(CreateViews));
        services.Replace(ServiceDescriptor.Singleton<IViewCompilerProvider>(GetViews));
        services.TryAddEnumerable(
            ServiceDescriptor.Singleton<IActionDescriptorChangeProvider, ReloadingViews>(GetViews));
        return services;

        ReloadingViews CreateViews(IServiceProvider provider) =>
            ActivatorUtilities.CreateInstance<ReloadingViews>(provider, files(provider));

        static ReloadingViews GetViews(IServiceProvider provider) => provider.GetRequiredService<ReloadingViews>();
    }
}
