using System.Runtime.CompilerServices;
using ViewEngine.Compiler.Analysis;
using ViewEngine.Compiler.Contexts.Script;
using ViewEngine.Compiler.Flow;

namespace ViewEngine.Compiler.Scripts;

/// <summary>One way through one node of the flow graph, while a script is open.</summary>
/// <param name="node">The node.</param>
/// <param name="outcome">The way through it.</param>
/// <param name="piece">What it adds to the script, if anything.</param>
/// <param name="parent">The step before it on a shortest path from the script's start.</param>
internal sealed class ScriptStep(FlowNode node, Outcome outcome, ScriptPiece? piece, ScriptStep? parent)
{
    public FlowNode Node => node;

    public Outcome Outcome => outcome;

    public ScriptPiece? Piece => piece;

    public ScriptStep? Parent => parent;

    /// <summary>The ways on, or none if the script ends here.</summary>
    public List<ScriptEdge> Edges { get; } = [];
}

/// <param name="to">The step that it leads to.</param>
/// <param name="uses">The count, which it shares with the edges that differ only in the tracker's finer state.</param>
internal sealed class ScriptEdge(ScriptStep to, StrongBox<int> uses)
{
    public ScriptStep To => to;

    /// <summary>Whether only an exception leads this way.</summary>
    public bool IsThrown => to.Node.Kind == NodeKind.Recovery;

    /// <summary>How often any path has taken it.</summary>
    public ref int Uses => ref uses.Value;
}
