using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Localization;
using Microsoft.AspNetCore.Mvc.Rendering;
using ViewEngine.AspNetCore.Buffering;
using ViewEngine.AspNetCore.Views;
using ViewEngine.CompilerServices;

namespace ViewEngine.AspNetCore.CompilerServices;

// The URL attributes that MVC's helpers write meet the URL rules.
public sealed partial class ViewOutput
{
    /// <summary>Starts to watch for the tag that a call of <c>Html.BeginForm</c> writes.</summary>
    /// <returns>What to give to <see cref="EndFormTag"/>.</returns>
    public TextWriter BeginFormTag(OutputSite site)
    {
        var writer = new FormTagWriter(page.ViewContext.Writer, site, Policy.Escaping);
        page.ViewContext.Writer = writer;
        return writer;
    }

    /// <summary>Ends what <see cref="BeginFormTag"/> began, and returns the result of the call.</summary>
    public T EndFormTag<T>(TextWriter writer, T form)
    {
        ArgumentNullException.ThrowIfNull(writer);
        var tagWriter = (FormTagWriter)writer;
        page.ViewContext.Writer = tagWriter.Outer;
        tagWriter.WriteTag();
        return form;
    }

    private void WriteHelperContent(OutputSite site, IHtmlContent content)
    {
        var judged = new HelperContent(content, site, Policy.Escaping, UsualEncoder);

        // When MVC writes the content out, it is too late for an error page. MVC's own types can be written twice.
        bool isRepeatable =
            content is TagBuilder or IHtmlContentContainer or HtmlFormattableString or LocalizedHtmlString;
        if (isRepeatable && Policy.Escaping.BlockedValues == BlockedValueAction.Throw)
        {
            judged.WriteTo(TextWriter.Null, page.HtmlEncoder);
        }

        WriteOwnContent(Defused(judged));
    }

    /// <summary>Writes one of our own types as MVC would, unseen by the application's <c>Write</c>.</summary>
    private void WriteOwnContent(IHtmlContent content)
    {
        var output = page.Output;
        if (!PageHasWrite)
        {
            page.Write(content);
        }
        else if (output.GetType() == MvcBuffers.Writer)
        {
            output.Write(content);
        }
        else
        {
            content.WriteTo(output, page.HtmlEncoder);
        }
    }
}
