using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.AuthorText;
using ViewEngine.Compiler.Binding;
using ViewEngine.Compiler.Flow;

namespace ViewEngine.Compiler.Emit;

/// <summary>The stage that both back ends share: C# with markers in, C# with encoders for every value out.</summary>
internal static class ContextualRewriter
{
    public static CompilerResult Rewrite(TemplateCode code, CompilerOptions options, Dialect dialect)
    {
        if (code.FindErrors() is [_, ..] errors)
        {
            return new(null, errors, []);
        }

        var analyzed = AuthorTextAnalysis.Run(code, options, dialect.MarksNonces);
        var findings = analyzed.Collect();
        List<SiteReport> reports = [.. findings.Sites.OrderBy(site => site.Position.Offset)];
        if (findings.Errors.Count > 0)
        {
            var inOrder = findings.Errors.OrderBy(error => (error.Position.Line, error.Position.Column));
            return new(null, [.. inOrder], reports);
        }

        string csharp = Emit(analyzed, options, dialect);
        return new(csharp, [], reports)
        {
            MayHaveRecursiveLambda = code.Nodes.Exists(
                node => node is LambdaExpressionSyntax && code.IsAuthors(node) && RecursiveLambdas.MayBe(node)),
            AwaitsInLoops = dialect.FlushesInLoops && csharp.Contains(FlushPoints.Flush),
        };
    }

    private static string Emit(AnalyzedCode analyzed, CompilerOptions options, Dialect dialect)
    {
        var (code, analysis, plans) = analyzed;
        var edits = new SourceEdits();
        var origins = new TextOrigins(edits);
        var sites = new SiteFields(options, new(code.Nodes));
        var templateClass = ClassOf(code);
        var pageWrites = dialect.IsMvcPage && templateClass is not null ? PageWrites.Of(templateClass) : null;
        StackChecks.Add(code, dialect, edits);
        if (dialect.FlushesInLoops && templateClass is not null)
        {
            FlushPoints.Add(code, templateClass, edits);
        }

        for (int index = 0; index < plans.Count; index++)
        {
            new FunctionEmitter(code, analysis, plans[index], dialect, sites, pageWrites, origins, edits).Emit(index);
        }

        code.Flags.ForEach(flag => edits.Replace(flag.Parent!.Span, ""));
        if (templateClass is not null)
        {
            if (dialect.IsMvcPage)
            {
                FormTags.Watch(code, templateClass, sites, edits);
                UnseenViewCalls.Watch(code, templateClass, sites, edits);
            }

            edits.Insert(templateClass.CloseBraceToken.SpanStart, sites.Declare());
        }

        return edits.Apply(code.Text);
    }

    // A view that only calls helpers has no writes to find its class by.
    private static TypeDeclarationSyntax? ClassOf(TemplateCode code)
    {
        var member = code.Writes.FirstOrDefault()
            ?? code.Nodes.Find(FunctionPlan.IsTemplateBody);
        return member?.Ancestors().OfType<TypeDeclarationSyntax>().Last();
    }
}
