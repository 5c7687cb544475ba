using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace ViewEngine.Generator;

/// <summary>What the SDK's Razor compiler made of a project's views.</summary>
/// <param name="Code">The C# of each view that has no error, by the view's path.</param>
/// <param name="Diagnostics">Razor's errors and warnings.</param>
internal sealed record StockViews(IReadOnlyDictionary<string, SourceText> Code, IReadOnlyList<Diagnostic> Diagnostics);

/// <summary>
/// Runs the SDK's own Razor source generator in a driver of its own, so that views are read exactly as the SDK reads
/// them. The driver is kept between runs, so that it too compiles only what an edit affects.
/// </summary>
internal sealed class SdkRazor
{
    private const string GeneratorType = "Microsoft.NET.Sdk.Razor.SourceGenerators.RazorSourceGenerator";

    private readonly object _lock = new();
    private GeneratorDriver? _driver;
    private ProjectOptions? _options;
    private ParseOptions? _parseOptions;
    private Dictionary<string, ViewText> _texts = [];

    /// <param name="compilerPath">The SDK's Microsoft.CodeAnalysis.Razor.Compiler.dll.</param>
    /// <param name="views">The views and their imports.</param>
    /// <param name="project">The project, in which Razor finds the tag helpers.</param>
    /// <param name="parseOptions">The project's, which have its symbols and choose Razor's tokenizer.</param>
    /// <param name="properties">The project's properties, such as <c>RazorLangVersion</c>.</param>
    /// <param name="cancellationToken">Stops it.</param>
    public StockViews Run(
        string compilerPath,
        IReadOnlyList<RazorFile> views,
        Compilation project,
        ParseOptions parseOptions,
        AnalyzerConfigOptions properties,
        CancellationToken cancellationToken)
    {
        lock (_lock)
        {
            _driver ??= CSharpGeneratorDriver.Create(Load(compilerPath));
            if (_options?.GlobalOptions != properties || parseOptions != _parseOptions)
            {
                (_options, _parseOptions) = (new(properties), parseOptions);
                _driver = _driver.WithUpdatedAnalyzerConfigOptions(_options).WithUpdatedParseOptions(parseOptions);
            }

            // The driver knows an unchanged file by its identity.
            var texts = views.Select(view => Known(view) ?? new(view)).ToList();
            while (true)
            {
                _texts = texts.ToDictionary(text => text.Path);
                _driver = _driver.ReplaceAdditionalTexts([.. texts]).RunGenerators(project, cancellationToken);
                var stock = Read(_driver.GetRunResult().Results.Single());
                var mended = texts.ConvertAll(text => text.Mend(stock));
                if (mended.SequenceEqual(texts))
                {
                    var code = stock.Code.ToDictionary(view => view.Key, view => Restore(view.Key, view.Value));
                    return stock with { Code = code };
                }

                texts = mended;
            }
        }
    }

    [SuppressMessage(
        "MicrosoftCodeAnalysisCorrectness",
        "RS1035:Do not use APIs banned for analyzers",
        Justification = "It is the generator that the compiler would have loaded, had we not taken its views.")]
    private static IIncrementalGenerator Load(string compilerPath) => (IIncrementalGenerator)Activator.CreateInstance(
        Assembly.LoadFrom(compilerPath).GetType(GeneratorType, throwOnError: true));

    private static StockViews Read(GeneratorRunResult result)
    {
        if (result.Exception is { } failure)
        {
            throw new InvalidOperationException(failure.Message, failure);
        }

        HashSet<string> broken = [.. result.Diagnostics
            .Where(diagnostic => diagnostic.DefaultSeverity == DiagnosticSeverity.Error)
            .Select(diagnostic => diagnostic.Location.GetLineSpan().Path)];
        var code = result.GeneratedSources
            .Select(source => (Path: PathOf(source.SourceText), Code: source.SourceText))
            .Where(view => !broken.Contains(view.Path))
            .ToDictionary(view => view.Path, view => view.Code);
        return new(code, result.Diagnostics);
    }

    // Each file starts with: #pragma checksum "/shop/Views/Cart.cshtml" "{algorithm}" "checksum"
    private static string PathOf(SourceText code)
    {
        int length = 0;
        while (length < code.Length && code[length] != '\n')
        {
            length++;
        }

        string start = code.ToString(new(0, length));
        int open = start.IndexOf('"');
        int close = start.IndexOf("\" \"{", StringComparison.Ordinal);
        return start.StartsWith("#pragma checksum", StringComparison.Ordinal) && open < close
            ? start.Substring(open + 1, close - open - 1)
            : throw new InvalidOperationException("It generated a file that names no view.");
    }

    private ViewText? Known(RazorFile view) =>
        _texts.TryGetValue(view.Source.Path, out var known) && known.View == view ? known : null;

    private SourceText Restore(string path, SourceText code) =>
        _texts.TryGetValue(path, out var text) ? text.Restore(code) : code;

    private sealed class ProjectOptions(AnalyzerConfigOptions properties) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions => properties;

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => properties;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) =>
            new ViewOptions(((ViewText)textFile).View);
    }

    private sealed class ViewOptions(RazorFile view) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value)
        {
            value = key switch
            {
                RazorFile.Metadata + "TargetPath" =>
                    Convert.ToBase64String(Encoding.UTF8.GetBytes(view.Source.Name.TrimStart('/'))),
                RazorFile.Metadata + "CssScope" => view.CssScope,
                _ => null,
            };
            return value is not null;
        }
    }
}
