using Microsoft.AspNetCore.Razor.TagHelpers;

namespace ViewEngine.AspNetCore.Tests.Custom;

/// <summary>Shows what its properties were given.</summary>
[HtmlTargetElement("probe")]
[HtmlTargetElement("button", Attributes = "probed")]
public sealed class ProbeTagHelper : TagHelper
{
    public string Href { get; set; }

    public string Style { get; set; }

    public string Onclick { get; set; }

    public string Caption { get; set; }

    public Func<object, object> Template { get; set; }

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        output.TagName = null;
        output.Content.SetHtmlContent($"{Href}{Style}{Onclick}{Caption}");
    }
}

/// <summary>Encodes its body itself, as Markdown tag helpers do.</summary>
public sealed class SourceTextTagHelper : TagHelper
{
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output) =>
        output.Content.SetContent((await output.GetChildContentAsync(NullHtmlEncoder.Default)).GetContent());
}

/// <summary>Runs its body twice.</summary>
public sealed class TwiceTagHelper : TagHelper
{
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        output.TagName = null;
        output.Content.AppendHtml(await output.GetChildContentAsync(useCachedResult: false));
        output.Content.AppendHtml(await output.GetChildContentAsync(useCachedResult: false));
    }
}
