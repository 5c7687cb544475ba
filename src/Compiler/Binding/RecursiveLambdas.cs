using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Emit;

namespace ViewEngine.Compiler.Binding;

/// <summary>
/// Gives <see cref="StackChecks"/> to lambdas such as <c>count = node =&gt; node.Children.Sum(count)</c>. Only types
/// tell whether such a lambda has a result, and whether it is an expression tree, which must stay as it is.
/// </summary>
internal static class RecursiveLambdas
{
    /// <summary>
    /// Whether a lambda with an expression for a body could reach itself. One that is handed straight to a call can do
    /// so only through what it is given, or through what that call's result or receiver is kept in.
    /// </summary>
    public static bool MayBe(SyntaxNode node)
    {
        if (node is not LambdaExpressionSyntax { ExpressionBody: { } body and not ThrowExpressionSyntax } lambda)
        {
            return false;
        }

        var parts = body.DescendantNodesAndSelf().ToList();
        return lambda.Parent is not ArgumentSyntax
            || parts.OfType<InvocationExpressionSyntax>().Any(MayCallDelegate)
            || KeepersOf(lambda).Intersect(parts.OfType<IdentifierNameSyntax>().Select(NameOf)).Any();
    }

    public static void AddChecks(SyntaxNode root, SemanticModel model, SourceEdits edits)
    {
        foreach (var lambda in root.DescendantNodes().Where(MayBe).Cast<LambdaExpressionSyntax>())
        {
            bool isCode = lambda.AncestorsAndSelf().All(node => IsNoExpressionTree(node, model));
            if (isCode && model.GetSymbolInfo(lambda).Symbol is IMethodSymbol method)
            {
                bool hasResult = method.IsAsync
                    ? method.ReturnType is INamedTypeSymbol { IsGenericType: true }
                    : !method.ReturnsVoid;
                edits.Surround(lambda.ExpressionBody!.Span, StackChecks.StartOfBlock(hasResult), "; }");
            }
        }
    }

    private static bool MayCallDelegate(InvocationExpressionSyntax call) =>
        call.Expression is not (MemberAccessExpressionSyntax or MemberBindingExpressionSyntax)
        || call.Expression.GetLastToken().ValueText is "Invoke" or "DynamicInvoke";

    private static string NameOf(IdentifierNameSyntax name) => name.Identifier.ValueText;

    /// <summary>What may keep the lambda: "all" in <c>all = F(lambda);</c> and in <c>all.Add(lambda);</c></summary>
    private static IEnumerable<string> KeepersOf(LambdaExpressionSyntax lambda) => lambda.Ancestors()
        .TakeWhile(node => node is not StatementSyntax)
        .Select(node => node switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left,
            InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } call
                when call.Parent is ExpressionStatementSyntax => access.Expression,
            _ => null,
        })
        .SelectMany(keeper => keeper?.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>() ?? [])
        .Select(NameOf);

    // A query's clauses may become expression trees too.
    private static bool IsNoExpressionTree(SyntaxNode node, SemanticModel model) => node switch
    {
        LambdaExpressionSyntax { ExpressionBody: not null } =>
            model.GetTypeInfo(node).ConvertedType is { TypeKind: not TypeKind.Error } type
            && (type.TypeKind == TypeKind.Delegate || type.SpecialType != SpecialType.None),
        _ => node is not QueryExpressionSyntax,
    };
}
