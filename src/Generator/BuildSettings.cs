using System.Text;
using Microsoft.CodeAnalysis.Diagnostics;
using ViewEngine.Compiler;

namespace ViewEngine.Generator;

/// <summary>The project's properties, as ViewEngine.Generator.targets passes them on.</summary>
internal sealed record BuildSettings(string RootNamespace, string TemplateClass, string UrlAttributes, string ScriptAttributes, bool GeneratesHandlers)
{
    public static BuildSettings Read(AnalyzerConfigOptions options) => new(
        Get(options, "build_property.RootNamespace"),
        Get(options, "build_property.ViewEngineTemplateClass") is { Length: > 0 } name ? name : "Templates",
        GetEncoded(options, "build_property._ViewEngineUrlAttributes"),
        GetEncoded(options, "build_property._ViewEngineScriptAttributes"),
        Get(options, "build_property.EnableRequestDelegateGenerator").Equals("true", StringComparison.OrdinalIgnoreCase));

    public static string Get(AnalyzerConfigOptions options, string key) => options.TryGetValue(key, out string? value) ? value : "";

    public static string GetEncoded(AnalyzerConfigOptions options, string key) => Encoding.UTF8.GetString(Convert.FromBase64String(Get(options, key)));

    public CompilerOptions ToCompilerOptions() => new() { UrlAttributes = Split(UrlAttributes), ScriptAttributes = Split(ScriptAttributes) };

    private static string[] Split(string names) => names.Split([';', ',', ' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
}
