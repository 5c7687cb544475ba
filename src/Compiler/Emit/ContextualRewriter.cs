using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Flow;

namespace ViewEngine.Compiler.Emit;

/// <summary>The stage that both back ends share: C# with markers in, C# with an encoder chosen for every write out.</summary>
internal static class ContextualRewriter
{
    public static CompilerResult Rewrite(TemplateCode code, CompilerOptions options, Dialect dialect)
    {
        if (code.FindErrors() is [_, ..] errors)
        {
            return new(null, errors, []);
        }

        var analysis = new ContextAnalysis(code, options, dialect.MarksNonces);
        var plans = analysis.Analyze();
        var findings = new Findings(code, analysis);
        plans.ForEach(findings.Collect);
        List<SiteReport> reports = [.. findings.Sites.OrderBy(site => site.Position.Offset)];
        return findings.Errors.Count > 0
            ? new(null, [.. findings.Errors.OrderBy(error => (error.Position.Line, error.Position.Column))], reports)
            : new(Emit(code, analysis, plans, options, dialect), [], reports);
    }

    private static string Emit(TemplateCode code, ContextAnalysis analysis, List<FunctionPlan> plans, CompilerOptions options, Dialect dialect)
    {
        var edits = new SourceEdits();
        var sites = new SiteFields(options);
        StackChecks.Add(code, edits);
        for (int index = 0; index < plans.Count; index++)
        {
            new FunctionEmitter(code, analysis, plans[index], dialect, sites, edits).Emit(index);
            if (dialect.FlushesInLoops)
            {
                FlushPoints.Add(plans[index].Graph, edits);
            }
        }

        code.Flags.ForEach(flag => edits.Replace(flag.Parent!.Span, ""));
        if (code.Writes is [var first, ..])
        {
            edits.Insert(first.Ancestors().OfType<TypeDeclarationSyntax>().Last().CloseBraceToken.SpanStart, sites.Declare());
        }

        return edits.Apply(code.Text);
    }
}
