using System.Reflection;
using System.Runtime.Loader;
using ViewEngine.Compiler;
using ViewEngine.CompilerServices;

namespace ViewEngine.Loading;

/// <summary>
/// A loaded batch of templates. It is unloaded when nothing refers to any of them. The runtime optimizes such code from
/// its first call, which is slow to start and loses the lines of exceptions; so it is loaded plain, and once more with
/// optimization for templates that turn out to be used often.
/// </summary>
internal sealed class TemplateAssembly
{
    public const int RendersBeforeOptimizing = 30;

    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private readonly Assembly _plain;
    private readonly Lazy<Assembly> _optimized;
    private int _retired;

    public TemplateAssembly(AssemblyImage image, ReferenceSet references)
    {
        _plain = Load(image, references);
        _optimized = new(() => Load(image.Optimized(), references));
    }

    /// <returns>Null if it has no such template.</returns>
    public TemplateDefinition? Find(string typeName)
    {
        if (Find(_plain, typeName) is not { } definition)
        {
            return null;
        }

        var (createPlain, renders) = (definition.Factory, 0);
        definition.IsProvisional = true;
        definition.Factory = () =>
        {
            if (Interlocked.Increment(ref renders) == RendersBeforeOptimizing)
            {
                definition.Factory = IsWorthOptimizing(_plain.GetType(typeName)!) ? Find(_optimized.Value, typeName)!.Factory : createPlain;
                definition.IsProvisional = false;
            }

            return createPlain();
        };
        return definition;
    }

    /// <summary>Notes that one of its templates is no longer wanted.</summary>
    public void Retire()
    {
        if (Interlocked.Exchange(ref _retired, 1) == 0 && Array.Exists(_plain.GetReferencedAssemblies(), name => name.Name == DynamicBinder.AssemblyName))
        {
            DynamicBinder.NoteRetiredUser();
        }
    }

    private static Assembly Load(AssemblyImage image, ReferenceSet references)
    {
        var context = new Context(references);
        var assembly = context.LoadFromStream(new MemoryStream(image.Code), new MemoryStream(image.Symbols));

        // This only allows it: the code stays for as long as a cache, a caller or a running render holds it.
        context.Unload();
        return assembly;
    }

    private static TemplateDefinition? Find(Assembly assembly, string typeName) =>
        assembly.GetType(typeName)?.GetField(CompilerResult.DefinitionField)?.GetValue(null) as TemplateDefinition;

    // A dynamic model's time goes into the binder, and a second copy of the author's static fields would lose their values.
    private static bool IsWorthOptimizing(Type template) => !template.IsAssignableTo(typeof(Template<object>)) && !HasStaticState(template);

    private static bool HasStaticState(Type type) =>
        Array.Exists(type.GetFields(Declared | BindingFlags.Static), field => !field.IsLiteral && !field.Name.StartsWith("__", StringComparison.Ordinal))
        || Array.Exists(type.GetNestedTypes(Declared), nested => !nested.Name.StartsWith('<') && HasStaticState(nested));

    private sealed class Context(ReferenceSet references) : AssemblyLoadContext("ViewEngine templates", isCollectible: true)
    {
        protected override Assembly? Load(AssemblyName assemblyName) =>
            assemblyName.Name == DynamicBinder.AssemblyName ? DynamicBinder.Current : references.Loaded.GetValueOrDefault(assemblyName.Name!);
    }
}
