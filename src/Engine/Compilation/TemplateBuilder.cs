using System.Reflection;
using ViewEngine.Caching;
using ViewEngine.Compiler;
using ViewEngine.Loading;
using ViewEngine.Shared;

namespace ViewEngine.Compilation;

/// <summary>Gives each entry of a batch its outcome, from the disk cache or the compilers. Only a miss loads Razor and Roslyn.</summary>
internal sealed class TemplateBuilder(TemplateEngineOptions options, CompilerOptions compilerOptions)
{
    private readonly Assembly[] _chosenReferences = [.. options.References];
    private readonly DiskCache? _disk = options.CacheDirectory is { } directory ? new(Path.GetFullPath(directory), options.CacheDirectorySize) : null;
    private int _compilations;

    /// <summary>How many templates the compilers have been given.</summary>
    public int Compilations => _compilations;

    public void Build(List<TemplateEntry> batch)
    {
        var references = new ReferenceSet(_chosenReferences);
        Dictionary<TemplateEntry, string> keys = [];
        var missing = _disk is null ? batch : LoadCached(_disk, batch, references, keys);
        if (missing.Count > 0)
        {
            Compile(missing, references, keys);
        }
    }

    // Loading runs the initializers of the template's static fields.
    private static bool TryFinish(TemplateEntry entry, TemplateAssembly assembly, string typeName)
    {
        try
        {
            if (assembly.Find(typeName) is not { } definition)
            {
                return false;
            }

            entry.Succeed(definition, assembly);
        }
        catch (Exception exception) when (exception is TargetInvocationException or TypeInitializationException)
        {
            entry.Fail(RenderFailure.Locate(exception.GetBaseException(), entry.Input.Source.Path).Diagnostics);
        }

        return true;
    }

    /// <returns>The entries that it does not have.</returns>
    private List<TemplateEntry> LoadCached(DiskCache disk, List<TemplateEntry> batch, ReferenceSet references, Dictionary<TemplateEntry, string> keys)
    {
        string environment = CacheKey.OfEnvironment(references, compilerOptions);
        Dictionary<string, TemplateAssembly?> assemblies = [];
        List<TemplateEntry> missing = [];
        foreach (var entry in batch)
        {
            TemplateAssembly? assembly = null;
            var location = disk.Find(keys[entry] = CacheKey.Of(entry.Input, environment));
            if (location is not null && !assemblies.TryGetValue(location.Image, out assembly))
            {
                assemblies[location.Image] = assembly = disk.ReadImage(location.Image) is { } image ? new(image, references) : null;
            }

            if (assembly is null || !location!.TypeName.EndsWith(Suffix(keys[entry]), StringComparison.Ordinal) || !TryFinish(entry, assembly, location.TypeName))
            {
                missing.Add(entry);
            }
        }

        return missing;
    }

    // In a class's name, it shows that the cache has led to the right class.
    private static string Suffix(string? key) => key is null ? "" : "_" + key[..16];

    private void Compile(List<TemplateEntry> batch, ReferenceSet references, Dictionary<TemplateEntry, string> keys)
    {
        RoslynWarmUp.Start(references);
        List<GeneratedTemplate> generated = [];
        foreach (var entry in batch)
        {
            int number = Interlocked.Increment(ref _compilations);
            if (Generate(entry, $"Template{number}{Suffix(keys.GetValueOrDefault(entry))}") is { } template)
            {
                generated.Add(template);
            }
        }

        foreach (var (image, templates) in BatchCompiler.Compile(generated, references))
        {
            // Before anyone is answered: a command-line program may exit right after.
            _disk?.Store(image, templates.DistinctBy(template => keys[template.Entry]).ToDictionary(template => keys[template.Entry], template => template.TypeName));
            var assembly = new TemplateAssembly(image, references);
            foreach (var template in templates)
            {
                if (!TryFinish(template.Entry, assembly, template.TypeName))
                {
                    template.Entry.Fail([new(DiagnosticCodes.CSharp, "The code closes the template's class. Look for a '}' too many.", template.Entry.Input.Source.Path)]);
                }
            }
        }
    }

    private GeneratedTemplate? Generate(TemplateEntry entry, string className)
    {
        try
        {
            var result = TemplateCompiler.Compile(entry.Input.Source, entry.Input.Imports, compilerOptions with { ClassName = className });
            if (result.CSharp is not null)
            {
                return new(entry, result.CSharp, result.TypeName);
            }

            entry.Fail([.. result.Diagnostics.Select(error =>
                new TemplateDiagnostic(error.Code, error.Message, error.Position.Path, error.Position.Line, error.Position.Column) { IsWarning = error.IsWarning })]);
        }
        catch (Exception exception)
        {
            // A template that crashes the compiler must not take the rest of its batch along.
            entry.Fail([new(HostingCodes.CompilerFailed, $"The compiler failed on this template, which is a fault in ViewEngine. Please report it: {exception}", entry.Input.Source.Path)]);
        }

        return null;
    }
}
