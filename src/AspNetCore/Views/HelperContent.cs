using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Localization;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using ViewEngine.AspNetCore.Buffering;
using ViewEngine.CompilerServices;
using ViewEngine.Policy;
using ViewEngine.Shared;
using ViewEngine.Writing;

namespace ViewEngine.AspNetCore.Views;

/// <summary>
/// A helper's content in element text. Its URLs are judged when MVC writes it out, which is after the view has ended.
/// </summary>
internal sealed class HelperContent(IHtmlContent content, OutputSite site, EscapingOptions options, HtmlEncoder usual)
    : LateContent(usual), IHtmlContentContainer
{
    /// <summary>Whether a view or a tag helper wrote it. A view's values are judged at their own sites.</summary>
    public static bool IsViewOutput(IHtmlContent content) =>
        content is TagHelperOutput or TagHelperContent or HelperResult || content.GetType() == MvcBuffers.Content;

    /// <summary>Whether it can have encoded text in a URL attribute. Most content cannot.</summary>
    public static bool NeedsJudging(IHtmlContent content) => content switch
    {
        HtmlString or StringHtmlContent => false,
        TagBuilder tag when tag.GetType() == typeof(TagBuilder) => tag.HasInnerHtml || MayHaveUrl(tag),
        LocalizedHtmlString localized => localized.Value.Contains('{'),
        _ => !MustBeAwaited(content) && !IsViewOutput(content),
    };

    public void CopyTo(IHtmlContentBuilder builder) =>
        AppendTo(builder, static (container, entries) => container.CopyTo(entries));

    public void MoveTo(IHtmlContentBuilder builder) =>
        AppendTo(builder, static (container, entries) => container.MoveTo(entries));

    protected override string Render(HtmlEncoder encoder)
    {
        var rendered = HtmlProbe.Read(content.WriteTo, encoder);
        if (rendered.Kind == ValueKind.HtmlWithValues)
        {
            HtmlProbe.NoteValue();
        }

        return HelperUrls.Judge(rendered, site, options).Text;
    }

    private static bool MayHaveUrl(TagBuilder tag)
    {
        string element = tag.TagName.ToLowerInvariant();
        foreach (var (name, _) in tag.Attributes)
        {
            var kind = AttributeTable.Classify(element, name.ToLowerInvariant(), switched: true);
            if (kind is not (AttributeKind.Plain or AttributeKind.Script or AttributeKind.Style))
            {
                return true;
            }
        }

        return false;
    }

    // MVC takes a container's entries at once, so the view may fill it again. They stay together, since a URL may
    // span several.
    private void AppendTo(IHtmlContentBuilder builder, Action<IHtmlContentContainer, IHtmlContentBuilder> transfer)
    {
        if (content is not IHtmlContentContainer container)
        {
            builder.AppendHtml(this);
            return;
        }

        var entries = new HtmlContentBuilder();
        transfer(container, entries);
        builder.AppendHtml(new HelperContent(entries, site, options, UsualEncoder));
    }
}
