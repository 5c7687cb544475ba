using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using ViewEngine.Compiler;
using ViewEngine.Compiler.Mvc;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Generator;

/// <summary>
/// The generator's steps for MVC views: the SDK's Razor compiler makes C# of them, and ours rewrites that.
/// </summary>
internal static class ViewSteps
{
    public static void Add(IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<Unit> units)
    {
        // Null in a project without views, so that its edits start none of the steps below.
        var project = units.Collect()
            .Combine(context.CompilationProvider)
            .Combine(context.ParseOptionsProvider)
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select((input, _) =>
            {
                var (((views, compilation), parseOptions), options) = input;
                return views.IsEmpty ? null : new Project(views, compilation, parseOptions, options.GlobalOptions);
            });
        var razor = new ParallelRazor();
        var stock = project.Select((input, cancellationToken) => RunRazor(razor, input, cancellationToken));
        context.RegisterSourceOutput(stock, (output, result) => result.Problems.ForEach(output.ReportDiagnostic));

        // Roslyn takes all views through one step before the next, so they compile on all cores.
        var views = stock
            .SelectMany((result, _) => result.Views)
            .Select((view, _) => Cores.Run(() => Compile(view)))
            .WithTrackingName(ViewEngineGenerator.CompileStep)
            .Select((compiling, _) => compiling.GetAwaiter().GetResult());
        BindingStep.Add(context, views, "Views");

        var record = project.Select((input, _) =>
            input is null ? null : BuildRecord.Write(input.Compilation, input.Views[0].Settings.ToCompilerOptions()));
        context.RegisterSourceOutput(record, (output, source) => output.Add(nameof(BuildRecord), source));
    }

    private static Stock RunRazor(ParallelRazor razor, Project? project, CancellationToken cancellationToken)
    {
        if (project is not var (units, compilation, parseOptions, properties))
        {
            return new([], []);
        }

        string path = units[0].Settings.RazorCompiler;
        try
        {
            var files = units.Select(unit => unit.File).ToList();
            var (code, problems) = razor.Run(
                files,
                (sdk, share) => sdk.Run(path, share, compilation, parseOptions, properties, cancellationToken));
            var views = units
                .Where(unit => code.ContainsKey(unit.File.Source.Path))
                .Select(unit => new StockView(unit, code[unit.File.Source.Path], (CSharpParseOptions)parseOptions))
                .ToList();
            bool hasErrors = problems.Any(problem => problem.Severity == DiagnosticSeverity.Error);
            return views.Count == units.Count || hasErrors
                ? new(views, [.. problems])
                : throw new InvalidOperationException("It generated no code for some views.");
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            // Roslyn would only warn of a generator that throws, and the application would have no views.
            var problem = new CompilerDiagnostic(
                DiagnosticCodes.UnknownRazorCode,
                $"The SDK's Razor compiler at '{path}' could not be used: {exception.Message} "
                + "Update ViewEngine, or pin an earlier .NET SDK in global.json.",
                SourcePosition.StartOf(units[0].File.Source));
            return new([], [Outputs.ToRoslyn(problem)]);
        }
    }

    private static Compiled Compile(StockView view)
    {
        var (file, imports, settings) = view.Unit;
        var source = new ViewSource(file.Source, imports, file.CssScope);
        string stock = view.Code.ToString();
        var result = MvcViewCompiler.Compile(source, stock, view.ParseOptions, settings.ToCompilerOptions());

        // Roslyn keeps the result for the next run, and nothing here reads the sites.
        return new(file.Source, result with { Sites = [] });
    }

    private sealed record Project(
        IReadOnlyList<Unit> Views,
        Compilation Compilation,
        ParseOptions ParseOptions,
        AnalyzerConfigOptions Properties);

    private sealed record Stock(List<StockView> Views, List<Diagnostic> Problems);

    /// <summary>Equal to that of the last run if Razor has not generated the view again.</summary>
    private sealed record StockView(Unit Unit, SourceText Code, CSharpParseOptions ParseOptions);
}
