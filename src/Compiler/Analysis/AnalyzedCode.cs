using ViewEngine.Compiler.Flow;

namespace ViewEngine.Compiler.Analysis;

/// <summary>A template's C# with every context in which each of its writes can be reached.</summary>
internal sealed record AnalyzedCode(TemplateCode Code, ContextAnalysis Analysis, List<FunctionPlan> Plans)
{
    /// <summary>See <see cref="Findings.ForgivesBranches"/>.</summary>
    public bool ForgivesBranches { get; init; }

    public static AnalyzedCode Of(TemplateCode code, CompilerOptions options, bool marksNonces)
    {
        var analysis = new ContextAnalysis(code, options, marksNonces);
        return new(code, analysis, analysis.Analyze());
    }

    /// <summary>The nodes of one kind that can be reached, in every function.</summary>
    public IEnumerable<(FlowNode Node, List<Arrival> Arrivals)> ArrivalsAt(NodeKind kind) =>
        from plan in Plans
        from node in plan.Graph.Nodes
        where node.Kind == kind && plan[node].Count > 0
        select (node, plan[node]);

    public Findings Collect()
    {
        var findings = new Findings(Code, Analysis) { ForgivesBranches = ForgivesBranches };
        Plans.ForEach(findings.Collect);
        return findings;
    }
}
