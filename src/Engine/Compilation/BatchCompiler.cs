using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using ViewEngine.Compiler.Binding;
using ViewEngine.Loading;

namespace ViewEngine.Compilation;

/// <summary>
/// Compiles generated C# into as few assemblies as it can. A template with errors gets them, and is left out.
/// </summary>
internal static class BatchCompiler
{
    // Up to this many templates are first tried with only the common part of the framework.
    private const int SmallBatch = 16;

    private static readonly CSharpParseOptions ParseOptions = new(LanguageVersion.Latest, DocumentationMode.None);
    private static readonly EmitOptions EmitOptions = new(debugInformationFormat: DebugInformationFormat.PortablePdb);

    private static readonly CSharpCompilationOptions Options = new(
        OutputKind.DynamicallyLinkedLibrary,
        optimizationLevel: OptimizationLevel.Release,
        warningLevel: 0,
        concurrentBuild: false,
        nullableContextOptions: NullableContextOptions.Annotations,
        assemblyIdentityComparer: DesktopAssemblyIdentityComparer.Default);

    // Reading the whole framework is slow, so it waits until a template fails without it.
    private static volatile bool _needsAllReferences;

    public static List<(AssemblyImage Image, List<GeneratedTemplate> Templates)> Compile(
        List<GeneratedTemplate> templates,
        ReferenceSet references)
    {
        var ordinary = templates.ToDictionary(template => template.Code.Parse());
        if (templates.Count is > 0 and <= SmallBatch && !_needsAllReferences)
        {
            var quick = CreateUnoptimized(ordinary.Keys, references, commonOnly: true);
            if (Emit(CheckLambdas(quick, new(ordinary)), out _) is { } quickImage)
            {
                return [(quickImage, templates)];
            }

            _needsAllReferences = true;
        }

        // Templates that name the application's internal types get an assembly of their own.
        List<(AssemblyImage, List<GeneratedTemplate>)> images = [];
        Dictionary<SyntaxTree, GeneratedTemplate> privileged = [];
        if (CompileDroppingBroken(ordinary, references, needAccess: privileged) is { } image)
        {
            images.Add((image, [.. ordinary.Values]));
        }

        if (CompileDroppingBroken(privileged, references, needAccess: null) is { } privilegedImage)
        {
            images.Add((privilegedImage, [.. privileged.Values]));
        }

        return images;
    }

    public static SyntaxTree Parse(string code) => CSharpSyntaxTree.ParseText(code, ParseOptions, "", Encoding.UTF8);

    public static CSharpCompilation Create(
        IEnumerable<SyntaxTree> trees,
        ReferenceSet references,
        bool commonOnly = false)
    {
        string name = $"ViewEngine.Templates.{Guid.NewGuid():N}";
        return CSharpCompilation.Create(name, trees, MetadataReferences.For(references, commonOnly), Options);
    }

    /// <returns>Null if there are errors.</returns>
    public static AssemblyImage? Emit(CSharpCompilation compilation, out List<Diagnostic> errors)
    {
        using var code = new MemoryStream();
        using var symbols = new MemoryStream();
        var result = compilation.Emit(code, symbols, options: EmitOptions);
        if (!result.Success)
        {
            errors = [.. result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)];
            return null;
        }

        errors = [];
        return new(code.ToArray(), symbols.ToArray());
    }

    /// <returns>The file with its <see cref="BoundEdits"/>, or null if it needs none.</returns>
    public static SyntaxTree? Bind(SyntaxTree tree, CSharpCompilation compilation) =>
        BoundEdits.Apply(compilation.GetSemanticModel(tree), CancellationToken.None) is { } code
            ? CSharpSyntaxTree.ParseText(code, (CSharpParseOptions)tree.Options, "", Encoding.UTF8)
            : null;

    /// <summary>Binds the templates that may have a recursive lambda, and replaces their trees in both.</summary>
    private static CSharpCompilation CheckLambdas(
        CSharpCompilation compilation,
        Dictionary<SyntaxTree, GeneratedTemplate> templates)
    {
        var edited = compilation;
        foreach (var (tree, template) in templates.Where(each => each.Value.MayHaveRecursiveLambda).ToList())
        {
            if (Bind(tree, compilation) is { } bound)
            {
                edited = edited.ReplaceSyntaxTree(tree, bound);
                templates.Remove(tree);
                templates.Add(bound, template);
            }
        }

        return edited;
    }

    private static CSharpCompilation CreateUnoptimized(
        IEnumerable<SyntaxTree> trees,
        ReferenceSet references,
        bool commonOnly) =>
        Create([.. trees, Parse(AssemblyImage.UnoptimizedAttribute)], references, commonOnly);

    /// <summary>Takes templates out of <paramref name="templates"/> until the rest compile.</summary>
    /// <param name="templates">What to compile.</param>
    /// <param name="references">What they can use.</param>
    /// <param name="needAccess">Receives those that name internal types; null to compile with access to them.</param>
    /// <returns>Null if none is left.</returns>
    private static AssemblyImage? CompileDroppingBroken(
        Dictionary<SyntaxTree, GeneratedTemplate> templates,
        ReferenceSet references,
        Dictionary<SyntaxTree, GeneratedTemplate>? needAccess)
    {
        while (templates.Count > 0)
        {
            var compilation = CreateUnoptimized(templates.Keys, references, commonOnly: false);
            if (needAccess is null)
            {
                compilation = InternalAccess.Grant(compilation);
            }

            compilation = CheckLambdas(compilation, templates);
            if (Emit(compilation, out var errors) is { } image)
            {
                return image;
            }

            foreach (var (tree, ownErrors) in Blame(templates.Keys, errors))
            {
                var template = templates[tree];
                templates.Remove(tree);
                if (needAccess is not null && ownErrors.Any(error => InternalAccess.WouldMend(error, compilation)))
                {
                    needAccess.Add(tree, template);
                }
                else if (template.Code.TryAdvance(ownErrors))
                {
                    templates.Add(template.Code.Parse(), template);
                }
                else if (Bind(tree, compilation) is { } bound)
                {
                    // Binding takes time, so an await that C# forbids is looked for only once it may be the error.
                    templates.Add(bound, template);
                }
                else
                {
                    string path = template.Entry.Input.Source.Path;
                    template.Entry.Fail(CSharpErrors.Describe(ownErrors, compilation, path));
                }
            }
        }

        return null;
    }

    /// <summary>Each tree that has errors, with its own. If no error is in any of them, every tree gets all.</summary>
    private static List<(SyntaxTree Tree, IEnumerable<Diagnostic> Errors)> Blame(
        IEnumerable<SyntaxTree> trees,
        IEnumerable<Diagnostic> errors)
    {
        var errorsByTree = errors.ToLookup(error => error.Location.SourceTree);
        return trees.Any(errorsByTree.Contains)
            ? [.. trees.Where(errorsByTree.Contains).Select(tree => (tree, errorsByTree[tree]))]
            : [.. trees.Select(tree => (tree, errors))];
    }
}
