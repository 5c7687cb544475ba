using Microsoft.CodeAnalysis;

namespace ViewEngine.Compiler.Flow;

/// <summary>A step in a function's control flow.</summary>
internal sealed class FlowNode(NodeKind kind, SyntaxNode? syntax = null)
{
    public NodeKind Kind => kind;

    public SyntaxNode? Syntax => syntax;

    public List<FlowNode> Next { get; } = [];

    /// <summary>For a recovery, the node at which its <c>try</c> began.</summary>
    public FlowNode? Guarded { get; init; }
}
