namespace ViewEngine.Compiler.Flow;

/// <summary>Where jumps and exceptions lead from the statement that <see cref="FlowBuilder"/> is visiting.</summary>
internal sealed record JumpTargets
{
    public FlowNode? Return { get; init; }

    public FlowNode? Break { get; init; }

    public FlowNode? Continue { get; init; }

    /// <summary>Where <c>goto case</c> leads: the node before all sections of the switch.</summary>
    public FlowNode? Cases { get; init; }

    /// <summary>The <c>catch</c> and <c>finally</c> blocks that an exception may reach.</summary>
    public IReadOnlyList<FlowNode> Handlers { get; init; } = [];

    public FinallyDetour? Detour { get; init; }
}

/// <summary>A <c>finally</c> that writes. A jump out of its <c>try</c> passes through it.</summary>
internal sealed class FinallyDetour(FlowNode finallyStart, int firstNodeInside)
{
    public FlowNode FinallyStart => finallyStart;

    /// <summary>The index of the first node in the <c>try</c>. A jump to an earlier one leaves it.</summary>
    public int FirstNodeInside => firstNodeInside;

    /// <summary>Where those jumps go on to after the <c>finally</c>.</summary>
    public List<FlowNode> Destinations { get; } = [];
}
