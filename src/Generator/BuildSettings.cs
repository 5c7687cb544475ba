using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using ViewEngine.Compiler;
using ViewEngine.Compiler.Scripts;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Generator;

/// <summary>The project's properties, as ViewEngine.Generator.targets passes them on.</summary>
internal sealed record BuildSettings(
    string RootNamespace,
    string TemplateClass,
    string UrlAttributes,
    string ScriptAttributes,
    string MarkupFunctions,
    string TextFunctions,
    string PreprocessorSymbols,
    string RazorCompiler,
    bool GeneratesHandlers)
{
    public static BuildSettings Read(AnalyzerConfigOptions options, ParseOptions parseOptions)
    {
        string templateClass = Get(options, "build_property.ViewEngineTemplateClass");
        string generatesHandlers = Get(options, "build_property.EnableRequestDelegateGenerator");
        return new(
            RootNamespace: Get(options, "build_property.RootNamespace"),
            TemplateClass: templateClass.Length > 0 ? templateClass : "Templates",
            UrlAttributes: GetEncoded(options, "build_property._ViewEngineUrlAttributes"),
            ScriptAttributes: GetEncoded(options, "build_property._ViewEngineScriptAttributes"),
            MarkupFunctions: GetEncoded(options, "build_property._ViewEngineMarkupFunctions"),
            TextFunctions: GetEncoded(options, "build_property._ViewEngineTextFunctions"),
            PreprocessorSymbols: string.Join(";", parseOptions.PreprocessorSymbolNames),
            RazorCompiler: GetEncoded(options, "build_property._ViewEngineRazorCompiler"),
            GeneratesHandlers: generatesHandlers.Equals("true", StringComparison.OrdinalIgnoreCase));
    }

    public static string Get(AnalyzerConfigOptions options, string key) =>
        options.TryGetValue(key, out string? value) ? value : "";

    /// <summary>Reads Base64. Values come in an .editorconfig file, where ';' and '#' would start a comment.</summary>
    public static string GetEncoded(AnalyzerConfigOptions options, string key) =>
        Encoding.UTF8.GetString(Convert.FromBase64String(Get(options, key)));

    public CompilerOptions ToCompilerOptions() => new()
    {
        UrlAttributes = Split(UrlAttributes),
        ScriptAttributes = Split(ScriptAttributes),
        MarkupFunctions = [.. Split(MarkupFunctions).Where(IsPattern)],
        TextFunctions = [.. Split(TextFunctions).Where(IsPattern)],
        PreprocessorSymbols = Split(PreprocessorSymbols),
    };

    /// <summary>The errors for entries that name no script function. The compiler gets only the others.</summary>
    public IEnumerable<Diagnostic> FindErrors() =>
    [
        .. FindErrors("ViewEngineMarkupFunctions", MarkupFunctions),
        .. FindErrors("ViewEngineTextFunctions", TextFunctions),
    ];

    private static IEnumerable<Diagnostic> FindErrors(string property, string patterns) =>
        Split(patterns)
            .Select(FunctionPattern.Problem)
            .OfType<string>()
            .Select(problem => Outputs.ProjectError(DiagnosticCodes.MalformedFunction, $"In {property}, {problem}"));

    private static bool IsPattern(string text) => FunctionPattern.Parse(text) is not null;

    private static string[] Split(string names) =>
        names.Split([';', ',', ' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
}
