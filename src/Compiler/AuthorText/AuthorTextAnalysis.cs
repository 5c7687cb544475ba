using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.AuthorText;

/// <summary>
/// Analyses a template together with the author's text that stands in its expressions. Whether a string is such text
/// depends on its context, so the analysis is repeated when it finds one. Most templates have none.
/// </summary>
internal static class AuthorTextAnalysis
{
    /// <summary>Each round takes apart the strings that were holes in the round before.</summary>
    private const int MostRounds = 4;

    public static AnalyzedCode Run(TemplateCode code, CompilerOptions options, bool marksNonces)
    {
        var marked = options.Kind == TemplateKind.Html ? WriteCalls.MarkFunctions(code) : code;
        var analyzed = RawLiterals.Track(Analyze(marked), Analyze);
        for (int round = 0; round < MostRounds && StringExpansion.Expand(analyzed) is { } expanded; round++)
        {
            analyzed = Analyze(expanded) with { ForgivesBranches = analyzed.ForgivesBranches };
        }

        return analyzed;

        AnalyzedCode Analyze(TemplateCode version) => AnalyzedCode.Of(version, options, marksNonces);
    }
}
