using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ViewEngine.Compilation;

/// <summary>
/// Lets a template name the application's internal types, as a class of the application could. Only the assemblies that
/// it needs are opened, because the internal names of the others could clash with the application's.
/// </summary>
internal static class InternalAccess
{
    /// <summary>Whether the error is about a type of the application that is not public, or an internal member.</summary>
    public static bool WouldMend(Diagnostic error, CSharpCompilation compilation) => Blocking([error], compilation).Count > 0;

    public static CSharpCompilation Grant(CSharpCompilation compilation)
    {
        // The members of one assembly's type can lead to the next assembly's.
        HashSet<string> opened = [];
        while (Blocking(compilation.GetDiagnostics(), compilation).FindAll(found => opened.Add(found.Name)) is [_, ..] closed)
        {
            foreach (var (_, reference) in closed)
            {
                compilation = compilation.ReplaceReference(reference, OpenedMetadata.Of((PortableExecutableReference)reference));
            }
        }

        // The runtime knows this attribute by its name, and leaves it to its users to declare.
        var grants = opened.Select(name => $"[assembly: System.Runtime.CompilerServices.IgnoresAccessChecksTo({SymbolDisplay.FormatLiteral(name, quote: true)})]");
        return compilation.AddSyntaxTrees(CSharpSyntaxTree.ParseText(
            $$"""
            {{string.Concat(grants)}}
            namespace System.Runtime.CompilerServices;
            [AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
            internal sealed class IgnoresAccessChecksToAttribute(string assemblyName) : Attribute;
            """,
            (CSharpParseOptions)compilation.SyntaxTrees[0].Options,
            encoding: System.Text.Encoding.UTF8));
    }

    /// <summary>The application's assemblies that hold what the errors could not reach.</summary>
    private static List<(string Name, MetadataReference Reference)> Blocking(IEnumerable<Diagnostic> errors, CSharpCompilation compilation)
    {
        // Roslyn does not even read internal members unless it is told to, and reports them as missing.
        var seeing = compilation.WithOptions(compilation.Options.WithMetadataImportOptions(MetadataImportOptions.Internal));
        return [.. errors
            .Where(error => error is { Id: "CS0122" or "CS1061" or "CS0117", Location.SourceTree: not null })
            .Select(error => seeing.GetSemanticModel(error.Location.SourceTree!)
                .GetSymbolInfo(error.Location.SourceTree!.GetRoot().FindNode(error.Location.SourceSpan, getInnermostNodeForTie: true)))
            .Where(found => found.CandidateReason == CandidateReason.Inaccessible)
            .SelectMany(found => found.CandidateSymbols, (_, symbol) => symbol.ContainingAssembly)
            .Where(assembly => IsApplication(assembly.Name) && seeing.GetMetadataReference(assembly) is not null)
            .Select(assembly => (assembly.Name, seeing.GetMetadataReference(assembly)!))];
    }

    private static bool IsApplication(string assembly) =>
        assembly is not ("ViewEngine.Runtime" or "ViewEngine.Engine") && !assembly.StartsWith("System.", StringComparison.Ordinal);
}
