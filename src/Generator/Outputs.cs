using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using ViewEngine.Compiler;

namespace ViewEngine.Generator;

/// <summary>Hands the compiler's results to Roslyn.</summary>
internal static class Outputs
{
    public static void Emit(this SourceProductionContext output, string folder, Compiled compiled)
    {
        foreach (var diagnostic in compiled.Result.Diagnostics)
        {
            output.Report(diagnostic);
        }

        output.Add($"{folder}/{Identifiers.Unique(compiled.Source.Name)}", compiled.Result.CSharp);
    }

    public static void Add(this SourceProductionContext output, string name, string? source)
    {
        if (source is not null)
        {
            output.AddSource(name + ".g.cs", SourceText.From(source, Encoding.UTF8));
        }
    }

    public static void Report(this SourceProductionContext output, CompilerDiagnostic diagnostic) =>
        output.ReportDiagnostic(ToRoslyn(diagnostic));

    public static Diagnostic ToRoslyn(CompilerDiagnostic diagnostic)
    {
        var (path, line, column, offset, length) = diagnostic.Position;
        var start = new LinePosition(Math.Max(line - 1, 0), Math.Max(column - 1, 0));
        var severity = diagnostic.IsWarning ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error;
        var span = new TextSpan(Math.Max(offset, 0), Math.Max(length, 0));
        var location = Location.Create(path, span, new LinePositionSpan(start, start));
        return Diagnostic.Create(Describe(diagnostic.Code, severity), location, diagnostic.Message);
    }

    /// <summary>An error in the project's properties, whose location the generator is not told.</summary>
    public static Diagnostic ProjectError(string code, string message) =>
        Diagnostic.Create(Describe(code, DiagnosticSeverity.Error), Location.None, message);

    private static DiagnosticDescriptor Describe(string code, DiagnosticSeverity severity) => new(
        code,
        title: "ViewEngine",
        messageFormat: "{0}",
        category: "ViewEngine",
        severity,
        isEnabledByDefault: true);
}
