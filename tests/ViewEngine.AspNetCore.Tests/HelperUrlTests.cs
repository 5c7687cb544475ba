using Microsoft.AspNetCore.Html;
using Microsoft.Extensions.DependencyInjection;
using ViewEngine.AspNetCore.Tests.Custom;
using ViewEngine.Policy;

namespace ViewEngine.AspNetCore.Tests;

/// <summary>The URL attributes that helpers write meet the URL rules, and all else that they write stays the same.</summary>
public sealed class HelperUrlTests(HelperUrlTests.Sites sites) : IClassFixture<HelperUrlTests.Sites>
{
    private const string Script = "javascript:hit()";
    private const string Elsewhere = "//other.example/a";
    private const string Blocked = "about:invalid#blocked";
    private const string Using = "@using ViewEngine.AspNetCore.Tests.Custom\n";
    private const string Profile = Using + "@{ var profile = new Profile(Model.V); }";
    private const string Localizer = "@inject Microsoft.AspNetCore.Mvc.Localization.IViewLocalizer L\n";
    private const string Link = Using + "@Tags.Link(Model.V)";
    private const string Form = "@using (Html.BeginForm(FormMethod.Get, new { action = Model.V })) { <hr> }";

    private static readonly ViewTable Views = new(
        typeof(HelperUrlTests),
        ("_Link", Link),
        ("_Authors", """@Html.ActionLink("x", "A", "B", null, new { href = "javascript:go()" })<a href="javascript:go()">@Model.V</a>"""),
        ("_Editor", "@Html.ValueFor(m => m.V)"));

    [Theory]
    [InlineData(Profile + "@Html.DisplayFor(m => profile.Site)", Script)]
    [InlineData(Profile + "@Html.DisplayFor(m => profile)", Script)]
    [InlineData("""@Html.DisplayFor(m => m.V, "Url")""", Script)]
    [InlineData("""@Html.ActionLink("x", "A", "B", null, new { href = Model.V })""", Script)]
    [InlineData("""@Html.RouteLink("x", new { action = "A" }, new Dictionary<string, object> { ["HREF"] = Model.V })""", Script)]
    [InlineData("""@Html.TextBox("a", "", new { type = "submit", formaction = Model.V })""", Script)]
    [InlineData(Form, Script)]
    [InlineData("""@{ Html.BeginRouteForm(null, FormMethod.Get, new { action = await Task.FromResult(Model.V) }); }""", Script)]
    [InlineData(Link, Script)]
    [InlineData(Link, " JavaScript:hit()")]
    [InlineData(Link, "data:text/html,hit()")]
    [InlineData(Using + "<pre>@Tags.Link(Model.V)</pre>", Script)]
    [InlineData(Using + "<twice>@Tags.Around(Tags.Around(Tags.Link(Model.V)))</twice>", Script)]
    [InlineData(Using + "@Tags.Link(Model.V).RenderStartTag()x</a>", Script)]
    [InlineData(Using + "@(new HtmlContentBuilder().AppendHtml(Tags.Link(Model.V)))", Script)]
    [InlineData(Using + "@inherits MarkupPage<TModel>\n@Tags.Link(Model.V)", Script)]
    [InlineData(Using + "@{ ViewBag.Link = Tags.Link(Model.V); }@ViewBag.Link", Script)]
    [InlineData("""@(new HtmlContentBuilder().AppendHtml("<a href='").Append(Model.V).AppendHtml("'>x</a>"))""", Script)]
    [InlineData("""@(new HtmlFormattableString("<a title='>' href = {0}>x</a>", Model.V))""", Script)]
    [InlineData(Localizer + """@L["<a href=\"{0}\">x</a>", Model.V]""", Script)]
    [InlineData(Using + Localizer + """@L["See {0}", Tags.Link(Model.V)]""", Script)]
    [InlineData("""<partial name="_Link" />""", Script)]
    [InlineData(Using + """@Tags.Of("script", "src", Model.V)""", Elsewhere)]
    [InlineData(Using + """@Tags.Of("link", "href", Model.V).With("rel", "Stylesheet")""", Elsewhere)]
    [InlineData(Using + """@Tags.Of("img", "srcset", Model.V)""", "data:text/html,a 2x")]
    [InlineData(Using + """@Tags.Of("iframe", "src", Model.V).With("download", "a")""", "data:application/pdf,a")]
    public async Task A_harmful_url_is_blocked_and_nothing_else_changes(string view, string value)
    {
        string stock = await sites.Stock.RenderAsync(Views.NameOf(view), value);
        sites.Protected.Log.Clear();

        string html = await Views.RenderAsync(sites.Protected, view, value);

        Assert.Contains(Blocked, html);
        Assert.Equal(stock, html.Replace(Blocked, value, StringComparison.Ordinal));
        Assert.Equal(html.Split(Blocked).Length - 1, sites.Protected.Log.Count(entry => entry.Contains("VE0026")));
        Assert.Equal(await sites.Stock.RenderAsync(Views.NameOf(view), "/a?b&c"), await Views.RenderAsync(sites.Protected, view, "/a?b&c"));
    }

    [Theory]
    [InlineData("""@Html.ActionLink("x", "A", "B", null, new { href = $"https://{Model.Zip}.shop.example{Model.V}" })""", "/a?b", ".other.example")]
    [InlineData(Using + """@Tags.Of("img", "src", "https://" + Model.V + ".shop.example/a.png")""", "eu", "other.example/")]
    [InlineData(Using + """@Tags.Link($"http://intranet{Model.V}")""", "/a", "@other.example")]
    public async Task A_value_cannot_change_the_host_that_the_author_gave_a_helper(string view, string ordinary, string harmful)
    {
        Assert.Equal(await sites.Stock.RenderAsync(Views.NameOf(view), ordinary), await Views.RenderAsync(sites.Protected, view, ordinary));

        Assert.Contains($"=\"{Blocked}\"", await Views.RenderAsync(sites.Protected, view, harmful));
        Assert.EndsWith("pass TrustedContent.Url in an element that the view writes itself.", sites.Protected.Log.Last());
    }

    [Theory]
    [InlineData(Using + """@Tags.Link(Model.V).With("download", "a.html")""", "data:text/html,a")]
    [InlineData(Using + """@Tags.Of("img", "src", Model.V)""", "data:image/svg+xml;base64,PHN2Zy8+")]
    [InlineData(Using + """@Tags.Of("embed", "src", $"data:application/pdf;base64,{Model.V}")""", "JVBE")]
    [InlineData(Using + """@Tags.Link($"https://{Model.V}")""", "shop.example/a?b")]
    [InlineData(Using + """@Tags.Link($"https://shop.example:{Model.Three}{Model.V}.png")""", "/a")]
    [InlineData(Link, "javascript:void(0)")]
    [InlineData(Link, "javascript:;")]
    [InlineData(Link, "https://other.example/a b?c=ä")]
    [InlineData(Profile + "@Html.DisplayFor(m => profile.Mail)", Script)]
    [InlineData("""@Html.ActionLink(Model.V, "A", "B", null, new { href = "javascript:go('a')" })""", "go")]
    [InlineData("""@Html.ActionLink("x", "A", "B", null, new { href = $"javascript:go({Model.Three})" })""", "")]
    [InlineData("""@Html.ActionLink("x", "A", "B", null, new { href = "javascript:go(" + Model.V + ")" })""", "12")]
    [InlineData("""@Html.ActionLink("x", "A", "B", null, new { href = $"javascript:go('{Model.V}', {Model.Three})" })""", "a-1")]
    [InlineData(Using + """@Tags.Of("script", "src", $"https://cdn.example/a.js?key={Model.V}")""", "a&b")]
    [InlineData("""@{ var attributes = new { href = "javascript:go()" }; }@Html.ActionLink("x", "A", "B", null, attributes)""", "")]
    [InlineData("""@{ var tag = new TagBuilder("script"); tag.Attributes["src"] = "https://cdn.example/a.js"; }@tag""", "")]
    [InlineData("""@using (Html.BeginForm(FormMethod.Get, new { action = "javascript:go()" })) { <hr> }""", "")]
    [InlineData("""@try { Html.BeginForm(FormMethod.Get, int.Parse(Model.V)); } catch (FormatException) { <a href="javascript:go()">@Model.V</a> }""", "x")]
    [InlineData(Using + """@Tags.Around(await Html.PartialAsync("_Authors"))""", "go")]
    [InlineData(Using + """@Tags.Of("link", "href", Model.V).With("rel", "icon")""", Elsewhere)]
    [InlineData(Using + """@Tags.Of("a", "title", Model.V)""", Script)]
    [InlineData("""@(new HtmlContentBuilder().AppendHtml("<a href='javascript:go()'>").Append(Model.V).AppendHtml("</a>"))""", "go")]
    [InlineData("""@(new HtmlFormattableString("<a href='javascript:go({0})'>x</a>", Model.Three))""", "")]
    [InlineData("""@(new HtmlFormattableString("<script src='https://cdn.example/{0}.js'></script>", Model.V))""", "v2")]
    [InlineData("""@{ var parts = new HtmlContentBuilder().Append("a"); }@parts @{ parts.Append("b"); }@parts""", "")]
    [InlineData(Using + """@{ var tag = Tags.Link("/a"); }@tag @{ tag.AddCssClass("late"); }""", "")]
    public async Task A_working_page_stays_the_same(string view, string value) =>
        Assert.Equal(await sites.Stock.RenderAsync(Views.NameOf(view), value), await Views.RenderAsync(sites.Protected, view, value));

    [Theory]
    [InlineData("""@Html.ActionLink("x", "A", "B", null, new { href = "javascript:go(" + Model.V + ")" })""", "1);hit(2")]
    [InlineData("""@Html.ActionLink("x", "A", "B", null, new { href = Model.No ? "javascript:go()" : Model.V })""", "javascript:go();hit()")]
    [InlineData("""@(new HtmlFormattableString("<a href=\"javascript:go('{0}')\">x</a>", Model.V))""", "');hit('")]
    [InlineData("""@(new HtmlFormattableString("<script src='https://cdn.example{0}/a.js'></script>", Model.V))""", ".hit.example")]
    [InlineData("""@Html.ActionLink("x", "A", "B", null, new { href = $"javascript:{Model.V}()" })""", "hit")]
    [InlineData("""@Html.ActionLink("x", "A", "B", null, new { href = $"javascript:go('{Model.V}')" })""", "'-hit()-'")]
    [InlineData(Using + """@Tags.Of("script", "src", "https://cdn.example" + Model.V)""", ".hit.example/a.js")]
    [InlineData(Link, "java\nscript:hit()")]
    [InlineData(Using + """@Tags.Of("meta", "content", "0;url=" + Model.V).With("http-equiv", "refresh")""", Script)]
    [InlineData(Using + "<script>p.innerHTML = '@Tags.Link(Model.V)';</script>", Script)]
    public async Task A_value_cannot_hide_in_the_authors_url(string view, string value)
    {
        Assert.Contains("hit", await sites.Stock.RenderAsync(Views.NameOf(view), value));
        Assert.DoesNotContain("hit", await Views.RenderAsync(sites.Protected, view, value));
    }

    [Theory]
    [InlineData(Link)]
    [InlineData(Form)]
    public async Task The_applications_policy_applies(string view)
    {
        await using var reporting = await StartAsync(options => options.BlockedValues = BlockedValueAction.ReportOnly);
        await using var throwing = await StartAsync(options => options.BlockedValues = BlockedValueAction.Throw);
        await using var strict = await StartAsync(options => options.Rules = [Rule.Or(Rule.Context(ValueContext.Link), Rule.Replace("no"))]);

        Assert.Contains(Script, await Views.RenderAsync(reporting, view, Script));
        Assert.Single(reporting.Log, entry => entry.Contains("would be blocked") && entry.Contains(Views.NameOf(view)));
        await Assert.ThrowsAsync<TemplateException>(() => Views.RenderAsync(throwing, view, Script));
        Assert.Contains(Blocked, await Views.RenderAsync(strict, view, "https://a.example/"));

        static Task<TestSite> StartAsync(Action<ViewEngineOptions> configure) =>
            TestSite.StartAsync(Views.Compiled.Assembly, builder => builder.Services.AddViewEngine(configure));
    }

    [Fact]
    public async Task A_standalone_template_blocks_them_too()
    {
        using var engine = new TemplateEngine();
        IHtmlContent content = Tags.Around(Tags.Link(Script));

        Assert.Equal($"""<p><a href="{Blocked}"></a></p>""", await engine.RenderStringAsync("@Model.V", new { V = content }));
    }

    [Theory]
    [InlineData("<script>var a = @Html.ValueFor(m => m.V);</script>", """<script>var a = "hit()";</script>""")]
    [InlineData("<script>var a = @Html.DisplayTextFor(m => m.V);</script>", """<script>var a = "hit()";</script>""")]
    [InlineData("<script>var a = @Html.Id(Model.V);</script>", """<script>var a = "hit__";</script>""")]
    [InlineData("<script>var a = @Html.Display(\"V\");</script>", """<script>var a = "hit()";</script>""")]
    [InlineData("""<a onclick="f(@Html.DisplayFor(m => m.V))"></a>""", """<a onclick="f(&quot;hit()&quot;)"></a>""")]
    [InlineData("""<a asp-action="A" onclick="@Html.DisplayFor(m => m.V)"></a>""", """<a onclick="&quot;hit()&quot;" href="/Home/A"></a>""")]
    [InlineData(Profile + "@{ var all = new[] { profile }; }<script>var a = @Html.DisplayFor(m => all);</script>", """<script>var a = "hit()";</script>""")]
    [InlineData("<script>var a = @Html.EditorFor(m => m.V);</script>", "VE0025")]
    [InlineData("""<script>var a = @await Html.PartialAsync("_Editor");</script>""", "VE0025")]
    [InlineData("""<script>var a = @await Html.PartialAsync("_Link");</script>""", "VE0025")]
    [InlineData(Using + "@inherits MarkupPage<TModel>\n<script>@{ Write(Html.DisplayFor(m => m.V)); }</script>", """<script>"hit()"</script>""")]
    public async Task Text_that_a_helper_encoded_never_runs(string view, string expected)
    {
        try
        {
            Assert.Equal(expected, await Views.RenderAsync(sites.Protected, view, "hit()"));
        }
        catch (TemplateException refusal)
        {
            Assert.Equal(expected, refusal.Diagnostics[0].Code);
        }
    }

    public sealed class Sites : IAsyncLifetime
    {
        internal TestSite Protected { get; private set; }

        internal TestSite Stock { get; private set; }

        public async Task InitializeAsync()
        {
            Protected = await TestSite.StartAsync(Views.Compiled.Assembly);
            Stock = await TestSite.StartAsync(CompiledViews.Stock(Views.All).Assembly);
        }

        public async Task DisposeAsync()
        {
            await Protected.DisposeAsync();
            await Stock.DisposeAsync();
        }
    }
}
