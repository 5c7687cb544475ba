namespace ViewEngine.Compiler.Scripts;

/// <summary>When a decision is taken that rests on what a slot cannot be. Earlier stages go first.</summary>
internal enum Stage
{
    /// <summary>Which names a computed key can have.</summary>
    Keys,

    /// <summary>Whether a call or a store goes to code outside the template.</summary>
    Outside,

    /// <summary>How strings are put together from lists and patterns.</summary>
    Strings,
}

/// <summary>
/// The slots of a template's scripts. Objects are passed along its edges until nothing changes, because they decide
/// which edges there are: <c>a.b = c</c> connects <c>c</c> to the property of each object that <c>a</c> can be. Strings
/// are not passed along; they are found afterwards by following the edges.
/// </summary>
internal sealed class SlotGraph
{
    /// <summary>Real scripts take a few steps for each token. This ends the analysis of a pathological one.</summary>
    private const int MostSteps = 3_000_000;

    /// <summary>A slot with this many objects forgets the names of further outside ones.</summary>
    private const int MostNamed = 16;

    /// <summary>A slot for each object that is yet to be announced.</summary>
    private readonly Queue<Slot> _grown = [];

    private readonly Queue<(Action<ScriptObject> Watcher, ScriptObject Missed)> _lateWatchers = [];
    private readonly Queue<Action> _work = [];
    private readonly Queue<Action>[] _stages = [[], [], []];
    private readonly Dictionary<ScriptName, OutsideObject> _outside = [];
    private readonly Dictionary<string, LiteralSlot> _names = [];
    private int _steps;

    public Slot Unseen { get; } = new UnseenSlot();

    /// <summary>The literals and concatenations. A part comes before the whole.</summary>
    public List<Slot> Strings { get; } = [];

    /// <summary>Says that the strings of one slot, but not its objects, can be in another.</summary>
    public static void ConnectStrings(Slot from, Slot to)
    {
        to.Sources.Add(from);
        if (from is not UnseenSlot)
        {
            from.UsersOfStrings.Add(to);
        }
    }

    public static Slot Derived(Slot source) => WithSource(new DerivedSlot(), source);

    public static Slot Prefix(Slot source, Substitution? whole) => WithSource(new PrefixSlot(whole), source);

    public static Slot PercentEncoded(Slot source) => WithSource(new PercentEncodedSlot(), source);

    public static Slot Decoded(Slot source) => WithSource(new DecodedSlot(), source);

    public LiteralSlot Literal(string text, ScriptLiteral? literal = null)
    {
        var slot = new LiteralSlot(text, literal is { Values.Count: > 0 } ? literal : null);
        Strings.Add(slot);
        return slot;
    }

    /// <summary>A property's name. All its mentions share one slot.</summary>
    public LiteralSlot Name(string name)
    {
        if (!_names.TryGetValue(name, out var slot))
        {
            slot = new(name, literal: null);
            _names.Add(name, slot);
        }

        return slot;
    }

    public JoinedSlot Join(Slot left, Slot right)
    {
        var joined = new JoinedSlot();
        ConnectStrings(left, joined);
        ConnectStrings(right, joined);
        Strings.Add(joined);
        return joined;
    }

    public Slot Union(params ReadOnlySpan<Slot> sources)
    {
        var union = new Slot();
        foreach (var source in sources)
        {
            Connect(source, union);
        }

        return union;
    }

    public Slot SlotOf(ScriptObject only)
    {
        var slot = new Slot();
        Add(slot, only);
        return slot;
    }

    /// <summary>A string, list or object of unknown shape, any string of which may come from a slot.</summary>
    public Slot DataOf(Slot strings)
    {
        var part = Union(Derived(strings));
        Add(part, new DataObject(part));
        return part;
    }

    /// <summary>Says that all that one slot can be, another can be too.</summary>
    public void Connect(Slot from, Slot to)
    {
        if (!from.IsPlain)
        {
            ConnectStrings(from, to);
            return;
        }

        to.Sources.Add(from);
        from.Users.Add(to);
        for (int index = 0; index < from.Announced; index++)
        {
            Add(to, from.Objects[index]);
        }
    }

    /// <summary>Says that a slot can be whatever code outside the template has under a name.</summary>
    public void AddOutside(Slot slot, ScriptName name)
    {
        if (!slot.Sources.Contains(Unseen))
        {
            slot.Sources.Add(Unseen);
        }

        Add(slot, Outside(name));
    }

    public void Add(Slot slot, ScriptObject added)
    {
        bool isOneTooMany = added is OutsideObject && slot.Objects.Count >= MostNamed;
        if (slot.TryAdd(isOneTooMany ? Outside(ScriptName.Unknown) : added))
        {
            _grown.Enqueue(slot);
        }
    }

    /// <summary>Acts on each object that a slot can be, now or later.</summary>
    public void Watch(Slot slot, Action<ScriptObject> watcher)
    {
        if (slot.IsPlain)
        {
            slot.Watchers.Add(watcher);
            for (int index = 0; index < slot.Announced; index++)
            {
                _lateWatchers.Enqueue((watcher, slot.Objects[index]));
            }
        }
    }

    /// <summary>Queues work, so that a long chain of slots needs no deep stack.</summary>
    public void Soon(Action work) => _work.Enqueue(work);

    /// <summary>Queues a decision until no more objects are on their way.</summary>
    public void Defer(Stage stage, Action decision) => _stages[(int)stage].Enqueue(decision);

    /// <returns>False if it gave up, so that some edges are missing.</returns>
    public bool Solve()
    {
        for (_steps = 0; _steps < MostSteps; _steps++)
        {
            if (_grown.Count > 0)
            {
                Announce(_grown.Dequeue());
            }
            else if (_lateWatchers.Count > 0)
            {
                var (watcher, missed) = _lateWatchers.Dequeue();
                watcher(missed);
            }
            else if ((_work.Count > 0 ? _work : Array.Find(_stages, stage => stage.Count > 0)) is { } queue)
            {
                queue.Dequeue()();
            }
            else
            {
                return true;
            }
        }

        return false;
    }

    private static Slot WithSource(Slot slot, Slot source)
    {
        ConnectStrings(source, slot);
        return slot;
    }

    private OutsideObject Outside(ScriptName name)
    {
        if (!_outside.TryGetValue(name, out var outside))
        {
            outside = new(name);
            _outside.Add(name, outside);
        }

        return outside;
    }

    // An edge or watcher that is added meanwhile catches up by itself.
    private void Announce(Slot slot)
    {
        var added = slot.Objects[slot.Announced++];
        var (users, watchers) = (slot.Users.Count, slot.Watchers.Count);
        _steps += users + watchers;
        for (int index = 0; index < users; index++)
        {
            Add(slot.Users[index], added);
        }

        for (int index = 0; index < watchers; index++)
        {
            slot.Watchers[index](added);
        }
    }
}
