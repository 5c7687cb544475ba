namespace ViewEngine.Hosting.Tests.Razor;

public sealed class ErrorTests
{
    [Theory]
    [InlineData("<p>\n@if (true) {\n", "VE0001", 2, "closing")]
    [InlineData("<p>\n\n@missing</p>", "VE0002", 3, "'missing' does not exist")]
    [InlineData("\n@{ int n = \"text\"; }", "VE0002", 2, "Cannot implicitly convert")]
    [InlineData("@model Nowhere.Order\n", "VE0002", 1, "Add a @using")]
    [InlineData("@model string\n@Model.length", "VE0002", 2, "Did you mean 'Length'?")]
    [InlineData("\n@model.Length", "VE0001", 2, "model")]
    [InlineData("\n@Modle", "VE0002", 2, "Did you mean 'Model'?")]
    [InlineData("<p>\n<a href=\"@Model", "VE0010", 2, "attribute")]
    [InlineData("\n@await Html.PartialAsync(\"_Nowhere\")", "VE0020", 2, "Searched: _Nowhere.cshtml, Shared/_Nowhere.cshtml.")]
    [InlineData("\n@{ Layout = \"_Nowhere\"; }", "VE0020", 2, "Searched: _Nowhere.cshtml, Shared/_Nowhere.cshtml.")]
    [InlineData("\n@RenderBody()", "VE0022", 2, "not used as one")]
    [InlineData("\n@Model.Name", "VE0023", 2, "no model was given")]
    [InlineData("\n\n@{ throw new InvalidOperationException(\"boom\"); }", "VE0024", 3, "InvalidOperationException: boom")]
    [InlineData("@{ await Task.Yield(); int zero = 0; }\n<p>\n@(1 / zero)</p>", "VE0024", 3, "DivideByZeroException")]
    [InlineData("@Parse()\n@functions {\n  int Parse() { try { return int.Parse(\"x\"); } finally { } }\n}", "VE0024", 3, "FormatException")]
    [InlineData("@Broken\n@functions { static int Broken = int.Parse(\"x\"); }", "VE0024", 2, "FormatException")]
    [InlineData("@inject System.Uri Home\n@Home", "VE0028", 1, "System.Uri")]
    public async Task An_error_has_its_file_line_and_cause(string page, string code, int line, string cause)
    {
        using var site = new Site { ["page"] = page };
        var exception = await Assert.ThrowsAsync<TemplateException>(() => site.RenderAsync());
        var error = exception.Diagnostics[0];
        (error with { Message = site.Relative(error.Message) }).Is(code, site.PathOf("page"), line, cause);
    }

    [Fact]
    public async Task A_CSharp_error_has_its_column()
    {
        var error = await Strings.FailAsync("<p>Köln @missing</p>");
        Assert.StartsWith("(string).cshtml(1,10): error VE0002: CS0103: ", error.ToString());
    }

    [Fact]
    public async Task A_missing_template_lists_the_places_searched_and_a_name_that_is_close()
    {
        using var site = new Site { ["Shared/invoice"] = "" };
        (await site.FailAsync(name: "invoce")).Is("VE0020", "invoce", 1, "Searched: invoce.cshtml, Shared/invoce.cshtml. Did you mean 'invoice'?");
    }

    [Theory]
    [InlineData("a\0b")]
    [InlineData("C:\\page")]
    [InlineData("/")]
    [InlineData("folder")]
    public async Task A_name_that_is_no_file_is_not_found(string name)
    {
        using var site = new Site { ["folder.cshtml/page"] = "" };
        Assert.Equal("VE0020", (await site.FailAsync(name: name)).Code);
    }

    [Fact]
    public void A_missing_root_is_named() =>
        Assert.Contains(Path.GetFullPath("nowhere"), Assert.Throws<DirectoryNotFoundException>(() => new TemplateEngine(new() { Root = "nowhere" })).Message);

    [Theory]
    [InlineData("", "@RenderBody()\n@await RenderSectionAsync(\"Head\")", "VE0021", "_Frame.cshtml", 2, "page.cshtml does not define the section 'Head'")]
    [InlineData("\n@section Head {}", "@RenderBody()", "VE0021", "page.cshtml", 2, "No layout renders the section 'Head'")]
    [InlineData("", "no body", "VE0022", "_Frame.cshtml", 1, "RenderBody")]
    [InlineData("", "\n@{ Layout = \"_Other\"; }@RenderBody()", "VE0022", "_Other.cshtml", 3, "cycle")]
    [InlineData("", "@RenderBody()\n@missing", "VE0002", "_Frame.cshtml", 2, "missing")]
    [InlineData("\n@section Head {\n@(((string)null).Length)}", "@RenderBody()@RenderSection(\"Head\")", "VE0024", "page.cshtml", 3, "NullReferenceException")]
    public async Task An_error_with_a_layout_names_the_file_to_mend(string page, string layout, string code, string path, int line, string cause)
    {
        using var site = new Site
        {
            ["page"] = "@{ Layout = \"_Frame\"; }" + page,
            ["_Frame"] = layout,
            ["_Other"] = "\n\n@{ Layout = \"_Frame\"; }@RenderBody()",
        };
        (await site.FailAsync()).Is(code, path, line, cause);
    }

    [Fact]
    public async Task An_error_in_an_import_or_a_partial_names_that_file()
    {
        using var site = new Site
        {
            ["page"] = "@await Html.PartialAsync(\"_Part\")",
            ["_Part"] = "\n@{ throw new Exception(\"boom\"); }",
            ["mail/_ViewImports"] = "\n@using Nowhere",
            ["mail/page"] = "",
        };
        (await site.FailAsync()).Is("VE0024", "_Part.cshtml", 2, "boom");
        (await site.FailAsync(name: "mail/page")).Is("VE0002", "mail/_ViewImports.cshtml", 2, "Nowhere");
    }

    [Fact]
    public async Task What_a_template_threw_is_the_inner_exception_and_its_stack_has_the_line()
    {
        var exception = await Assert.ThrowsAsync<TemplateException>(() => Strings.RenderAsync("\n@int.Parse(\"x\")"));
        Assert.Contains("(string).cshtml:line 2", Assert.IsType<FormatException>(exception.InnerException).StackTrace);
    }

    [Fact]
    public async Task A_model_of_the_wrong_type_names_both_types() =>
        (await Strings.FailAsync("@model Version\n", new Person("Zoë"))).Is("VE0023", "(string).cshtml", 1, $"System.Version, and was given a {typeof(Person)}");
}
