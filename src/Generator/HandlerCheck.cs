using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler;

namespace ViewEngine.Generator;

/// <summary>
/// Generators cannot see each other's output, so ASP.NET Core's cannot infer what a handler returns from an entry point.
/// It would write code that does not parse, and this says why first.
/// </summary>
internal static class HandlerCheck
{
    private const string ReturnTypeNeeded = "VE0044";

    public static IEnumerable<CompilerDiagnostic> Run(Compilation compilation, string templateClass) =>
        from tree in compilation.SyntaxTrees
        from lambda in tree.GetRoot().DescendantNodes().OfType<LambdaExpressionSyntax>()
        where lambda is not ParenthesizedLambdaExpressionSyntax { ReturnType: not null } && IsHandler(lambda)
        where ReturnedBy(lambda) is [_, ..] results && results.TrueForAll(result => result?.GetFirstToken().ValueText == templateClass)
        let start = lambda.GetLocation().GetLineSpan().StartLinePosition
        select new CompilerDiagnostic(
            ReturnTypeNeeded,
            "With Native AOT or trimming, a handler that returns a template must name its return type: IResult (…) => …",
            new(tree.FilePath, start.Line + 1, start.Character + 1, lambda.SpanStart, lambda.Span.Length));

    private static bool IsHandler(LambdaExpressionSyntax lambda) =>
        lambda.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call }
        && call.Expression.GetLastToken().ValueText is "Map" or "MapGet" or "MapPost" or "MapPut" or "MapPatch" or "MapDelete" or "MapMethods" or "MapFallback"
        && !lambda.ToString().Contains(".ExecuteAsync(")
        && lambda.ToString().Contains(".ToResult(");

    private static List<ExpressionSyntax?> ReturnedBy(LambdaExpressionSyntax lambda) => lambda.Block is { } block
        ? [.. block.DescendantNodes(node => node is not (LambdaExpressionSyntax or LocalFunctionStatementSyntax)).OfType<ReturnStatementSyntax>().Select(each => each.Expression)]
        : [lambda.ExpressionBody];
}
