using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace ViewEngine.AspNetCore.Tests.Pipeline;

/// <summary>One way in which an application differs from MVC's defaults.</summary>
/// <param name="Mark">What stock Razor's transcript of the tour contains only if the hook has had its effect.</param>
internal sealed record Hook(string Name, string Mark)
{
    public static Hook None { get; } = new("none", "");

    public Action<IServiceCollection> Services { get; init; } = _ => { };

    public Action<WebApplication> Middleware { get; init; } = _ => { };

    public Action<WebApplication> Routes { get; init; } = application => MapRoutes(application.UseRouting());

    public bool UsesKestrel { get; init; }

    /// <param name="metadata">What every endpoint is to carry.</param>
    public static void MapRoutes(IApplicationBuilder application, params object[] metadata)
    {
        var endpoints = (IEndpointRouteBuilder)application;
        endpoints.MapControllerRoute("areas", "{area:exists}/{controller}/{action}/{id?}").WithMetadata(metadata);
        endpoints.MapControllerRoute("default", "{controller}/{action}/{id?}").WithMetadata(metadata);
        endpoints.MapRazorPages().WithMetadata(metadata);
    }
}
