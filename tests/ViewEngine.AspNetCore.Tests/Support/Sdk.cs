using System.Reflection;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ViewEngine.AspNetCore.Tests;

/// <summary>What the SDK that built these tests gives its Razor compiler.</summary>
internal static class Sdk
{
    public static string RazorCompiler { get; } =
        typeof(Sdk).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "RazorCompiler").Value;

    public static CSharpParseOptions ParseOptions { get; } =
        new CSharpParseOptions(LanguageVersion.Latest).WithFeatures([new("use-roslyn-tokenizer", "true")]);

    public static AnalyzerConfigOptions Properties { get; } = new Options(new()
    {
        ["build_property.RootNamespace"] = "Shop",
        ["build_property.RazorLangVersion"] = "10.0",
        ["build_property._ViewEngineRazorCompiler"] = Convert.ToBase64String(System.Text.Encoding.UTF8.GetBytes(RazorCompiler)),
    });

    public sealed class Options(Dictionary<string, string> values) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, out string value) => values.TryGetValue(key, out value);
    }
}
