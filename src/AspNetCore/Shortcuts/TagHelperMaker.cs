using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Mvc.Razor.TagHelpers;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.AspNetCore.Mvc.TagHelpers;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;

namespace ViewEngine.AspNetCore.Shortcuts;

/// <summary>
/// Makes the tag helpers that pages repeat most. MVC's factory asks for their services at each element, and this asks
/// once in a request. Each method returns null if the application has a say in it.
/// </summary>
internal sealed class TagHelperMaker(IServiceProvider services)
{
    private Func<AnchorTagHelper?>? _anchor;
    private Func<UrlResolutionTagHelper?>? _urlResolution;
    private UrlResolutionTagHelper? _lastUrlResolution;
    private StrongBox<PartialRunner?>? _partials;

    public IServiceProvider Services => services;

    /// <summary>What makes and runs a <c>partial</c> tag helper.</summary>
    public PartialRunner? Partials => (_partials ??= new(PartialRunner.TryCreate(services))).Value;

    public AnchorTagHelper? TryMakeAnchor(ViewContext context)
    {
        var helper = (_anchor ??= ForAnchor())();
        helper?.ViewContext = context;
        return helper;
    }

    public UrlResolutionTagHelper? TryMakeUrlResolution(ViewContext context)
    {
        // It has no properties, so one serves all the elements of a view.
        if (_lastUrlResolution?.ViewContext != context)
        {
            _lastUrlResolution = (_urlResolution ??= ForUrlResolution())();
            _lastUrlResolution?.ViewContext = context;
        }

        return _lastUrlResolution;
    }

    private Func<AnchorTagHelper?> ForAnchor() =>
        services.CreatePlainly<AnchorTagHelper>()
        && services.GetService<IHtmlGenerator>() is var generator && StockServices.Is<DefaultHtmlGenerator>(generator)
            ? () => new(generator)
            : () => null;

    private Func<UrlResolutionTagHelper?> ForUrlResolution() =>
        services.CreatePlainly<UrlResolutionTagHelper>()
        && services.GetService<IUrlHelperFactory>() is var urls && StockServices.Is<UrlHelperFactory>(urls)
        && services.GetService<HtmlEncoder>() is { } encoder
            ? () => new(urls, encoder)
            : () => null;
}
