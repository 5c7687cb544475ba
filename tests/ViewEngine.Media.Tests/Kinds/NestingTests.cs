using AngleSharp.Html.Parser;

namespace ViewEngine.Media.Tests.Kinds;

public sealed class NestingTests(NestingTests.Partials partials) : IClassFixture<NestingTests.Partials>
{
    [Theory]
    [InlineData("html", "@await Html.PartialAsync(\"_a.js\")", "<script>f(\"\\u003C\\u0027\")</script>")]
    [InlineData("html", "<script>@{ await Html.RenderPartialAsync(\"_a.js\"); }</script>", "<script>f(\"\\u003C\\u0027\")</script>")]
    [InlineData("html", "<a onclick=\"@await Html.PartialAsync(\"_a.js\")\">", "<a onclick=\"f(&quot;\\u003C\\u0027&quot;)\">")]
    [InlineData("html", "@await Html.PartialAsync(\"_a.json\")", "<script type=\"application/json\">[\"\\u003C\\u0027\"]</script>")]
    [InlineData("html", "<a data-a=\"@await Html.PartialAsync(\"_a.json\")\">", "<a data-a=\"[&quot;\\u003C\\u0027&quot;]\">")]
    [InlineData("html", "@Html.Partial(\"_a.css\")", "<style>a { content: \"\\3C \\27 \" }</style>")]
    [InlineData("html", "@await Html.PartialAsync(\"_a.txt\")", "&lt;i&gt;&lt;&#39;")]
    [InlineData("xml", "<a>@await Html.PartialAsync(\"_a\")</a>", "<a>&lt;i&gt;&amp;lt;&amp;#39;&lt;/i&gt;</a>")]
    [InlineData("xml", "<a>@await Html.PartialAsync(\"_a.xml\")</a>", "<a><i>&lt;'</i></a>")]
    [InlineData("js", "a = @await Html.PartialAsync(\"_a.json\");", "a = [\"\\u003C\\u0027\"];")]
    [InlineData("js", "@await Html.PartialAsync(\"_comment.js\") + `\n@Model`", "1 // one\n + `\n\\u003C\\u0027`")]
    [InlineData("sh", "echo @await Html.PartialAsync(\"_a.txt\")", "echo '<i><'\\'''")]
    [InlineData("sh", "psql -c \"@await Html.PartialAsync(\"_a.psql\")\"", "psql -c \"SELECT '<''' AS \\\"a\\\"\"")]
    [InlineData("txt", "@await Html.PartialAsync(\"_a\")", "<i>&lt;&#39;</i>")]
    [InlineData("txt", "@await Html.PartialAsync(\"_call\", (object)Capture(@<text><i>@Model</text>))", "&lt;i&gt;&lt;&#39;")]
    [InlineData("txt", "@{ Func<object, object> text = @<text><i>@Model</text>; }@await Html.PartialAsync(\"_call\", text(null))", "&lt;i&gt;&lt;&#39;")]
    [InlineData("txt", "@{ Layout = \"_layout\"; }<i>@Model\n@section Title {<b>@Model}", "<title>&lt;b&gt;&lt;&#39;</title>&lt;i&gt;&lt;&#39;\n")]
    [InlineData("json", "@{ Layout = \"_layout.json\"; }[@Model]", "{ \"data\": [\"\\u003C\\u0027\"] }")]
    public async Task Content_goes_through_the_matrix(string kind, string source, string expected) =>
        Assert.Equal(expected, await partials.Folder.RenderAsync(partials.Add(kind, source), "<'"));

    [Theory]
    [InlineData("html", "<p>@await Html.PartialAsync(\"_a.psql\")", "PostgreSQL content cannot be written into HTML.")]
    [InlineData("html", "<script>@await Html.PartialAsync(\"_a.css\")</script>", "CSS content cannot be written into JavaScript.")]
    [InlineData("html", "<p title=\"@await Html.PartialAsync(\"_a.xml\")\">", "XML content cannot be written into this place in HTML.")]
    [InlineData("json", "[@await Html.PartialAsync(\"_a.js\")]", "JavaScript content cannot be written into JSON.")]
    [InlineData("svg", "<g>@await Html.PartialAsync(\"_a.xml\")</g>", "XML content cannot be written into SVG.")]
    [InlineData("sh", "echo @await Html.PartialAsync(\"_a\")", "HTML content cannot be written into shell.")]
    public async Task An_unsupported_pair_is_named(string kind, string source, string message)
    {
        string name = partials.Add(kind, source);

        var error = await partials.Folder.ErrorAsync(name, "a");

        Assert.Equal(("VE0051", partials.Folder[name], 2), (error.Code, error.Path, error.Line));
        Assert.StartsWith(message, error.Message);
    }

    [Fact]
    public async Task A_script_in_a_script_string_gets_a_new_layer()
    {
        string name = partials.Add("html", "<script>eval('@await Html.PartialAsync(\"_a.js\")')</script>");
        var script = new Jint.Engine().Execute("const f = value => value");
        foreach (string value in Values.All)
        {
            var page = new HtmlParser().ParseDocument(await partials.Folder.RenderAsync(name, value));

            Assert.Equal(value, script.Evaluate(Assert.Single(page.Scripts).Text).ToString());
        }
    }

    [Fact]
    public async Task A_chunk_ends_in_the_language_of_its_template()
    {
        const string source = "@{ var code = Capture(@<text>f('@Model')</text>); }@string.Join(\", \", code.GetChunks().Select(chunk => chunk.State.Language))";

        Assert.Equal("\"JSON, JSON, JSON\"", await Render.OneAsync(TemplateKind.Json, source.Replace("f('@Model')", "[@Model]"), "a"));
        Assert.Equal("'shell, shell, shell'", await Render.OneAsync(TemplateKind.Shell, source.Replace("f(", "f ").Replace("')<", "'<"), "a"));
    }

    [Fact]
    public async Task A_script_partial_gets_the_nonce()
    {
        var page = await partials.Folder.Engine.GetTemplateAsync<string>(partials.Add("html", "@await Html.PartialAsync(\"_a.js\")"));

        Assert.Equal("<script nonce=\"n\">f(\"a\")</script>", await page.With(new() { Nonce = "n" }).RenderAsync("a"));
    }

    [Fact]
    public async Task Markup_that_a_page_leaves_for_a_layout_of_another_kind_cannot_write_there()
    {
        string name = partials.Add("txt", "@{ Layout = \"_calling\"; Action write = () => { <text>@Model</text> }; ViewData[\"Write\"] = write; }");

        Assert.Equal("VE0024", (await partials.Folder.ErrorAsync(name, "<b>")).Code);
    }

    public sealed class Partials : IDisposable
    {
        private int _count;

        internal Folder Folder { get; } = new()
        {
            ["_ViewImports"] = "@model object",
            ["_a"] = "<i>@Model</i>",
            ["_a.xml"] = "<i>@Model</i>",
            ["_a.js"] = "f(\"@Model\")",
            ["_comment.js"] = "1 // one",
            ["_a.json"] = "[@Model]",
            ["_a.css"] = "a { content: \"@Model\" }",
            ["_a.txt"] = "<i>@Model",
            ["_a.psql"] = "SELECT @Model AS \"a\"",
            ["_call"] = "@Model",
            ["_layout"] = "<title>@await RenderSectionAsync(\"Title\")</title>@RenderBody()",
            ["_calling"] = "@{ ((Action)ViewData[\"Write\"])(); }@RenderBody()",
            ["_layout.json"] = "{ \"data\": @RenderBody()@await RenderSectionAsync(\"More\", required: false) }",
        };

        public string Add(string kind, string source)
        {
            string name = $"page{++_count}.{kind}";
            Folder[name] = "@model object\n" + source;
            return name;
        }

        public void Dispose() => Folder.Dispose();
    }
}
