using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ViewEngine.Compilation;

/// <summary>
/// Lets a template name the application's internal types, as a class of the application could. Two checks stand in the
/// way. Roslyn's is passed by showing it <see cref="OpenedMetadata"/>, and the runtime's by an attribute on the
/// template's assembly. Only the assemblies that a template needs are opened, because the internal names of the others
/// could clash with the application's.
/// </summary>
internal static class InternalAccess
{
    /// <summary>Whether the error is about an application's type that is not public, or an internal member.</summary>
    public static bool WouldMend(Diagnostic error, CSharpCompilation compilation) =>
        FindClosedAssemblies([error], compilation).Count > 0;

    public static CSharpCompilation Grant(CSharpCompilation compilation)
    {
        // The members of one assembly's type can lead to the next assembly's, so this repeats until none is new.
        HashSet<string> opened = [];
        while (true)
        {
            var closed = FindClosedAssemblies(compilation.GetDiagnostics(), compilation);
            closed.RemoveAll(assembly => opened.Contains(assembly.Name));
            if (closed.Count == 0)
            {
                var options = (CSharpParseOptions)compilation.SyntaxTrees[0].Options;
                return compilation.AddSyntaxTrees(IgnoreAccessChecksTo(opened, options));
            }

            foreach (var (name, reference) in closed)
            {
                opened.Add(name);
                var openedReference = OpenedMetadata.Of((PortableExecutableReference)reference);
                compilation = compilation.ReplaceReference(reference, openedReference);
            }
        }
    }

    // The runtime knows this attribute by its name, and leaves it to its users to declare.
    private static SyntaxTree IgnoreAccessChecksTo(IEnumerable<string> assemblies, CSharpParseOptions options)
    {
        var attributes = assemblies
            .Select(name => SymbolDisplay.FormatLiteral(name, quote: true))
            .Select(literal => $"[assembly: System.Runtime.CompilerServices.IgnoresAccessChecksTo({literal})]");
        string code = $$"""
            {{string.Concat(attributes)}}
            namespace System.Runtime.CompilerServices;
            [AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
            internal sealed class IgnoresAccessChecksToAttribute(string assemblyName) : Attribute;
            """;
        return CSharpSyntaxTree.ParseText(code, options, encoding: Encoding.UTF8);
    }

    /// <summary>The application's assemblies that contain what the errors could not reach, each once.</summary>
    private static List<(string Name, MetadataReference Reference)> FindClosedAssemblies(
        IEnumerable<Diagnostic> errors,
        CSharpCompilation compilation)
    {
        // Roslyn does not even read internal members unless it is told to, and reports them as missing.
        var options = compilation.Options.WithMetadataImportOptions(MetadataImportOptions.Internal);
        var withInternals = compilation.WithOptions(options);
        var assemblies = errors
            .Where(MayBeAboutAccess)
            .Select(RoslynErrors.NodeOf)
            .OfType<SyntaxNode>()
            .Select(node => withInternals.GetSemanticModel(node.SyntaxTree).GetSymbolInfo(node))
            .Where(found => found.CandidateReason == CandidateReason.Inaccessible)
            .SelectMany(found => found.CandidateSymbols)
            .Select(symbol => symbol.ContainingAssembly)
            .Where(assembly => IsApplication(assembly.Name) && withInternals.GetMetadataReference(assembly) is not null)
            .DistinctBy(assembly => assembly.Name);
        return [.. assemblies.Select(assembly => (assembly.Name, withInternals.GetMetadataReference(assembly)!))];
    }

    private static bool MayBeAboutAccess(Diagnostic error) =>
        error.Id is RoslynErrors.Inaccessible or RoslynErrors.MissingInstanceMember or RoslynErrors.MissingStaticMember;

    private static bool IsApplication(string assembly) =>
        assembly is not ("ViewEngine.Runtime" or "ViewEngine.Engine")
        && !assembly.StartsWith("System.", StringComparison.Ordinal);
}
