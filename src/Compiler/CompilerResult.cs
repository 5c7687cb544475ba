namespace ViewEngine.Compiler;

/// <summary>What the compiler made of a template.</summary>
/// <param name="CSharp">
/// The generated file, or null if there is an error. Its <c>#line</c> directives point into the template.
/// </param>
/// <param name="Diagnostics">The errors. Errors in the C# itself show when it is compiled.</param>
/// <param name="Sites">Each expression that writes, with the encoders that were chosen for it.</param>
internal sealed record CompilerResult(
    string? CSharp,
    IReadOnlyList<CompilerDiagnostic> Diagnostics,
    IReadOnlyList<SiteReport> Sites)
{
    /// <summary>The name of the generated class's public static field with its <c>TemplateDefinition</c>.</summary>
    public const string DefinitionField = "__Definition";

    /// <summary>The full name of the generated class.</summary>
    public string TypeName { get; init; } = "";

    /// <summary>The type after <c>@model</c> as written, or null.</summary>
    public string? ModelType { get; init; }

    /// <summary>Whether the code must get <see cref="Binding.BoundEdits"/> before it runs.</summary>
    public bool MayHaveRecursiveLambda { get; init; }

    /// <summary>Whether the code may fail to compile without <see cref="Binding.BoundEdits"/>.</summary>
    public bool AwaitsInLoops { get; init; }

    /// <summary>Whether a script's string loses stock Razor's entities, unless <c>StockCompatible</c> is on.</summary>
    public bool HasUnseenUses => Sites.Any(site => site.Use is { LosesEntities: true });

    /// <summary>The result for a template that is refused before any of its sites is analysed.</summary>
    public static CompilerResult Refused(IReadOnlyList<CompilerDiagnostic> errors) => new(CSharp: null, errors, []);
}
