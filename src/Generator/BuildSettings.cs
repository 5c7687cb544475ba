using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using ViewEngine.Compiler;

namespace ViewEngine.Generator;

/// <summary>The project's properties, as ViewEngine.Generator.targets passes them on.</summary>
internal sealed record BuildSettings(
    string RootNamespace,
    string TemplateClass,
    string UrlAttributes,
    string ScriptAttributes,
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
        PreprocessorSymbols = Split(PreprocessorSymbols),
    };

    private static string[] Split(string names) =>
        names.Split([';', ',', ' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
}
