namespace ViewEngine.Compiler.Scripts;

/// <summary>Connects slots for reading and writing properties.</summary>
internal sealed class Members(SlotGraph graph, StringUses uses, KnownFunctions known, Variables variables)
{
    private readonly Dictionary<Slot, Slot> _contents = [];

    /// <summary>Acts on each name that a key can have, with null for one that is not known.</summary>
    public void ForEachName(Slot key, Action<string?> action)
    {
        if (key is LiteralSlot { Literal: null } constant)
        {
            action(constant.Text);
            return;
        }

        // The key must match one that unseen code may have stored.
        uses.Mark(key, SlotMarks.Leaves);
        graph.Defer(Stage.Keys, () => Constants.Of(key).ForEach(action));
    }

    /// <summary><c>receiver.name</c>, or <c>receiver[key]</c> if the name is null.</summary>
    public Slot Read(Slot receiver, string? name)
    {
        if (name == "length")
        {
            uses.Mark(receiver, SlotMarks.Inspected);
            return graph.Unseen;
        }

        var result = new Slot();
        if (name is null or [>= '0' and <= '9', ..])
        {
            // A string gives its characters.
            graph.Connect(SlotGraph.Derived(receiver), result);
        }

        graph.Watch(receiver, each => Read(each, name, result));
        return result;
    }

    /// <summary><c>receiver[key]</c>, where the script computes the key.</summary>
    public Slot Read(Slot receiver, Slot key)
    {
        if (key is LiteralSlot { Literal: null } constant)
        {
            return Read(receiver, constant.Text);
        }

        uses.Compare(key, KeysOf(receiver));
        var result = new Slot();
        ForEachName(key, name => graph.Connect(Read(receiver, name), result));
        return result;
    }

    /// <summary>What the methods of lists pass to a callback.</summary>
    public Slot ItemsOf(Slot list)
    {
        var items = new Slot();
        graph.Watch(list, each =>
        {
            if (each is not OwnObject { IsList: false })
            {
                Read(each, name: null, items);
            }
        });
        return items;
    }

    public Slot KeysOf(Slot receiver)
    {
        var keys = graph.Union(graph.Unseen);
        graph.Watch(receiver, each => graph.Connect(KeysOf(each), keys));
        return keys;
    }

    /// <summary>A slot as an operand of '+', where a list becomes the text of its items.</summary>
    public Slot AsText(Slot slot)
    {
        if (!slot.IsPlain)
        {
            return slot;
        }

        var text = new Slot();
        SlotGraph.ConnectStrings(slot, text);
        graph.Watch(slot, each =>
        {
            if (each is OwnObject { IsList: true } list)
            {
                SlotGraph.ConnectStrings(SlotGraph.Derived(ContentsOf(list.Members)), text);
            }
        });
        return text;
    }

    /// <summary>The strings of a slot and of all the objects in it.</summary>
    public Slot ContentsOf(Slot slot)
    {
        if (!_contents.TryGetValue(slot, out var contents))
        {
            contents = new();
            _contents.Add(slot, contents);
            SlotGraph.ConnectStrings(slot, contents);
            graph.Watch(slot, each =>
            {
                if (each is OwnObject own)
                {
                    SlotGraph.ConnectStrings(ContentsOf(own.Members), contents);
                }
            });
        }

        return contents;
    }

    /// <summary>A new list whose items are in no known order.</summary>
    public Slot ListOf(Slot items)
    {
        var list = new OwnObject(graph) { IsList = true };
        Write(list, name: null, items);
        return graph.SlotOf(list);
    }

    /// <summary>Copies the properties of one slot's objects to another's, as <c>Object.assign</c> does.</summary>
    public void Copy(Slot from, Slot to) => graph.Watch(from, each =>
    {
        var source = each as OwnObject;
        source?.WatchProperties((name, property) => Write(to, new(ScriptName.Computed, name), property));
        var rest = source?.Unkeyed ?? (each as DataObject)?.Part;
        if (rest is not null)
        {
            Write(to, ScriptName.Unknown, rest);
        }
    });

    /// <summary><c>receiver.name = stored</c>.</summary>
    /// <param name="receiver">The receiver.</param>
    /// <param name="spelt">The property as the script spells it.</param>
    /// <param name="stored">What is assigned.</param>
    public void Write(Slot receiver, ScriptName spelt, Slot stored)
    {
        string? name = spelt.Name == ScriptName.Computed ? null : spelt.Name;
        graph.Watch(receiver, each =>
        {
            switch (each)
            {
                case OwnObject own:
                    // The receiver of "(element || {}).innerHTML = …" may also be one that no call is seen to pass.
                    Write(own, name, stored);
                    ApplyKey(name, stored);
                    break;
                case OutsideObject { Name.IsWindow: true } when name is not null:
                    variables.Global(name).WriteFromAnywhere(stored);
                    WriteOutside(new(Receiver: null, name), spelt, stored);
                    break;
                default:
                    WriteOutside((each as OutsideObject)?.Name.Member(name) ?? spelt, spelt, stored);
                    break;
            }
        });
        graph.Defer(Stage.Outside, () =>
        {
            if (receiver.Objects.Count == 0)
            {
                WriteOutside(spelt, spelt, stored);
            }
        });
    }

    public void Write(OwnObject own, string? name, Slot stored)
    {
        graph.Connect(stored, name is null ? own.Unkeyed : own.Property(name));
        if (own.IsList)
        {
            graph.Connect(stored, own.OtherItems);
        }
    }

    /// <summary>Many libraries parse an option of a name such as <c>html</c>, whatever object has it.</summary>
    public void ApplyKey(string? name, Slot stored)
    {
        foreach (var entry in name is null ? [] : known.Find(PatternKind.Key, new(Receiver: null, name)).Entries)
        {
            uses.Give(stored, entry.Sink);
        }
    }

    public void WriteOutside(ScriptName name, ScriptName spelt, Slot stored)
    {
        var found = known.Find(PatternKind.Assignment, name).OrCloser(known.Find(PatternKind.Assignment, spelt));
        uses.Give(stored, found.At(0));
    }

    /// <summary>A function's <c>prototype</c>, which also stands for each of its instances.</summary>
    public Slot PrototypeOf(OwnFunction function)
    {
        var prototype = function.Property("prototype");
        if (!function.HasPrototype)
        {
            function.HasPrototype = true;
            graph.Add(prototype, new OwnObject(graph));
        }

        return prototype;
    }

    private Slot KeysOf(ScriptObject each) => each switch
    {
        OwnObject own => own.Keys,
        DataObject data => data.Part,
        _ => graph.Unseen,
    };

    private void Read(ScriptObject each, string? name, Slot result)
    {
        switch (each)
        {
            case OwnFunction function when name == "prototype":
                graph.Connect(PrototypeOf(function), result);
                break;
            case OwnObject own when name is not null:
                graph.Connect(own.Property(name), result);
                graph.Connect(own.Unkeyed, result);
                break;
            case OwnObject own:
                graph.Connect(own.Members, result);
                break;
            case DataObject data:
                graph.Connect(data.Part, result);
                break;
            case OutsideObject { Name.IsWindow: true } when name is not null:
                graph.Connect(variables.Global(name).FromAnywhere, result);
                break;
            case OutsideObject outside:
                graph.AddOutside(result, outside.Name.Member(name));
                break;
        }
    }
}
