using Microsoft.CodeAnalysis;

namespace ViewEngine.Compiler.Flow;

internal enum NodeKind
{
    /// <summary>Only joins or splits paths.</summary>
    Junction,
    Literal,
    Value,

    /// <summary>A statement that calls something, which might write.</summary>
    Call,

    /// <summary>A use of a writer in the middle of other code, where its output cannot be captured.</summary>
    BuriedCall,

    /// <summary>The start of a block that an exception leads to.</summary>
    Recovery,
    Exit,
}

/// <summary>A step in a function's control flow.</summary>
internal sealed class FlowNode(NodeKind kind, SyntaxNode? syntax = null)
{
    public NodeKind Kind => kind;

    public SyntaxNode? Syntax => syntax;

    public List<FlowNode> Next { get; } = [];

    /// <summary>For a recovery, the node at which its <c>try</c> began.</summary>
    public FlowNode? Guarded { get; init; }
}

/// <summary>The control flow of one function with markup.</summary>
/// <param name="Function">The method, local function or lambda.</param>
/// <param name="Nodes">Its nodes; the first is the entry.</param>
internal sealed record FlowGraph(SyntaxNode Function, List<FlowNode> Nodes);
