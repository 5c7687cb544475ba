using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Options;

namespace ViewEngine.AspNetCore.Tests.Pipeline;

internal sealed class DerivedHtmlGenerator(
    IAntiforgery antiforgery,
    IOptions<MvcViewOptions> options,
    IModelMetadataProvider metadata,
    IUrlHelperFactory urls,
    HtmlEncoder encoder,
    ValidationHtmlAttributeProvider validation) : DefaultHtmlGenerator(antiforgery, options, metadata, urls, encoder, validation)
{
    protected override TagBuilder GenerateLink(string linkText, string url, object htmlAttributes)
    {
        var link = base.GenerateLink(linkText, url, htmlAttributes);
        link.Attributes["rel"] = "generated";
        link.AddCssClass("generated");
        return link;
    }
}

internal sealed class SpyingUrlHelperFactory(IUrlHelperFactory inner) : IUrlHelperFactory
{
    public IUrlHelper GetUrlHelper(ActionContext context) => Spy.On(inner.GetUrlHelper(context));
}

/// <summary>Notes the values of each link, and adds a segment to its path.</summary>
internal sealed class SuffixLinkGenerator(LinkGenerator inner) : LinkGenerator
{
    public override string GetPathByAddress<TAddress>(
        HttpContext httpContext,
        TAddress address,
        RouteValueDictionary values,
        RouteValueDictionary ambientValues = null,
        PathString? pathBase = null,
        FragmentString fragment = default,
        LinkOptions options = null)
    {
        Journal.Note($"link to {string.Join('&', values)} from {string.Join('&', ambientValues ?? [])}");
        return inner.GetPathByAddress(httpContext, address, values, ambientValues, pathBase, fragment, options) + "/generated";
    }

    public override string GetPathByAddress<TAddress>(
        TAddress address,
        RouteValueDictionary values,
        PathString pathBase = default,
        FragmentString fragment = default,
        LinkOptions options = null) => throw new NotSupportedException();

    public override string GetUriByAddress<TAddress>(
        HttpContext httpContext,
        TAddress address,
        RouteValueDictionary values,
        RouteValueDictionary ambientValues = null,
        string scheme = null,
        HostString? host = null,
        PathString? pathBase = null,
        FragmentString fragment = default,
        LinkOptions options = null) => throw new NotSupportedException();

    public override string GetUriByAddress<TAddress>(
        TAddress address,
        RouteValueDictionary values,
        string scheme,
        HostString host,
        PathString pathBase = default,
        FragmentString fragment = default,
        LinkOptions options = null) => throw new NotSupportedException();
}
