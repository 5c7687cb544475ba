using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Contexts.Script;
using ViewEngine.Compiler.Flow;

namespace ViewEngine.Compiler.Analysis;

/// <summary>A context in which a node can be reached, and what the node does there.</summary>
/// <param name="Before">The context.</param>
/// <param name="Outcomes">The ways on.</param>
/// <param name="Opened">Where the construct that the context is inside began, on the first path found.</param>
internal sealed record Arrival(Context Before, IReadOnlyList<Outcome> Outcomes, SourcePosition? Opened)
{
    /// <summary>For a value, how it is written, or null if it counts as the author's text.</summary>
    public Placement? Placement => Outcomes[0].Placement;
}

/// <summary>Every context in which each node of a function can be reached.</summary>
internal sealed class FunctionPlan(FlowGraph graph)
{
    private readonly Dictionary<FlowNode, List<Arrival>> _arrivals =
        graph.Nodes.ToDictionary(node => node, _ => new List<Arrival>());

    public FlowGraph Graph => graph;

    /// <summary>All that the function adds to scripts, on any path.</summary>
    public IEnumerable<ScriptPiece> ScriptPieces => _arrivals.Values
        .SelectMany(arrivals => arrivals)
        .SelectMany(arrival => arrival.Outcomes)
        .SelectMany(outcome => outcome.Scripts);

    /// <summary>The contexts in which the function can end without an exception.</summary>
    public List<Arrival> Exits => _arrivals[graph.Nodes.First(node => node.Kind == NodeKind.Exit)];

    public List<Arrival> this[FlowNode node] => _arrivals[node];

    /// <summary>Whether the function is the template's body, and not a section, a delegate or the author's.</summary>
    public static bool IsTemplateBody(SyntaxNode function) =>
        function is MethodDeclarationSyntax { Identifier.ValueText: "ExecuteAsync" };

    public bool IsAlwaysInText(FlowNode node) => this[node].TrueForAll(arrival => arrival.Before.IsTopLevelText);
}
