using System.Reflection;
using System.Runtime.Loader;
using ViewEngine.Compiler;
using ViewEngine.CompilerServices;

namespace ViewEngine.Loading;

/// <summary>
/// A loaded batch of templates. It is unloaded when nothing refers to any of them. The runtime optimizes such code from
/// its first call, which is slow to start and loses the lines of exceptions; so it is loaded unoptimized, and once more
/// with optimization for templates that turn out to be used often.
/// </summary>
internal sealed class TemplateAssembly
{
    public const int RendersBeforeOptimizing = 30;

    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private readonly Assembly _unoptimized;
    private readonly Lazy<Assembly> _optimized;
    private int _retired;

    public TemplateAssembly(AssemblyImage image, ReferenceSet references)
    {
        _unoptimized = Load(image, references);
        _optimized = new(() => Load(image.Optimized(), references));
    }

    /// <returns>Null if it has no such template.</returns>
    public TemplateDefinition? Find(string typeName)
    {
        if (Find(_unoptimized, typeName) is not { } definition)
        {
            return null;
        }

        // Each render makes an instance, so the factory can count renders until it replaces itself. While the
        // definition is provisional, no instance is kept for reuse.
        var createUnoptimized = definition.Factory;
        int renders = 0;
        definition.IsProvisional = true;
        definition.Factory = () =>
        {
            int render = Interlocked.Increment(ref renders);
            if (render == RendersBeforeOptimizing)
            {
                definition.Factory = IsWorthOptimizing(_unoptimized.GetType(typeName)!)
                    ? Find(_optimized.Value, typeName)!.Factory
                    : createUnoptimized;
                definition.IsProvisional = false;
            }

            return createUnoptimized();
        };
        return definition;
    }

    /// <summary>Notes that one of its templates is no longer wanted.</summary>
    public void Retire()
    {
        bool isFirstCall = Interlocked.Exchange(ref _retired, 1) == 0;
        if (isFirstCall && UsesDynamic(_unoptimized))
        {
            DynamicBinder.NoteRetiredUser();
        }
    }

    private static bool UsesDynamic(Assembly assembly) =>
        Array.Exists(assembly.GetReferencedAssemblies(), name => name.Name == DynamicBinder.AssemblyName);

    private static Assembly Load(AssemblyImage image, ReferenceSet references)
    {
        var context = new LoadContext(references);
        var assembly = context.LoadFromStream(new MemoryStream(image.Code), new MemoryStream(image.Symbols));

        // This only allows it: the code stays for as long as a cache, a caller or a running render refers to it.
        context.Unload();
        return assembly;
    }

    private static TemplateDefinition? Find(Assembly assembly, string typeName) =>
        assembly.GetType(typeName)?.GetField(CompilerResult.DefinitionField)?.GetValue(null) as TemplateDefinition;

    // A dynamic model's time goes into the binder, and a second copy of the author's static fields would lose their
    // values.
    private static bool IsWorthOptimizing(Type template) =>
        !template.IsAssignableTo(typeof(Template<object>)) && !HasStaticState(template);

    private static bool HasStaticState(Type type) =>
        Array.Exists(type.GetFields(Declared | BindingFlags.Static), IsAuthorsVariable)
        || Array.Exists(type.GetNestedTypes(Declared), nested => IsAuthorsType(nested) && HasStaticState(nested));

    // The names of ViewEngine's generated fields start with '__', and those of C#'s generated types with '<'.
    private static bool IsAuthorsVariable(FieldInfo field) =>
        !field.IsLiteral && !field.Name.StartsWith("__", StringComparison.Ordinal);

    private static bool IsAuthorsType(Type type) => !type.Name.StartsWith('<');

    private sealed class LoadContext(ReferenceSet references)
        : AssemblyLoadContext("ViewEngine templates", isCollectible: true)
    {
        protected override Assembly? Load(AssemblyName assemblyName) =>
            assemblyName.Name == DynamicBinder.AssemblyName
                ? DynamicBinder.Current
                : references.Loaded.GetValueOrDefault(assemblyName.Name!);
    }
}
