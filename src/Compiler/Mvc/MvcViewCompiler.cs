using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using ViewEngine.Compiler.Emit;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Razor;

namespace ViewEngine.Compiler.Mvc;

/// <summary>
/// Compiles an MVC view or Razor Page by rewriting the C# that stock Razor makes of it. Every write in that code goes
/// through the analysis that standalone templates have. It does no I/O, and may be called from many threads.
/// </summary>
internal static class MvcViewCompiler
{
    private const int ShortView = 4096;

    private static readonly Dialect Dialect = new() { MarksNonces = true };

    /// <summary>Compiles a view at run time, where there is no SDK and Razor 6 reads it.</summary>
    public static CompilerResult Compile(ViewSource view, TagHelperSet tagHelpers, CompilerOptions options) =>
        NestingLimit.Guard([view.Source, .. view.Imports], options, () =>
        {
            var parseOptions = new CSharpParseOptions(LanguageVersion.Preview)
                .WithPreprocessorSymbols(options.PreprocessorSymbols);
            var stock = Razor6Views.Generate(view, tagHelpers, options);
            return stock.CSharp is null ? stock : Protect(view, stock.CSharp, parseOptions, options);
        });

    /// <summary>Compiles a view from what the SDK's Razor compiler generated for it.</summary>
    public static CompilerResult Compile(
        ViewSource view,
        string stock,
        CSharpParseOptions parseOptions,
        CompilerOptions options)
    {
        try
        {
            // Most views are too short to nest deeply, and so are spared the cost of a thread.
            if (view.Source.Text.Length < ShortView)
            {
                return Protect(view, stock, parseOptions, options);
            }
        }
        catch (InsufficientExecutionStackException)
        {
            // It is tried again below.
        }

        return NestingLimit.OnDeepStack(view.Source, options, () => Protect(view, stock, parseOptions, options));
    }

    private static CompilerResult Protect(
        ViewSource view,
        string generated,
        CSharpParseOptions parseOptions,
        CompilerOptions options)
    {
        var stock = ParsedCSharp.Parse(generated, parseOptions);
        if (stock.Root.GetDiagnostics().Any(problem => problem.Severity == DiagnosticSeverity.Error))
        {
            var broken = new TemplateCode(generated, pieces: [], view.Source, parseOptions);
            return CompilerResult.Refused(broken.FindErrors());
        }

        try
        {
            var plumbing = new Plumbing();
            var lowering = new ViewLowering(new StockCode(stock, view.Source), plumbing, options);
            string csharp = lowering.Lower(view);
            var code = new TemplateCode(csharp, lowering.Pieces, view.Source, parseOptions);
            var result = ContextualRewriter.Rewrite(code, options, Dialect);
            return result.CSharp is null
                ? result
                : result with { CSharp = ViewClass.CompleteMark(plumbing.PutBack(result.CSharp), result) };
        }
        catch (UnknownCodeException unknown)
        {
            return CompilerResult.Refused([unknown.ToDiagnostic(view.Source)]);
        }
    }
}
