using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.AspNetCore.Mvc.TagHelpers;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.AspNetCore.Routing;

namespace ViewEngine.AspNetCore.Shortcuts;

/// <summary>
/// MVC's tag helper for <c>&lt;a&gt;</c>, made once for many elements. For a link to an action it asks for the URL
/// itself, where MVC's builds a whole second tag to carry it.
/// </summary>
/// <param name="generator">MVC's own generator.</param>
/// <param name="urls">The factory that the generator uses.</param>
internal sealed class ActionLink(IHtmlGenerator generator, IUrlHelperFactory urls) : AnchorTagHelper(generator)
{
    private readonly Dictionary<string, string> _routeValues = new(StringComparer.OrdinalIgnoreCase);
    private bool _isBusy;

    /// <returns>Itself as good as new, or another if an element has it and has not yet been processed.</returns>
    public ActionLink Take(ViewContext context)
    {
        var link = _isBusy ? new(Generator, urls) : this;
        link.StartOver(context);
        return link;
    }

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        if (Route is null && Page is null && PageHandler is null && !output.Attributes.ContainsName("href"))
        {
            RouteValueDictionary? values = RouteValues.Count > 0 ? new(RouteValues) : null;
            if (Area is not null)
            {
                (values ??= [])["area"] = Area;
            }

            string? url = urls.GetUrlHelper(ViewContext).Action(Action, Controller, values, Protocol, Host, Fragment);
            output.Attributes.Add("href", url);
        }
        else
        {
            base.Process(context, output);
        }

        _isBusy = false;
    }

    private void StartOver(ViewContext context)
    {
        _isBusy = true;
        _routeValues.Clear();
        (Action, Controller, Area, Page, PageHandler, Route) = (null, null, null, null, null, null);
        (Protocol, Host, Fragment, RouteValues, ViewContext) = (null, null, null, _routeValues, context);
    }
}
