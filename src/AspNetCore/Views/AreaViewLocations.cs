using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.Extensions.Options;

namespace ViewEngine.AspNetCore.Views;

/// <summary>
/// Lets a controller's view fall back from its area to the one without an area, and then to a scaffold. These places come
/// after MVC's own, so every view that was found before is found as before.
/// </summary>
internal sealed class AreaViewLocations(IOptions<ViewEngineOptions> own) : IConfigureOptions<RazorViewEngineOptions>, IViewLocationExpander
{
    private const string OutsideArea = "/Views/{1}/{0}.cshtml", AreaScaffold = "/Areas/{2}/Views/Scaffolds/{0}.cshtml", Scaffold = "/Views/Scaffolds/{0}.cshtml";

    public void Configure(RazorViewEngineOptions options) => options.ViewLocationExpanders.Add(this);

    public void PopulateValues(ViewLocationExpanderContext context)
    {
        // The area, the controller and the view are part of the cache's key already.
    }

    public IEnumerable<string> ExpandViewLocations(ViewLocationExpanderContext context, IEnumerable<string> viewLocations) => context switch
    {
        { IsMainPage: false } or { ControllerName: null or "" } => viewLocations,
        { AreaName: null or "" } => [.. viewLocations, Scaffold],
        _ when own.Value.PreferAreaScaffolds => [.. viewLocations, AreaScaffold, OutsideArea, Scaffold],
        _ => [.. viewLocations, OutsideArea, AreaScaffold, Scaffold],
    };
}
