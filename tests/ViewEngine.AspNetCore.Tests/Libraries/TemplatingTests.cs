using System.Reflection;
using Microsoft.Extensions.DependencyInjection;
using ViewEngine.Tests.Shared;

namespace ViewEngine.AspNetCore.Tests.Libraries;

/// <summary>
/// Libraries with a template language of their own. Each row is the library, a view, and what must be true of V once the
/// library has made the element t of it.
/// </summary>
[Trait("Category", "Slow")]
public sealed class TemplatingTests(TemplatingTests.Browser browser) : IClassFixture<TemplatingTests.Browser>
{
    private const string Kendo = "<script type=\"text/x-kendo-template\">";
    private const string Handlebars = "<script type=\"text/x-handlebars-template\">";
    private const string Common = "<script type=\"text/html\">";
    private const string Angular = "<i ng-include=\"'row'\"></i><script id=row type=\"text/ng-template\">";

    private static readonly string[] Values =
    [
        "word", "Tom & 'Jerry' say \"<hi>\" Ærø", "#= hit() #", "#hit()#", "${hit()}", "{{hit()}}", "{{hit}}", "{{:hit()}}", "{^{:hit()}}",
        "{{{{hit()}}}}", "{hit()}}", "{", "a{", "<%= hit() %>", "%= hit() %>", "%>hit()<%", "\\x3Cimg src=x onerror=hit()\\x3E", "a\\",
        "\"+hit()+\"'+hit()+'", "}}{{hit()}}", "__SHARP__ __CURLY__", "<img src=x onerror=hit()>", "$", "{\"a\":{\"b\":1}}",
    ];

    private static readonly TemplateEngine Engine = new(new());

    private static readonly Lazy<List<string>> Views = new(() =>
    [
        .. from test in typeof(TemplatingTests).GetMethods()
           from row in test.GetCustomAttributes<InlineDataAttribute>()
           select (string)row.GetData(test).Single()[1],
    ]);

    [SkippableTheory]
    [InlineData("kendo", Kendo + "<p id=t># for (var i = 0; i<n; i++) { #@Model.V# } #</p></script>", "t.textContent === V + V")]
    [InlineData("kendo", Kendo + "<p id=t title=\"#: name # @Model.V\" lang=@Model.V>$@Model.V@(\"\\r\".ToString())</p></script>", "t.title === 'Ann ' + V && t.lang === V && t.textContent === `$${V}\\r`")]
    [InlineData("kendo", Kendo + "<p id=t onclick=\"this.title = '@Model.V'\"></p></script>", "t.title === V")]
    [InlineData("kendo", Kendo + "<p id=t>#: \"@Model.V\" #|#= yes ? '@Model.V' : '' #|${'@Model.V'}</p></script>", "t.textContent === [V, V, V].join('|') || V.includes('__')")]
    [InlineData("kendo", Kendo + "<a id=t data-n=\"#= n<@Model.Three #\" ping=\"/a/#= n #?q=@Model.V\"></a></script>", "t.dataset.n === 'true' && new URL(t.ping, location).searchParams.get('q') === V")]
    [InlineData("kendo", Kendo + "<p id=t style=\"color: @(\"#\" + \"fff\")\"><style>b { color: @(\"#\" + \"fff\") }</style></p></script>", "t.style.color === t.firstChild.sheet.cssRules[0].style.color && t.style.color !== ''")]
    [InlineData("kendo", Common + "<p id=t>@Model.V# if (1<n) { #@Model.V# } #</p></script>", "t.textContent === V + V")]
    [InlineData("kendo", Common + "<p id=t>@Model.V</p></script>", "t.textContent === V")]
    [InlineData("handlebars", Handlebars + "<p id=t {{#if yes}}class=\"a\"{{/if}} title=\"{{t \"a}}\"}}@Model.V\">{@Model.V@Model.V{{name}}</p></script>", "t.title === 'a}}' + V && t.textContent === `{${V}${V}Ann`")]
    [InlineData("handlebars", Handlebars + "<p id=t>{{{t \"@Model.V\"}}}</p></script>", "t.textContent === V")]
    [InlineData("mustache", Common + "<p id=t>{{#yes}}@Model.V{{/yes}} ${{n}} @Model.V</p></script>", "t.textContent === `${V} $2 ${V}`")]
    [InlineData("underscore", Common + "<p id=t <% if (n > 1) { %>title=\"@Model.V\"<% } %>>@Model.V<%= '@Model.V' %></p></script>", "t.title === V && t.textContent === V + V")]
    [InlineData("jsrender", "<script type=\"text/x-jsrender\"><p id=t>{{if 1<n}}@Model.V{{/if}}{{:'@Model.V'}}</p></script>", "t.textContent === V + V")]
    [InlineData("vueTemplate", "<script type=\"text/x-template\"><p id=t title=\"@Model.V\">{{ 1<n }} {@Model.V} {{ '@Model.V' }}</p></script>", "t.title === V && t.textContent === `true {${V}} ${V}`")]
    [InlineData("angular", Angular + "<p id=t title=\"@Model.V\">{{ 1 < n }} {@Model.V} {{ '@Model.V' }}</p></script>", "shown(t.title) === V && t.textContent === `true {${V}} ${V}`")]
    public Task A_client_template_keeps_its_code_and_its_values(string library, string view, string claim) =>
        AssertHoldsAsync(library, view, claim, InterpolatingFramework.None);

    [SkippableTheory]
    [InlineData("vue", "<p id=t title=\"@Model.V\">{{ name }} {@Model.V} @Model.V@Model.V{n}}</p>", "t.title === V && t.textContent === `Ann {${V}} ${V}${V}{n}}`")]
    [InlineData("vue", "<textarea id=t>{@Model.V}@Model.V{n}}</textarea>", "shown(t.value) === `{${V}}${V}{n}}`")]
    [InlineData("vue", "@{ Func<object, object> f = @<text>@item</text>; }<p id=t title=\"@f(Model.V)\">{@f(Model.V)}</p>", "t.title === V && t.textContent === `{${V}}`")]
    [InlineData("angular", "<p id=t title=\"{@Model.V}\" lang=\"@Model.V@Model.V{n}}\">{{ name }} {@Model.V}</p>", "shown(t.title) === `{${V}}` && shown(t.lang) === `${V}${V}{n}}` && t.textContent === `Ann {${V}}`")]
    [InlineData("angular", "<p id=t title=\"&#123;@Model.Empty@Model.V}\" data-json=\"@Model.V\"></p>", "shown(t.title) === `{${V}}` && (/\\{(\\{|$)/.test(V) || t.dataset.json === V)")]
    [InlineData("angular", "<p id=t onclick=\"this.title = '@Model.V'\"></p>", "t.title === V")]
    [InlineData("angular", "<p id=t><a href=\"@(\"/a?\" + Model.V)\"></a><style>b::after { content: '@Model.V' }</style></p>", "t.firstChild.getAttribute('href').replaceAll('%7B', '{') === '/a?' + V")]
    [InlineData("angular", "@{ Func<object, object> f = @<text>@item</text>; }<textarea id=t title=\"{@f(Model.V)}\">{@f(Model.V)}</textarea>", "shown(t.title) === `{${V}}` && shown(t.value) === `{${V}}`")]
    public Task A_page_that_is_compiled_in_place_runs_no_value(string library, string view, string claim) =>
        AssertHoldsAsync(library, view, claim, library == "vue" ? InterpolatingFramework.Vue : InterpolatingFramework.AngularJS);

    [SkippableTheory]
    [InlineData("vue", "<p id=t>@Model.V</p>")]
    [InlineData("angular", "<p id=t title=\"@Model.V\"></p>")]
    public async Task Without_the_option_the_value_runs(string library, string view)
    {
        browser.Require();
        var pages = await browser.RenderAsync(view, "{{hit()}}", InterpolatingFramework.None);

        Assert.Equal("The value ran.", await browser.WorkAsync(library, Assert.Single(pages), "", "true"));
    }

    private async Task AssertHoldsAsync(string library, string view, string claim, InterpolatingFramework framework)
    {
        browser.Require();
        foreach (string value in Values)
        {
            foreach (string html in await browser.RenderAsync(view, value, framework))
            {
                string problem = await browser.WorkAsync(library, html, value, claim);
                Assert.True(problem is null, $"{value}\n{html}\n{problem}");
            }
        }
    }

    /// <summary>The views in both back ends, and a page with the libraries.</summary>
    public sealed class Browser() : LibraryPage(
        "templating.js",
        "jquery/dist/jquery.js", "kendo-ui-core/umd/kendo.ui.core.min.js", "handlebars/dist/handlebars.js", "mustache/mustache.js",
        "underscore/underscore-umd.js", "jsrender/jsrender.js", "vue/dist/vue.global.prod.js", "angular/angular.js")
    {
        private readonly Dictionary<InterpolatingFramework, TestSite> _sites = [];
        private CompiledViews _views;

        public async Task<string[]> RenderAsync(string view, string value, InterpolatingFramework framework)
        {
            _views ??= CompiledViews.Protected(BackEnds<CaseModel>.WithModel(Views.Value.Select((each, index) => ($"Page{index}", each))));
            if (!_sites.TryGetValue(framework, out var site))
            {
                site = await TestSite.StartAsync(_views.Assembly, builder => builder.Services.AddViewEngine(options => options.DefuseInterpolation = framework));
                _sites[framework] = site;
            }

            var template = await Engine.CompileAsync<CaseModel>($"@model {typeof(CaseModel).FullName}\n{view}");
            string standalone = await template.With(new() { Escaping = new() { DefuseInterpolation = framework } }).RenderAsync(new(value));
            return [.. new[] { standalone, await site.RenderAsync($"Page{Views.Value.IndexOf(view)}", value) }.Distinct()];
        }

        /// <returns>What went wrong, or null.</returns>
        public Task<string> WorkAsync(string library, string html, string given, string claim) =>
            Page.EvaluateAsync<string>("work", new { library, html, given, claim });

        public override async Task DisposeAsync()
        {
            foreach (var site in _sites.Values)
            {
                await site.DisposeAsync();
            }

            await base.DisposeAsync();
        }
    }
}
