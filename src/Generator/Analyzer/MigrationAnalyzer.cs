using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using ViewEngine.Compiler.Migration;

namespace ViewEngine.Generator.Analyzer;

/// <summary>
/// Warns where an MVC view means something else than under stock Razor. It reads the code that the generator wrote,
/// and binds only the expressions that <c>viewengine check</c> would warn of.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class MigrationAnalyzer : DiagnosticAnalyzer
{
    private const string ProtectedView = "ViewEngine.AspNetCore.CompilerServices.ProtectedViewAttribute";

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => TypedWarnings.Descriptors;

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(
            GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Compilation.GetTypeByMetadataName(ProtectedView) is { } mark)
            {
                var severities = new Severities(start.Compilation, start.Options);
                start.RegisterSemanticModelAction(file => AnalyzeFile(file, mark, severities));
            }
        });
    }

    private static void AnalyzeFile(SemanticModelAnalysisContext file, INamedTypeSymbol mark, Severities severities)
    {
        var values = file.SemanticModel.SyntaxTree.GetRoot(file.CancellationToken)
            .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
            .OfType<ClassDeclarationSyntax>()
            .Where(IsView)
            .SelectMany(WrittenValue.AllIn);

        // A value that branches reach in several places is written once for each.
        HashSet<(Location, string Code)> reported = [];
        foreach (var diagnostic in values.SelectMany(value => Judge(file, value, severities)))
        {
            bool isNew = reported.Add((diagnostic.Location, diagnostic.Id));
            if (isNew)
            {
                file.ReportDiagnostic(diagnostic);
            }
        }

        bool IsView(ClassDeclarationSyntax type) =>
            file.SemanticModel.GetDeclaredSymbol(type, file.CancellationToken) is { } symbol
            && symbol.GetAttributes().Any(each => SymbolEqualityComparer.Default.Equals(each.AttributeClass, mark));
    }

    private static IEnumerable<Diagnostic> Judge(
        SemanticModelAnalysisContext file,
        WrittenValue value,
        Severities severities) =>
        value.ToMigrationSite().Warnings
            .Select(warning => Judge(file, value, warning, severities))
            .OfType<Diagnostic>();

    private static Diagnostic? Judge(
        SemanticModelAnalysisContext file,
        WrittenValue value,
        MigrationWarning warning,
        Severities severities)
    {
        if (TypedWarnings.DescriptorOf(warning) is not { } descriptor)
        {
            return null;
        }

        if (severities.Of(descriptor, value) is not { } severity)
        {
            return null;
        }

        // In a string, the text of a number or boolean is as harmless as they are.
        bool looksBehindText = value.Site.IsStringified || TypedWarnings.IsAboutUse(warning);
        var types = new ValueTypes(file.SemanticModel, file.CancellationToken).Of(value, looksBehindText);
        if (types.FirstOrDefault(type => TypedWarnings.Confirms(warning, type.Sort, value)) is not { } culprit)
        {
            return null;
        }

        return Diagnostic.Create(
            descriptor,
            value.Site.Location,
            severity,
            additionalLocations: null,
            properties: null,
            MigrationWarning.Shorten(value.AsWritten),
            culprit.Name,
            TypedWarnings.AdviceFor(warning, culprit.Sort));
    }
}
