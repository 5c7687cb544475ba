using AngleSharp.Html.Parser;

namespace ViewEngine.AspNetCore.Tests;

/// <summary>What only MVC has: tag helpers, its buffers and its kinds of content.</summary>
public sealed class ViewTests(ViewTests.Sites sites) : IClassFixture<ViewTests.Sites>
{
    private const string Script = "javascript:alert(1)";
    private const string Blocked = "about:invalid#blocked";

    private static readonly ViewTable Views = new(
        typeof(ViewTests),
        ("_Value", "<b>@Model.V</b>"),
        ("_Nested", "<partial name=\"_Value\" />"),
        ("_Nothing", "@{ IgnoreBody(); }-"),
        ("_Code", "let ready = true;"),
        ("_ScriptLayout", "<script>@RenderSection(\"Code\")</script>@RenderBody()"),
        ("_Itself", "@await Html.PartialAsync(\"_Itself\")"),
        ("_CallInScript", "@RenderBody()<script>let a = @ViewBag.Row();</script>"),
        ("_CallInTitle", "@RenderBody()<p title=\"a@(ViewBag.Row())\"></p>"),
        ("_LazySection", "@RenderBody()@{ var all = new[] { 1 }.Select(n => RenderSection(\"Code\")); }<script>let a = @all.Count();</script>"),
        ("_CatchingLayout", "@RenderBody()@try { @RenderSection(\"Code\") } catch { }@Model.V"),
        ("_BodyInScript", "<script>@RenderBody()</script>"),
        ("_Layout", "<title>@RenderSection(\"Title\")</title><main>@RenderBody()</main>"));

    [Theory]
    [InlineData("""<a asp-action="A" asp-route-q="@Model.V" title="@Model.V" data-v='@Model.V'>@Model.V</a>""")]
    [InlineData("""<input asp-for="V" class="a @Model.Null @Model.V" disabled="@Model.No" required="@Model.Yes" lang="@Model.Null" dir="@Model.Empty">""")]
    [InlineData("""<input asp-for="V" data-a="@Model.No" data-b="@Model.Null" title=@Model.V placeholder="@if (Model.Yes) {<text>@Model.V</text>}">""")]
    [InlineData("""<select asp-for="V"><option value="@Model.V" selected="@Model.No">@Model.V</option><option>@Model.V</option></select>""")]
    [InlineData("""<textarea asp-for="V" rows="@Model.Three"></textarea><label asp-for="V" title="&amp; @Model.V"></label>""")]
    [InlineData("""<img src="/a.png?x=1&copy=@Model.Three&amp;y" asp-append-version="true" alt="@Model.V">""")]
    [InlineData("""<link rel="stylesheet" href="~/@(Model.Zip).css"><a href="~/a?b=@Model.Three">x</a><script src="~/a.js" defer></script>""")]
    [InlineData("""<twice><twice><i title="@Model.V">@Model.V</i></twice></twice><cache>@Model.V</cache>""")]
    [InlineData("""<source-text><i>@Model.V @Model.Three @Model.Person</i></source-text>""")]
    [InlineData("""<environment exclude="None"><partial name="_Nested" /></environment>@await Html.PartialAsync("_Value")""")]
    [InlineData("""@{ Layout = "_Layout"; }""" + "\n" + """@section Title {@Model.V}<p>@Model.V</p>""")]
    [InlineData("""@{ Func<string, object> link = @<a asp-action="A" title="@item">@item</a>; }<twice>@link(Model.V)</twice>""")]
    [InlineData("""@{ await Link(Model.V); }""" + "\n" + """@functions { async Task Link(string text) { <a asp-action="A" title="@text">@text</a> } }""")]
    [InlineData("""@using (Html.BeginForm(FormMethod.Get)) { @Html.TextBoxFor(m => m.V) <i title="@Html.DisplayFor(m => m.V)" id="@Html.IdFor(m => m.V)"></i> }""")]
    [InlineData("""@inject Microsoft.AspNetCore.Mvc.Localization.IViewLocalizer L""" + "\n" + """<p title="@L["Hi {0}", Model.V]">@L["<b>{0}</b>", Model.V]</p>""")]
    [InlineData("""@{ ViewBag.V = Model.V; }<a asp-action="A" title="@ViewBag.V" lang="@ViewBag.Missing" hidden="@ViewData["Missing"]">@ViewBag.V</a>""")]
    [InlineData("""<svg><a asp-action="A"><text>@Model.V</text></a></svg><noscript><a asp-action="A" title="@Model.V">x</a></noscript>""")]
    [InlineData("""<!-- <a asp-action="A" title="@Model.Three">x</a> --><!a asp-action="A" title="@Model.V">x</!a>""")]
    [InlineData("""@for (int i = 0; i < 2; i++) { <twice>@if (i == 0) { <i>@Model.V</i> return; }<b>@i</b></twice> }""")]
    [InlineData("""@{ Write(Model.V); WriteLiteral("<hr>"); Output.Write("<br>"); }""")]
    [InlineData("""<probe caption="@Model.Three @Model.Yes" style="@Model.Zip;" onclick="@Model.Zip" />""")]
    [InlineData("""<script type="text/html">@using (Html.BeginForm(FormMethod.Get)) { <i>@Model.Three</i> }</script>""")]
    [InlineData("""@{ int Row(int n) { <i>@n</i> return n; } var rows = new[] { 1 }.Select(Row); }<script type="text/html"><twice>@rows.Sum()</twice>@rows.Sum()</script>""")]
    [InlineData("""@{ Layout = "_CallInTitle"; int Row() { <text>@Model.V</text> return 1; } ViewBag.Row = (Func<int>)Row; }""")]
    [InlineData("""@inherits Microsoft.AspNetCore.Mvc.Razor.RazorPage<TModel>""" + "\n<p>@Model.V</p>")]
    public async Task A_view_that_stock_razor_gets_right_keeps_its_dom(string view)
    {
        const string Value = "<a b=\"c\" d='e'>&amp; Köln+你好";
        string expected = await sites.Stock.RenderAsync(Views.NameOf(view), Value);
        Assert.Equal(Dom(expected), Dom(await Views.RenderAsync(sites.Protected, view, Value)));

        static string Dom(string html) => new HtmlParser().ParseDocument("<body>" + html).Body.InnerHtml;
    }

    [Theory]
    [InlineData("""<img src="@Model.V" asp-append-version="true">""", Script, $"""<img src="{Blocked}">""")]
    [InlineData("""<img src="/a?q=@Model.V" asp-append-version="true">""", "x&y", """<img src="/a?q=x%26y">""")]
    [InlineData("""<script src="@Model.V" asp-append-version="true"></script>""", "https://other.example/a.js", $"""<script src="{Blocked}"></script>""")]
    [InlineData("""<script src="@Model.V" asp-append-version="true"></script>""", "~//other.example/a.js", $"""<script src="{Blocked}"></script>""")]
    [InlineData("""<script src="@Model.V" asp-append-version="true"></script>""", "~/a.js", """<script src="/a.js"></script>""")]
    [InlineData("""<a href="~/@Model.V"></a>""", "/other.example", """<a href="/about:invalid%23blocked"></a>""")]
    [InlineData("""<link href="@Model.V" asp-append-version="true" rel="stylesheet">""", "//other.example/a", $"""<link href="{Blocked}" rel="stylesheet">""")]
    [InlineData("""<link href="@Model.V" asp-append-version="true" rel="@("style" + "sheet")">""", "//other.example/a", $"""<link href="{Blocked}" rel="stylesheet">""")]
    [InlineData("""<link href="@Model.V" asp-append-version="true" rel="icon">""", "//other.example/a", """<link href="//other.example/a" rel="icon">""")]
    [InlineData("""<script type="@(Model.Yes ? "text/plain" : "text/javascript")">f(@Model.V)</script>""", "a'", """<script type="text/plain">f(a&#39;)</script>""")]
    [InlineData("""<script type="@(Model.No ? "text/plain" : "text/javascript")">f(@Model.V)</script>""", "a'", """<script type="text/javascript">f("a\u0027")</script>""")]
    [InlineData("""<script type="module">f(@Model.V)</script>""", "a'", """<script type="module">f("a\u0027")</script>""")]
    [InlineData("""<script type="text/html"><a href="~/?q=@Model.V">@Model.V</a></script>""", "<", """<script type="text/html"><a href="/?q=%3C">&lt;</a></script>""")]
    [InlineData("""<a href="~/" onclick="f(@Model.V)"></a>""", "a", """<a href="/" onclick="f(&quot;a&quot;)"></a>""")]
    [InlineData("""<a asp-action="A" asp-controller="B" asp-protocol="@Model.V"></a>""", "https", """<a href="https://localhost/B/A"></a>""")]
    [InlineData("""<a asp-action="A" asp-controller="B" asp-protocol="@Model.V"></a>""", "javascript", $"""<a href="{Blocked}://localhost/B/A"></a>""")]
    [InlineData("""<script src="~/a.js" />@Model.V""", "f()", """<script src="/a.js">"f()"</script>""")]
    [InlineData("""<probe href="@Model.V" />""", Script, Blocked)]
    [InlineData("""<probe href="@Model.V" />""", "/a?b=1&c='2'", "/a?b=1&c='2'")]
    [InlineData("""<button probed onclick="f(@Model.V)"></button>""", "a", """f("a")""")]
    [InlineData("""@tagHelperPrefix th:""" + "\n" + """<th:script src="@Model.V" asp-append-version="true"></th:script>""", "//other.example", $"""<script src="{Blocked}"></script>""")]
    [InlineData("""<script>@await Html.PartialAsync("_Code")</script>""", "", "<script>let ready = true;</script>")]
    [InlineData("""@{ Layout = "_ScriptLayout"; }""" + "\n" + """@section Code {go();}""", "", "<script>go();</script>")]
    [InlineData("""<script>f(@Json.Serialize(Model.V))</script>""", "a", """<script>f("a")</script>""")]
    [InlineData("""<a href="/a@(new Microsoft.AspNetCore.Http.QueryString("?b=c%20d&e"))"></a>""", "", """<a href="/a?b=c%20d&amp;e"></a>""")]
    [InlineData("""<script>f(@(new Microsoft.Extensions.Primitives.StringValues(Model.V)))</script>""", "a", """<script>f("a")</script>""")]
    [InlineData("""@inject Microsoft.AspNetCore.Mvc.Localization.IViewLocalizer L""" + "\n" + """<script>f("@L["ä {0}", Model.V]")</script>""", "ö\\", """<script>f("ä ö\\")</script>""")]
    public async Task A_value_is_encoded_for_the_place_it_reaches(string view, string value, string expected) =>
        Assert.Equal(expected, await Views.RenderAsync(sites.Protected, view, value));

    [Theory]
    [InlineData("""<script src="/a.js" asp-fallback-src="@Model.V" asp-fallback-test="a"></script>""", "//other.example/a.js", "other.example")]
    [InlineData("""<script src="/a.js" asp-fallback-src="/b.js" asp-fallback-test="f('@Model.V')"></script>""", "</script><hr>", "<hr>")]
    [InlineData("""<link rel="stylesheet" href="/a" asp-fallback-href="@Model.V" asp-fallback-test-class="a" asp-fallback-test-property="b" asp-fallback-test-value="c">""", "//other.example/a", "other.example")]
    public async Task A_fallback_is_guarded_like_what_it_stands_in_for(string view, string value, string harm)
    {
        Assert.Contains(harm, await sites.Stock.RenderAsync(Views.NameOf(view), value));
        Assert.DoesNotContain(harm, await Views.RenderAsync(sites.Protected, view, value));
    }

    [Theory]
    [InlineData("""<script>@await Html.PartialAsync("_Value")</script>""")]
    [InlineData("""<script>@await Html.PartialAsync("_Nested")</script>""")]
    [InlineData("""<style>@{ await Html.RenderPartialAsync("_Value"); }</style>""")]
    [InlineData("""@{ Layout = "_ScriptLayout"; }""" + "\n" + """@section Code {go(@Model.V);}""")]
    [InlineData("""@{ Layout = "_BodyInScript"; }go(@Model.V);""")]
    [InlineData("""@{ Func<string, object> code = @<text>go(@item)</text>; }<script>@code(Model.V)</script>""")]
    public async Task Buffered_html_with_values_is_refused_in_code_even_if_they_are_empty(string view)
    {
        var failure = await Assert.ThrowsAsync<TemplateException>(() => Views.RenderAsync(sites.Protected, view, ""));
        Assert.Equal("VE0025", failure.Diagnostics.Single().Code);
    }

    [Theory]
    [InlineData("""@{ Layout = "_CallInScript"; int Row() { <text>@Model.V</text> return 1; } ViewBag.Row = (Func<int>)Row; }""")]
    [InlineData("""@{ Layout = "_LazySection"; }""" + "\n" + """@section Code {@Model.V}""")]
    [InlineData("""@{ Layout = "_CatchingLayout"; }""" + "\n" + """@section Code {<a title=@Model.Fail()></a>}""")]
    [InlineData("""@{ int Row() { <text>@Model.V</text> return 1; } var rows = new[] { 1 }.Select(n => Row()); }<a asp-action="A" onclick="f(@rows.Sum())"></a>""")]
    [InlineData("""@{ var gate = new TaskCompletionSource(); async Task Row() { await gate.Task; <text>@Model.V</text><i title="@Model.V"></i> } var row = Task.Run(() => { _ = Row(); }); await row; }<script>let a = @Task.Run(() => gate.TrySetResult()).Result;</script>""")]
    public async Task Output_that_the_compiler_cannot_see_is_refused_in_code(string view)
    {
        var failure = await Assert.ThrowsAsync<TemplateException>(() => Views.RenderAsync(sites.Protected, view, "a"));
        Assert.Equal("VE0016", failure.Diagnostics.Single().Code);
    }

    [Theory]
    [InlineData("""@await Html.PartialAsync("_Itself")""")]
    [InlineData("""@{ Func<int, object> nest = null; nest = @<b>@nest(item + 1)</b>; }@nest(0)""")]
    [InlineData("""@{ int Sum(int n) => n + Sum(n + 1); }@Sum(0)""")]
    public async Task Endless_recursion_fails_the_request_and_not_the_process(string view)
    {
        // Each await copies the exception's stack trace, so a small stack keeps this quick.
        Task render = null;
        var thread = new Thread(() => render = Views.RenderAsync(sites.Protected, view, ""), maxStackSize: 512 * 1024);
        thread.Start();
        thread.Join();
        await Assert.ThrowsAsync<InsufficientExecutionStackException>(() => render);
    }

    [Theory]
    [InlineData("""<script type="@Model.V">f(@Model.V)</script>""", "VE0014")]
    [InlineData("""<twice><script>let a = '</twice>""", "VE0001")]
    [InlineData("""<twice><xmp></twice>""", "VE0010")]
    [InlineData("""<a asp-action="A" @Model.V></a>""", "VE0001")]
    public void A_view_that_cannot_be_read_is_refused_at_its_line(string view, string code)
    {
        var error = Views.Compiled.Errors[Views.NameOf(view)][0];
        Assert.Equal(code, error.Code);
        Assert.Equal((CompiledViews.PathOf(Views.NameOf(view)), 1), (error.Path, error.Line));
    }

    [Theory]
    [InlineData("""@{ Layout = "_Nothing"; }@for (int row = 0; row < 200; row++) { <tr><td>@row</td><td><a href="/p/@Model.Zip?q=@Model.V" title="@Model.V">@Model.V</a></td></tr> }""")]
    [InlineData("""@{ Layout = "_Nothing"; }@for (int row = 0; row < 200; row++) { <a href="~/@Model.Zip" class="a @Model.V">@Model.V</a> }""")]
    [InlineData("""@{ Layout = "_Nothing"; }@for (int row = 0; row < 200; row++) { await Html.RenderPartialAsync("_Value"); }""")]
    public async Task A_view_allocates_no_more_than_under_stock_razor(string view)
    {
        Assert.InRange(await MeasureAsync(sites.Protected), 0, await MeasureAsync(sites.Stock));

        // The layout drops the page, since how a string grows would count too.
        // The least of several, since a pool may be cold. Nothing here waits, so the thread stays the same.
        async Task<long> MeasureAsync(TestSite site)
        {
            long least = long.MaxValue;
            for (int run = 0; run < 10; run++)
            {
                long before = GC.GetAllocatedBytesForCurrentThread();
                await site.RenderAsync(Views.NameOf(view), "plain");
                least = Math.Min(least, GC.GetAllocatedBytesForCurrentThread() - before);
            }

            return least;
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
