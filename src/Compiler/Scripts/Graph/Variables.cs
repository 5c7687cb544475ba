namespace ViewEngine.Compiler.Scripts;

/// <summary>
/// Names a function or block by where the template has it, so that all texts of a script agree on it.
/// </summary>
internal readonly record struct ScopeId(long Piece, int Offset)
{
    /// <summary>The global scope, and the top-level code of all classic scripts.</summary>
    public static ScopeId Global => default;

    /// <summary>Code that reaches a global variable as a property of <c>window</c>.</summary>
    public static ScopeId Anywhere => new(0, -1);
}

/// <summary>The variables of all the scripts of a template.</summary>
/// <param name="graph">The graph.</param>
/// <param name="uses">The uses.</param>
/// <param name="elementIds">The ids in the template's markup. A browser makes a global of each.</param>
internal sealed class Variables(SlotGraph graph, StringUses uses, ISet<string> elementIds)
{
    private readonly Dictionary<(ScopeId, string Name), Variable> _all = [];

    public Variable Global(string name) => In(ScopeId.Global, name);

    public Variable In(ScopeId scope, string name)
    {
        if (!_all.TryGetValue((scope, name), out var variable))
        {
            variable = new(graph);
            _all.Add((scope, name), variable);
            if (scope == ScopeId.Global)
            {
                uses.MarkDeeply(variable.FromAnywhere, SlotMarks.Global);
                graph.Soon(() => FillFromOutside(variable, name));
            }
        }

        return variable;
    }

    // This runs once every script has been walked.
    private void FillFromOutside(Variable variable, string name)
    {
        if (!variable.IsAssigned)
        {
            var outside = new Slot();
            graph.AddOutside(outside, elementIds.Contains(name) ? ScriptName.Element : new(Receiver: null, name));
            variable.WriteFromAnywhere(outside);
        }
    }
}

/// <summary>
/// One variable. Within a function, <see cref="Assignments"/> knows which assignment a read sees. When other functions
/// run is not known, so a read may see any assignment of theirs.
/// </summary>
internal sealed class Variable(SlotGraph graph)
{
    /// <summary>With more functions than this, they are no longer told apart, since each pair takes an edge.</summary>
    private const int MostFunctions = 16;

    private readonly Dictionary<ScopeId, VariableInFunction> _functions = [];

    public bool IsDeclared { get; set; }

    /// <summary>Whether a script of the template gives it a value by its name.</summary>
    public bool IsAssigned { get; set; }

    /// <summary>All that it can ever be.</summary>
    public Slot FromAnywhere => In(ScopeId.Anywhere).AtEntry;

    public void WriteFromAnywhere(Slot stored) => graph.Connect(stored, In(ScopeId.Anywhere).Written);

    public VariableInFunction In(ScopeId function)
    {
        if (_functions.TryGetValue(function, out var known))
        {
            return known;
        }

        bool isOneTooMany = _functions.Count >= MostFunctions && function != ScopeId.Anywhere;
        if (isOneTooMany)
        {
            var shared = In(ScopeId.Anywhere);
            return shared with { WrittenByOthers = shared.AtEntry };
        }

        var added = new VariableInFunction(new(), new(), new(), new());
        graph.Connect(added.LeftByStretch, added.Written);
        graph.Connect(added.Written, added.AtEntry);
        graph.Connect(added.WrittenByOthers, added.AtEntry);
        foreach (var other in _functions.Values)
        {
            graph.Connect(other.Written, added.WrittenByOthers);
            graph.Connect(added.Written, other.WrittenByOthers);
        }

        _functions.Add(function, added);
        return added;
    }
}

/// <summary>A variable as one function sees it.</summary>
/// <param name="Written">What other functions may see of this one's assignments.</param>
/// <param name="LeftByStretch">What it is at the end of each stretch of this function.</param>
/// <param name="WrittenByOthers">What other functions assign to it.</param>
/// <param name="AtEntry">What it can be before this function has assigned to it.</param>
internal sealed record VariableInFunction(Slot Written, Slot LeftByStretch, Slot WrittenByOthers, Slot AtEntry);
