namespace ViewEngine.Compiler.Scripts;

/// <summary>Stands for all the objects that one expression of a script makes.</summary>
internal abstract class ScriptObject;

/// <summary>Something that the template's scripts did not make, such as <c>document.body</c>.</summary>
internal sealed class OutsideObject(ScriptName name) : ScriptObject
{
    public ScriptName Name => name;
}

/// <summary>The list or object that a bare value may be, or any part of it.</summary>
/// <param name="part">The strings in it.</param>
internal sealed class DataObject(Slot part) : ScriptObject
{
    public Slot Part => part;
}

/// <summary>An object or array that the template's scripts make.</summary>
internal class OwnObject : ScriptObject
{
    private readonly SlotGraph _graph;
    private readonly Dictionary<string, Slot> _properties = [];
    private readonly List<Action<string, Slot>> _watchers = [];

    public OwnObject(SlotGraph graph)
    {
        _graph = graph;
        graph.Connect(Unkeyed, Members);
    }

    /// <summary>Whether it is an array, a <c>Set</c> or a <c>Map</c>.</summary>
    public bool IsList { get; init; }

    /// <summary>Every property and item.</summary>
    public Slot Members { get; } = new();

    /// <summary>What was stored under a key that is not known.</summary>
    public Slot Unkeyed { get; } = new();

    /// <summary>The keys that are not the author's own text.</summary>
    public Slot Keys { get; } = new();

    /// <summary>For <c>join</c>: the items of the array's literal, then each that is pushed.</summary>
    public List<Slot> ItemsInOrder { get; } = [];

    /// <summary>For <c>join</c>: the items that have no known place.</summary>
    public Slot OtherItems { get; } = new();

    public Slot Property(string name)
    {
        if (!_properties.TryGetValue(name, out var property))
        {
            property = new();
            _properties.Add(name, property);
            _graph.Connect(property, Members);
            _watchers.ForEach(watcher => _graph.Soon(() => watcher(name, property)));
        }

        return property;
    }

    /// <summary>Acts on each property that it has or will get.</summary>
    public void WatchProperties(Action<string, Slot> watcher)
    {
        _watchers.Add(watcher);
        foreach (var property in _properties)
        {
            _graph.Soon(() => watcher(property.Key, property.Value));
        }
    }
}

/// <summary>A function or class that the template's scripts define. All its calls share its slots.</summary>
internal sealed class OwnFunction(SlotGraph graph) : OwnObject(graph)
{
    /// <summary>Each parameter with its name, or <see cref="ScriptName.Computed"/> if it is a pattern.</summary>
    public List<(string Name, Slot Slot)> Parameters { get; } = [];

    /// <summary>The arguments after those, for a parameter such as <c>...rest</c>.</summary>
    public Slot Rest { get; } = new();

    /// <summary>Every argument.</summary>
    public Slot Arguments { get; } = new();

    public Slot This { get; } = new();

    public Slot Result { get; } = new();

    /// <summary>Whether it has its <c>prototype</c> yet, which also stands for all its instances.</summary>
    public bool HasPrototype { get; set; }
}
