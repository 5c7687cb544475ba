using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Mvc.Razor.TagHelpers;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.AspNetCore.Mvc.TagHelpers;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;
using static ViewEngine.AspNetCore.Shortcuts.StockServices;

namespace ViewEngine.AspNetCore.Shortcuts;

/// <summary>
/// Makes the tag helpers that pages repeat most. MVC's factory asks for their services at each element, and this asks
/// once in a request. Each method returns null if the application has a say in it.
/// </summary>
internal sealed class TagHelperMaker(IServiceProvider services)
{
    private static readonly ConditionalWeakTable<DefaultHtmlGenerator, IUrlHelperFactory?> UrlsOfGenerators = [];

    // Each box is null until the services have been asked, and empty if there is no shortcut.
    private StrongBox<ActionLink?>? _anchor;
    private StrongBox<UrlResolutionTagHelper?>? _urlResolution;
    private StrongBox<PartialRunner?>? _partial;

    public IServiceProvider Services => services;

    public AnchorTagHelper? TryMakeAnchor(ViewContext context)
    {
        _anchor ??= new(NewAnchor());
        return _anchor.Value = _anchor.Value?.Take(context);
    }

    public UrlResolutionTagHelper? TryMakeUrlResolution(ViewContext context)
    {
        // It has no other property, so one serves every element.
        var helper = (_urlResolution ??= new(NewUrlResolution())).Value;
        helper?.ViewContext = context;
        return helper;
    }

    public PartialRunner? TryMakePartial(ViewContext context) =>
        (_partial ??= new(PartialRunner.TryCreate(services))).Value?.TryBegin(context);

    private ActionLink? NewAnchor() =>
        services.CreatePlainly<AnchorTagHelper>()
        && Exactly<DefaultHtmlGenerator>(services.GetService<IHtmlGenerator>()) is { } generator
        && UrlsOfGenerators.GetValue(generator, PartOf<DefaultHtmlGenerator, IUrlHelperFactory>) is { } urls
            ? new(generator, urls)
            : null;

    private UrlResolutionTagHelper? NewUrlResolution() =>
        services.CreatePlainly<UrlResolutionTagHelper>()
        && Exactly<UrlHelperFactory>(services.GetService<IUrlHelperFactory>()) is { } urls
        && services.GetService<HtmlEncoder>() is { } encoder
            ? new(urls, encoder)
            : null;
}
