using System.Diagnostics.CodeAnalysis;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace ViewEngine.Benchmarks;

/// <summary>What a build gives the generators for an MVC project with 200 copies of four views.</summary>
internal sealed class ViewProject(string razorCompiler) : AnalyzerConfigOptionsProvider
{
    private const int Copies = 200;

    private static readonly MetadataReference[] References = [..
        from path in ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
        where !path.StartsWith(AppContext.BaseDirectory, StringComparison.Ordinal)
        select MetadataReference.CreateFromFile(path)];

    public static CSharpParseOptions ParseOptions { get; } =
        new CSharpParseOptions(LanguageVersion.Latest).WithFeatures([new("use-roslyn-tokenizer", "true")]);

    public List<AdditionalText> Files { get; init; } =
    [
        new View("_ViewImports.cshtml", "@addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers"),
        .. from name in (string[])["Catalogue", "Guide", "Orders", "Form"]
           let text = File.ReadAllText(Path.Join(AppContext.BaseDirectory, $"{name}.cshtml"))
           from copy in Enumerable.Range(1, Copies)
           select new View($"{name}{copy}.cshtml", text),
    ];

    public override AnalyzerConfigOptions GlobalOptions { get; } = new Options(new()
    {
        ["build_property.RazorLangVersion"] = "10.0",
        ["build_property._ViewEngineRazorCompiler"] = Encode(razorCompiler),
    });

    public static CSharpCompilation CreateCompilation() => CSharpCompilation.Create("Shop", references: References);

    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

    public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => new Options(new()
    {
        ["build_metadata.AdditionalFiles.TargetPath"] = Encode(Path.GetFileName(textFile.Path)),
        ["build_metadata.AdditionalFiles.ViewEngineKind"] = "View",
        ["build_metadata.AdditionalFiles.ViewEngineName"] = Encode(Path.GetFileName(textFile.Path)),
        ["build_metadata.AdditionalFiles.ViewEnginePath"] = Encode(textFile.Path),
    });

    private static string Encode(string text) => Convert.ToBase64String(Encoding.UTF8.GetBytes(text));

    public sealed class View(string name, string text) : AdditionalText
    {
        public override string Path => $"/shop/{name}";

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text, Encoding.UTF8);
    }

    private sealed class Options(Dictionary<string, string> values) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) => values.TryGetValue(key, out value);
    }
}
