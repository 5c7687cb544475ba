using System.Reflection;
using System.Reflection.Metadata;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using ViewEngine.Loading;

namespace ViewEngine.Compilation;

/// <summary>A <see cref="ReferenceSet"/> as Roslyn reads it. The objects are shared, since Roslyn keeps what it has read on them.</summary>
internal static class MetadataReferences
{
    private static readonly ConditionalWeakTable<Assembly, MetadataReference> InMemory = [];
    private static readonly Lazy<Dictionary<string, MetadataReference>> OfProgram = new(ReadProgram);

    public static List<MetadataReference> For(ReferenceSet set)
    {
        List<MetadataReference> references = [];
        foreach (var (name, reference) in OfProgram.Value)
        {
            if (!set.Loaded.ContainsKey(name))
            {
                references.Add(reference);
            }
        }

        foreach (var assembly in set.Loaded.Values)
        {
            references.Add(InMemory.GetValue(assembly, Read));
        }

        return references;
    }

    private static Dictionary<string, MetadataReference> ReadProgram()
    {
        Dictionary<string, MetadataReference> references = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, path) in ReferenceSet.Files)
        {
            if (!ReferenceSet.IsTooling(name) && File.Exists(path))
            {
                references[name] = AssemblyMetadata.CreateFromFile(path).GetReference(filePath: path);
            }
        }

        if (ReferenceSet.IsBundle)
        {
            AddBundled(references);
        }

        return references;
    }

    // A bundle does not list its assemblies, so they are found through those that refer to them. The facade
    // 'netstandard' refers to most of the framework.
    private static void AddBundled(Dictionary<string, MetadataReference> references)
    {
        Stack<AssemblyName> waiting = new([new("netstandard"), new(DynamicBinder.AssemblyName), typeof(TemplateEngine).Assembly.GetName()]);
        if (Assembly.GetEntryAssembly() is { } entry)
        {
            waiting.Push(entry.GetName());
        }

        while (waiting.TryPop(out var name))
        {
            if (!references.ContainsKey(name.Name!) && !ReferenceSet.IsTooling(name.Name!) && TryLoad(name) is { } assembly)
            {
                references[name.Name!] = Read(assembly);
                Array.ForEach(assembly.GetReferencedAssemblies(), waiting.Push);
            }
        }
    }

    private static Assembly? TryLoad(AssemblyName name)
    {
        try
        {
            return Assembly.Load(name);
        }
        catch (Exception exception) when (exception is IOException or BadImageFormatException)
        {
            return null;
        }
    }

    private static unsafe MetadataReference Read(Assembly assembly)
    {
        if (!assembly.TryGetRawMetadata(out byte* metadata, out int length))
        {
            throw new NotSupportedException(
                $"Templates cannot name the types of '{assembly.FullName}', which was made in memory. Take it out of the References option, and leave out @model.");
        }

        // The callback keeps the assembly, and so the memory, for as long as Roslyn may read it.
        return AssemblyMetadata.Create(ModuleMetadata.CreateFromMetadata((nint)metadata, length, () => GC.KeepAlive(assembly))).GetReference();
    }
}
