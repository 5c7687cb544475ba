using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ViewEngine.Compilation;

/// <summary>
/// Lets a template name the application's internal types, as a class of the application could. Only templates that need
/// it get it, because it also shows the internal names of every library, which can clash with the application's.
/// </summary>
internal static class InternalAccess
{
    // Roslyn has no public switch for this. Its own scripting and debugger use the same flag.
    private static readonly MethodInfo? WithBinderFlags =
        typeof(CSharpCompilationOptions).GetMethod("WithTopLevelBinderFlags", BindingFlags.Instance | BindingFlags.NonPublic);

    /// <summary>Whether the error is about a type of the application that is not public, or an internal member.</summary>
    public static bool WouldMend(Diagnostic error, CSharpCompilation compilation)
    {
        if (WithBinderFlags is null || error.Id is not ("CS0122" or "CS1061" or "CS0117") || error.Location.SourceTree is not { } tree)
        {
            return false;
        }

        var node = tree.GetRoot().FindNode(error.Location.SourceSpan, getInnermostNodeForTie: true);
        var withInternals = compilation.WithOptions(compilation.Options.WithMetadataImportOptions(MetadataImportOptions.Internal));
        var found = withInternals.GetSemanticModel(tree).GetSymbolInfo(node);
        return found.CandidateReason == CandidateReason.Inaccessible && found.CandidateSymbols.Any(symbol => IsApplication(symbol.ContainingAssembly.Name));
    }

    public static CSharpCompilation Grant(CSharpCompilation compilation)
    {
        object ignoreAccessibility = Enum.Parse(WithBinderFlags!.GetParameters()[0].ParameterType, "IgnoreAccessibility");
        var options = (CSharpCompilationOptions)WithBinderFlags.Invoke(compilation.Options, [ignoreAccessibility])!;

        // The runtime knows this attribute by its name, and leaves it to its users to declare.
        var grants = compilation.ReferencedAssemblyNames
            .Where(assembly => IsApplication(assembly.Name))
            .Select(assembly => $"[assembly: System.Runtime.CompilerServices.IgnoresAccessChecksTo({SymbolDisplay.FormatLiteral(assembly.Name, quote: true)})]");
        return compilation.WithOptions(options.WithMetadataImportOptions(MetadataImportOptions.Internal)).AddSyntaxTrees(BatchCompiler.Parse($$"""
            {{string.Concat(grants)}}
            namespace System.Runtime.CompilerServices;
            [AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
            internal sealed class IgnoresAccessChecksToAttribute(string assemblyName) : Attribute;
            """));
    }

    private static bool IsApplication(string assembly) =>
        assembly is not ("ViewEngine.Runtime" or "ViewEngine.Engine") && !assembly.StartsWith("System.", StringComparison.Ordinal);
}
