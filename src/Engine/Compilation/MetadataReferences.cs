using System.Reflection;
using System.Reflection.Metadata;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using ViewEngine.Loading;

namespace ViewEngine.Compilation;

/// <summary>
/// A <see cref="ReferenceSet"/> as Roslyn reads it. The objects are shared, since Roslyn keeps what it has read on
/// them.
/// </summary>
internal static class MetadataReferences
{
    private static readonly ConditionalWeakTable<Assembly, MetadataReference> InMemory = [];
    private static readonly Lazy<Dictionary<string, Lazy<MetadataReference?>>> OfProgram = new(ListProgram);

    /// <param name="set">The assemblies.</param>
    /// <param name="commonOnly">Whether to leave out the parts of the framework that few templates use.</param>
    public static List<MetadataReference> For(ReferenceSet set, bool commonOnly)
    {
        List<MetadataReference> references = [];
        foreach (var (name, lazy) in OfProgram.Value)
        {
            if (!set.Loaded.ContainsKey(name) && (!commonOnly || IsCommon(name)) && lazy.Value is { } reference)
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

    private static bool IsCommon(string name) =>
        name is "System.Private.CoreLib" or "System.Runtime" or "System.Collections" or "System.Linq"
            or "System.Linq.Expressions" or "System.Memory" or "System.ObjectModel" or "System.Private.Uri"
            or "System.Text.Encodings.Web" or "System.Text.Json" or "System.Text.RegularExpressions"
            or DynamicBinder.AssemblyName
        || !IsFramework(name);

    private static bool IsFramework(string name) =>
        name.Split('.')[0] is "System" or "Microsoft" or "mscorlib" or "netstandard" or "WindowsBase";

    private static Dictionary<string, Lazy<MetadataReference?>> ListProgram()
    {
        Dictionary<string, Lazy<MetadataReference?>> references = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, path) in ReferenceSet.Files)
        {
            if (!ReferenceSet.IsTooling(name))
            {
                references[name] = new(() => TryRead(path));
            }
        }

        if (ReferenceSet.IsBundle)
        {
            AddBundled(references);
        }

        return references;
    }

    private static PortableExecutableReference? TryRead(string path)
    {
        try
        {
            var metadata = AssemblyMetadata.CreateFromFile(path);
            bool isAssembly = metadata.GetModules()[0].GetMetadataReader().IsAssembly;
            return isAssembly ? metadata.GetReference(filePath: path) : null;
        }
        catch (Exception exception) when (exception is IOException or BadImageFormatException)
        {
            // Without a dependency file, the host lists every library in the program's folder, native ones too.
            return null;
        }
    }

    // A bundle does not list its assemblies, so they are found through those that refer to them. The facade
    // 'netstandard' refers to most of the framework.
    private static void AddBundled(Dictionary<string, Lazy<MetadataReference?>> references)
    {
        var engine = typeof(TemplateEngine).Assembly.GetName();
        Stack<AssemblyName> waiting = new([new("netstandard"), new(DynamicBinder.AssemblyName), engine]);
        if (Assembly.GetEntryAssembly() is { } entry)
        {
            waiting.Push(entry.GetName());
        }

        while (waiting.TryPop(out var name))
        {
            if (references.ContainsKey(name.Name!) || ReferenceSet.IsTooling(name.Name!))
            {
                continue;
            }

            if (TryLoad(name) is { } assembly)
            {
                references[name.Name!] = new(() => Read(assembly));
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
                $"Templates cannot name the types of '{assembly.FullName}', which was made in memory. "
                + "Take it out of the References option, and leave out @model.");
        }

        // The callback keeps the assembly, and so the memory, for as long as Roslyn may read it.
        var module = ModuleMetadata.CreateFromMetadata((nint)metadata, length, () => GC.KeepAlive(assembly));
        return AssemblyMetadata.Create(module).GetReference();
    }
}
