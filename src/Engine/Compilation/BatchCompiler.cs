using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using ViewEngine.Loading;

namespace ViewEngine.Compilation;

/// <summary>Compiles generated C# into as few assemblies as it can. A template with errors gets them, and is left out.</summary>
internal static class BatchCompiler
{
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

    public static List<(AssemblyImage Image, List<GeneratedTemplate> Templates)> Compile(List<GeneratedTemplate> templates, ReferenceSet references)
    {
        List<(AssemblyImage, List<GeneratedTemplate>)> images = [];
        Dictionary<SyntaxTree, GeneratedTemplate> ordinary = [], privileged = [];
        foreach (var template in templates)
        {
            ordinary.Add(Parse(template.CSharp), template);
        }

        if (templates.Count is > 0 and <= SmallBatch && !_needsAllReferences)
        {
            if (Emit(Create([.. ordinary.Keys, Parse(AssemblyImage.PlainAttribute)], references, commonOnly: true), out _) is { } quick)
            {
                return [(quick, templates)];
            }

            _needsAllReferences = true;
        }

        if (CompileSound(ordinary, references, privileged) is { } image)
        {
            images.Add((image, [.. ordinary.Values]));
        }

        if (CompileSound(privileged, references, needAccess: null) is { } privilegedImage)
        {
            images.Add((privilegedImage, [.. privileged.Values]));
        }

        return images;
    }

    public static SyntaxTree Parse(string code) => CSharpSyntaxTree.ParseText(code, ParseOptions, "", Encoding.UTF8);

    public static CSharpCompilation Create(IEnumerable<SyntaxTree> trees, ReferenceSet references, bool commonOnly = false) =>
        CSharpCompilation.Create($"ViewEngine.Templates.{Guid.NewGuid():N}", trees, MetadataReferences.For(references, commonOnly), Options);

    public static AssemblyImage? Emit(CSharpCompilation compilation, out List<Diagnostic> errors)
    {
        using MemoryStream code = new(), symbols = new();
        var result = compilation.Emit(code, symbols, options: EmitOptions);
        errors = result.Success ? [] : [.. result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)];
        return result.Success ? new(code.ToArray(), symbols.ToArray()) : null;
    }

    /// <summary>Takes templates out of <paramref name="templates"/> until the rest compile.</summary>
    /// <param name="templates">What to compile.</param>
    /// <param name="references">What they can use.</param>
    /// <param name="needAccess">Receives those that name internal types; null to compile with access to them.</param>
    private static AssemblyImage? CompileSound(
        Dictionary<SyntaxTree, GeneratedTemplate> templates, ReferenceSet references, Dictionary<SyntaxTree, GeneratedTemplate>? needAccess)
    {
        while (templates.Count > 0)
        {
            var compilation = Create([.. templates.Keys, Parse(AssemblyImage.PlainAttribute)], references);
            compilation = needAccess is null ? InternalAccess.Grant(compilation) : compilation;
            if (Emit(compilation, out var errors) is { } image)
            {
                return image;
            }

            var errorsByTree = errors.ToLookup(error => error.Location.SourceTree);
            bool isAnyToBlame = templates.Keys.Any(errorsByTree.Contains);
            foreach (var (tree, template) in templates.Where(pair => !isAnyToBlame || errorsByTree.Contains(pair.Key)).ToList())
            {
                var own = isAnyToBlame ? errorsByTree[tree] : errors;
                templates.Remove(tree);
                if (needAccess is not null && own.Any(error => InternalAccess.WouldMend(error, compilation)))
                {
                    needAccess.Add(tree, template);
                }
                else
                {
                    template.Entry.Fail(CSharpErrors.Describe(own, compilation, template.Entry.Input.Source.Path));
                }
            }
        }

        return null;
    }
}
