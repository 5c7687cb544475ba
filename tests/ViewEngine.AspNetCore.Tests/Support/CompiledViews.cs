using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using ViewEngine.Compilation;
using ViewEngine.Compiler;
using ViewEngine.Compiler.Mvc;
using ViewEngine.Generator;
using ViewEngine.Tests.Shared;

namespace ViewEngine.AspNetCore.Tests;

/// <summary>A batch of views in one assembly, and the errors of those that were refused.</summary>
internal sealed record CompiledViews(Assembly Assembly, Dictionary<string, List<TemplateDiagnostic>> Errors)
{
    public const string MvcImports = """
        @model ViewEngine.Tests.Shared.CaseModel
        @using ViewEngine
        @using Microsoft.AspNetCore.Html
        @addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers
        @addTagHelper ViewEngine.AspNetCore.Tests.Custom.*, ViewEngine.AspNetCore.Tests
        """;

    private static readonly SdkRazor Razor = new();

    private static readonly CompilerOptions Options =
        new() { UrlAttributes = [EscapingCases.AddedAttributes.Url], ScriptAttributes = [EscapingCases.AddedAttributes.Script] };

    public static CSharpCompilation Project { get; } = BatchCompiler.Create([], new([]));

    public static TagHelperSet TagHelpers { get; } = TagHelperSet.Discover(Project);

    /// <summary>A view is in <c>Views/Shared</c>, unless its name starts with a slash.</summary>
    public static string PathOf(string name) => name.StartsWith('/') ? $"{name}.cshtml" : $"/Views/Shared/{name}.cshtml";

    /// <summary>One view as run-time compilation generates it, from Razor 6.</summary>
    public static CompilerResult Generate(string name, string view, string imports = MvcImports, string cssScope = "") =>
        MvcViewCompiler.Compile(SourceOf(name, view, imports) with { CssScope = cssScope }, TagHelpers, Options);

    /// <summary>The views as a build compiles them, from what the SDK's Razor compiler generates.</summary>
    public static CompiledViews Protected(IEnumerable<(string Name, string View)> views, string imports = MvcImports)
    {
        var stock = GenerateWithSdk(views, imports);
        return Load(views.Select(each => (each.Name, Compile(SourceOf(each.Name, each.View, imports)))));

        CompilerResult Compile(ViewSource view) => stock.Code.TryGetValue(view.Source.Path, out var code)
            ? MvcViewCompiler.Compile(view, code.ToString(), Sdk.ParseOptions, Options)
            : CompilerResult.Refused([.. stock.Diagnostics.Where(error => error.Location.GetLineSpan().Path == view.Source.Path).Select(FromRazor)]);
    }

    /// <summary>The views as run-time compilation compiles them.</summary>
    public static CompiledViews ProtectedAtRunTime(IEnumerable<(string Name, string View)> views, string imports = MvcImports) =>
        Load(views.Select(each => (each.Name, Generate(each.Name, each.View, imports))));

    /// <summary>The views as the SDK alone compiles them.</summary>
    public static CompiledViews Stock(IEnumerable<(string Name, string View)> views, string imports = MvcImports)
    {
        var stock = GenerateWithSdk(views, imports);
        return Load(views.Where(each => stock.Code.ContainsKey(PathOf(each.Name))).Select(each => (each.Name, stock.Code[PathOf(each.Name)].ToString())), []);
    }

    public static StockViews GenerateWithSdk(IEnumerable<(string Name, string View)> views, string imports = MvcImports)
    {
        var sources = views.Select(each => SourceOf(each.Name, each.View, imports).Source).Append(ImportsOf(imports));
        var files = sources.Select(source => new RazorFile(source, SourceText.From(source.Text, Encoding.UTF8), IsView: true, CssScope: ""));
        return Razor.Run(Sdk.RazorCompiler, [.. files], Project, Sdk.ParseOptions, Sdk.Properties, CancellationToken.None);
    }

    private static TemplateSource ImportsOf(string text) => new("/_ViewImports.cshtml", "/_ViewImports.cshtml", text);

    private static ViewSource SourceOf(string name, string view, string imports) => new(new(PathOf(name), PathOf(name), view), [ImportsOf(imports)], "");

    // In the words that run-time compilation has for Razor's errors.
    private static CompilerDiagnostic FromRazor(Diagnostic error)
    {
        var (path, start) = (error.Location.GetLineSpan().Path, error.Location.GetLineSpan().StartLinePosition);
        string message = error.GetMessage(CultureInfo.InvariantCulture).Replace('\n', ' ').Trim();
        return new("VE0001", $"{message} ({error.Id})", new(path, start.Line + 1, start.Character + 1, 0, 0));
    }

    private static CompiledViews Load(IEnumerable<(string Name, CompilerResult Result)> compiled)
    {
        var results = compiled.ToList();
        return Load(
            results.Where(each => each.Result.CSharp is not null).Select(each => (each.Name, each.Result.CSharp)),
            results.Where(each => each.Result.CSharp is null).ToDictionary(each => each.Name, each => each.Result.Diagnostics.Select(Describe).ToList()));

        static TemplateDiagnostic Describe(CompilerDiagnostic error) => new(error.Code, error.Message, error.Position.Path, error.Position.Line, error.Position.Column);
    }

    private static CompiledViews Load(IEnumerable<(string Name, string CSharp)> sources, Dictionary<string, List<TemplateDiagnostic>> errors)
    {
        var names = sources.ToDictionary(each => BatchCompiler.Parse(each.CSharp), each => each.Name);
        var compilation = Project.WithAssemblyName($"Views{Guid.NewGuid():N}").AddSyntaxTrees(names.Keys);
        if (BatchCompiler.Emit(compilation, out var failures) is not { } image)
        {
            var byTree = failures.GroupBy(failure => failure.Location.SourceTree).ToList();
            byTree.ForEach(tree => errors.Add(names[tree.Key], CSharpErrors.Describe(tree, compilation, PathOf(names[tree.Key]))));
            image = BatchCompiler.Emit(compilation.RemoveSyntaxTrees(byTree.Select(tree => tree.Key)), out _);
        }

        return new(AssemblyLoadContext.Default.LoadFromStream(new MemoryStream(image.Code), new MemoryStream(image.Symbols)), errors);
    }
}
