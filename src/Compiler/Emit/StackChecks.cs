using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Flow;

namespace ViewEngine.Compiler.Emit;

/// <summary>
/// Checks the stack in functions that may call themselves. One that draws a tree would otherwise end the process on a
/// model with a cycle; with a check, it fails the render.
/// </summary>
internal static class StackChecks
{
    private const string Check =
        " global::System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack(); ";

    public static void Add(TemplateCode code, SourceEdits edits)
    {
        var functions = code.Nodes
            .Where(node => NameOf(node) is not null && code.IsAuthors(node))
            .ToList();

        // Only a function that one of them names can be part of a cycle.
        HashSet<string> named = [.. functions
            .SelectMany(function => function.DescendantNodes(node => node == function || NameOf(node) is null))
            .OfType<SimpleNameSyntax>()
            .Select(name => name.Identifier.ValueText)];
        foreach (var function in functions.Where(function => named.Contains(NameOf(function)!)))
        {
            if (TemplateCode.BodyOf(function) is { } body)
            {
                edits.Insert(body.OpenBraceToken.Span.End, Check);
            }
        }
    }

    private static string? NameOf(SyntaxNode node) => node switch
    {
        MethodDeclarationSyntax method => method.Identifier.ValueText,
        LocalFunctionStatementSyntax local => local.Identifier.ValueText,
        _ => null,
    };
}
