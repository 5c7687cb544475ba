using System.Reflection;
using System.Runtime.Loader;
using ViewEngine.Compiler;
using ViewEngine.CompilerServices;

namespace ViewEngine.Loading;

/// <summary>A loaded batch of templates. It is unloaded when nothing refers to any of them.</summary>
internal sealed class TemplateAssembly
{
    private readonly Assembly _assembly;
    private int _retired;

    public TemplateAssembly(AssemblyImage image, ReferenceSet references)
    {
        var context = new Context(references);
        _assembly = context.LoadFromStream(new MemoryStream(image.Code), new MemoryStream(image.Symbols));

        // This only allows it: the code stays for as long as a cache, a caller or a running render holds it.
        context.Unload();
    }

    /// <returns>Null if it has no such template.</returns>
    public TemplateDefinition? Find(string typeName) =>
        _assembly.GetType(typeName)?.GetField(CompilerResult.DefinitionField)?.GetValue(null) as TemplateDefinition;

    /// <summary>Notes that one of its templates is no longer wanted.</summary>
    public void Retire()
    {
        if (Interlocked.Exchange(ref _retired, 1) == 0 && Array.Exists(_assembly.GetReferencedAssemblies(), name => name.Name == DynamicBinder.AssemblyName))
        {
            DynamicBinder.NoteRetiredUser();
        }
    }

    private sealed class Context(ReferenceSet references) : AssemblyLoadContext("ViewEngine templates", isCollectible: true)
    {
        protected override Assembly? Load(AssemblyName assemblyName) =>
            assemblyName.Name == DynamicBinder.AssemblyName ? DynamicBinder.Current : references.Loaded.GetValueOrDefault(assemblyName.Name!);
    }
}
