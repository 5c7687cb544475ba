using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;
using ViewEngine.AspNetCore;
using ViewEngine.AspNetCore.Buffering;
using ViewEngine.AspNetCore.Protection;
using ViewEngine.AspNetCore.Views;

// In the namespace that every application already imports.
namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Adds ViewEngine to an application.</summary>
public static class ViewEngineServiceCollectionExtensions
{
    /// <summary>
    /// Sends blocked values to the log, reads the configuration section <c>ViewEngine</c>, registers
    /// <see cref="ViewRenderer"/>, and checks at start-up that the views are protected. It may come before or after the
    /// calls that add MVC.
    /// </summary>
    public static IServiceCollection AddViewEngine(this IServiceCollection services)
    {
        ArgumentNullException.ThrowIfNull(services);
        services.AddLogging();
        services.TryAddEnumerable(
        [
            ServiceDescriptor.Singleton<IConfigureOptions<ViewEngineOptions>, OptionsFromConfiguration>(),
            ServiceDescriptor.Singleton<IOptionsChangeTokenSource<ViewEngineOptions>, OptionsFromConfiguration>(),
            ServiceDescriptor.Singleton<IConfigureOptions<RazorViewEngineOptions>, AreaViewLocations>(),
            ServiceDescriptor.Singleton<IConfigureOptions<MvcOptions>, CharsetFilter>(),
        ]);
        services.TryAddSingleton<ViewPolicy>();
        services.TryAddScoped<RequestWorkspaces>();
        ResponseWriterFactory.AddTo(services);
        services.TryAddSingleton(provider => new ViewRenderer(provider));
        return services.AddHostedService<ProtectionCheck>();
    }

    /// <inheritdoc cref="AddViewEngine(IServiceCollection)" />
    /// <param name="services">The application's services.</param>
    /// <param name="configure">Changes the options after the configuration has been read.</param>
    public static IServiceCollection AddViewEngine(
        this IServiceCollection services,
        Action<ViewEngineOptions> configure) =>
        services.AddViewEngine().Configure(configure);
}
