using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Localization;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.Localization;
using Microsoft.Extensions.Primitives;

namespace ViewEngine.AspNetCore.Tests;

/// <summary>ASP.NET Core's types give the same in an MVC view and on the model of a standalone template.</summary>
public sealed class ContentTypeTests(ContentTypeTests.Hosts hosts) : IClassFixture<ContentTypeTests.Hosts>
{
    private const string Call = "ViewEngine.AspNetCore.Tests.ContentTypeTests.Sample(Model.V)";
    private const string Text = $"<p>@({Call})</p>";
    private const string Script = $"<script>f(@({Call}))</script>";
    private const string Tag = $"<a @({Call})></a>";
    private const string Link = $"""<a href="/a@({Call})"></a>""";
    private const string Style = $"""<p style="@({Call})"></p>""";

    public static object Sample(string name) => name switch
    {
        "HtmlString" => new HtmlString("g('<')"),
        "derived HtmlString" => new OwnHtmlString(),
        "LocalizedHtmlString" => new LocalizedHtmlString("key", "a &amp; {0}", false, "<"),
        "LocalizedString" => new LocalizedString("key", "a<"),
        "StringValues" => new StringValues(["a", "b"]),
        "HostString" => new HostString("a.example", 81),
        "PathString" => new PathString("/b c"),
        "QueryString" => new QueryString("?b=1&c=2"),
        "FragmentString" => new FragmentString("#b"),
        "text" => new StringHtmlContent("hit()<"),
        "empty text" => new StringHtmlContent(""),
        "number" => new StringHtmlContent("-1.5"),
        "name" => new StringHtmlContent("onclick"),
        "only markup" => new HtmlContentBuilder().AppendHtml("g()"),
        "markup and a number" => new HtmlFormattableString("g({0})", 3),
        "markup and text" => new HtmlFormattableString("g({0})", "hit()"),
        "TagBuilder" => new TagBuilder("b") { Attributes = { ["title"] = "x<" } },
        "attributes" => new HtmlFormattableString("title=\"{0}\" href=\"{1}\" hidden", "a\"", "/a"),
        "handler" => new HtmlFormattableString("onclick=\"f('{0}')\"", "a"),
        "unquoted" => new HtmlFormattableString("title={0}", "a onclick=hit()"),
        "script URL" => new HtmlFormattableString("href=\"{0}\"", "javascript:hit()"),
        "declaration" => new HtmlFormattableString("color:{0}", "red"),
        "two declarations" => new HtmlFormattableString("color:{0}", "red;background:url(javascript:hit())"),
        _ => throw new ArgumentOutOfRangeException(nameof(name)),
    };

    [Fact]
    public async Task A_helpers_attributes_are_not_read_as_escapes_of_the_string_around_them()
    {
        const string View = "<script>t.innerHTML = '<b @(new HtmlFormattableString(\"title=\\\"{0}\\\"\", Model.V))>'</script>";
        await using var site = await TestSite.StartAsync(CompiledViews.Protected([("Tag", View)]).Assembly);

        Assert.Contains(@"title=\u0022\\x22 lang=x\u0022", await site.RenderAsync("Tag", @"\x22 lang=x"));
    }

    [Theory]
    [InlineData(Script, "HtmlString", "<script>f(g('<'))</script>")]
    [InlineData(Script, "derived HtmlString", "<script>f(own)</script>")]
    [InlineData(Script, "LocalizedHtmlString", """<script>f("a \u0026 \u003C")</script>""")]
    [InlineData(Script, "LocalizedString", """<script>f("a\u003C")</script>""")]
    [InlineData(Script, "StringValues", """<script>f("a,b")</script>""")]
    [InlineData(Script, "HostString", """<script>f("a.example:81")</script>""")]
    [InlineData(Script, "FragmentString", """<script>f("#b")</script>""")]
    [InlineData(Script, "text", """<script>f("hit()\u003C")</script>""")]
    [InlineData(Script, "empty text", """<script>f("")</script>""")]
    [InlineData(Script, "number", "<script>f(-1.5)</script>")]
    [InlineData(Script, "only markup", "<script>f(g())</script>")]
    [InlineData(Script, "markup and a number", "<script>f(g(3))</script>")]
    [InlineData(Script, "markup and text", "VE0025")]
    [InlineData(Script, "TagBuilder", "VE0025")]
    [InlineData(Text, "TagBuilder", """<p><b title="x&lt;"></b></p>""")]
    [InlineData(Text, "text", "<p>hit()&lt;</p>")]
    [InlineData(Link, "PathString", """<a href="/a/b%20c"></a>""")]
    [InlineData(Link, "QueryString", """<a href="/a?b=1&amp;c=2"></a>""")]
    [InlineData(Link, "FragmentString", """<a href="/a#b"></a>""")]
    [InlineData(Tag, "name", "<a data-blocked></a>")]
    [InlineData(Tag, "attributes", """<a title="a&quot;" href="/a" hidden></a>""")]
    [InlineData(Tag, "handler", "VE0025")]
    [InlineData(Tag, "unquoted", "VE0025")]
    [InlineData(Tag, "script URL", "VE0025")]
    [InlineData(Style, "declaration", """<p style="color:red"></p>""")]
    [InlineData(Style, "two declarations", """<p style="/* blocked */"></p>""")]
    public async Task Both_back_ends_give_the_same(string view, string sample, string expected)
    {
        string standalone = view.Replace(Call, "Model.V", StringComparison.Ordinal);

        Assert.Equal(expected, await OutputOrCodeAsync(hosts.Views.RenderAsync(hosts.Site, view, sample)));
        Assert.Equal(expected, await OutputOrCodeAsync(hosts.Engine.RenderStringAsync(standalone, new { V = Sample(sample) })));
    }

    [Theory]
    [InlineData("<script>var a = @Html.DisplayFor(m => m.V);</script>", """<script>var a = "hit()";</script>""")]
    [InlineData("<script>var a = @Html.DisplayFor(m => m.Three);</script>", "<script>var a = 3;</script>")]
    [InlineData("""<script>var a = @await Html.PartialAsync("_Display");</script>""", """<script>var a = "hit()";</script>""")]
    public async Task Text_that_a_display_template_encoded_never_runs(string view, string expected) =>
        Assert.Equal(expected, await hosts.Views.RenderAsync(hosts.Site, view, "hit()"));

    private static async Task<string> OutputOrCodeAsync(Task<string> render)
    {
        try
        {
            return await render;
        }
        catch (TemplateException refusal)
        {
            return refusal.Diagnostics[0].Code;
        }
    }

    public sealed class Hosts : IAsyncLifetime
    {
        internal ViewTable Views { get; } = new(typeof(ContentTypeTests), ("_Display", "@Html.DisplayFor(m => m.V)"));

        internal TemplateEngine Engine { get; } = new();

        internal TestSite Site { get; private set; }

        public async Task InitializeAsync() => Site = await TestSite.StartAsync(Views.Compiled.Assembly);

        public async Task DisposeAsync()
        {
            Engine.Dispose();
            await Site.DisposeAsync();
        }
    }

    private sealed class OwnHtmlString() : HtmlString("own");
}
