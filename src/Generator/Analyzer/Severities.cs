using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ViewEngine.Generator.Analyzer;

/// <summary>
/// Finds the severity that a project gives a warning in a view. Roslyn applies .editorconfig files neither to generated
/// code nor to a location outside C#, so ViewEngine.Analyzer.targets passes them as additional files.
/// </summary>
internal sealed class Severities(Compilation compilation, AnalyzerOptions options)
{
    private readonly Lazy<AnalyzerConfigSet> _editorConfigs = new(() => Read(options.AdditionalFiles));

    /// <returns>Null if the warning is turned off there.</returns>
    public DiagnosticSeverity? Of(DiagnosticDescriptor descriptor, WrittenValue value)
    {
        if (IsDisabled(descriptor, value.Call))
        {
            return null;
        }

        return Configured(descriptor, value.Site.Path) switch
        {
            ReportDiagnostic.Suppress => null,
            ReportDiagnostic.Hidden => DiagnosticSeverity.Hidden,
            ReportDiagnostic.Info => DiagnosticSeverity.Info,
            ReportDiagnostic.Error => DiagnosticSeverity.Error,
            ReportDiagnostic.Warn => DiagnosticSeverity.Warning,
            _ => descriptor.DefaultSeverity,
        };
    }

    private static AnalyzerConfigSet Read(IEnumerable<AdditionalText> files)
    {
        var configs = files
            .Where(file => Path.GetFileName(file.Path) == ".editorconfig" && Path.IsPathRooted(file.Path))
            .Select(file => (file.Path, Text: file.GetText()))
            .Where(file => file.Text is not null)
            .Select(file => AnalyzerConfig.Parse(file.Text!, file.Path));
        return AnalyzerConfigSet.Create(configs.ToList());
    }

    private static ReportDiagnostic? Parse(string? severity) => severity?.ToLowerInvariant() switch
    {
        "none" => ReportDiagnostic.Suppress,
        "silent" => ReportDiagnostic.Hidden,
        "suggestion" => ReportDiagnostic.Info,
        "warning" => ReportDiagnostic.Warn,
        "error" => ReportDiagnostic.Error,
        "default" => ReportDiagnostic.Default,
        _ => null,
    };

    /// <summary>Asks the compiler whether NoWarn or a #pragma would drop the warning at the generated call.</summary>
    private bool IsDisabled(DiagnosticDescriptor descriptor, SyntaxNode call) => CompilationWithAnalyzers
        .GetEffectiveDiagnostics([Diagnostic.Create(descriptor, call.GetLocation())], compilation)
        .All(diagnostic => diagnostic.IsSuppressed);

    /// <summary>Follows Roslyn's order: a setting for the code comes before one for its category or for all.</summary>
    private ReportDiagnostic? Configured(DiagnosticDescriptor descriptor, string view)
    {
        // Most projects keep their severities under [*.cs], so that section counts where the view's own are silent.
        AnalyzerConfigOptionsResult[] sections =
        [
            _editorConfigs.Value.GetOptionsForSourcePath(view),
            _editorConfigs.Value.GetOptionsForSourcePath(view + ".cs"),
        ];
        return ForCode(sections, descriptor.Id)
            ?? ForMany(sections, $"dotnet_analyzer_diagnostic.category-{descriptor.Category}.severity")
            ?? ForMany(sections, "dotnet_analyzer_diagnostic.severity");
    }

    private ReportDiagnostic? ForCode(AnalyzerConfigOptionsResult[] sections, string code)
    {
        foreach (var section in sections)
        {
            if (section.TreeOptions.TryGetValue(code, out var severity))
            {
                return severity;
            }
        }

        return compilation.Options.SyntaxTreeOptionsProvider is { } globalConfigs
            && globalConfigs.TryGetGlobalDiagnosticValue(code, CancellationToken.None, out var global)
                ? global
                : null;
    }

    private ReportDiagnostic? ForMany(AnalyzerConfigOptionsResult[] sections, string key)
    {
        foreach (var section in sections)
        {
            if (section.AnalyzerOptions.TryGetValue(key, out string? severity))
            {
                return Parse(severity);
            }
        }

        options.AnalyzerConfigOptionsProvider.GlobalOptions.TryGetValue(key, out string? global);
        return Parse(global);
    }
}
