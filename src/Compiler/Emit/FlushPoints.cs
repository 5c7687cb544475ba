using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Flow;
using ViewEngine.Compiler.Razor;

namespace ViewEngine.Compiler.Emit;

/// <summary>Lets loops send their output as they go, wait for a slow reader, and notice a cancellation.</summary>
internal static class FlushPoints
{
    private const string Flush = $" if ({CSharpText.Output}.ShouldFlush) await {CSharpText.Output}.FlushAsync(); ";

    public static void Add(FlowGraph graph, SourceEdits edits)
    {
        if (!CanAwait(graph.Function))
        {
            return;
        }

        // Each loop around a write gets one flush, however many writes it contains.
        HashSet<SyntaxNode> visited = [graph.Function];
        var writes = graph.Nodes.Where(node => node.Kind is NodeKind.Literal or NodeKind.Value or NodeKind.Call);
        foreach (var node in writes)
        {
            foreach (var ancestor in node.Syntax!.Ancestors())
            {
                bool isNew = visited.Add(ancestor);
                if (!isNew)
                {
                    break;
                }

                if (ancestor is BlockSyntax body && IsLoop(body.Parent) && !body.Ancestors().Any(ForbidsAwait))
                {
                    edits.Insert(body.OpenBraceToken.Span.End, Flush);
                }
            }
        }
    }

    private static bool CanAwait(SyntaxNode function) =>
        function.ChildTokens().Any(token => token.IsKind(SyntaxKind.AsyncKeyword))
        && !TemplateCode.IsMarked(function, Markers.Delegate)
        && !function.DescendantTokens().Any(MayLiveOnStack);

    private static bool IsLoop(SyntaxNode? node) =>
        node is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax;

    private static bool ForbidsAwait(SyntaxNode node) =>
        node is LockStatementSyntax or UnsafeStatementSyntax or FixedStatementSyntax;

    // Spans and ref locals cannot be kept across an await. Types are not known here, so these go by their names.
    private static bool MayLiveOnStack(SyntaxToken token) => token.Kind() switch
    {
        SyntaxKind.StackAllocKeyword or SyntaxKind.Utf8StringLiteralToken => true,
        SyntaxKind.RefKeyword => token.Parent is RefTypeSyntax,
        SyntaxKind.IdentifierToken => SuggestsSpan(token.ValueText),
        _ => false,
    };

    private static bool SuggestsSpan(string name) => name switch
    {
        "TimeSpan" or "ColSpan" or "RowSpan" => false,
        "EnumerateMatches" or "EnumerateSplits" or "Utf8JsonReader" => true,
        _ => name.EndsWith("Span", StringComparison.Ordinal),
    };
}
