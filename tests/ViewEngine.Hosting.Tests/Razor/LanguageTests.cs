using Microsoft.Extensions.DependencyInjection;

namespace ViewEngine.Hosting.Tests.Razor;

public sealed class LanguageTests
{
    [Theory]
    [InlineData("@(1 + 2) a@b.example @@ @* gone *@!", "3 a@b.example @ !")]
    [InlineData("@if (1 > 2) {<a></a>} else if (true) {<b></b>} else {<i></i>}", "<b></b>")]
    [InlineData("@switch (2) { case 1:<a></a>break; case 2:<b></b>break; default:<i></i>break; }", "<b></b>")]
    [InlineData("@for (int i = 0; i < 9; i++) { if (i == 1) { continue; } if (i == 3) { break; }<i>@i</i>}", "<i>0</i><i>2</i>")]
    [InlineData("@{ int n = 0; }@while (n < 2) {<text>@(n++)</text>}@do {<text>@(n--)</text>} while (n > 0);", "0121")]
    [InlineData("@try { throw new Exception(\"<\"); } catch (Exception e) {<b>@e.Message</b>} finally {<i></i>}", "<b>&lt;</b><i></i>")]
    [InlineData("@using (var reader = new System.IO.StringReader(\"x\")) {<b>@reader.ReadLine()</b>}@lock (this) {<i></i>}", "<b>x</b><i></i>")]
    [InlineData("<a></a>@{ if (true) { return; } }<b></b>", "<a></a>")]
    [InlineData("@if (true) {\n@:line @(1)\n}", "line 1\n")]
    [InlineData("@using System.Text\n@(new StringBuilder(\"<\"))", "&lt;")]
    [InlineData("@using static System.Math\n@using Words = System.Collections.Generic.List<string>\n@Max(1, new Words().Count)", "1")]
    [InlineData("@Twice(\"<\")\n@functions { static string Twice(string text) => text + text; }", "&lt;&lt;\n")]
    [InlineData("@{ Bold(\"<\"); }\n@functions { void Bold(string text) {<b>@text</b>} }", "<b>&lt;</b>")]
    [InlineData("@{ void Count(int n) { if (n > 0) {<i>@n</i>Count(n - 1); } } Count(2); }", "<i>2</i><i>1</i>")]
    [InlineData("@{ await Task.Yield(); }@await Task.Run(() => \"<\")", "&lt;")]
    [InlineData("@{ Func<string, object> bold = @<b>@item</b>; }@bold(\"<\")@bold(\"x\")", "<b>&lt;</b><b>x</b>")]
    [InlineData("<input checked=\"@true\" disabled=\"@false\" title=\"@null\" class=\"a @null\">", "<input checked=\"checked\" class=\"a\">")]
    [InlineData("@Html.Raw(\"<b>&amp;</b>\")@(new HtmlString(\"<i>\"))", "<b>&amp;</b><i>")]
    [InlineData("@{ var kept = Capture(@<b>@(\"<\")</b>); }@kept@kept", "<b>&lt;</b><b>&lt;</b>")]
    [InlineData("@{ async Task Write() { await Task.Yield();<b>@(\"&\")</b>} var kept = await CaptureAsync(Write); }<p title=\"@kept\">@kept</p>", "<p title=\"<b>&amp;</b>\"><b>&amp;</b></p>")]
    [InlineData("@{ ViewBag.Title = \"<\"; ViewData[\"N\"] = 1; }@ViewData[\"title\"]@ViewBag.N@ViewBag.Missing", "&lt;1")]
    [InlineData("@{ ViewBag.Who = new { Name = \"Zoë\" }; ViewBag.All = new List<object>(); }@ViewBag.Who.Name @(ViewBag.All is List<object>)", "Zoë True")]
    public async Task Razor_works_as_in_MVC(string source, string expected) => Assert.Equal(expected, await Strings.RenderAsync(source));

    [Theory]
    [InlineData("@{ int[] all = [1, .. new[] { 2, 3 }]; }@all.Sum()", "6")]
    [InlineData("@(new Row { Name = \"x\" }.Name)\n@functions { class Row { public required string Name { get; init; } } }", "x\n")]
    [InlineData("@{ var text = \"\"\"a \"}\" b\"\"\"; }@text", "a &quot;}&quot; b")]
    [InlineData("@{ var text = $$\"\"\"\n  {\"n\": {{1 + 1}}} <b> @\n  \"\"\"; }@text.Length", "14")]
    [InlineData("@{ bool a = true; }@($\"{(a ? \"}\" : \"b\")}\")", "}")]
    [InlineData("@{ int n = -1; var sign = n switch { < 0 => \"a\", _ => \"b\" }; }@sign", "a")]
    [InlineData("@{ int n = 1; }@(n switch { < 0 => \"a\", > 0 and <= 9 => \"c\", _ => \"b\" })", "c")]
    [InlineData("@if (new[] { 1, 2 } is [var first, ..]) {<b>@first</b>}", "<b>1</b>")]
    public async Task Current_CSharp_works(string source, string expected) => Assert.Equal(expected, await Strings.RenderAsync(source));

    [Fact]
    public async Task Positions_stay_right_after_CSharp_that_Razor_does_not_know()
    {
        var error = await Strings.FailAsync("@{ var text = \"\"\"\n  }\"\n  \"\"\"; var n = 1 switch { < 0 => 1, _ => missing }; }");
        Assert.Equal(("VE0002", 3, 42), (error.Code, error.Line, error.Column));
    }

    [Fact]
    public async Task Inherits_gives_the_base_classes_members()
    {
        const string source = "@inherits ViewEngine.Hosting.Tests.Fixtures.ShoutingTemplate<TModel>\n@model string\n@Shout()";
        Assert.Equal("A&lt;!", await Strings.RenderAsync(source, "a<"));
    }

    [Fact]
    public async Task Inject_takes_services_from_the_engine_or_from_one_render()
    {
        static ServiceProvider Saying(string greeting) => new ServiceCollection().AddSingleton(new Greeter(greeting)).BuildServiceProvider();
        using var engine = new TemplateEngine(new() { Services = Saying("Hello"), Usings = [typeof(Greeter).Namespace!] });
        var template = await engine.CompileAsync<string>("@inject Greeter Host\n@Host.Greet(Model)");

        Assert.Equal("Hello, Zoë", await template.RenderAsync("Zoë"));
        Assert.Equal("Salut, Zoë", await template.With(new() { Services = Saying("Salut") }).RenderAsync("Zoë"));
    }

    [Fact]
    public async Task The_culture_and_view_data_of_a_render_reach_the_template_and_not_the_caller()
    {
        var before = System.Globalization.CultureInfo.CurrentCulture;
        var template = await Strings.Engine.CompileAsync<double>("@model double\n@ViewBag.Unit @Model @Model.ToString(\"N1\")<script>x = @Model</script>");
        var german = template.With(new() { Culture = new("de-DE"), ViewData = new Dictionary<string, object?> { ["Unit"] = "€" } });

        Assert.Equal("€ 1234,5 1.234,5<script>x = 1234.5</script>", await german.RenderAsync(1234.5));
        Assert.Same(before, System.Globalization.CultureInfo.CurrentCulture);
    }
}
