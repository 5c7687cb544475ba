using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ViewEngine.Compiler.Analysis;

/// <summary>The locals that a block declares, each with its initializer if that is its only assignment.</summary>
internal static class Locals
{
    private static readonly Dictionary<string, ExpressionSyntax?> None = [];

    // Each block is searched once, however many values stand in it.
    private static readonly ConditionalWeakTable<SyntaxNode, Dictionary<string, ExpressionSyntax?>> Known = new();

    public static Dictionary<string, ExpressionSyntax?> Of(SyntaxNode scope) => scope is BlockSyntax or SwitchSectionSyntax ? Known.GetValue(scope, Find) : None;

    private static Dictionary<string, ExpressionSyntax?> Find(SyntaxNode scope)
    {
        Dictionary<string, ExpressionSyntax?> locals = [];
        foreach (var variable in scope.ChildNodes().OfType<LocalDeclarationStatementSyntax>().SelectMany(statement => statement.Declaration.Variables))
        {
            locals[variable.Identifier.ValueText] = variable.Initializer?.Value;
        }

        foreach (var name in locals.Count == 0 ? [] : scope.DescendantNodes().OfType<IdentifierNameSyntax>())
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
