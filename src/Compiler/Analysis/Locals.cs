using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ViewEngine.Compiler.Analysis;

/// <summary>Sees through locals that are assigned only once.</summary>
internal static class Locals
{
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
                locals[name.Identifier.ValueText] = null;
            }
        }

        return locals;
    }

    private static bool IsAssigned(SyntaxNode node) => node.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left == node,
        ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => IsAssigned(tuple),
        ArgumentSyntax argument => !argument.RefKindKeyword.IsKind(SyntaxKind.None),
        _ => node.Parent is RefExpressionSyntax,
    };
}
