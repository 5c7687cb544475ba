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

/// <summary>The objects of one slot, and who waits for more.</summary>
internal sealed class SlotObjects
{
    /// <summary>All that were added, including those that the watchers have yet to hear of.</summary>
    public HashSet<ScriptObject> Added { get; } = [];

    public List<ScriptObject> Announced { get; } = [];

    public List<Action<ScriptObject>> Watchers { get; } = [];

    public List<Slot> Targets { get; } = [];

    public int OutsideCount { get; set; }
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

    /// <summary>A slot that can be more outside objects than this forgets the names of the rest.</summary>
    private const int MostOutsideNames = 8;

    private readonly Queue<Action> _work = [];
    private readonly Queue<Action>[] _stages = [[], [], []];
    private readonly Dictionary<ScriptName, OutsideObject> _outside = [];

    public Slot Unseen { get; } = new UnseenSlot();

    /// <summary>The literals and concatenations. A part comes before the whole.</summary>
    public List<Slot> Strings { get; } = [];

    public static IReadOnlyCollection<ScriptObject> ObjectsOf(Slot slot) =>
        (IReadOnlyCollection<ScriptObject>?)slot.Objects?.Added ?? [];

    /// <summary>Says that the strings of one slot, but not its objects, can be in another.</summary>
    public static void ConnectStrings(Slot from, Slot to)
    {
        to.Sources.Add(from);
        from.Users.Add(to);
    }

    public static Slot Derived(Slot source) => WithSource(new DerivedSlot(), source);

    public static Slot Prefix(Slot source) => WithSource(new PrefixSlot(), source);

    public static Slot PercentEncoded(Slot source) => WithSource(new PercentEncodedSlot(), source);

    public static Slot Decoded(Slot source) => WithSource(new DecodedSlot(), source);

    /// <summary>Only a plain slot can be an object. The others are strings.</summary>
    public static bool IsPlain(Slot slot) => slot.GetType() == typeof(Slot);

    public LiteralSlot Literal(string text, ScriptLiteral? literal = null)
    {
        var slot = new LiteralSlot(text, literal is { Values.Count: > 0 } ? literal : null);
        Strings.Add(slot);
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
        ConnectStrings(from, to);
        if (IsPlain(from))
        {
            from.Objects ??= new();
            from.Objects.Targets.Add(to);
            from.Objects.Announced.ForEach(each => Add(to, each));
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
        var objects = slot.Objects ??= new();
        if (added is OutsideObject && !objects.Added.Contains(added) && ++objects.OutsideCount > MostOutsideNames)
        {
            added = Outside(ScriptName.Unknown);
        }

        if (objects.Added.Add(added))
        {
            Soon(() => Announce(objects, added));
        }
    }

    /// <summary>Acts on each object that a slot can be, now or later.</summary>
    public void Watch(Slot slot, Action<ScriptObject> watcher)
    {
        if (IsPlain(slot))
        {
            slot.Objects ??= new();
            slot.Objects.Watchers.Add(watcher);
            slot.Objects.Announced.ForEach(each => Soon(() => watcher(each)));
        }
    }

    /// <summary>Queues work, so that a long chain of slots needs no deep stack.</summary>
    public void Soon(Action work) => _work.Enqueue(work);

    /// <summary>Queues a decision until no more objects are on their way.</summary>
    public void Defer(Stage stage, Action decision) => _stages[(int)stage].Enqueue(decision);

    /// <returns>False if it gave up, so that some edges are missing.</returns>
    public bool Solve()
    {
        for (int step = 0; step < MostSteps; step++)
        {
            var queue = _work.Count > 0 ? _work : Array.Find(_stages, stage => stage.Count > 0);
            if (queue is null)
            {
                return true;
            }

            queue.Dequeue()();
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

    private void Announce(SlotObjects objects, ScriptObject added)
    {
        objects.Announced.Add(added);
        objects.Targets.ForEach(target => Add(target, added));
        objects.Watchers.ForEach(watcher => Soon(() => watcher(added)));
    }
}
