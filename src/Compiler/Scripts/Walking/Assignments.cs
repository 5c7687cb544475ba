namespace ViewEngine.Compiler.Scripts;

/// <summary>
/// Knows which assignment each read of a variable sees, while one function is walked in order. That is what tells where
/// a string stands in <c>h = '&lt;a href="'; h += url;</c>. Where the order is in doubt, a read sees too many.
/// </summary>
/// <param name="graph">The graph.</param>
/// <param name="function">The function.</param>
internal sealed class Assignments(SlotGraph graph, ScopeId function)
{
    private const int SeveralStretches = -1;

    private readonly Dictionary<Variable, Definition> _current = [];

    /// <summary>What each change replaced, so that a branch can be taken back.</summary>
    private readonly List<(Variable Variable, Definition? Before)> _journal = [];

    /// <summary>The open loops, each with the reads in it that may see the last turn's assignments.</summary>
    private readonly List<(int Start, List<(Variable Variable, Slot Read)> Reads)> _loops = [];

    private int _time;
    private int _lastJump = -1;
    private int _lastClosure = -1;
    private int _openAttempts;

    public Slot Read(Variable variable, int stretch)
    {
        var slots = variable.In(function);
        _current.TryGetValue(variable, out var seen);
        var read = seen is null ? graph.Union(slots.AtEntry) : graph.Union(seen.Slot, slots.WrittenByOthers);

        // C# may leave the assignment out, repeat a later one, or write one that this text of the script lacks.
        if (seen is not null && seen.Stretch != stretch)
        {
            graph.Connect(slots.LeftByStretch, read);
        }

        foreach (var (start, reads) in _loops)
        {
            if (seen is null || seen.Time < start)
            {
                reads.Add((variable, read));
            }
        }

        return read;
    }

    /// <param name="variable">The variable.</param>
    /// <param name="stored">What is assigned.</param>
    /// <param name="stretch">The stretch that the assignment is in.</param>
    /// <param name="appends">Whether the new string contains the old one, as with '+='.</param>
    public void Write(Variable variable, Slot stored, int stretch, bool appends = false)
    {
        variable.IsAssigned = true;
        var written = new Definition(stored, stretch, ++_time);
        if (!_current.TryGetValue(variable, out var old))
        {
            Set(variable, written);
            return;
        }

        if (old.Stretch != stretch)
        {
            graph.Connect(old.Slot, variable.In(function).LeftByStretch);
        }
        else if (!appends || old.Time < _lastClosure)
        {
            graph.Connect(old.Slot, variable.In(function).Written);
        }

        // A break or an exception may take the old value past this assignment.
        if (old.Time < _lastJump || _openAttempts > 0)
        {
            written = new(appends ? stored : graph.Union(old.Slot, stored), stretch, old.Time);
        }

        Set(variable, written);
    }

    /// <summary>Walks alternatives, of which one runs.</summary>
    public void Branch(params Action[] alternatives)
    {
        var results = Array.ConvertAll(alternatives, ChangesOf);
        foreach (var variable in results.SelectMany(changes => changes.Keys).Distinct())
        {
            _current.TryGetValue(variable, out var before);
            before ??= new(variable.In(function).AtEntry, SeveralStretches, Time: 0);
            var all = Array.ConvertAll(results, changes => changes.TryGetValue(variable, out var own) ? own : before);
            bool isOneStretch = Array.TrueForAll(all, each => each.Stretch == all[0].Stretch);
            int stretch = isOneStretch ? all[0].Stretch : SeveralStretches;
            Set(variable, new(graph.Union([.. all.Select(each => each.Slot)]), stretch, all.Min(each => each.Time)));
        }
    }

    /// <summary>Walks code that may not run.</summary>
    public void Maybe(Action code) => Branch(code, () => { });

    /// <summary>Walks code that runs any number of times.</summary>
    public void Loop(Action body) => Maybe(() =>
    {
        List<(Variable Variable, Slot Read)> reads = [];
        _loops.Add((++_time, reads));
        body();
        _loops.RemoveAt(_loops.Count - 1);
        foreach (var (variable, read) in reads.Where(each => _current.ContainsKey(each.Variable)))
        {
            graph.Connect(_current[variable].Slot, read);
        }
    });

    /// <summary>Walks code that an exception may leave at any point.</summary>
    public void Attempt(Action code)
    {
        _openAttempts++;
        Maybe(code);
        _openAttempts--;
    }

    /// <summary>Notes a <c>break</c> or <c>continue</c>.</summary>
    public void NoteJump() => _lastJump = ++_time;

    /// <summary>Notes a function that may run at once, and see the variables as they are now.</summary>
    public void NoteClosure() => _lastClosure = ++_time;

    public void Finish()
    {
        foreach (var last in _current)
        {
            graph.Connect(last.Value.Slot, last.Key.In(function).LeftByStretch);
        }
    }

    private void Set(Variable variable, Definition definition)
    {
        _journal.Add((variable, _current.TryGetValue(variable, out var before) ? before : null));
        _current[variable] = definition;
    }

    /// <summary>Walks code, and takes its assignments back.</summary>
    private Dictionary<Variable, Definition> ChangesOf(Action code)
    {
        int start = _journal.Count;
        code();
        Dictionary<Variable, Definition> changes = [];
        for (int index = _journal.Count - 1; index >= start; index--)
        {
            var (variable, before) = _journal[index];
            if (!changes.ContainsKey(variable))
            {
                changes.Add(variable, _current[variable]);
            }

            _current.Remove(variable);
            if (before is not null)
            {
                _current.Add(variable, before);
            }
        }

        _journal.RemoveRange(start, _journal.Count - start);
        return changes;
    }

    /// <param name="Slot">What the variable can be.</param>
    /// <param name="Stretch">The stretch in which it was assigned.</param>
    /// <param name="Time">When the oldest of the assignments that it stands for was walked.</param>
    private sealed record Definition(Slot Slot, int Stretch, int Time);
}
