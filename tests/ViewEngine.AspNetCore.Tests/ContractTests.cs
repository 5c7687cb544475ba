using AngleSharp.Html.Parser;
using Microsoft.Extensions.DependencyInjection;
using ViewEngine.Policy;

namespace ViewEngine.AspNetCore.Tests;

/// <summary>MVC's extension points work as under stock Razor wherever that is safe.</summary>
public sealed class ContractTests(ContractTests.Sites sites) : IClassFixture<ContractTests.Sites>
{
    private const string Using = "@using ViewEngine.AspNetCore.Tests.Custom\n";
    private const string Markup = Using + "@inherits MarkupPage<TModel>\n";
    private const string Tracing = Using + "@inherits TracingPage<TModel>\n";
    private const string Money = Using + "@inherits MoneyPage<TModel>\n";
    private const string Literal = Using + "@inherits LiteralPage<TModel>\n";
    private const string Api = """@{ var api = new Uri("https://api.example"); }""";

    private static readonly ViewTable Views = new(typeof(ContractTests), ("_Value", "<b>@Model.V</b>"));

    [Theory]
    [InlineData(Markup + """<p>@(new Markup("<b>x</b>")) @Model.V @Model.Three @Model.Null</p><pre>@(new Markup("<i>y</i>"))</pre>""")]
    [InlineData(Markup + """@{ ViewBag.M = new Markup("<b>x</b>"); }<p>@ViewBag.M @ViewData["M"] @ViewBag.Missing @(Model.Yes ? new Markup("<hr>") : 1) @(null)</p>""")]
    [InlineData(Markup + """@{ Func<object, object> row = @<li>@item</li>; }<twice>@row(new Markup("<b>x</b>"))</twice>@await Html.PartialAsync("_Value")""")]
    [InlineData(Tracing + """<p>@Model.V @Model.Three @Model.Yes @((object)Model.V) @((int?)null) @Html.Raw("<hr>") @Tags.Link("/a") @Html.DisplayFor(m => m.V)</p>""")]
    [InlineData(Tracing + """<a asp-action="A">@Model.V</a><svg><g>@Model.V</g></svg>""")]
    [InlineData(Money + """<p>@(new Money(5)) @((object)new Money(6)) @Model.V</p><pre>@(new Money(7))</pre>@if (Model.Yes) { @(new Money(8)) }""")]
    [InlineData(Money + """@{ ViewBag.M = new Money(5); }<p>@ViewBag.M @ViewBag.Missing</p>""")]
    [InlineData(Using + """<p>@(new Money(5)) @Model.V</p>""" + "\n" + """@functions { void Write(Money money) => WriteLiteral("<hr>"); }""")]
    [InlineData("""<p>@Model.V @Model.Three</p>""" + "\n" + """@functions { public override void Write(string value) => base.Write("!" + value); }""")]
    [InlineData("""<p>@Model.V @Model.Three</p>""" + "\n" + """@functions { public override void Write(object value) => base.Write("!" + value); }""")]
    [InlineData(Literal + """<p title="SITE @Model.V">SITE @("SITE")</p><a href="/SITE/@Model.Three/SITE/@Model.Three/SITE?a=SITE">x</a>""")]
    [InlineData(Using + "@inherits PlainPage<TModel>\n<p>@Model.V @Model.Three @(new Money(5)) @(null)</p>")]
    [InlineData("""<shout><p>a @Model.V @Model.Yes @Model.Person @Html.DisplayFor(m => m.V) @Html.Raw("raw")</p><pre>@Model.V</pre></shout>@Model.V""")]
    [InlineData("""<shout><twice>@Model.V</twice>@await Html.PartialAsync("_Value")</shout>""")]
    [InlineData("""<a href="@(new Uri("https://a.example/Köln a"))">x</a>""")]
    [InlineData(Api + """<a href="@(api)orders/@Model.Three" title="@api">@api</a><script>f("@(api)orders")</script>""")]
    [InlineData("""<p title="@(new Uri("HTTPS://A.example:443/a%20b"))">@(new Uri("https://a.example/K%C3%B6ln")) @(new Uri("a%20b", UriKind.Relative))</p>""")]
    public async Task A_view_has_the_dom_of_stock_razor(string view)
    {
        const string Value = "<a b=\"c\" d='e'>&amp; Köln";
        string expected = await sites.Stock.RenderAsync(Views.NameOf(view), Value);
        Assert.Equal(Dom(expected), Dom(await Views.RenderAsync(sites.Protected, view, Value)));

        static string Dom(string html) => new HtmlParser().ParseDocument("<body>" + html).Body.InnerHtml;
    }

    [Theory]
    [InlineData(Markup + """<p title="@(new Markup(Model.V))"></p><script>f('@(new Markup(Model.V))')</script>""", """<p title="a&quot;&lt;"></p><script>f('a\u0022\u003C')</script>""")]
    [InlineData(Markup + """<p>@TrustedContent.Html("<hr>") @TrustedContent.Script("a<b") @("a<".AsSpan())</p>""", "<p><hr> a&lt;b a&lt;</p>")]
    [InlineData("""<shout>@TrustedContent.Html("<hr>")<i title="@Model.V" lang="@Html.DisplayFor(m => m.V)"></i></shout>""", """<shout><hr><i title="a&quot;&lt;" lang="a&quot;&lt;"></i></shout>""")]
    [InlineData("""<select><option>@TrustedContent.Html("&nbsp;")</option></select>""", "<select><option>&nbsp;</option></select>")]
    [InlineData("""<a href="@(new Uri("https://a.example/a%20b%2Fc"))"></a><a href="@(new Uri("a%20b", UriKind.Relative))"></a>""", """<a href="https://a.example/a%20b%2Fc"></a><a href="a%20b"></a>""")]
    [InlineData("""<a ping="@(new Uri("https://a.example/a b"))"></a>""", """<a ping="https://a.example/a%20b"></a>""")]
    public async Task Other_places_and_our_own_types_keep_their_treatment(string view, string expected) =>
        Assert.Equal(expected, await Views.RenderAsync(sites.Protected, view, "a\"<"));

    [Theory]
    [InlineData(Markup + """@{ Func<object, object> code = @<text>go(@item)</text>; }<script>@code(Model.V)</script>""")]
    [InlineData(Markup + """<script>@{ Write(Model.V); }</script>""")]
    public async Task What_the_page_wrote_still_counts_as_a_value(string view)
    {
        var failure = await Assert.ThrowsAsync<TemplateException>(() => Views.RenderAsync(sites.Protected, view, "a"));
        Assert.Equal("VE0025", failure.Diagnostics.Single().Code);
    }

    [Theory]
    [InlineData(Money + "<p>@Html.Raw(Model.V)|@(new Money(5))|@Model.V</p>", ValueTrust.Raw, "<p>|<data>5 ct</data>|a</p>")]
    [InlineData(Money + "<p>@Html.Raw(Model.V)|@(new Money(5))|@Model.V</p>", ValueTrust.None, "<p>a||</p>")]
    [InlineData("<shout>@Html.Raw(Model.V)|@Model.V</shout>", ValueTrust.None, "<shout>a|</shout>")]
    public async Task Rules_see_the_values_that_the_page_writes(string view, ValueTrust blocked, string expected)
    {
        await using var site = await TestSite.StartAsync(
            Views.Compiled.Assembly,
            builder => builder.Services.AddViewEngine(options => options.Rules = [Rule.Or(Rule.Trust(blocked), Rule.Replace("no"))]));

        Assert.Equal(expected, await Views.RenderAsync(site, view, "a"));
    }

    [Theory]
    [InlineData("<p>Köln</p>", "utf8")]
    [InlineData("<p>Köln</p>", "no-such-charset")]
    public async Task An_unknown_charset_gets_what_mvc_writes(string view, string charset)
    {
        var response = await sites.Protected.Client.GetAsync($"/Show?view={Views.NameOf(view)}&contentType=text/html;charset={charset}");

        Assert.Equal(charset, response.Content.Headers.ContentType.CharSet);
        Assert.Equal("<p>Köln</p>"u8.ToArray(), await response.Content.ReadAsByteArrayAsync());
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
