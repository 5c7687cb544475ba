using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Markdig;

namespace ViewEngine.Media.Tests.Markdown;

public sealed class MarkdownTemplateTests
{
    // Markdig fails on the first when it makes a heading's id, and AngleSharp takes the second for the end of its input.
    private const string NotForTheJudges = "\uFFFE\uFFFF";

    private static readonly MarkdownPipeline Advanced = new MarkdownPipelineBuilder().UsePipeTables(new() { UseGfmRules = true }).UseAdvancedExtensions().Build();

    [Theory]
    [InlineData("@Model", "p", "§")]
    [InlineData("Text\n@Model\nand 1@(Model)", "p", "Text\n§\nand 1§")]
    [InlineData("## @Model", "h2", "§")]
    [InlineData("- @Model\n\n    a @Model", "li > p:last-child", "a §")]
    [InlineData("> **a @Model b** &@Model <@Model> \\@Model", "blockquote > p", "a § b &§ <§> \\§")]
    [InlineData("| a | b |\n|---|---|\n| @Model | c |\n", "td", "§")]
    [InlineData("[@Model](/a)", "a", "§")]
    [InlineData("It`s @Model\n\n`b`", "p", "It`s §")]
    [InlineData("<details><summary>@Model</summary>\n\nb\n\n</details>\n", "summary", "§")]
    public async Task A_value_stays_text(string source, string selector, string expected)
    {
        // Markdig writes a CR as it is, and HTML reads that as a line feed.
        var values = Values.All.Where(value => value is not "" && !value.Contains('\r')).Concat(Values.EveryCharacter(except: "\r" + NotForTheJudges));
        var renders = await Render.EachAsync(TemplateKind.Markdown, source, values.Prepend("x"));
        foreach (var (value, output) in renders)
        {
            var body = Read(output);

            Assert.True(expected.Replace("§", value) == body.QuerySelector(selector)?.TextContent, $"{output}\n{body.InnerHtml}");
            Assert.Equal(Shape(Read(renders[0].Output)), Shape(body));
        }
    }

    [Theory]
    [InlineData("`@Model`", "§", "\r\n")]
    [InlineData("a ``@Model`` b", "§", "\r\n")]
    [InlineData("`run @Model now`", "run § now", "\r\n`")]
    [InlineData("| a | b |\n|---|---|\n| `@Model` | c |\n", "§", "\r\n")]
    [InlineData("~~~~sh\n@Model\n~~~~\n\n*a*", "§\n", "\r~")]
    [InlineData("> ~~~\n> a @Model b\n> ~~~\n", "a § b\n", "\r~\t")]
    [InlineData("a\n\n    b @Model c\n", "b § c\n", "\r\t")]
    public async Task A_value_stays_code(string source, string expected, string excluded)
    {
        var values = Values.All.Where(value => value.Trim() is not "" && !value.Any(excluded.Contains)).Concat(Values.EveryCharacter(excluded + NotForTheJudges));
        var renders = await Render.EachAsync(TemplateKind.Markdown, source, values.Prepend("x"));
        foreach (var (value, output) in renders)
        {
            var body = Read(output);

            Assert.True(expected.Replace("§", value) == body.QuerySelector("code")?.TextContent, $"{output}\n{body.InnerHtml}");
            Assert.Equal(Shape(Read(renders[0].Output)), Shape(body));
        }
    }

    [Fact]
    public async Task A_value_stays_in_its_link()
    {
        foreach (var (value, output) in await Render.EachAsync(TemplateKind.Markdown, "[a](/find?q=@Model \"t @Model\") [b](@(\"/\" + Model)) https://a.example/?@(Model)x", Values.All.Where(value => !value.Contains('\r'))))
        {
            var links = Read(output).QuerySelectorAll("*");

            Assert.True(links.Select(element => element.LocalName).SequenceEqual(["p", "a", "a", "a"]), output);
            Assert.Equal(("/find?q=" + value, "t " + value), (Uri.UnescapeDataString(links[1].GetAttribute("href")), links[1].GetAttribute("title")));
            Assert.Equal($"https://a.example/?{value}x", Uri.UnescapeDataString(links[3].GetAttribute("href")));
        }
    }

    [Theory]
    [InlineData("@Model", "Version 1.2 (beta), it's fine - really!", "Version 1.2 (beta), it's fine - really\\!")]
    [InlineData("[a](@Model)", "javascript:go()", "[a](about:invalid#blocked)")]
    [InlineData("[a]: @Model\n", "javascript:go()", "[a]: about:invalid#blocked\n")]
    [InlineData("<a href=\"@Model\">a</a>", "javascript:go()", "<a href=\"about:invalid#blocked\">a</a>")]
    [InlineData("```@Model\n```\n", "c#", "```c#\n```\n")]
    public async Task The_source_is_as_expected(string source, string value, string expected) => Assert.Equal(expected, await Render.OneAsync(TemplateKind.Markdown, source, value));

    [Theory]
    [InlineData("```\n@Model\n```\n", "a\n```\n<b>", "U+0060")]
    [InlineData("`a @Model b`", "` <b> `", "U+0060")]
    [InlineData("`@Model`", "a\n\nb", "U+000A")]
    public async Task What_would_end_the_code_is_an_error(string source, string value, string character) =>
        Assert.Contains(character, (await Render.ErrorAsync(TemplateKind.Markdown, source, value)).Message);

    [Fact]
    public async Task A_page_goes_into_an_html_layout()
    {
        using var folder = new Folder
        {
            ["_layout"] = "<title>@ViewData[\"Title\"]</title><main>@RenderBody()</main>",
            ["page.md"] = "@{ Layout = \"_layout\"; ViewData[\"Title\"] = Model; }\n# @Model\n\n<kbd>a</kbd> `@Model`\n\n```\n@Model\n```\n",
        };

        Assert.Equal(
            "<title>*&lt;b&gt;*</title><main><h1>*&lt;b&gt;*</h1>\n<p><kbd>a</kbd> <code>*&lt;b&gt;*</code></p>\n<pre><code>*&lt;b&gt;*\n</code></pre>\n</main>",
            await folder.RenderAsync("page.md", "*<b>*"));
    }

    [Fact]
    public async Task Code_that_the_parser_reads_as_something_else_is_not_rendered()
    {
        using var folder = new Folder
        {
            ["page"] = "@await Html.PartialAsync(\"_outer.md\")",
            ["_outer.md"] = "Not a fence: @await Html.PartialAsync(\"_code.md\")",
            ["_code.md"] = "~~~\n@Model\n~~~\n",
        };

        Assert.Equal("VE0015", (await folder.ErrorAsync("page", "<b>")).Code);
    }

    private static IElement Read(string markdown) => new HtmlParser().ParseDocument(Markdig.Markdown.ToHtml(markdown, Advanced)).Body;

    private static string Shape(IElement body) => string.Join(" ", body.QuerySelectorAll("*").Select(element => $"{element.LocalName}:{element.Attributes.Count(each => each.Name != "id")}"));
}
