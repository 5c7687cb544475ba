using Microsoft.CodeAnalysis;
using ViewEngine.Compiler;

namespace ViewEngine.Generator;

/// <summary>
/// Compiles a project's MVC views and standalone templates. An edit recompiles only the files that it affects.
/// </summary>
[Generator(LanguageNames.CSharp)]
internal sealed class ViewEngineGenerator : IIncrementalGenerator
{
    /// <summary>The name under which Roslyn tracks the steps that run the compiler.</summary>
    public const string CompileStep = "Compile";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var settings = context.AnalyzerConfigOptionsProvider
            .Combine(context.ParseOptionsProvider)
            .Select((input, _) => BuildSettings.Read(input.Left.GlobalOptions, input.Right));
        var files = context.AdditionalTextsProvider
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select((input, cancellationToken) =>
            {
                var (text, options) = input;
                return RazorFile.Read(text, options.GetOptions(text), cancellationToken)!;
            })
            .Where(file => file is not null);
        var units = files
            .Combine(files.Where(file => file.IsImport).Collect())
            .Combine(settings)
            .Select((input, _) =>
            {
                var ((file, imports), build) = input;
                return new Unit(file, file.FindImports(imports), build);
            });

        context.RegisterSourceOutput(
            settings,
            (output, build) => build.FindErrors().ToList().ForEach(output.ReportDiagnostic));
        ViewSteps.Add(context, units.Where(unit => unit.File.IsView));
        AddTemplates(context, units.Where(unit => unit.File is { IsView: false, IsImport: false }), settings);
    }

    private static void AddTemplates(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<Unit> units,
        IncrementalValueProvider<BuildSettings> settings)
    {
        var templates = units.Select((unit, _) => CompileTemplate(unit)).WithTrackingName(CompileStep);
        BindingStep.Add(context, templates, "Templates");

        var parsed = templates
            .Where(template => template.Result.CSharp is not null)
            .Combine(context.ParseOptionsProvider)
            .Select((input, cancellationToken) =>
            {
                var (template, options) = input;
                return ParsedTemplate.Parse(template.Source, template.Result, options, cancellationToken);
            });
        var entryPoints = parsed.Collect().Combine(context.CompilationProvider).Combine(settings);
        context.RegisterSourceOutput(entryPoints, (output, input) =>
        {
            var ((all, compilation), build) = input;
            if (!all.IsEmpty)
            {
                AddEntryPoints(output, all, compilation, build);
            }
        });
    }

    private static void AddEntryPoints(
        SourceProductionContext output,
        IReadOnlyList<ParsedTemplate> templates,
        Compilation compilation,
        BuildSettings settings)
    {
        var writer = new EntryPointWriter(compilation, templates, problem => output.Report(problem));
        output.Add("EntryPoints", writer.Write(settings));
        if (settings.GeneratesHandlers)
        {
            foreach (var problem in HandlerCheck.Run(compilation, settings.TemplateClass))
            {
                output.Report(problem);
            }
        }
    }

    private static Compiled CompileTemplate(Unit unit) => new(
        unit.File.Source,
        TemplateCompiler.Compile(
            unit.File.Source,
            unit.Imports,
            unit.Settings.ToCompilerOptions() with { ClassName = Identifiers.Unique(unit.File.Source.Name) }));
}
