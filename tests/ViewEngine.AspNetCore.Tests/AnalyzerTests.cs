using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using ViewEngine.Compilation;
using ViewEngine.Generator.Analyzer;

namespace ViewEngine.AspNetCore.Tests;

/// <summary>The build's warnings where a view means something else than under stock Razor.</summary>
public sealed class AnalyzerTests
{
    private const string Imports = """
        @using System.Linq
        @using System.Text.Json
        @using ViewEngine
        @using Microsoft.AspNetCore.Html
        @using Microsoft.AspNetCore.Http
        @addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers
        @model Sample
        """;

    private const string Types = """
        public sealed class Sample
        {
            public string Name, Length, ReturnUrl;
            public object Thing;
            public char Letter;
            public System.DayOfWeek Day;
            public System.DayOfWeek? MaybeDay;
            public int Number;
            public decimal? Price;
            public bool On;
            public bool? MaybeOn;
            public System.Guid Key;
            public System.DateTime When;
            public System.Uri Uri;
            public int[] Numbers;
            public Point Point;
            public OrderId Order;
            public Microsoft.AspNetCore.Html.IHtmlContent Json(object value) => null;
        }

        public sealed record Point(int X, int Y);

        public readonly record struct OrderId(int Value)
        {
            public override string ToString() => $"{Value}";
        }
        """;

    private const string Quoted = "<script>go(@Model.Name)</script>";

    private static readonly string[] QuotedExpressions =
    [
        "Model.Name", "Model.Length", "Model.Thing", "Model.Letter", "Model.Day", "Model.MaybeDay", "Model.Uri", "Model.Order",
        "ViewBag.Code", "ViewData[\"code\"]", "ViewBag.A + 1", "ViewBag.Code ?? 0", "ViewBag.Code.ToString()", "Context.Request.Query[\"q\"]",
        "Model.Name.ToString()", "Model.Day.ToString().ToLower()", "Model.Key.ToString()", "$\"{Model.Name}\"", "$\"[{Model.Number}]\"",
        "Model.On ? 1 : Model.Name", "Model.Number switch { 0 => 1, _ => Model.Name }", "Model.On ? Model.Number.ToString() : Model.Name.ToString()",
        "string.Join(\";\", Model.Numbers)", "string.Join(\",\", new[] { Model.Name })", "string.Join(\",\", 1, Model.Name)", "Url.Action(ViewBag.Action)",
        "string.Join(\",\", System.Linq.Enumerable.Select(Model.Numbers, n => Model.Name))",
    ];

    private static readonly string[] UnchangedExpressions =
    [
        "Model.Number", "Model.Price", "Model.On", "Model.MaybeOn", "(System.Int128)1", "(int)Model.Day", "(int)ViewBag.Page",
        "Model.On ? 1 : null", "Model.On ? \"true\" : \"false\"", "ViewBag.Page > 1", "!ViewBag.On", "ViewBag.Items.Count",
        "Model.On.ToString().ToLower()", "Model.Price?.ToString() ?? \"null\"", "$\"{Model.Number}\"", "Convert.ToString(Model.Number)",
        "Html.Raw(Model.Name)", "Html.Raw(ViewBag.Code)", "Json.Serialize(Model)", "Json.Serialize(ViewBag.Code)", "Model.Json(ViewBag.Code)",
        "new HtmlString(Model.Name)", "TrustedContent.Script(Model.Name)", "TrustedContent.Script(ViewBag.Code)", "JsonSerializer.Serialize(Model)",
        "string.Join(\",\", Model.Numbers)", "string.Join(',', Model.Number, Model.On)", "string.Join(\",\", Model.Numbers.Select(n => n.ToString(\"D\")))",
        "Model.Numbers", "Model.Point", "new { Model.Name }", "Model.Key", "Model.When",
    ];

    private static readonly (string View, string Codes)[] Views =
    [
        .. QuotedExpressions.Select(expression => ($"<script>go(@({expression}))</script>", "VE1001")),
        .. UnchangedExpressions.Select(expression => ($"<script>go(@({expression}))</script>", "")),
        ("<a onclick=\"go(@Model.Name)\"></a>", "VE1001"),
        ("<a onclick=\"@Model.Name\"></a>", "VE1001"),
        ("<a onclick=\"@(Model.On ? Model.Number : null)\"></a>", ""),
        ("<a onclick=\"@Html.Raw(ViewBag.Code)\"></a>", ""),
        ("<a asp-action=\"Go\" onclick=\"go(@Model.Name, @Model.Number)\"></a>", "VE1001"),
        ("<div x-data=\"@ViewBag.Component\"></div>", "VE1001"),
        ("<script type=\"application/json\">@Model.Name</script>", "VE1001"),
        ("@section Scripts { <script>go(@Model.Name, @Model.Name)</script> }", "VE1001 VE1001"),
        ("@functions { void Go<T>(T value) { <script>go(@value)</script> } }", "VE1001"),
        ("@functions { void Go<T>(T value) where T : IHtmlContent { <script>go(@value)</script> } }", ""),
        ("@{ var code = Html.Raw(ViewBag.Code); }<script>go(@code)</script>", ""),
        ("@{ var code = ViewBag.Code; }<script>go(@code)</script>", "VE1001"),
        ("@{ var json = JsonSerializer.Serialize(Model); }<script>go(@json)</script>", ""),
        ("@{ var on = Model.On.ToString(); var lower = on.ToLower(); }<script>go(@lower)</script>", ""),
        ("@{ var on = Model.On ? \"true\" : \"false\"; }<script>go(@on)</script>", ""),
        ("@{ var name = Model.Name.ToString(); }<script>go(@name)</script>", "VE1001"),
        ("@{ var ids = string.Join(\",\", Model.Numbers); }<script>go([@ids]); var text = @ids;</script>", "VE1001"),
        ("<a onclick=\"@($\"go({Model.Number}, {Model.Price:F2}, '{Model.Name}')\")\"></a>", ""),
        ("<a onclick=\"@(Model.On ? \"go(\" + Model.Number + \")\" : Html.Raw(Model.Name).ToString())\"></a>", "VE1001"),
        ("<a onclick=\"@($\"go({Model.Name})\")\"></a>", "VE1001"),
        ("<p title=\"@Model.Name\">@Model.Name</p><script>p.textContent = '@Model.Name'</script>", ""),
        ("<script>go('@Model.Name', '@ViewBag.Name', '@Model.Order')</script>", "VE1008 VE1008 VE1008"),
        ("<script>go('@Model.Number', '@Model.On.ToString().ToLower()', '@Model.Key', '@Model.Day', '@Html.Raw(Model.Name)')</script>", ""),
        ("<a onclick=\"go('@Model.Name')\"></a>", ""),
        ("<script>var s = '@Model.Name'; a.innerHTML = s; b.textContent = s;</script>", "VE1007"),
        ("<script>var s = @Model.Name; a.innerHTML = s; b.textContent = s;</script>", "VE1001 VE1007"),
        ("<script>var s = ['@Model.Number', @Model.On, @Model.Numbers, '@Html.Raw(Model.Name)']; a.innerHTML = s; b.textContent = s;</script>", ""),
        ("<script src=\"@Model.Name\"></script>", ""),
        ("<input @(Model.On ? $\"title={Model.Name}\" : null)>", ""),
        ("<input @(Model.On ? \"title=\" + Model.Name : Model.Name)>", ""),
        ("<input @string.Format(\"title={0}\", Model.Name)>", "VE1003"),
        ("<input @Model.Name>", ""),
        ("<input @Model.Json(\"a=b\")>", ""),
        ("<a href=\"/find?@Model.Name\"></a>", "VE1004"),
        ("<img src=\"~/find?a=1&@Model.Name\">", "VE1004"),
        ("<a href=\"/find?a=1&amp;@Model.Name\"></a>", "VE1004"),
        ("<a href=\"/find?@Context.Request.QueryString\"></a>", "VE1004"),
        ("<a href=\"/find?@Model.Name=1&q=@Model.Name&@Model.Number\"></a>", ""),
        ("<a href=\"/go/@Model.ReturnUrl\"></a>", "VE1004"),
        ("<a href=\"/go/@Model.Uri\"></a><a href=\"@Model.ReturnUrl\"></a><a href=\"/go@(Context.Request.QueryString)\"></a>", ""),
        ("<style>@Model.Name</style>", "VE1005"),
        ("<style>@TrustedContent.Style(Model.Name)</style>", ""),
        ("<a href=\"mailto:?subject=@Model.Name.Replace(\" \", \"%20\")\"></a>", "VE1006"),
    ];

    [Fact]
    public async Task A_view_warns_only_where_its_types_change_the_result()
    {
        var found = await AnalyzeAsync(Compile([.. Views.Select((each, number) => ($"V{number}", each.View))]));

        var byView = found.ToLookup(diagnostic => diagnostic.Location.GetLineSpan().Path, diagnostic => diagnostic.Id);
        Assert.All(Views.Index(), each => Assert.Equal(each.Item.Codes, string.Join(' ', byView[CompiledViews.PathOf($"V{each.Index}")])));
    }

    [Fact]
    public async Task A_warning_has_the_views_location_the_authors_expression_and_a_fix()
    {
        var warning = Assert.Single(await AnalyzeAsync(Compile(("Cart", "<script>\n  go(@Model.Name.ToString().Trim())</script>"))));

        Assert.StartsWith("/Views/Shared/Cart.cshtml(2,7): warning VE1001: 'Model.Name.ToString().Trim()' (string) will be", warning.ToString());
        Assert.Contains("TrustedContent.Script", warning.GetMessage(CultureInfo.InvariantCulture));
        Assert.Equal("A string will be quoted in a script", warning.Descriptor.Title);
    }

    [Fact]
    public async Task A_class_that_is_no_view_is_left_alone()
    {
        var view = Compile(("Cart", Quoted));
        var tree = view.SyntaxTrees.Last();
        string unmarked = tree.ToString().Replace("global::ViewEngine.AspNetCore.CompilerServices.ProtectedView", "System.Serializable");

        Assert.Empty(await AnalyzeAsync(view.ReplaceSyntaxTree(tree, BatchCompiler.Parse(unmarked))));
    }

    [Fact]
    public async Task A_pragma_turns_the_warning_off_for_a_part_of_a_view()
    {
        string view = $"@{{\n#pragma warning disable VE1001\n}}\n{Quoted}\n@{{\n#pragma warning restore VE1001\n}}\n{Quoted}";

        Assert.StartsWith("/Views/Shared/Cart.cshtml(8,", Assert.Single(await AnalyzeAsync(Compile(("Cart", view)))).ToString());
    }

    [Fact]
    public async Task The_editorconfig_sections_for_the_views_path_set_the_severity()
    {
        const string Key = "dotnet_diagnostic.VE1001.severity";
        (string Root, string Folder, DiagnosticSeverity? Expected)[] cases =
        [
            ($"[*]\n{Key} = error", "", DiagnosticSeverity.Error),
            ($"[*.cshtml]\n{Key} = none", "", null),
            ($"[*.cs]\n{Key} = suggestion", "", DiagnosticSeverity.Info),
            ($"[*.cshtml]\n{Key} = error\n[*.cs]\n{Key} = none", "", DiagnosticSeverity.Error),
            ($"[Views/Shared/**]\n{Key} = silent", "", DiagnosticSeverity.Hidden),
            ($"[Views/Other/**]\n{Key} = none", "", DiagnosticSeverity.Warning),
            ($"[*]\n{Key} = none", $"[Cart.cshtml]\n{Key} = error", DiagnosticSeverity.Error),
            ($"[*]\n{Key} = none", "root = true", DiagnosticSeverity.Warning),
            ("[*]\ndotnet_analyzer_diagnostic.category-ViewEngine.severity = error", "", DiagnosticSeverity.Error),
            ($"[*]\n{Key} = warning\ndotnet_analyzer_diagnostic.severity = none", "", DiagnosticSeverity.Warning),
        ];
        var view = Compile(("Cart", Quoted));

        await Assert.AllAsync(cases, async each =>
        {
            var found = await AnalyzeAsync(view, new Config("/.editorconfig", each.Root), new Config("/Views/.editorconfig", each.Folder));
            Assert.Equal(each.Expected, found.SingleOrDefault()?.Severity);
        });
    }

    [Theory]
    [InlineData("", DiagnosticSeverity.Info)]
    [InlineData("[*.cshtml]\ndotnet_diagnostic.VE1008.severity = default", DiagnosticSeverity.Info)]
    [InlineData("[*.cshtml]\ndotnet_diagnostic.VE1008.severity = warning", DiagnosticSeverity.Warning)]
    public async Task A_string_whose_use_is_not_seen_is_a_note_that_a_project_can_raise(string config, DiagnosticSeverity expected)
    {
        var note = Assert.Single(await AnalyzeAsync(Compile(("Cart", "<script>go('@Model.Name')</script>")), new Config("/.editorconfig", config)));

        Assert.Equal(("VE1008", expected), (note.Id, note.Severity));
        Assert.Contains("StockCompatible", note.GetMessage(CultureInfo.InvariantCulture));
    }

    [Fact]
    public async Task A_warning_for_a_hole_names_the_hole()
    {
        var warning = Assert.Single(await AnalyzeAsync(Compile(("Cart", "<a onclick=\"@($\"go({Model.Name})\")\"></a>"))));

        Assert.StartsWith("/Views/Shared/Cart.cshtml(1,21): warning VE1001: 'Model.Name' (string)", warning.ToString());
    }

    private static CSharpCompilation Compile(params (string Name, string View)[] views)
    {
        var sources = views.Select(each => CompiledViews.Generate(each.Name, each.View, Imports).CSharp ?? throw new InvalidOperationException(each.View));
        var compilation = CompiledViews.Project
            .WithOptions(CompiledViews.Project.Options.WithWarningLevel(4).WithConcurrentBuild(true))
            .AddSyntaxTrees(sources.Prepend(Types).Select(source => BatchCompiler.Parse(source)).ToList());

        // An expression that does not compile would be silent for the wrong reason.
        Assert.DoesNotContain(compilation.GetDiagnostics(), diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        return compilation;
    }

    private static async Task<IReadOnlyList<Diagnostic>> AnalyzeAsync(CSharpCompilation compilation, params AdditionalText[] files)
    {
        var found = await compilation.WithAnalyzers([new MigrationAnalyzer()], new AnalyzerOptions([.. files])).GetAnalyzerDiagnosticsAsync();
        Assert.All(found, diagnostic => Assert.StartsWith("VE1", diagnostic.Id));
        return found;
    }

    private sealed class Config(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}
