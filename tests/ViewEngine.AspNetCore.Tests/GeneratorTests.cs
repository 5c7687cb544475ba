using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using ViewEngine.Compiler.Mvc;
using ViewEngine.Generator;

namespace ViewEngine.AspNetCore.Tests;

public sealed class GeneratorTests
{
    private static readonly CSharpCompilation Project = CompiledViews.Project
        .WithOptions(new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable))
        .AddSyntaxTrees(Parse("global using Shop.Models; namespace Shop.Models; internal sealed record Order(string? Note);"));

    [Fact]
    public void An_edit_compiles_only_what_it_affects()
    {
        InputFile first = new("View", "A/First.cshtml", "a"), imports = new("View", "A/_ViewImports.cshtml", "");
        InputFile second = new("View", "B/Second.cshtml", "@addTagHelper *, " + Project.AssemblyName + "\n<new></new>");
        var driver = Create(first, imports, second, new("Template", "A/Third.cshtml", "c")).RunGenerators(Project);
        Assert.Equal(4, CountCompiled(driver));

        var project = Project.AddSyntaxTrees(Parse("class Unrelated;"));
        Assert.Equal(0, CountAfterRun());

        project = project.AddSyntaxTrees(Parse("public class NewTagHelper : Microsoft.AspNetCore.Razor.TagHelpers.TagHelper;"));
        Assert.Equal(1, CountAfterRun());

        driver = driver.ReplaceAdditionalText(first, new InputFile("View", first.Name, "edited"));
        Assert.Equal(1, CountAfterRun());

        driver = driver.ReplaceAdditionalText(imports, new InputFile("View", imports.Name, "@using System.IO"));
        Assert.Equal(2, CountAfterRun());

        int CountAfterRun()
        {
            driver = driver.RunGenerators(project);
            return CountCompiled(driver);
        }
    }

    [Theory]
    [InlineData("View")]
    [InlineData("Template")]
    public void Sound_files_build_without_a_warning_and_see_the_global_usings(string kind) => Assert.Empty(Build(
        "",
        new(kind, "_ViewImports.cshtml", "@using Shop.Models\n@inject IServiceProvider Services"),
        new(kind, "Show.cshtml", "@model Order\n<a href='~/a' title=@Model.Note>@Model.Note @Services</a>"),
        new(kind, "Maybe.cshtml", "@model Order?\n@Model?.Note\n@functions { string? Unset { get; set; } }"),
        new(kind, "Templates/Templates.cshtml", ""),
        new(kind, "a b/404.cshtml", ""),
        new(kind, "Equals.cshtml", "")));

    [Theory]
    [InlineData("View", "\n\n<!-- @Model.Note", "VE0010")]
    [InlineData("View", "\n\n@inject Missing Service", "CS0246")]
    [InlineData("View", "\n\n<a href='~/'><cache enabled='Missing' /></a>\n@addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers", "CS0103")]
    [InlineData("View", "\n\n@Model.Missing", "CS1061")]
    [InlineData("View", "\n\n@Model.Note.Length", "CS8602")]
    [InlineData("View", "\n\n<a href='~/' title='@Model.Missing'></a>", "CS1061")]
    [InlineData("View", "\n\n@if (true) {", "RZ1006")]
    [InlineData("View", "\n\n@{ int a = ; }", "CS1525")]
    [InlineData("Template", "\n\n@if (true) {", "VE0001")]
    [InlineData("Template", "\n\n@Model.Missing", "CS1061")]
    [InlineData("Template", "\n\n@Model.Note.Length", "CS8602")]
    public void A_problem_is_reported_at_its_line_in_the_file(string kind, string text, string code) =>
        Assert.Contains(Build("", new InputFile(kind, "Page.cshtml", "@model Order" + text)), problem => problem.StartsWith("/shop/Page.cshtml(3,", StringComparison.Ordinal) && problem.Contains(code));

    [Theory]
    [InlineData("WriteLiteral(\"<p\")", "WriteUtf8(\"<p\")", "a call of 'WriteUtf8'")]
    [InlineData("WriteLiteral(\"<p\")", "Output.WriteLine(\"<p\")", "a call of 'WriteLine'")]
    [InlineData("WriteLiteral(\"<p\")", "if (WriteLiteral(\"<p\")) { }", "inside an expression")]
    [InlineData("EndWriteAttribute()", "", "'BeginWriteAttribute' in a new form")]
    public void A_generated_call_that_is_not_known_is_an_error(string known, string unknown, string message)
    {
        const string View = "<p title='a @Model.V'></p>";
        string path = CompiledViews.PathOf("New");
        string stock = CompiledViews.GenerateWithSdk([("New", View)]).Code[path].ToString();

        var result = MvcViewCompiler.Compile(new(new(path, path, View), [], ""), stock.Replace(known, unknown, StringComparison.Ordinal), Sdk.ParseOptions, new());

        Assert.Null(result.CSharp);
        Assert.Equal("VE0018", Assert.Single(result.Diagnostics).Code);
        Assert.Contains(message, result.Diagnostics[0].Message);
    }

    [Fact]
    public void A_project_that_is_shared_among_cores_gets_each_view_and_each_error_once()
    {
        var views = Enumerable.Range(0, 150).Select(number => new InputFile("View", $"Page{number}.cshtml", "@Model.Note"));
        InputFile[] files = [.. views, new("View", "_ViewImports.cshtml", "@model Order"), new("View", "Broken/_ViewImports.cshtml", "@inject")];

        var result = Create(files).RunGenerators(Project).GetRunResult().Results.Single();

        Assert.StartsWith("RZ", Assert.Single(result.Diagnostics).Id);
        Assert.Equal(150, result.GeneratedSources.Count(source => source.HintName.Contains("Page") && source.SourceText.ToString().Contains("Order")));
    }

    [Theory]
    [InlineData("@foreach (var line in MemoryExtensions.EnumerateLines(Model.Note!)) { <p>@line</p> }", false)]
    [InlineData("@foreach (var line in Model.Note!.Split()) { <p>@line.AsSpan().Length</p> }", true)]
    public void A_loop_awaits_only_where_its_types_allow(string loop, bool awaits)
    {
        Create(new InputFile("Template", "Page.cshtml", "@model Order\n" + loop)).RunGeneratorsAndUpdateCompilation(Project, out var built, out _);

        Assert.DoesNotContain(built.Emit(Stream.Null).Diagnostics, problem => problem.Severity == DiagnosticSeverity.Error);
        Assert.Equal(awaits, built.SyntaxTrees.Any(tree => tree.ToString().Contains("await ContextualOutput.FlushAsync()")));
    }

    [Theory]
    [InlineData("View")]
    [InlineData("Template")]
    public void A_recursive_lambda_checks_the_stack(string kind)
    {
        var file = new InputFile(kind, "Page.cshtml", "@{ Func<int, int> sum = null!; sum = n => n + sum(n + 1); }@sum(0)");
        var code = Create(file).RunGenerators(Project).GetRunResult().GeneratedTrees.Single(tree => tree.ToString().Contains("sum(0)"));

        Assert.Matches(@"n => \{ [\w:.]+EnsureSufficientExecutionStack\(\); return n \+ sum\(n \+ 1\); \}", code.ToString());
        Assert.Empty(Build("", file));
    }

    [Fact]
    public void An_entry_point_takes_only_its_templates_model()
    {
        var template = new InputFile("Template", "Mail/order-sent.cshtml", "@model Order");

        Assert.Empty(Build("Shop.Templates.Mail.OrderSent.RenderAsync(new Order(null))", template));
        Assert.Contains("CS1503", Assert.Single(Build("Shop.Templates.Mail.OrderSent.RenderAsync(1)", template)));
    }

    [Fact]
    public void Two_templates_with_one_name_are_an_error() =>
        Assert.Contains("VE0043", Assert.Single(Build("", new("Template", "a-b.cshtml", ""), new("Template", "a_b.cshtml", ""))));

    [Theory]
    [InlineData("ViewEngineMarkupFunctions")]
    [InlineData("ViewEngineTextFunctions")]
    public void An_entry_that_names_no_script_function_is_an_error(string property)
    {
        var properties = new Sdk.Options(new() { [$"build_property._{property}"] = Convert.ToBase64String("*.body=;\n app.notify(0) $(1)"u8) });
        var driver = Create(new InputFile("Template", "Page.cshtml", "<script>app.notify('@Model')</script>"))
            .WithUpdatedAnalyzerConfigOptions(new OptionsProvider(properties));

        var error = Assert.Single(driver.RunGenerators(Project).GetRunResult().Diagnostics);

        Assert.StartsWith($"error VE0046: In {property}, 'app.notify(0)' does not name", error.ToString());
    }

    [Fact]
    public void The_build_records_its_script_functions()
    {
        string record = BuildRecord.Write(Project, new() { MarkupFunctions = ["a(1)", "*.b="], TextFunctions = ["c"] });

        Assert.Contains("""("ViewEngine.MarkupFunctions", "a(1)\n*.b=")""", record);
        Assert.Contains("""("ViewEngine.TextFunctions", "c")""", record);
    }

    private static SyntaxTree Parse(string code) => CSharpSyntaxTree.ParseText(code, Sdk.ParseOptions);

    private static CSharpGeneratorDriver Create(params InputFile[] files) => CSharpGeneratorDriver.Create(
        [new ViewEngineGenerator().AsSourceGenerator()], files, Sdk.ParseOptions, new OptionsProvider(), new(default, trackIncrementalGeneratorSteps: true));

    private static int CountCompiled(GeneratorDriver driver) => driver.GetRunResult().Results.Single().TrackedSteps[ViewEngineGenerator.CompileStep]
        .SelectMany(step => step.Outputs)
        .Count(output => output.Reason is not (IncrementalStepRunReason.Cached or IncrementalStepRunReason.Unchanged));

    private static List<string> Build(string use, params InputFile[] files)
    {
        var project = use == "" ? Project : Project.AddSyntaxTrees(Parse($"static class User {{ static object Use() => {use}; }}"));
        Create(files).RunGeneratorsAndUpdateCompilation(project, out var built, out var problems);
        return [.. problems.Concat(built.GetDiagnostics())
            .Where(problem => problem.Severity >= DiagnosticSeverity.Warning)
            .Select(problem => CSharpDiagnosticFormatter.Instance.Format(problem, CultureInfo.InvariantCulture))];
    }

    private sealed class InputFile(string kind, string name, string text) : AdditionalText
    {
        public string Name => name;

        public override string Path => "/shop/" + name;

        public Sdk.Options Options => new(new()
        {
            ["build_metadata.AdditionalFiles.ViewEngineKind"] = kind,
            ["build_metadata.AdditionalFiles.ViewEngineName"] = Convert.ToBase64String(Encoding.UTF8.GetBytes(name)),
            ["build_metadata.AdditionalFiles.ViewEnginePath"] = Convert.ToBase64String(Encoding.UTF8.GetBytes(Path)),
        });

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }

    private sealed class OptionsProvider(AnalyzerConfigOptions properties = null) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions => properties ?? Sdk.Properties;

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => ((InputFile)textFile).Options;
    }
}
