using System.Reflection;
using System.Runtime.Loader;
using Microsoft.AspNetCore.Mvc.Razor.Extensions;
using Microsoft.AspNetCore.Razor.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using ViewEngine.Compilation;
using ViewEngine.Compiler;
using ViewEngine.Compiler.Mvc;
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

    public static CSharpCompilation Project { get; } = BatchCompiler.Create([], new([]));

    public static TagHelperSet TagHelpers { get; } = TagHelperSet.Discover(Project);

    public static string PathOf(string name) => $"/Views/Shared/{name}.cshtml";

    public static CompilerResult Generate(string name, string view, string imports = MvcImports, string cssScope = "") => MvcViewCompiler.Compile(
        new(new(PathOf(name), PathOf(name), view), [new("/_ViewImports.cshtml", "/_ViewImports.cshtml", imports)], cssScope),
        TagHelpers,
        new() { UrlAttributes = [EscapingCases.AddedAttributes.Url], ScriptAttributes = [EscapingCases.AddedAttributes.Script] });

    public static CompiledViews Protected(IEnumerable<(string Name, string View)> views, string imports = MvcImports)
    {
        var results = views.Select(each => (each.Name, Result: Generate(each.Name, each.View, imports))).ToList();
        return Load(
            results.Where(each => each.Result.CSharp is not null).Select(each => (each.Name, each.Result.CSharp)),
            results.Where(each => each.Result.CSharp is null).ToDictionary(each => each.Name, each => each.Result.Diagnostics.Select(Describe).ToList()));

        static TemplateDiagnostic Describe(CompilerDiagnostic error) => new(error.Code, error.Message, error.Position.Path, error.Position.Line, error.Position.Column);
    }

    /// <summary>The same views as Razor's own back end compiles them.</summary>
    public static CompiledViews Stock(IEnumerable<(string Name, string View)> views)
    {
        var engine = RazorProjectEngine.Create(RazorConfiguration.Default, RazorProjectFileSystem.Create("/"), RazorExtensions.Register);
        var imports = RazorSourceDocument.Create(MvcViewCompiler.DefaultImports + MvcImports, "/_ViewImports.cshtml");
        return Load(views.Select(each => (each.Name, Generate(each.Name, each.View))), []);

        string Generate(string name, string view) => engine
            .Process(RazorSourceDocument.Create(view, new RazorSourceDocumentProperties(PathOf(name), PathOf(name)[1..])), FileKinds.Legacy, [imports], TagHelpers.Descriptors)
            .GetCSharpDocument().GeneratedCode;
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
