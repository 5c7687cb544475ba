using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using ViewEngine.Compiler;
using ViewEngine.Compiler.Mvc;

namespace ViewEngine.Generator;

/// <summary>Compiles a project's MVC views and standalone templates. An edit recompiles only the files that it affects.</summary>
[Generator(LanguageNames.CSharp)]
internal sealed class ViewEngineGenerator : IIncrementalGenerator
{
    /// <summary>The name under which Roslyn tracks the steps that run the compiler.</summary>
    public const string CompileStep = "Compile";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var settings = context.AnalyzerConfigOptionsProvider.Select((options, _) => BuildSettings.Read(options.GlobalOptions));
        var files = context.AdditionalTextsProvider
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select((pair, cancellationToken) => RazorFile.Read(pair.Left, pair.Right.GetOptions(pair.Left), cancellationToken)!)
            .Where(file => file is not null);
        var units = files
            .Combine(files.Where(file => file.IsImport).Collect())
            .Combine(settings)
            .Select((input, _) => new Unit(input.Left.Left, input.Left.Left.FindImports(input.Left.Right), input.Right));

        AddViews(context, units.Where(unit => unit.File.IsView), settings);
        AddTemplates(context, units.Where(unit => unit.File is { IsView: false, IsImport: false }), settings);
    }

    private static void AddViews(
        IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<Unit> units, IncrementalValueProvider<BuildSettings> settings)
    {
        var compilation = units.Collect().Select((all, _) => all.IsEmpty)
            .Combine(context.CompilationProvider)
            .Select((input, _) => input.Left ? null : input.Right);
        var tagHelpers = compilation.Select((found, _) => found is null ? null : TagHelperSet.Discover(found));
        var views = units.Combine(tagHelpers).Select((input, _) => CompileView(input.Left, input.Right!)).WithTrackingName(CompileStep);
        context.RegisterSourceOutput(views, (output, view) => Emit(output, "Views", view));

        var record = compilation.Combine(settings).Select((input, _) => input.Left is null ? null : BuildRecord.Write(input.Left, input.Right.ToCompilerOptions()));
        context.RegisterSourceOutput(record, (output, source) => Add(output, nameof(BuildRecord), source));
    }

    private static void AddTemplates(
        IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<Unit> units, IncrementalValueProvider<BuildSettings> settings)
    {
        var templates = units.Select((unit, _) => CompileTemplate(unit)).WithTrackingName(CompileStep);
        context.RegisterSourceOutput(templates, (output, template) => Emit(output, "Templates", template));

        var parsed = templates
            .Where(template => template.Result.CSharp is not null)
            .Combine(context.ParseOptionsProvider)
            .Select((input, cancellationToken) => ParsedTemplate.Parse(input.Left.Source, input.Left.Result, input.Right, cancellationToken));
        context.RegisterSourceOutput(parsed.Collect().Combine(context.CompilationProvider).Combine(settings), (output, input) =>
        {
            var ((all, compilation), build) = input;
            Add(output, "EntryPoints", all.IsEmpty ? null : new EntryPointWriter(compilation, all, problem => Report(output, problem)).Write(build));
            foreach (var problem in build.GeneratesHandlers && !all.IsEmpty ? HandlerCheck.Run(compilation, build.TemplateClass) : [])
            {
                Report(output, problem);
            }
        });
    }

    private static Compiled CompileView(Unit unit, TagHelperSet tagHelpers) => new(
        unit.File.Source,
        MvcViewCompiler.Compile(
            new(unit.File.Source, unit.Imports, unit.File.CssScope),
            tagHelpers,
            unit.Settings.ToCompilerOptions()));

    private static Compiled CompileTemplate(Unit unit) => new(
        unit.File.Source,
        TemplateCompiler.Compile(
            unit.File.Source,
            unit.Imports,
            unit.Settings.ToCompilerOptions() with { ClassName = Identifiers.Unique(unit.File.Source.Name) }));

    private static void Emit(SourceProductionContext output, string folder, Compiled compiled)
    {
        foreach (var diagnostic in compiled.Result.Diagnostics)
        {
            Report(output, diagnostic);
        }

        Add(output, $"{folder}/{Identifiers.Unique(compiled.Source.Name)}", compiled.Result.CSharp);
    }

    private static void Add(SourceProductionContext output, string name, string? source)
    {
        if (source is not null)
        {
            output.AddSource(name + ".g.cs", SourceText.From(source, Encoding.UTF8));
        }
    }

    private static void Report(SourceProductionContext output, CompilerDiagnostic diagnostic)
    {
        var (path, line, column, offset, length) = diagnostic.Position;
        var start = new LinePosition(Math.Max(line - 1, 0), Math.Max(column - 1, 0));
        var severity = diagnostic.IsWarning ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error;
        output.ReportDiagnostic(Diagnostic.Create(
            new DiagnosticDescriptor(diagnostic.Code, "ViewEngine", "{0}", "ViewEngine", severity, isEnabledByDefault: true),
            Location.Create(path, new(Math.Max(offset, 0), Math.Max(length, 0)), new(start, start)),
            diagnostic.Message));
    }

    private sealed record Unit(RazorFile File, ValueList<TemplateSource> Imports, BuildSettings Settings);

    private sealed record Compiled(TemplateSource Source, CompilerResult Result);
}
