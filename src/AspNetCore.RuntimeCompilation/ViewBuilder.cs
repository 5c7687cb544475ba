using System.Reflection;
using System.Runtime.Loader;
using System.Text;
using Microsoft.AspNetCore.Razor.Hosting;
using Microsoft.CodeAnalysis.CSharp;
using ViewEngine.Compilation;
using ViewEngine.Compiler;
using ViewEngine.Compiler.Mvc;
using ViewEngine.Loading;

namespace ViewEngine.AspNetCore.RuntimeCompilation;

/// <summary>Compiles and loads a view with the settings that the application was built with.</summary>
internal sealed class ViewBuilder
{
    private readonly Assembly _application;
    private readonly ViewPolicy _policy;
    private readonly Lazy<ReferenceSet> _references;
    private readonly Lazy<TagHelperSet> _tagHelpers;

    /// <param name="application">The assembly whose settings apply.</param>
    /// <param name="parts">MVC's application parts, which may have been loaded as plug-ins.</param>
    /// <param name="policy">Hears of each view, as it does of those of the build at start-up.</param>
    public ViewBuilder(Assembly application, IEnumerable<Assembly> parts, ViewPolicy policy)
    {
        _application = application;
        _policy = policy;
        _references = new(() => new(parts));
        _tagHelpers = new(() => TagHelperSet.Discover(BatchCompiler.Create([], _references.Value)));
    }

    /// <exception cref="TemplateException">The view has errors.</exception>
    public RazorCompiledItem Build(ViewSource view)
    {
        var options = new CompilerOptions
        {
            UrlAttributes = Recorded(ViewMetadata.UrlAttributes),
            ScriptAttributes = Recorded(ViewMetadata.ScriptAttributes),
            MarkupFunctions = Recorded(ViewMetadata.MarkupFunctions),
            TextFunctions = Recorded(ViewMetadata.TextFunctions),
            PreprocessorSymbols = Recorded(ViewMetadata.PreprocessorSymbols),
        };
        var result = MvcViewCompiler.Compile(view, _tagHelpers.Value, options);
        if (result.CSharp is null)
        {
            throw new TemplateException([.. result.Diagnostics.Where(error => !error.IsWarning).Select(Describe)]);
        }

        var assembly = Load(Emit(result, view.Source.Path), view.Source.Name);
        var item = new RazorCompiledItemLoader().LoadItems(assembly).Single();
        _policy.NoteView(item.Type, item.Identifier);
        return item;
    }

    private static TemplateDiagnostic Describe(CompilerDiagnostic error) =>
        new(error.Code, error.Message, error.Position.Path, error.Position.Line, error.Position.Column);

    private AssemblyImage Emit(CompilerResult result, string path)
    {
        var globalUsings = BatchCompiler.Parse(string.Join('\n', Recorded(ViewMetadata.GlobalUsings)));
        var symbols = Recorded(ViewMetadata.PreprocessorSymbols);
        var parseOptions = ((CSharpParseOptions)globalUsings.Options).WithPreprocessorSymbols(symbols);
        var view = CSharpSyntaxTree.ParseText(result.CSharp!, parseOptions, encoding: Encoding.UTF8);
        var compilation = BatchCompiler.Create([view, globalUsings], _references.Value);
        var image = BatchCompiler.Emit(compilation, out var errors);
        if (image is null && errors.Exists(error => InternalAccess.WouldMend(error, compilation)))
        {
            // At build time the view was part of the application, and could name its internal types.
            compilation = InternalAccess.Grant(compilation);
            image = BatchCompiler.Emit(compilation, out errors);
        }

        if (image is not null && result.MayHaveRecursiveLambda && BatchCompiler.Bind(view, compilation) is { } bound)
        {
            compilation = compilation.ReplaceSyntaxTree(view, bound);
            image = BatchCompiler.Emit(compilation, out errors);
        }

        return image ?? throw new TemplateException(CSharpErrors.Describe(errors, compilation, path));
    }

    private Assembly Load(AssemblyImage image, string viewName)
    {
        // Not collectible: MVC keeps the types of views in caches of its own.
        var context = new AssemblyLoadContext(viewName);
        context.Resolving += (_, name) => _references.Value.Loaded.GetValueOrDefault(name.Name!);
        return context.LoadFromStream(new MemoryStream(image.Code), new MemoryStream(image.Symbols));
    }

    /// <summary>The lines that the generator's <c>BuildRecord</c> left in the application under a key.</summary>
    private string[] Recorded(string key)
    {
        var entries = _application.GetCustomAttributes<AssemblyMetadataAttribute>();
        var entry = entries.FirstOrDefault(each => each.Key == key);
        return entry?.Value?.Split('\n', StringSplitOptions.RemoveEmptyEntries) ?? [];
    }
}
