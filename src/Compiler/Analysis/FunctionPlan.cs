using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Flow;

namespace ViewEngine.Compiler.Analysis;

/// <summary>A context in which a node can be reached, and what the node does there.</summary>
/// <param name="Before">The context.</param>
/// <param name="Outcomes">The ways on.</param>
/// <param name="Opened">Where the construct that the context is inside began, on the first path found.</param>
internal sealed record Arrival(Context Before, IReadOnlyList<Outcome> Outcomes, SourcePosition? Opened);

/// <summary>Every context in which each node of a function can be reached. Their union is the join of the paths.</summary>
internal sealed class FunctionPlan(FlowGraph graph)
{
    private readonly Dictionary<FlowNode, List<Arrival>> _arrivals = graph.Nodes.ToDictionary(node => node, _ => new List<Arrival>());

    public FlowGraph Graph => graph;

    public List<Arrival> this[FlowNode node] => _arrivals[node];
}
