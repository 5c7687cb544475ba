using Microsoft.CodeAnalysis;
using ViewEngine.Compiler.Emit;

namespace ViewEngine.Compiler.Binding;

/// <summary>
/// The two changes to generated C# that depend on types. The rest of the compiler needs none, so a host that has the
/// compilation makes them afterwards.
/// </summary>
internal static class BoundEdits
{
    /// <param name="model">The model of a template's generated file.</param>
    /// <param name="cancellationToken">Stops it.</param>
    /// <returns>The file with the changes, or null if it needs none.</returns>
    public static string? Apply(SemanticModel model, CancellationToken cancellationToken)
    {
        var root = model.SyntaxTree.GetRoot(cancellationToken);
        var edits = new SourceEdits();
        ForbiddenAwaits.Remove(root, model, edits);
        RecursiveLambdas.AddChecks(root, model, edits);
        return edits.IsEmpty ? null : edits.Apply(root.ToFullString());
    }
}
