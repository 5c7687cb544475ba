namespace ViewEngine.Compiler;

/// <summary>What the compiler made of a template.</summary>
/// <param name="CSharp">The generated file, or null if there is an error. Its <c>#line</c> directives point into the template.</param>
/// <param name="Diagnostics">The errors. Errors in the C# itself show when it is compiled.</param>
/// <param name="Sites">Each place where a value is written.</param>
internal sealed record CompilerResult(string? CSharp, IReadOnlyList<CompilerDiagnostic> Diagnostics, IReadOnlyList<SiteReport> Sites)
{
    /// <summary>The name of the generated class's public static field that holds its <c>TemplateDefinition</c>.</summary>
    public const string DefinitionField = "__Definition";

    /// <summary>The full name of the generated class.</summary>
    public string TypeName { get; init; } = "";

    /// <summary>The type after <c>@model</c> as written, or null.</summary>
    public string? ModelType { get; init; }
}
