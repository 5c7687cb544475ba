using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Razor;
using ViewEngine.AspNetCore.Buffering;
using ViewEngine.AspNetCore.Views;
using ViewEngine.CompilerServices;

namespace ViewEngine.AspNetCore.CompilerServices;

// With DefuseInterpolation, what MVC would write by itself must not bring a "{{" into the page either.
public sealed partial class ViewOutput
{
    private void WriteWithBraces(OutputSite site, string? value)
    {
        if (LeavesToPage(site))
        {
            WriteByPage(site, value);
        }
        else
        {
            Write(site, value);
        }
    }

    // Raw content is the author's, and a view's buffer has been defused site by site.
    private bool NeedsDefusing(IHtmlContent content) =>
        Policy.Defuses && content is not (HtmlString or HelperResult) && content.GetType() != MvcBuffers.Content;

    private IHtmlContent Defused(IHtmlContent content) =>
        NeedsDefusing(content) ? DefusedContent.Of(content, Policy.Framework, UsualEncoder) : content;
}
