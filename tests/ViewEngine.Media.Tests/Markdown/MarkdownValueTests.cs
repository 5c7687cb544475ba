using AngleSharp.Html.Parser;

namespace ViewEngine.Media.Tests.Markdown;

public sealed class MarkdownValueTests
{
    private const string Page = "@Markdown((string)Model)";

    [Theory]
    [InlineData("*a* ~~b~~ [c](/d?e=1&f=2)", "<em>a</em> <del>b</del> <a href=\"/d?e=1&amp;f=2\">c</a>")]
    [InlineData("<script>go()</script>", "&lt;script&gt;go()&lt;/script&gt;")]
    [InlineData("*a*{onclick=go()}", "<em>a</em>{onclick=go()}")]
    [InlineData("[a](javascript:go())", "<a href=\"about:invalid#blocked\">a</a>")]
    [InlineData("[a](JaVa&#9;Script&colon;go())", "<a href=\"about:invalid#blocked\">a</a>")]
    [InlineData("[a]\n\n[a]: vbscript:go", "<a href=\"about:invalid#blocked\">a</a>")]
    [InlineData("<javascript:go()>", "<a href=\"about:invalid#blocked\">about:invalid#blocked</a>")]
    [InlineData("[a](data:image/png;base64,AA)", "<a href=\"about:invalid#blocked\">a</a>")]
    [InlineData("![a](data:image/png;base64,AA)", "<img src=\"data:image/png;base64,AA\" alt=\"a\" />")]
    [InlineData("![a](data:text/html,AA)", "<img src=\"about:invalid#blocked\" alt=\"a\" />")]
    public async Task Untrusted_markdown_becomes_html(string markdown, string html) => Assert.Equal($"<p>{html}</p>\n", await Render.OneAsync(TemplateKind.Html, Page, markdown));

    [Theory]
    [InlineData(">", "", 130)]
    [InlineData(">", "", 20_000)]
    [InlineData("> - ", "", 100)]
    [InlineData("1. ", "", 5_000)]
    [InlineData("*a ", " b*", 3_000)]
    [InlineData("**", "**", 3_000)]
    [InlineData("~~a ", " b~~", 3_000)]
    [InlineData("[", "](/a)", 3_000)]
    [InlineData("![", "](/a)", 3_000)]
    [InlineData("[", "", 20_000)]
    [InlineData("|a", "|\n|-|", 3_000)]
    [InlineData("|*a\n|-\n", "", 3_000)]
    public async Task Text_that_nests_deeply_is_shown(string opener, string closer, int depth)
    {
        string markdown = $"{string.Concat(Enumerable.Repeat(opener, depth))}<i>word</i>{string.Concat(Enumerable.Repeat(closer, depth))}";

        string html = await Render.OneAsync(TemplateKind.Html, Page, markdown);

        Assert.Contains("&lt;i&gt;word&lt;/i&gt;", html, StringComparison.Ordinal);
        Assert.Equal("<p><em>next</em></p>\n", await Render.OneAsync(TemplateKind.Html, Page, "*next*"));
    }

    [Fact]
    public async Task Text_that_cannot_be_rendered_is_a_paragraph_with_its_lines() => Assert.Equal(
        $"<p>{string.Concat(Enumerable.Repeat("&gt;", 130))} [a](javascript:b)<br />\n*c*</p>\n",
        await Render.OneAsync(TemplateKind.Html, Page, new string('>', 130) + " [a](javascript:b)\r\n*c*"));

    [Fact]
    public async Task Braces_are_defused_for_a_framework()
    {
        using var engine = new TemplateEngine(new() { DefuseInterpolation = InterpolatingFramework.AngularJS });

        string html = await engine.RenderStringAsync(Page, "{&#123;a}} ![{{b}}](/c)");

        Assert.Equal("<p><!-- -->{<!-- -->{a}} <img src=\"/c\" alt=\"{\u2060{b}}\" /></p>\n", html);
    }

    [Fact]
    public async Task No_value_adds_an_element_or_attribute_of_its_own()
    {
        var values = Values.All.Select(value => $"{value}\n\n![{value}](<{value}> \"{value}\") [a]({value})\n\n```{value}\n```\n\n|{value}|\n|-|");
        foreach (var (_, output) in await Render.EachAsync(TemplateKind.Html, Page, values))
        {
            var elements = new HtmlParser().ParseDocument(output).Body.QuerySelectorAll("*");

            Assert.All(elements, element => Assert.Matches("^(p|a|img|em|strong|del|pre|code|h[1-6]|hr|br|ul|ol|li|blockquote|table|thead|tbody|tr|th|td)$", element.LocalName));
            Assert.All(elements.SelectMany(element => element.Attributes), attribute => Assert.Matches("^(href|src|alt|title|class|start)$", attribute.Name));
        }
    }

    [Fact]
    public async Task A_blocked_link_is_reported_at_the_call()
    {
        var page = await Render.Engine.CompileAsync<object>("<p>\n" + Page);
        List<TemplateDiagnostic> reports = [];

        await page.With(new() { Escaping = new() { OnBlocked = reports.Add } }).RenderAsync("[a](javascript:go())");

        Assert.Equal([("VE0026", 2, 2)], reports.Select(report => (report.Code, report.Line, report.Column)));
    }

    [Theory]
    [InlineData(TemplateKind.Html, "<a title=\"@Markdown(\"[a](b)\")\">", "<a title=\"<p><a href=&quot;b&quot;>a</a></p>\n\">")]
    [InlineData(TemplateKind.Xml, "<content>@Markdown(\"*a*\")</content>", "<content>&lt;p&gt;&lt;em&gt;a&lt;/em&gt;&lt;/p&gt;\n</content>")]
    [InlineData(TemplateKind.Html, "@Markdown(null)", "")]
    public async Task Its_html_is_encoded_for_other_places(TemplateKind kind, string source, string expected) => Assert.Equal(expected, await Render.OneAsync(kind, source));

    [Fact]
    public async Task It_cannot_become_code() => Assert.Equal("VE0025", (await Render.ErrorAsync(TemplateKind.Html, $"<script>{Page}</script>", "a")).Code);

    [Fact]
    public void It_works_without_a_template() => Assert.Equal("<p><a href=\"about:invalid#blocked\">a</a></p>\n", MarkdownContent.Markdown("[a](javascript:go())").ToString());
}
