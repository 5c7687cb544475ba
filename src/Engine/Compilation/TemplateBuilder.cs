using System.Reflection;
using ViewEngine.Caching;
using ViewEngine.Compiler;
using ViewEngine.CompilerServices;
using ViewEngine.Loading;
using ViewEngine.Policy;
using ViewEngine.Rendering;
using ViewEngine.Shared;

namespace ViewEngine.Compilation;

/// <summary>
/// Gives each entry of a batch its outcome, from the disk cache or the compilers. Only a miss loads Razor and Roslyn.
/// </summary>
internal sealed class TemplateBuilder(
    TemplateEngineOptions options,
    CompilerOptions compilerOptions,
    StockReminder? reminder)
{
    private const int KeyDigitsInClassName = 16;

    private readonly Assembly[] _chosenReferences = [.. options.References];
    private readonly DiskCache? _disk = options.CacheDirectory is { } directory
        ? new(Path.GetFullPath(directory), options.CacheDirectorySize)
        : null;

    private int _compilations;

    /// <summary>How many templates the compilers have been given.</summary>
    public int Compilations => _compilations;

    public void Build(List<TemplateEntry> batch)
    {
        var references = new ReferenceSet(_chosenReferences);
        var keys = CacheKeysOf(batch, references);
        var missing = _disk is null ? batch : LoadCached(_disk, batch, references, keys);
        if (missing.Count > 0)
        {
            Compile(missing, references, keys);
        }
    }

    // In a class's name, it shows that the cache has led to the right class.
    private static string ClassSuffix(string? key) => key is null ? "" : "_" + key[..KeyDigitsInClassName];

    private static void Fail(TemplateEntry entry, string code, string message) =>
        entry.Fail([new(code, message, entry.Input.Source.Path)]);

    private static TemplateDiagnostic Describe(CompilerDiagnostic error) =>
        new(error.Code, error.Message, error.Position.Path, error.Position.Line, error.Position.Column)
        {
            IsWarning = error.IsWarning,
        };

    /// <summary>
    /// Gives an entry its outcome. That can be an error, since the template's static fields get set here.
    /// </summary>
    /// <returns>False if the assembly has no such template.</returns>
    private bool TryFinish(TemplateEntry entry, TemplateAssembly assembly, string typeName)
    {
        try
        {
            if (assembly.Find(typeName) is not { } definition)
            {
                return false;
            }

            if (definition.Traits.HasFlag(TemplateTraits.HasUnseenUses))
            {
                reminder?.Give(definition.Path);
            }

            entry.Succeed(definition, assembly);
        }
        catch (Exception exception) when (exception is TargetInvocationException or TypeInitializationException)
        {
            entry.Fail(RenderFailure.Locate(exception.GetBaseException(), entry.Input.Source.Path).Diagnostics);
        }

        return true;
    }

    /// <summary>Finishes the entries that the disk cache has.</summary>
    /// <returns>The others.</returns>
    private List<TemplateEntry> LoadCached(
        DiskCache disk,
        List<TemplateEntry> batch,
        ReferenceSet references,
        Dictionary<TemplateEntry, string> keys)
    {
        Dictionary<string, TemplateAssembly?> assemblies = [];
        List<TemplateEntry> missing = [];
        foreach (var entry in batch)
        {
            bool isFinished = TryLoad(entry, keys[entry]);
            if (!isFinished)
            {
                missing.Add(entry);
            }
        }

        return missing;

        bool TryLoad(TemplateEntry entry, string key)
        {
            if (disk.Find(key) is not { } stored)
            {
                return false;
            }

            if (!assemblies.TryGetValue(stored.Image, out var assembly))
            {
                assembly = disk.ReadImage(stored.Image) is { } image ? new(image, references) : null;
                assemblies[stored.Image] = assembly;
            }

            if (assembly is null || !stored.TypeName.EndsWith(ClassSuffix(key), StringComparison.Ordinal))
            {
                return false;
            }

            return TryFinish(entry, assembly, stored.TypeName);
        }
    }

    /// <returns>No keys if there is no disk cache.</returns>
    private Dictionary<TemplateEntry, string> CacheKeysOf(List<TemplateEntry> batch, ReferenceSet references)
    {
        Dictionary<TemplateEntry, string> keys = [];
        if (_disk is not null)
        {
            string environment = CacheKey.OfEnvironment(references, compilerOptions);
            foreach (var entry in batch)
            {
                keys[entry] = CacheKey.Of(entry.Input, environment);
            }
        }

        return keys;
    }

    private void Compile(List<TemplateEntry> batch, ReferenceSet references, Dictionary<TemplateEntry, string> keys)
    {
        RoslynWarmUp.Start(references);
        List<GeneratedTemplate> generated = [];
        foreach (var entry in batch)
        {
            int number = Interlocked.Increment(ref _compilations);
            string className = $"Template{number}{ClassSuffix(keys.GetValueOrDefault(entry))}";
            if (Generate(entry, className) is { } template)
            {
                generated.Add(template);
            }
        }

        foreach (var (image, templates) in BatchCompiler.Compile(generated, references))
        {
            if (_disk is not null)
            {
                // Before anyone is answered: a command-line program may exit right after.
                var typeNames = templates
                    .DistinctBy(template => keys[template.Entry])
                    .ToDictionary(template => keys[template.Entry], template => template.TypeName);
                _disk.Store(image, typeNames);
            }

            var assembly = new TemplateAssembly(image, references);
            foreach (var (entry, _, typeName) in templates)
            {
                bool isFinished = TryFinish(entry, assembly, typeName);
                if (!isFinished)
                {
                    const string Message = "The code closes the template's class. Look for a '}' too many.";
                    Fail(entry, DiagnosticCodes.CSharp, Message);
                }
            }
        }
    }

    /// <returns>Null if the template has errors, which its entry is then given.</returns>
    private GeneratedTemplate? Generate(TemplateEntry entry, string className)
    {
        try
        {
            var classOptions = compilerOptions with { ClassName = className };
            var result = TemplateCompiler.Compile(entry.Input.Source, entry.Input.Imports, classOptions);
            if (result.CSharp is not null)
            {
                return new(entry, new(result.CSharp, classOptions), result.TypeName)
                {
                    MayHaveRecursiveLambda = result.MayHaveRecursiveLambda,
                };
            }

            entry.Fail([.. result.Diagnostics.Select(Describe)]);
        }
        catch (Exception exception)
        {
            // A template that crashes the compiler must not take the rest of its batch along.
            Fail(
                entry,
                HostingCodes.CompilerFailed,
                $"The compiler failed on this template, which is a fault in ViewEngine. Please report it: {exception}");
        }

        return null;
    }
}
