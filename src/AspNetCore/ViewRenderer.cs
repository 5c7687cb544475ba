using System.Globalization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewEngines;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace ViewEngine.AspNetCore;

/// <summary>
/// Renders an MVC view to a string, with or without a request: for e-mail from a background service, say.
/// </summary>
public sealed class ViewRenderer
{
    // With an endpoint, MVC builds links from the application's routes instead of asking for a router.
    private static readonly Endpoint NoEndpoint = new(null, null, nameof(ViewRenderer));

    private readonly IServiceProvider _services;

    internal ViewRenderer(IServiceProvider services) => _services = services;

    /// <summary>Renders a view with its <c>_ViewStart</c> files and layout, in a service scope of its own.</summary>
    /// <param name="viewName">
    /// A path such as <c>/Views/Mail/Welcome.cshtml</c>, or a name below <c>Views/Shared</c>.
    /// </param>
    /// <param name="model">The view's model.</param>
    /// <param name="cancellationToken">What the view sees as <c>Context.RequestAborted</c>.</param>
    /// <exception cref="InvalidOperationException">
    /// There is no such view, or MVC's view services were not added.
    /// </exception>
    public Task<string> RenderAsync(string viewName, object? model, CancellationToken cancellationToken = default) =>
        RenderAsync(viewName, model, new Dictionary<string, object?>(), cancellationToken);

    /// <inheritdoc cref="RenderAsync(string, object?, CancellationToken)" />
    /// <param name="viewName">
    /// A path such as <c>/Views/Mail/Welcome.cshtml</c>, or a name below <c>Views/Shared</c>.
    /// </param>
    /// <param name="model">The view's model.</param>
    /// <param name="viewData">The entries that <c>ViewData</c> starts with.</param>
    /// <param name="cancellationToken">What the view sees as <c>Context.RequestAborted</c>.</param>
    public async Task<string> RenderAsync(
        string viewName,
        object? model,
        IReadOnlyDictionary<string, object?> viewData,
        CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(viewName);
        ArgumentNullException.ThrowIfNull(viewData);
        cancellationToken.ThrowIfCancellationRequested();
        await using var scope = _services.CreateAsyncScope();
        var services = scope.ServiceProvider;
        var request = CreateRequest(services, cancellationToken);
        var action = new ActionContext(request, new RouteData(), new ActionDescriptor());
        var view = Find(action, viewName);
        var metadata = services.GetRequiredService<IModelMetadataProvider>();
        var data = new ViewDataDictionary(metadata, action.ModelState) { Model = model };
        foreach (var (key, value) in viewData)
        {
            data[key] = value;
        }

        await using var writer = new StringWriter(CultureInfo.CurrentCulture);
        var tempData = new TempDataDictionary(action.HttpContext, new NoTempData());
        var helperOptions = services.GetRequiredService<IOptions<MvcViewOptions>>().Value.HtmlHelperOptions;
        await view.RenderAsync(new ViewContext(action, view, data, tempData, writer, helperOptions));
        return writer.ToString();
    }

    private static DefaultHttpContext CreateRequest(IServiceProvider services, CancellationToken cancellationToken)
    {
        var baseUrl = services.GetRequiredService<IOptionsMonitor<ViewEngineOptions>>().CurrentValue.BaseUrl;
        var context = new DefaultHttpContext { RequestServices = services, RequestAborted = cancellationToken };
        context.Request.Scheme = baseUrl.Scheme;
        context.Request.Host = new(baseUrl.Authority);
        context.Request.PathBase = PathString.FromUriComponent(baseUrl.AbsolutePath.TrimEnd('/'));
        context.SetEndpoint(NoEndpoint);
        return context;
    }

    private static IView Find(ActionContext action, string viewName)
    {
        var engine = action.HttpContext.RequestServices.GetService<IRazorViewEngine>()
            ?? throw new InvalidOperationException(
                "Rendering a view needs MVC's services. Call AddControllersWithViews() or AddRazorPages().");
        var byPath = engine.GetView(executingFilePath: null, viewName, isMainPage: true);
        return byPath.View
            ?? engine.FindView(action, viewName, isMainPage: true).EnsureSuccessful(byPath.SearchedLocations).View!;
    }

    /// <summary>The application's own provider would look for a session or a cookie.</summary>
    private sealed class NoTempData : ITempDataProvider
    {
        public IDictionary<string, object> LoadTempData(HttpContext context) => new Dictionary<string, object>();

        public void SaveTempData(HttpContext context, IDictionary<string, object> values)
        {
            // No later request could read it.
        }
    }
}
