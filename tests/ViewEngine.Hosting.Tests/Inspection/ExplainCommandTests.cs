using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ViewEngine.Hosting.Tests.Fixtures;

namespace ViewEngine.Hosting.Tests.Inspection;

public sealed partial class ExplainCommandTests
{
    [Fact]
    public async Task Each_site_has_its_position_context_and_encoders()
    {
        using var site = new Site { ["Cart"] = "<button onclick=\"remove('@item.Name')\">\n@Html.Raw(item.Icon)</button>" };

        var run = await Tool.RunAsync("explain", site.PathOf("Cart"));

        Assert.Equal(
            """
            Cart.cshtml(1,27): item.Name
                context:  attribute 'onclick' of <button> > script string
                encoders: TextInSingleQuotedJavaScript > TextInHtmlAttribute
            Cart.cshtml(2,2): Html.Raw(item.Icon)
                context:  text
                encoders: TextInHtml
                trusted:  Html.Raw

            """,
            site.Relative(run.Output).ReplaceLineEndings("\n"));
    }

    [Theory]
    [InlineData("<a href=\"/find@{ if (on) { <text>?q=</text> } else { <text>/</text> } }@v\">", "url: TextInUrl TextInHtmlAttribute|url: LinkUrl TextInHtmlAttribute")]
    [InlineData("<script>list.innerHTML = '<a title=\"@v\">';</script>", "attribute: TextInHtmlAttribute TextInSingleQuotedJavaScript JavaScriptInScriptElement")]
    [InlineData("<p style=\"color: @v\" @(on ? \"hidden\" : \"\") asp-route-id=\"@v\">", "style: ValueInCss TextInHtmlAttribute|literal: |tag-helper: ")]
    [InlineData("<script type=\"@v\">@v</script>", "attribute: TextInHtmlAttribute|refused: ")]
    public async Task Json_lists_every_context_of_every_site(string template, string expected)
    {
        using var site = new Site { ["page"] = template };

        var sites = JsonNode.Parse((await Tool.RunAsync("explain", site.Root, "--format", "json")).Output)["templates"][0]["sites"].AsArray();

        Assert.Equal(expected.Split('|').Order(), sites.Select(each => $"{each["kind"]}: {string.Join(' ', each["encoders"].AsArray())}").Order());
    }

    [Fact]
    public async Task Html_shows_the_whole_source_as_text_with_each_site_marked()
    {
        const string Template = "<script>var a = '@v';</script>\n@Wrap(@<a href=\"@url\">&amp;</a>)";
        using var site = new Site { ["page"] = Template };

        string page = (await Tool.RunAsync("explain", site.Root, "--format", "html")).Output;

        string source = page[page.IndexOf("<pre>", StringComparison.Ordinal)..page.IndexOf("</pre>", StringComparison.Ordinal)];
        Assert.Equal(Template, WebUtility.HtmlDecode(Tag().Replace(source, "")));
        Assert.Equal(["script", "text", "url"], MarkClass().Matches(source).Select(match => match.Groups[1].Value));
        Assert.DoesNotContain("<script", page);
    }

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex("<mark class=\"([^\"]*)\"")]
    private static partial Regex MarkClass();
}
