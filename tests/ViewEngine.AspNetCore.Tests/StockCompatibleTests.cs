using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using ViewEngine.Tests.Shared;

namespace ViewEngine.AspNetCore.Tests;

/// <summary>What scripts get with <c>StockCompatible</c>, in an MVC view and in a standalone template alike.</summary>
public sealed class StockCompatibleTests(StockCompatibleTests.BackEnds backEnds) : IClassFixture<StockCompatibleTests.BackEnds>
{
    private const string Value = "<b a=\"1\" b='2'> & ö+\n\\";
    private const string WithEntities = "&lt;b a=&quot;1&quot; b=&#x27;2&#x27;&gt; & ö+\n\\";

    private const string Alone = "<script>var o = @Model.V;</script>";
    private const string InArray = "<script>var o = [@Model.V];</script>";
    private const string InCall = "<script>f(0, @Model.V )</script>";
    private const string InSum = "<script>f(1-@Model.V)</script>";
    private const string InHandler = "<b onclick=\"f(@Model.V)\"></b>";
    private const string InJson = "<script type=\"application/json\">[@Model.V]</script>";
    private const string InMarkup = "<script>t.innerHTML = @Model.V + 1</script>";
    private const string InLink = "<script>t.innerHTML = '<a href=\"' + @Model.V + '\">'</script>";

    private static readonly (string Expression, string Reads)[] Strings =
    [
        ("Model.V", WithEntities),
        ("Model.V.AsSpan()", WithEntities),
        ("(object)Model.V", WithEntities),
        ("(dynamic)Model.V", WithEntities),
        ("Model.V[0]", "&lt;"),
        ("new System.Text.StringBuilder(Model.V)", WithEntities),
        ("new Microsoft.Extensions.Primitives.StringValues(Model.V)", WithEntities),
        ("Tuple.Create(Model.V)", $"({WithEntities})"),
        ("new Uri(\"/it's\", UriKind.Relative)", "/it&#x27;s"),
        ("Model.Malformed", "a\0b\uD800c\uDC00"),
        ("new Microsoft.Extensions.Localization.LocalizedString(\"key\", Model.V)", WithEntities),

        // Stock Razor writes a translation as it is, and encodes its arguments.
        ("new Microsoft.AspNetCore.Mvc.Localization.LocalizedHtmlString(\"key\", \"<i>It's</i> &copy; {0}\", false, Model.V)", $"<i>It's</i> © {WithEntities}"),

        // Its entities do not reach what the view has escaped, but for a quote after a backslash.
        ("System.Text.Encodings.Web.JavaScriptEncoder.Default.Encode(Model.V)", Value),
        ("System.Web.HttpUtility.JavaScriptStringEncode(Model.V)", Value.Replace("\"", "&quot;", StringComparison.Ordinal)),

        // HTML is not encoded again.
        ("Html.Raw(Model.V.Substring(0, 15))", Value[..15]),
        ("TrustedContent.Html(Model.V)", Value),
        ("await Html.PartialAsync(\"_Bold\", Model with { V = Model.V.Substring(0, 1) })", "<b>&lt;</b>"),
    ];

    private static readonly (string View, string Value, string Written)[] BareStrings =
    [
        (Alone, "false", "false"),
        (Alone, " null\n", "null"),
        (Alone, "-1.5e-3", "-1.5e-3"),
        (Alone, "1E+21", "1E+21"),
        (Alone, ".5", ".5"),
        (Alone, "0xFF8800", "0xFF8800"),
        (Alone, "-Infinity", "-Infinity"),
        (Alone, "[[1, true], []]", "[[1,true],[]]"),
        (Alone, "07", "7"),
        (Alone, "0089", "89"),
        (Alone, "00.50", "0.50"),
        (InArray, "3, 5.5, -8", "3,5.5,-8"),
        (InArray, "1,,3,", "1,,3,"),
        (InArray, "", ""),
        (InCall, "1, [2]", "1,[2]"),
        (InCall, " ", ""),
        (InSum, "-2", " -2"),
        (InHandler, "+2", " +2"),
        (InJson, "1, 08, [null]", "1,8,[null]"),
        (InJson, "", ""),
        (InMarkup, "42", "42"),
        (InLink, "42", "42"),
        ("<script>var o = @Model.V.AsSpan();</script>", "1", "1"),
        ("<script>var o = @Model.V[0];</script>", "1", "1"),
        ("<script>var o = @(new Microsoft.Extensions.Primitives.StringValues(Model.V));</script>", "1", "1"),

        // Stock Razor makes a wrong value of these, or a broken script.
        (Alone, "", "\"\""),
        (Alone, "01234", "\"01234\""),
        (Alone, "12,5", "\"12,5\""),
        (Alone, "+4930", "\"+4930\""),
        (Alone, "False", "\"False\""),
        (Alone, "-true", "\"-true\""),
        (Alone, "-", "\"-\""),
        (Alone, "1.2.3", "\"1.2.3\""),
        (Alone, "٣", "\"٣\""),
        (InArray, "1 2", "\"1 2\""),
        (InArray, "1],[2", "\"1],[2\""),
        (InArray, "[1", "\"[1\""),
        (InArray, "[1][0]", "\"[1][0]\""),
        (InArray, "1, hit()", "\"1, hit()\""),
        (InSum, "", "\"\""),
        (InJson, "1,", "\"1,\""),
        (InJson, "[1,]", "\"[1,]\""),
        (InJson, "NaN", "\"NaN\""),
        (InJson, ".5", "\".5\""),
        (InMarkup, "<b>", "\"\\u0026lt;b\\u0026gt;\""),
    ];

    public static TheoryData<int> StringRows => [.. Enumerable.Range(0, Strings.Length)];

    public static IEnumerable<object[]> BareRows => BareStrings.Select(row => new object[] { row.View, row.Value, row.Written });

    [Theory]
    [MemberData(nameof(StringRows))]
    public async Task A_string_whose_use_is_not_seen_keeps_stock_razors_entities(int row)
    {
        string html = await backEnds.RenderAsync(InString(Strings[row].Expression), Value);
        Assert.Equal(Strings[row].Reads, Escaping.ScriptStringSource.Read(html["<script>unseen('".Length..^"')</script>".Length]).Text);
    }

    [Theory]
    [MemberData(nameof(BareRows))]
    public async Task A_bare_string_stays_code_only_if_it_is_literals(string view, string value, string written)
    {
        string around = await backEnds.RenderAsync(view, "7");
        Assert.Equal(around.Replace("7", written, StringComparison.Ordinal), await backEnds.RenderAsync(view, value));
    }

    [Theory]
    [InlineData(Alone, "app.save", true)]
    [InlineData(Alone, "init(1, [a])", true)]
    [InlineData(Alone, "{ page: 1, open: !closed }", true)]
    [InlineData(Alone, "function () { go(); }", true)]
    [InlineData(Alone, "new Date(2026, 1)", true)]
    [InlineData(Alone, "/^[a-z]*$/i", true)]
    [InlineData(Alone, "01234", true)]
    [InlineData(InHandler, "'text' + 1", true)]
    [InlineData("@{ Func<object, object> code = @<text>label('a')</text>; }<script>t.innerHTML = @code(null)</script>", "", true)]
    [InlineData("@{ Func<object, object> html = @<b>a</b>; }<script>t.innerHTML = @html(null)</script>", "", false)]
    [InlineData(Alone, "'text' + 1", false)]
    [InlineData(Alone, "Jane Doe", false)]
    [InlineData(Alone, "Hello!", false)]
    [InlineData(Alone, "3rd", false)]
    [InlineData(Alone, "https://shop.example/a", false)]
    [InlineData(Alone, "jane@shop.example", false)]
    [InlineData(Alone, "f(1", false)]
    [InlineData(Alone, "", false)]
    [InlineData(Alone, "true", false)]
    public async Task Quoted_code_is_reported_once_for_its_site(string view, string value, bool isReported)
    {
        List<TemplateDiagnostic> reports = [];
        var template = await backEnds.Engine.CompileAsync<CaseModel>($"@model ViewEngine.Tests.Shared.CaseModel\n@* {Guid.NewGuid()} *@{view}");
        template = template.With(new() { Escaping = new() { OnBlocked = reports.Add } });

        await template.RenderAsync(new(value));
        await template.RenderAsync(new(value));

        Assert.Equal(isReported ? [("VE0029", 2, true)] : [], reports.Select(report => (report.Code, report.Line, report.IsWarning)));
    }

    [Fact]
    public async Task Built_views_follow_the_configuration_without_a_restart()
    {
        var views = CompiledViews.Protected([("Both", "<script>unseen('@Model.V', @Model.Zip.Substring(2), @Model.V)</script>")]);
        await using var site = await TestSite.StartAsync(views.Assembly, builder => builder.Configuration["ViewEngine:StockCompatible"] = "false");
        Assert.Equal("""<script>unseen('a\u003Cb', "501", "a\u003Cb")</script>""", await site.RenderAsync("Both", "a<b"));

        site.Application.Configuration["ViewEngine:StockCompatible"] = "true";
        ((IConfigurationRoot)site.Application.Configuration).Reload();
        Assert.Equal("""<script>unseen('a\u0026lt;b', 501, "a\u003Cb")</script>""", await site.RenderAsync("Both", "a<b"));

        await site.RenderAsync("Both", "secret.path");
        Assert.DoesNotContain("secret", Assert.Single(site.Log, entry => entry.Contains("Both.cshtml(1,5") && entry.Contains("VE0029")));
    }

    [Theory]
    [InlineData(true, null, null, "1")]
    [InlineData(null, true, null, "1")]
    [InlineData(null, null, true, "1")]
    [InlineData(false, true, null, "\"1\"")]
    [InlineData(true, null, false, "\"1\"")]
    [InlineData(null, null, null, "\"1\"")]
    public async Task The_nearest_choice_counts(bool? ofEngine, bool? ofEscaping, bool? ofRender, string written)
    {
        using var engine = new TemplateEngine(new() { StockCompatible = ofEngine, Escaping = new() { StockCompatible = ofEscaping } });
        var template = await engine.CompileAsync<string>("<script>@Model</script>");

        Assert.Equal($"<script>{written}</script>", await template.With(new() { Escaping = new() { StockCompatible = ofRender } }).RenderAsync("1"));
    }

    private static string InString(string expression) => $"<script>unseen('@({expression})')</script>";

    /// <summary>The views of the tables, compiled once for each back end.</summary>
    public sealed class BackEnds : IAsyncLifetime
    {
        private static readonly List<string> Views = [.. Strings.Select(row => InString(row.Expression)).Concat(BareStrings.Select(row => row.View)).Distinct()];

        private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("viewengine-");
        private TestSite _site;

        public TemplateEngine Engine { get; private set; }

        public async Task InitializeAsync()
        {
            var files = Views.Select((view, index) => (Name: $"View{index}", Text: view)).Append((Name: "_Bold", Text: "<b>@Model.V</b>")).ToList();
            var compiled = CompiledViews.Protected(files);
            Assert.Empty(compiled.Errors);
            _site = await TestSite.StartAsync(compiled.Assembly, builder => builder.Services.AddViewEngine(options => options.StockCompatible = true));

            foreach (var (name, text) in files.Append(("_ViewImports", "@using ViewEngine\n@model ViewEngine.Tests.Shared.CaseModel")))
            {
                await File.WriteAllTextAsync(Path.Join(_folder.FullName, $"{name}.cshtml"), text);
            }

            Engine = new(new() { Root = _folder.FullName, StockCompatible = true });
            await Engine.PrecompileAsync();
        }

        /// <summary>The output, which must be the same from both.</summary>
        public async Task<string> RenderAsync(string view, string value)
        {
            string name = $"View{Views.IndexOf(view)}";
            string html = await _site.RenderAsync(name, value);
            Assert.Equal(html, await Engine.RenderAsync(name, new CaseModel(value)));
            return html;
        }

        public async Task DisposeAsync()
        {
            Engine.Dispose();
            await _site.DisposeAsync();
            _folder.Delete(recursive: true);
        }
    }
}
