using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ViewEngine.Compiler.Analysis;

/// <summary>Sees through locals that are assigned only once.</summary>
internal static class Locals
{
    /// <summary>How many locals in a row are followed. In code with errors, they may name each other.</summary>
    public const int LongestChain = 12;

    private static readonly Dictionary<string, ExpressionSyntax?> None = [];

    // Each scope is searched once, however many values stand in it.
    private static readonly ConditionalWeakTable<SyntaxNode, Dictionary<string, ExpressionSyntax?>> Known = new();

    /// <summary>The initializer of the local that an expression names, if nothing assigns to it again.</summary>
    public static ExpressionSyntax? InitializerOf(ExpressionSyntax expression)
    {
        if (expression is not IdentifierNameSyntax { Identifier.ValueText: var name })
        {
            return null;
        }

        foreach (var scope in expression.Ancestors())
        {
            if (DeclaresInHeader(scope, name))
            {
                return null;
            }

            if (DeclaredIn(scope).TryGetValue(name, out var initializer))
            {
                return initializer;
            }
        }

        return null;
    }

    /// <summary>The expression that a chain of such locals comes down to, or the expression itself.</summary>
    public static ExpressionSyntax Through(ExpressionSyntax expression)
    {
        expression = ExpressionFacts.Bare(expression);
        for (int depth = 0; depth < LongestChain && InitializerOf(expression) is { } initializer; depth++)
        {
            expression = ExpressionFacts.Bare(initializer);
        }

        return expression;
    }

    /// <summary>Whether an initializer is a constant's, which no call can be added to.</summary>
    public static bool IsConstant(ExpressionSyntax initializer) => DeclarationOf(initializer) is { IsConst: true };

    /// <summary>Whether an initializer takes calls, and an interpolation there gives a plain string.</summary>
    public static bool CanBeRewrittenAsString(ExpressionSyntax initializer) =>
        !IsConstant(initializer)
        && DeclarationOf(initializer)?.Declaration.Type.ToString().TrimEnd('?')
            is null or "var" or "string" or "String";

    private static ExpressionSyntax? ValueOfHole(IdentifierNameSyntax name) =>
        name.Parent is AssignmentExpressionSyntax assignment && GeneratedCalls.FillsHole(assignment)
            ? assignment.Right
            : null;

    // A hole's local is declared apart from its value, and has no such declaration.
    private static LocalDeclarationStatementSyntax? DeclarationOf(ExpressionSyntax initializer) =>
        initializer.Parent is EqualsValueClauseSyntax { Parent.Parent.Parent: var statement }
            ? statement as LocalDeclarationStatementSyntax
            : null;

    /// <summary>Whether the name is a parameter or a loop's variable, which hides a local further out.</summary>
    private static bool DeclaresInHeader(SyntaxNode scope, string name)
    {
        bool hasHeader = scope
            is CommonForEachStatementSyntax
            or BaseMethodDeclarationSyntax
            or LocalFunctionStatementSyntax
            or AnonymousFunctionExpressionSyntax;
        return hasHeader && scope
            .DescendantTokens(node => node is not StatementSyntax || node == scope)
            .Any(token => token.ValueText == name && token.Parent is not IdentifierNameSyntax);
    }

    /// <summary>The scope's own locals, each with its initializer if that is its only assignment.</summary>
    private static Dictionary<string, ExpressionSyntax?> DeclaredIn(SyntaxNode scope) =>
        scope is BlockSyntax or SwitchSectionSyntax ? Known.GetValue(scope, Find) : None;

    private static Dictionary<string, ExpressionSyntax?> Find(SyntaxNode scope)
    {
        Dictionary<string, ExpressionSyntax?> locals = [];
        var declarations = scope.ChildNodes().OfType<LocalDeclarationStatementSyntax>();
        foreach (var variable in declarations.SelectMany(statement => statement.Declaration.Variables))
        {
            locals[variable.Identifier.ValueText] = variable.Initializer?.Value;
        }

        if (locals.Count == 0)
        {
            return None;
        }

        foreach (var name in scope.DescendantNodes().OfType<IdentifierNameSyntax>())
        {
            if (locals.ContainsKey(name.Identifier.ValueText) && IsAssigned(name))
            {
                // A second assignment hides the value, except that a hole's local has no other.
                locals[name.Identifier.ValueText] = ValueOfHole(name);
            }
        }

        return locals;
    }

    private static bool IsAssigned(SyntaxNode node) => node.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left == node,
        ParenthesizedExpressionSyntax parentheses => IsAssigned(parentheses),
        PrefixUnaryExpressionSyntax or PostfixUnaryExpressionSyntax => node.Parent.Kind()
            is SyntaxKind.PreIncrementExpression
            or SyntaxKind.PreDecrementExpression
            or SyntaxKind.PostIncrementExpression
            or SyntaxKind.PostDecrementExpression,
        ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => IsAssigned(tuple),
        ArgumentSyntax argument => !argument.RefKindKeyword.IsKind(SyntaxKind.None),
        _ => node.Parent is RefExpressionSyntax,
    };
}
