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
                use:      use not seen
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

    [Theory]
    [InlineData("a.innerHTML = '@v'", "parsed again as HTML")]
    [InlineData("eval('go(\"@v\")')", "parsed again as code")]
    [InlineData("JSON.parse('[\"@v\"]')", "parsed again as JSON")]
    [InlineData("document.querySelector('[title=\"@v\"]')", "parsed again as a selector")]
    [InlineData("import('/a/@v')", "parsed again as a URL")]
    [InlineData("a.textContent = '@v'", "used as text")]
    [InlineData("go('@v')", "use not seen")]
    [InlineData("go('@v')", "used as text", "--text-function", "go")]
    [InlineData("go('@v')", "parsed again as HTML", "--markup-function", "go(1)")]
    public async Task Each_format_shows_what_scripts_do_with_a_value(string script, string use, params string[] options)
    {
        using var site = new Site { ["page"] = $"<script>{script}</script>" };

        Assert.Contains($"    use:      {use}\n", (await RunAsync("text")).ReplaceLineEndings("\n"));
        Assert.Contains($"<td>{use}\n", (await RunAsync("html")).ReplaceLineEndings("\n"));
        Assert.Equal(use, (string)JsonNode.Parse(await RunAsync("json"))["templates"][0]["sites"][0]["use"]);

        async Task<string> RunAsync(string format) => (await Tool.RunAsync(["explain", site.Root, "--format", format, .. options])).Output;
    }

    [Fact]
    public async Task Mixed_uses_and_kept_entities_are_named()
    {
        using var site = new Site { ["page"] = "<script>var s = '@v'; a.innerHTML = s; b.textContent = s; go('@v')</script>" };

        string text = (await Tool.RunAsync("explain", site.Root, "--stock-compatible")).Output;
        string json = (await Tool.RunAsync("explain", site.Root, "--stock-compatible", "--format", "json")).Output;

        Assert.Contains("parsed again as HTML, and used in another way too", text);
        Assert.Contains("use not seen, so it keeps stock Razor's entities", text);
        Assert.Equal([(true, false), (false, true)], JsonNode.Parse(json)["templates"][0]["sites"].AsArray().Select(each => ((bool)each["hasMixedUses"], (bool)each["keepsEntities"])));
    }

    [Fact]
    public async Task The_holes_of_a_string_inside_a_tag_are_sites_of_their_own()
    {
        using var site = new Site { ["page"] = "@{ var link = $\"href={url}\"; }\n<a @(on ? $\"title={name,5}\" : \"\") @link>" };

        var sites = JsonNode.Parse((await Tool.RunAsync("explain", site.Root, "--format", "json")).Output)["templates"][0]["sites"].AsArray();

        Assert.Equal(["1,23 url url", "2,20 name attribute"], sites.Select(each => $"{each["line"]},{each["column"]} {each["expression"]} {each["kind"]}").Distinct());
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
