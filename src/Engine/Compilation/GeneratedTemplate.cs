using ViewEngine.Caching;

namespace ViewEngine.Compilation;

/// <summary>A template as C#, on its way to an assembly.</summary>
internal sealed record GeneratedTemplate(TemplateEntry Entry, DividedCode Code, string TypeName)
{
    /// <inheritdoc cref="Compiler.CompilerResult.MayHaveRecursiveLambda" />
    public bool MayHaveRecursiveLambda { get; init; }
}
