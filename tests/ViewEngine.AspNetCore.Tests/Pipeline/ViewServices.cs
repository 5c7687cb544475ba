using System.Diagnostics;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Diagnostics;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.AspNetCore.Mvc.ViewEngines;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Mvc.ViewFeatures.Buffers;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.DependencyInjection;

namespace ViewEngine.AspNetCore.Tests.Pipeline;

internal sealed class DerivedPageActivator(
    IModelMetadataProvider metadata,
    IUrlHelperFactory urls,
    IJsonHelper json,
    DiagnosticSource diagnostics,
    HtmlEncoder encoder,
    IModelExpressionProvider expressions) : RazorPageActivator(metadata, urls, json, diagnostics, encoder, expressions), IRazorPageActivator
{
    void IRazorPageActivator.Activate(IRazorPage page, ViewContext context)
    {
        Activate(page, context);
        context.ViewData["Title"] = $"activated {Path.GetFileNameWithoutExtension(page.Path)}";
    }
}

internal sealed class DerivedMetadataProvider(ICompositeMetadataDetailsProvider details) : DefaultModelMetadataProvider(details)
{
    protected override ModelMetadata CreateModelMetadata(DefaultMetadataDetails entry)
    {
        var metadata = (DefaultModelMetadata)base.CreateModelMetadata(entry);
        metadata.DisplayMetadata.Description = () => "provided";
        return metadata;
    }
}

internal sealed class DerivedHtmlHelper<TModel>(
    IHtmlGenerator generator,
    ICompositeViewEngine engine,
    IModelMetadataProvider metadata,
    IViewBufferScope scope,
    HtmlEncoder htmlEncoder,
    UrlEncoder urlEncoder,
    ModelExpressionProvider expressions) : HtmlHelper<TModel>(generator, engine, metadata, scope, htmlEncoder, urlEncoder, expressions)
{
    public override void Contextualize(ViewContext viewContext)
    {
        Journal.Note($"helper is told of {viewContext.ExecutingFilePath}");
        base.Contextualize(viewContext);
    }

    protected override Task RenderPartialCoreAsync(string partialViewName, object model, ViewDataDictionary viewData, TextWriter writer)
    {
        Journal.Note($"helper renders {partialViewName}");
        return base.RenderPartialCoreAsync(partialViewName, model, viewData, writer);
    }
}

internal sealed class ForwardingComponentHelper(IViewComponentHelper inner) : IViewComponentHelper, IViewContextAware
{
    private string _path;

    public void Contextualize(ViewContext viewContext)
    {
        _path = viewContext.ExecutingFilePath;
        ((IViewContextAware)inner).Contextualize(viewContext);
    }

    public Task<IHtmlContent> InvokeAsync(string name, object arguments)
    {
        Journal.Note($"component helper runs {name} in {_path}");
        return inner.InvokeAsync(name, arguments);
    }

    public Task<IHtmlContent> InvokeAsync(Type componentType, object arguments) => inner.InvokeAsync(componentType, arguments);
}

internal sealed class NotingInitializer<TTagHelper> : ITagHelperInitializer<TTagHelper>
    where TTagHelper : ITagHelper
{
    public void Initialize(TTagHelper helper, ViewContext context) => Journal.Note($"initialized {typeof(TTagHelper).Name} in {context.ExecutingFilePath}");
}

/// <summary>The services of a request for which a multi-tenant library has chosen another container.</summary>
internal sealed class TenantServices(IServiceProvider shared) : IKeyedServiceProvider
{
    public object GetService(Type serviceType) => shared.GetService(serviceType) switch
    {
        ITagHelperFactory factory => Spy.On(factory),
        var other => other,
    };

    public object GetKeyedService(Type serviceType, object serviceKey) => shared.GetKeyedService(serviceType, serviceKey);

    public object GetRequiredKeyedService(Type serviceType, object serviceKey) => shared.GetRequiredKeyedService(serviceType, serviceKey);
}

/// <summary>Listens as profilers do, and writes around each page as tools that outline partials do.</summary>
internal sealed class ViewEventObserver : IObserver<KeyValuePair<string, object>>
{
    public static bool Wants(string name) => name.Contains("View", StringComparison.Ordinal);

    public void OnNext(KeyValuePair<string, object> value)
    {
        switch (value.Value)
        {
            case BeforeViewPageEventData before:
                Journal.Note($"BeforeViewPage of {before.Page.Path} in {before.ViewContext.View.Path} with {before.ViewContext.ViewData.Model}");
                before.ViewContext.Writer.Write("<!--begin-->");
                break;
            case AfterViewPageEventData after:
                Journal.Note($"AfterViewPage of {after.Page.Path}");
                after.ViewContext.Writer.Write("<!--end-->");
                break;
            default:
                Journal.Note(value.Key);
                break;
        }
    }

    public void OnError(Exception error) => Journal.Note($"listener failed: {error.Message}");

    public void OnCompleted()
    {
        // The application has stopped, and no request is left to note it.
    }
}
