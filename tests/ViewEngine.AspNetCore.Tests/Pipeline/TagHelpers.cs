using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Mvc.Razor.TagHelpers;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.AspNetCore.Mvc.TagHelpers;
using Microsoft.AspNetCore.Mvc.ViewEngines;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Mvc.ViewFeatures.Buffers;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace ViewEngine.AspNetCore.Tests.Pipeline;

/// <summary>Does what the view says, so that each case shows its own tag helper: <c>&lt;p run="async output => …"&gt;</c>.</summary>
[HtmlTargetElement(Attributes = "run")]
public sealed class RunTagHelper : TagHelper
{
    public Func<TagHelperOutput, Task> Run { get; set; }

    public override Task ProcessAsync(TagHelperContext context, TagHelperOutput output) => Run(output);
}

/// <summary>Notes what a tag helper sees of its element after MVC's own have run.</summary>
[HtmlTargetElement(Attributes = "watched")]
public class WatchTagHelper : TagHelper
{
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        Journal.Note($"{GetType().Name} on {context.TagName} was given {Describe(context.AllAttributes)}");
        Journal.Note($"and found <{output.TagName}> {output.TagMode} {Describe(output.Attributes)} with '{output.Content.GetContent()}'");
        Journal.Note($"inside {string.Join(", ", context.Items.Values.OfType<string>())}");
        context.Items[context.TagName] = context.TagName;
    }

    private static string Describe(IEnumerable<TagHelperAttribute> attributes) =>
        string.Join(' ', attributes.Select(attribute => $"{attribute.Name}={attribute.Value?.GetType().Name}:{attribute.Value}:{attribute.ValueStyle}"));
}

/// <summary>The same, before MVC's own.</summary>
[HtmlTargetElement(Attributes = "watched")]
public sealed class EarlyWatchTagHelper : WatchTagHelper
{
    public override int Order => int.MinValue;
}

[HtmlTargetElement("own-link")]
public sealed class OwnAnchorTagHelper(IHtmlGenerator generator) : AnchorTagHelper(generator)
{
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        Fragment = "own";
        base.Process(context, output);
        output.TagName = "a";
    }
}

[HtmlTargetElement("own-partial", TagStructure = TagStructure.WithoutEndTag)]
public sealed class OwnPartialTagHelper(ICompositeViewEngine engine, IViewBufferScope scope) : PartialTagHelper(engine, scope)
{
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        Name = $"_{Name}";
        await base.ProcessAsync(context, output);
        output.TagName = "section";
        output.TagMode = TagMode.StartTagAndEndTag;
    }
}

[HtmlTargetElement("img", Attributes = "data-large", TagStructure = TagStructure.WithoutEndTag)]
public sealed class OwnUrlTagHelper(IUrlHelperFactory factory, HtmlEncoder encoder) : UrlResolutionTagHelper(factory, encoder)
{
    public override void Process(TagHelperContext context, TagHelperOutput output) => ProcessUrlAttribute("data-large", output);
}

/// <summary>Changes the view data of a view that does not mention it.</summary>
[HtmlTargetElement(Attributes = "retitle")]
public sealed class RetitleTagHelper : TagHelper
{
    [ViewContext]
    public ViewContext ViewContext { get; set; }

    public override void Process(TagHelperContext context, TagHelperOutput output) => ViewContext.ViewData["Title"] = "changed";
}

/// <summary>Runs its element's body before MVC's own tag helpers have seen the element.</summary>
[HtmlTargetElement(Attributes = "reads-body")]
public sealed class EarlyBodyTagHelper : TagHelper
{
    public override int Order => int.MinValue;

    public override Task ProcessAsync(TagHelperContext context, TagHelperOutput output) => output.GetChildContentAsync();
}
