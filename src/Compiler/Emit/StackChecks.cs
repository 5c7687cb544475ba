using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Razor;

namespace ViewEngine.Compiler.Emit;

/// <summary>
/// Checks the stack at the start of the author's functions. One that draws a tree would otherwise end the process on a
/// model with a cycle; with a check, it fails the render. A lambda whose body is an expression is left to
/// <see cref="Binding.RecursiveLambdas"/>.
/// </summary>
internal static class StackChecks
{
    private const string Check =
        " global::System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack(); ";

    public static void Add(TemplateCode code, Dialect dialect, SourceEdits edits)
    {
        foreach (var node in code.Nodes)
        {
            if (node is ArrowExpressionClauseSyntax arrow && code.IsAuthors(arrow))
            {
                MakeBlock(arrow, edits);
            }
            else if (node is BlockSyntax { Parent: { } function } body && NeedsCheck(function, code, dialect))
            {
                edits.Insert(body.OpenBraceToken.Span.End, Check);
            }
        }
    }

    /// <summary>What stands before an expression to make it a block with the check. "; }" ends that block.</summary>
    public static string StartOfBlock(bool hasResult) => $"{{{Check}{(hasResult ? "return " : "")}";

    // MVC has no limit for a partial or delegate that includes itself. The standalone runtime has.
    private static bool NeedsCheck(SyntaxNode function, TemplateCode code, Dialect dialect) =>
        TemplateCode.IsFunction(function)
        && (FunctionPlan.IsTemplateBody(function) || TemplateCode.IsMarked(function, Markers.Delegate)
            ? dialect.IsMvcPage
            : code.IsAuthors(function));

    /// <summary>Turns <c>int F() =&gt; G();</c> into <c>int F() { Check; return G(); }</c>.</summary>
    private static void MakeBlock(ArrowExpressionClauseSyntax arrow, SourceEdits edits)
    {
        var owner = arrow.Parent!;
        if (arrow.Expression is ThrowExpressionSyntax || HasResult(owner) is not { } hasResult)
        {
            return;
        }

        bool isGetter = owner is BasePropertyDeclarationSyntax;
        edits.Replace(arrow.ArrowToken.Span, (isGetter ? "{ get " : "") + StartOfBlock(hasResult));
        edits.Replace(owner.GetLastToken().Span, isGetter ? "; } }" : "; }");
    }

    /// <returns>Null if the syntax does not tell.</returns>
    private static bool? HasResult(SyntaxNode function) => function switch
    {
        MethodDeclarationSyntax method => HasResult(method.ReturnType, method.Modifiers),
        LocalFunctionStatementSyntax local => HasResult(local.ReturnType, local.Modifiers),
        OperatorDeclarationSyntax declared => HasResult(declared.ReturnType, declared.Modifiers),
        AccessorDeclarationSyntax accessor => accessor.IsKind(SyntaxKind.GetAccessorDeclaration),
        _ => function is BasePropertyDeclarationSyntax or ConversionOperatorDeclarationSyntax,
    };

    private static bool? HasResult(TypeSyntax type, SyntaxTokenList modifiers) => type.GetLastToken().Text switch
    {
        "void" => false,
        _ when !modifiers.Any(SyntaxKind.AsyncKeyword) => true,
        "Task" or "ValueTask" => false,
        ">" => true,
        _ => null,
    };
}
