using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Emit;
using ViewEngine.Compiler.Flow;

namespace ViewEngine.Compiler.Binding;

/// <summary>
/// Takes the await out of each of the <see cref="FlushPoints"/> that a span, or anything else that lives on the stack,
/// would have to outlast. An example is any loop inside <c>foreach (var line in text.EnumerateLines())</c>.
/// </summary>
internal static class ForbiddenAwaits
{
    public static void Remove(SyntaxNode root, SemanticModel model, SourceEdits edits)
    {
        var flushes = root.DescendantNodes().OfType<AwaitExpressionSyntax>().Where(IsFlush);
        foreach (var inFunction in flushes.GroupBy(flush => TemplateCode.FunctionOf(flush)!))
        {
            var lifetimes = LifetimesIn(inFunction.Key, model).ToList();
            foreach (var flush in inFunction.Where(flush => lifetimes.Exists(each => each.Covers(flush))))
            {
                edits.Replace(flush.Span, FlushPoints.Stop);
            }
        }
    }

    private static bool IsFlush(AwaitExpressionSyntax await) =>
        await.Span.Length == FlushPoints.Flush.Length && await.ToString() == FlushPoints.Flush;

    private static IEnumerable<Lifetime> LifetimesIn(SyntaxNode function, SemanticModel model)
    {
        var nodes = function.DescendantNodes(node => node == function || !TemplateCode.IsFunction(node)).ToList();
        bool hasJumps = nodes.Exists(node => node is GotoStatementSyntax);
        foreach (var node in nodes)
        {
            if (HasHiddenStackValue(node, model))
            {
                yield return new(node.SpanStart, node.Span.End);
            }

            if (DeclaresLocal(node) && model.GetDeclaredSymbol(node) is ILocalSymbol local && IsOnStack(local))
            {
                // A foreach assigns its variable before its body, where the flush is.
                int start = node is CommonForEachStatementSyntax ? node.SpanStart : node.Span.End;
                var scope = ScopeOf(node);
                bool lastsToEnd = hasJumps || local.IsUsing;
                yield return new(start, lastsToEnd ? scope.Span.End : EndOfUses(local, node, scope));
            }
        }
    }

    private static bool DeclaresLocal(SyntaxNode node) =>
        node is VariableDeclaratorSyntax or SingleVariableDesignationSyntax or ForEachStatementSyntax;

    /// <summary>Whether a statement keeps a value that has no name: an enumerator, or what is to be disposed.</summary>
    private static bool HasHiddenStackValue(SyntaxNode node, SemanticModel model) => node switch
    {
        CommonForEachStatementSyntax loop =>
            IsOnStack(model.GetTypeInfo(loop.Expression).Type)
            || IsOnStack(model.GetForEachStatementInfo(loop).GetEnumeratorMethod?.ReturnType),
        UsingStatementSyntax { Expression: { } resource } => IsOnStack(model.GetTypeInfo(resource).Type),
        SwitchStatementSyntax choice => IsOnStack(model.GetTypeInfo(choice.Expression).Type),
        _ => false,
    };

    private static bool IsOnStack(ILocalSymbol local) => local.IsRef || IsOnStack(local.Type);

    // A type that cannot be bound may be a ref struct that another source generator adds.
    private static bool IsOnStack(ITypeSymbol? type) => type
        is { IsRefLikeType: true }
        or { TypeKind: TypeKind.Error }
        or ITypeParameterSymbol { AllowsRefLikeType: true };

    /// <summary>A node that contains the scope of a local. That of a case is the whole switch.</summary>
    private static SyntaxNode ScopeOf(SyntaxNode declaration) => declaration.AncestorsAndSelf().First(node =>
        node is BlockSyntax or SwitchStatementSyntax or UsingStatementSyntax || TemplateCode.IsLoop(node));

    /// <summary>Where the last use of a local ends. One in a loop comes again after all the rest of the loop.</summary>
    private static int EndOfUses(ILocalSymbol local, SyntaxNode declaration, SyntaxNode scope)
    {
        var uses = scope.DescendantNodes()
            .OfType<IdentifierNameSyntax>()
            .Where(name => name.Identifier.ValueText == local.Name);
        return uses
            .Select(use => use.Ancestors().LastOrDefault(node => TemplateCode.IsLoop(node) && scope.Contains(node))
                ?? use)
            .DefaultIfEmpty(declaration)
            .Max(node => node.Span.End);
    }

    /// <summary>The part of a function in which a value on the stack may still be needed.</summary>
    private readonly record struct Lifetime(int Start, int End)
    {
        public bool Covers(SyntaxNode node) => Start <= node.SpanStart && node.SpanStart < End;
    }
}
