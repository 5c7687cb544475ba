using System.Diagnostics;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewEngines;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace ViewEngine.AspNetCore.Tests.Pipeline;

/// <summary>Prefers the folder <c>Themes</c> while the request has the item "theme", which a view may set between two rows.</summary>
internal sealed class ThemeExpander : IViewLocationExpander
{
    public void PopulateValues(ViewLocationExpanderContext context)
    {
        // It does not matter how often a view that is missing is searched for before the request fails.
        if (context.ViewName is not ("_Gone" or "_Lost"))
        {
            Journal.Note($"expander asked for {context.ViewName} by {(context.ActionContext as ViewContext)?.ExecutingFilePath}");
        }

        context.Values["theme"] = context.ActionContext.HttpContext.Items["theme"] as string;
    }

    public IEnumerable<string> ExpandViewLocations(ViewLocationExpanderContext context, IEnumerable<string> viewLocations) =>
        context.Values["theme"] is null ? viewLocations : viewLocations.Prepend("/Themes/{0}.cshtml");
}

/// <summary>Is a <see cref="RazorViewEngine"/>, but finds another view for <c>_Row</c>.</summary>
internal sealed class DerivedViewEngine(
    IRazorPageFactoryProvider pages,
    IRazorPageActivator activator,
    HtmlEncoder encoder,
    IOptions<RazorViewEngineOptions> options,
    ILoggerFactory loggers,
    DiagnosticListener listener) : RazorViewEngine(pages, activator, encoder, options, loggers, listener), IViewEngine
{
    ViewEngineResult IViewEngine.FindView(ActionContext context, string viewName, bool isMainPage) =>
        FindView(context, viewName == "_Row" ? "_OtherRow" : viewName, isMainPage);
}

/// <summary>An engine for another template language, which has only some views.</summary>
internal abstract class OtherEngine : IViewEngine
{
    public ViewEngineResult FindView(ActionContext context, string viewName, bool isMainPage) =>
        Has(context, viewName) ? ViewEngineResult.Found(viewName, new OtherView(viewName)) : ViewEngineResult.NotFound(viewName, ["another engine"]);

    public ViewEngineResult GetView(string executingFilePath, string viewPath, bool isMainPage) => ViewEngineResult.NotFound(viewPath, []);

    protected abstract bool Has(ActionContext context, string viewName);

    private sealed class OtherView(string path) : IView, IDisposable
    {
        public string Path => path;

        public Task RenderAsync(ViewContext context) => context.Writer.WriteAsync($"[engine for {path}]");

        public void Dispose() => Journal.Note($"disposed {path}");
    }
}

/// <summary>Leaves the first row to Razor and takes the second.</summary>
internal sealed class SecondRowEngine : OtherEngine
{
    protected override bool Has(ActionContext context, string viewName) => viewName == "_Row" && context.HttpContext.Items["theme"] is not null;
}

internal sealed class AbsentViewEngine : OtherEngine
{
    protected override bool Has(ActionContext context, string viewName) => viewName == "_Absent";
}

/// <summary>Notes each page that is created. MVC makes one for each row.</summary>
internal sealed class NotingPageFactory(IRazorPageFactoryProvider inner) : IRazorPageFactoryProvider
{
    public RazorPageFactoryResult CreateFactory(string relativePath)
    {
        var result = inner.CreateFactory(relativePath);
        return result.Success ? new(result.ViewDescriptor, Create) : result;

        IRazorPage Create()
        {
            Journal.Note($"created {relativePath}");
            return result.RazorPageFactory();
        }
    }
}

/// <summary>Gives a page for <c>_Row</c> that no Razor compiler made.</summary>
internal sealed class OwnPageFactory(IRazorPageFactoryProvider inner) : IRazorPageFactoryProvider
{
    public RazorPageFactoryResult CreateFactory(string relativePath)
    {
        var result = inner.CreateFactory(relativePath);
        return relativePath == "/Views/Shared/_Row.cshtml" ? new(result.ViewDescriptor, () => new OwnRow { Path = relativePath }) : result;
    }

    private sealed class OwnRow : RazorPage<Item>
    {
        public override Task ExecuteAsync() => Output.WriteAsync($"[own page {Model?.Id}]");
    }
}
