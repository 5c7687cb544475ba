using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.Extensions.Options;

namespace ViewEngine.AspNetCore.Views;

/// <summary>
/// Lets a controller's view fall back from its area to the one without an area, and then to a scaffold. These paths
/// come after MVC's own, so every view that was found before is found as before.
/// </summary>
internal sealed class AreaViewLocations(IOptions<ViewEngineOptions> engineOptions)
    : IConfigureOptions<RazorViewEngineOptions>, IViewLocationExpander
{
    // MVC puts in the view for {0}, the controller for {1} and the area for {2}.
    private const string OutsideArea = "/Views/{1}/{0}.cshtml";
    private const string AreaScaffold = "/Areas/{2}/Views/Scaffolds/{0}.cshtml";
    private const string Scaffold = "/Views/Scaffolds/{0}.cshtml";

    public void Configure(RazorViewEngineOptions options) => options.ViewLocationExpanders.Add(this);

    public void PopulateValues(ViewLocationExpanderContext context)
    {
        // The area, the controller and the view are part of the cache's key already.
    }

    public IEnumerable<string> ExpandViewLocations(
        ViewLocationExpanderContext context,
        IEnumerable<string> viewLocations)
    {
        if (!context.IsMainPage || string.IsNullOrEmpty(context.ControllerName))
        {
            return viewLocations;
        }

        if (string.IsNullOrEmpty(context.AreaName))
        {
            return [.. viewLocations, Scaffold];
        }

        if (!engineOptions.Value.FallBackOutsideArea)
        {
            return [.. viewLocations, AreaScaffold, Scaffold];
        }

        return engineOptions.Value.PreferAreaScaffolds
            ? [.. viewLocations, AreaScaffold, OutsideArea, Scaffold]
            : [.. viewLocations, OutsideArea, AreaScaffold, Scaffold];
    }
}
