using Microsoft.CodeAnalysis;

namespace ViewEngine.Compiler.Flow;

/// <summary>The control flow of one function with markup.</summary>
/// <param name="Function">The method, local function or lambda.</param>
/// <param name="Nodes">Its nodes; the first is the entry.</param>
internal sealed record FlowGraph(SyntaxNode Function, List<FlowNode> Nodes);
