namespace ViewEngine.Compiler.Scripts;

/// <summary>What the scripts of one template share.</summary>
internal sealed class ScriptModel
{
    public ScriptModel(KnownFunctions known, ISet<string> elementIds)
    {
        Known = known;
        Uses = new(Graph);
        Variables = new(Graph, Uses, elementIds);
        Members = new(Graph, Uses, known, Variables);
        Calls = new(Graph, Uses, known, Members);
        Graph.AddOutside(Thrown, ScriptName.Unknown);
        Uses.Leave(Thrown);
    }

    public SlotGraph Graph { get; } = new();

    public KnownFunctions Known { get; }

    public StringUses Uses { get; }

    public Variables Variables { get; }

    public Members Members { get; }

    public Calls Calls { get; }

    /// <summary>All that is thrown. Any <c>catch</c> may get it, in the template or outside.</summary>
    public Slot Thrown { get; } = new();

    /// <summary>The functions, which all the texts of a script share.</summary>
    public Dictionary<ScopeId, OwnFunction> Functions { get; } = [];

    /// <summary>The <see cref="CodeSamples"/> that were walked, each with the slot that is run.</summary>
    public List<(Slot Code, ScriptText Text)> Samples { get; } = [];
}
