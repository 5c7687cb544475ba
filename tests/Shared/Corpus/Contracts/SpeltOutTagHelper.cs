using System.Text.Encodings.Web;
using System.Text.Unicode;
using System.Threading.Tasks;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Corpus;

/// <summary>Shows its body as source, with every character of its values as an entity.</summary>
public sealed class SpeltOutTagHelper : TagHelper
{
    private static readonly HtmlEncoder Everything = HtmlEncoder.Create(UnicodeRanges.None);

    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output) =>
        output.Content.SetContent((await output.GetChildContentAsync(Everything)).GetContent(Everything));
}
