using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ViewEngine.Compiler.Emit;

/// <summary>Where in a template's class generated code can use the instance.</summary>
internal static class ViewScope
{
    public static bool CanReachOutput(SyntaxNode node, TypeDeclarationSyntax view) =>
        node.Ancestors().TakeWhile(ancestor => ancestor != view).All(HasInstance);

    private static bool HasInstance(SyntaxNode node) => node switch
    {
        BaseTypeDeclarationSyntax or FieldDeclarationSyntax => false,
        EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax } => false,
        MemberDeclarationSyntax member => !member.Modifiers.Any(SyntaxKind.StaticKeyword),
        LocalFunctionStatementSyntax function => !function.Modifiers.Any(SyntaxKind.StaticKeyword),
        AnonymousFunctionExpressionSyntax function => !function.Modifiers.Any(SyntaxKind.StaticKeyword),
        _ => true,
    };
}
