using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler;

namespace ViewEngine.Generator;

/// <summary>
/// Finds handlers such as <c>app.MapGet("/", () => Templates.Home.ToResult(model))</c>. Generators cannot see each
/// other's output, so ASP.NET Core's cannot infer what they return. It would write code that does not parse, and this
/// says why first.
/// </summary>
internal static class HandlerCheck
{
    private const string ReturnTypeNeeded = "VE0044";

    public static IEnumerable<CompilerDiagnostic> Run(Compilation compilation, string templateClass) =>
        compilation.SyntaxTrees
            .SelectMany(tree => tree.GetRoot().DescendantNodes().OfType<LambdaExpressionSyntax>())
            .Where(lambda => !HasReturnType(lambda) && IsHandler(lambda) && ReturnsOnlyTemplates(lambda, templateClass))
            .Select(Describe);

    private static bool HasReturnType(LambdaExpressionSyntax lambda) =>
        lambda is ParenthesizedLambdaExpressionSyntax { ReturnType: not null };

    private static bool IsHandler(LambdaExpressionSyntax lambda) =>
        lambda.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call }
        && MapsRoute(call.Expression.GetLastToken().ValueText)
        && !lambda.ToString().Contains(".ExecuteAsync(")
        && lambda.ToString().Contains(".ToResult(");

    private static bool MapsRoute(string method) =>
        method is "Map" or "MapGet" or "MapPost" or "MapPut" or "MapPatch" or "MapDelete" or "MapMethods"
            or "MapFallback";

    private static bool ReturnsOnlyTemplates(LambdaExpressionSyntax lambda, string templateClass)
    {
        var results = ReturnedBy(lambda);
        return results.Count > 0 && results.TrueForAll(result => result?.GetFirstToken().ValueText == templateClass);
    }

    private static List<ExpressionSyntax?> ReturnedBy(LambdaExpressionSyntax lambda)
    {
        if (lambda.Block is null)
        {
            return [lambda.ExpressionBody];
        }

        var ownReturns = lambda.Block
            .DescendantNodes(node => node is not (LambdaExpressionSyntax or LocalFunctionStatementSyntax))
            .OfType<ReturnStatementSyntax>();
        return [.. ownReturns.Select(statement => statement.Expression)];
    }

    private static CompilerDiagnostic Describe(LambdaExpressionSyntax lambda)
    {
        var start = lambda.GetLocation().GetLineSpan().StartLinePosition;
        return new(
            ReturnTypeNeeded,
            "With Native AOT or trimming, a handler that returns a template must name its return type: "
            + "IResult (…) => …",
            new(lambda.SyntaxTree.FilePath, start.Line + 1, start.Character + 1, lambda.SpanStart, lambda.Span.Length));
    }
}
