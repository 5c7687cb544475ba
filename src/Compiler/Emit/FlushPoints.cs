using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Razor;

namespace ViewEngine.Compiler.Emit;

/// <summary>Lets loops send their output as they go, wait for a slow reader, and notice a cancellation.</summary>
internal static class FlushPoints
{
    private const string Flush = " if (ContextualOutput.ShouldFlush) await ContextualOutput.FlushAsync(); ";

    public static void Add(FlowGraph graph, SourceEdits edits)
    {
        var function = graph.Function;
        if (!function.ChildTokens().Any(token => token.IsKind(SyntaxKind.AsyncKeyword))
            || TemplateCode.IsMarked(function, Markers.Delegate)
            || function.DescendantTokens().Any(MayLiveOnStack))
        {
            return;
        }

        HashSet<SyntaxNode> visited = [];
        foreach (var node in graph.Nodes.Where(node => node.Kind is NodeKind.Literal or NodeKind.Value or NodeKind.Call))
        {
            foreach (var block in node.Syntax!.Ancestors().TakeWhile(each => each != function && visited.Add(each)).OfType<BlockSyntax>())
            {
                if (block.Parent is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax
                    && !block.Ancestors().Any(each => each is LockStatementSyntax or UnsafeStatementSyntax or FixedStatementSyntax))
                {
                    edits.Insert(block.OpenBraceToken.Span.End, Flush);
                }
            }
        }
    }

    // Spans and ref locals cannot be kept across an await. Types are not known here, so these go by their names.
    private static bool MayLiveOnStack(SyntaxToken token) =>
        token.IsKind(SyntaxKind.StackAllocKeyword)
        || token.IsKind(SyntaxKind.Utf8StringLiteralToken)
        || (token.IsKind(SyntaxKind.RefKeyword) && token.Parent is RefTypeSyntax)
        || (token.IsKind(SyntaxKind.IdentifierToken) && token.ValueText is not ("TimeSpan" or "ColSpan" or "RowSpan")
            && (token.ValueText.EndsWith("Span", StringComparison.Ordinal) || token.ValueText is "EnumerateMatches" or "EnumerateSplits" or "Utf8JsonReader"));
}
