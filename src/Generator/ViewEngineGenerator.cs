using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using ViewEngine.Compiler;
using ViewEngine.Compiler.Mvc;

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
            .Select((options, _) => BuildSettings.Read(options.GlobalOptions));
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

        AddViews(context, units.Where(unit => unit.File.IsView), settings);
        AddTemplates(context, units.Where(unit => unit.File is { IsView: false, IsImport: false }), settings);
    }

    private static void AddViews(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<Unit> units,
        IncrementalValueProvider<BuildSettings> settings)
    {
        // Null in a project without views, so that its edits start none of the steps below.
        var compilation = units.Collect()
            .Select((all, _) => all.IsEmpty)
            .Combine(context.CompilationProvider)
            .Select((input, _) =>
            {
                var (hasNoViews, project) = input;
                return hasNoViews ? null : project;
            });
        var tagHelpers = compilation.Select((project, _) => project is null ? null : TagHelperSet.Discover(project));
        var views = units
            .Combine(tagHelpers)
            .Select((input, _) => CompileView(unit: input.Left, tagHelpers: input.Right!))
            .WithTrackingName(CompileStep);
        context.RegisterSourceOutput(views, (output, view) => Emit(output, "Views", view));

        var record = compilation.Combine(settings).Select((input, _) =>
        {
            var (project, build) = input;
            return project is null ? null : BuildRecord.Write(project, build.ToCompilerOptions());
        });
        context.RegisterSourceOutput(record, (output, source) => Add(output, nameof(BuildRecord), source));
    }

    private static void AddTemplates(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<Unit> units,
        IncrementalValueProvider<BuildSettings> settings)
    {
        var templates = units.Select((unit, _) => CompileTemplate(unit)).WithTrackingName(CompileStep);
        context.RegisterSourceOutput(templates, (output, template) => Emit(output, "Templates", template));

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
        var writer = new EntryPointWriter(compilation, templates, problem => Report(output, problem));
        Add(output, "EntryPoints", writer.Write(settings));
        if (settings.GeneratesHandlers)
        {
            foreach (var problem in HandlerCheck.Run(compilation, settings.TemplateClass))
            {
                Report(output, problem);
            }
        }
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
        var descriptor = new DiagnosticDescriptor(
            diagnostic.Code,
            title: "ViewEngine",
            messageFormat: "{0}",
            category: "ViewEngine",
            severity,
            isEnabledByDefault: true);
        var span = new TextSpan(Math.Max(offset, 0), Math.Max(length, 0));
        var location = Location.Create(path, span, new LinePositionSpan(start, start));
        output.ReportDiagnostic(Diagnostic.Create(descriptor, location, diagnostic.Message));
    }

    /// <summary>What one file is compiled from. Roslyn skips a file whose unit equals that of the last run.</summary>
    private sealed record Unit(RazorFile File, ValueList<TemplateSource> Imports, BuildSettings Settings);

    private sealed record Compiled(TemplateSource Source, CompilerResult Result);
}
