namespace ViewEngine.Compiler.Scripts;

/// <summary>The functions that only pass their arguments on, which the table of uses has no way to say.</summary>
internal sealed class StandardFunctions(SlotGraph graph, StringUses uses, Members members, Calls calls)
{
    private enum Effect
    {
        /// <summary>The result is the first argument.</summary>
        Same,
        Text,

        /// <summary>The result is text with everything inside the first argument, in another spelling.</summary>
        Respelt,
        Promise,
        PercentEncoded,
        Keys,
        Values,
        Entries,

        /// <summary>The properties of the later arguments are copied to the first.</summary>
        Assign,

        /// <summary>The result is a list of the arguments.</summary>
        List,

        /// <summary>The result is a list of the first argument's items, after any callback.</summary>
        From,

        /// <summary>The callback gets each key and then its item.</summary>
        Each,

        /// <summary>The callback is called with the arguments after the delay.</summary>
        Timer,
    }

    public static bool Has(ScriptName name) => EffectOf(name) is not null;

    /// <returns>Whether that is all that the call does.</returns>
    public bool TryApply(ScriptName name, Call call)
    {
        if (EffectOf(name) is not { } effect)
        {
            return false;
        }

        graph.Connect(ResultOf(effect, call, call.ArgumentAt(0) ?? new()), call.Result);

        // A timer also takes a string of code, which the table says.
        return effect != Effect.Timer;
    }

    private static Effect? EffectOf(ScriptName name) => (name.MayBeOfWindow ? null : name.Receiver, name.Name) switch
    {
        (null, "structuredClone") or ("Promise", "resolve" or "all") or ("Object", "freeze" or "seal") => Effect.Same,
        (null, "String") or ("$" or "jQuery", "trim") => Effect.Text,
        (null, "decodeURIComponent" or "decodeURI" or "unescape") or ("JSON", "stringify") => Effect.Respelt,
        (null, "Promise") => Effect.Promise,
        (null, "encodeURIComponent" or "encodeURI") or ("$" or "jQuery", "param") => Effect.PercentEncoded,
        ("Object", "keys") => Effect.Keys,
        ("Object", "values") => Effect.Values,
        ("Object", "entries") => Effect.Entries,
        ("Object", "assign") or ("$" or "jQuery", "extend") => Effect.Assign,
        (null, "Array") or ("Array", "of") => Effect.List,
        (null, "Set" or "Map") or ("Array", "from") or ("$" or "jQuery", "map") => Effect.From,
        ("$" or "jQuery", "each") => Effect.Each,
        (null, "setTimeout" or "setInterval") => Effect.Timer,
        _ => null,
    };

    private Slot ResultOf(Effect effect, Call call, Slot first) => effect switch
    {
        Effect.Same => first,
        Effect.Text => members.AsText(first),
        Effect.Respelt => SlotGraph.Derived(members.ContentsOf(first)),
        Effect.Promise => Promise(first),
        Effect.PercentEncoded => PercentEncode(members.ContentsOf(first)),
        Effect.Keys => members.ListOf(members.KeysOf(first)),
        Effect.Values => members.ListOf(members.Read(first, name: null)),
        Effect.Entries => members.ListOf(Pair(members.KeysOf(first), members.Read(first, name: null))),
        Effect.Assign => Assign(call),
        Effect.List => members.ListOf(graph.Union([.. call.AllArguments])),
        Effect.From => From(call, members.Read(first, name: null)),
        Effect.Each => Each(call, first),
        _ => StartTimer(call, first),
    };

    private Slot Pair(Slot key, Slot item)
    {
        var pair = new OwnObject(graph) { IsList = true };
        members.Write(pair, "0", key);
        members.Write(pair, "1", item);
        return graph.SlotOf(pair);
    }

    private Slot PercentEncode(Slot text)
    {
        uses.Mark(text, SlotMarks.Shown);
        return SlotGraph.PercentEncoded(text);
    }

    /// <summary>A promise stands for what it resolves to, which is what its first callback is given.</summary>
    private Slot Promise(Slot executor)
    {
        var (resolve, reject) = (new OwnFunction(graph), new OwnFunction(graph));
        uses.Leave(reject.Arguments);
        calls.CallBack(executor, graph.SlotOf(resolve), graph.SlotOf(reject));
        return resolve.Arguments;
    }

    private Slot Assign(Call call)
    {
        // jQuery's first argument may be "true", for a deep copy. With one argument, it extends jQuery itself.
        var all = call.AllArguments.SkipWhile(argument => argument == graph.Unseen).ToList();
        if (all.Count == 1)
        {
            uses.Leave(all[0]);
        }

        all.Skip(1).ToList().ForEach(source => members.Copy(source, all[0]));
        return all.FirstOrDefault() ?? graph.Unseen;
    }

    private Slot From(Call call, Slot items) => members.ListOf(call switch
    {
        // A Map is made from pairs.
        { Spelt.Name: "Map" } => members.ItemsOf(items),
        { Arguments: [_, var callback, ..] } => calls.CallBack(callback, items, graph.Unseen),
        _ => items,
    });

    private Slot Each(Call call, Slot collection)
    {
        var items = members.Read(collection, name: null);
        var each = new Call(ScriptName.Unknown, [members.KeysOf(collection), items]) { Receiver = items };
        calls.Invoke(call.ArgumentAt(1) ?? graph.Unseen, each);
        return collection;
    }

    private Slot StartTimer(Call call, Slot callback)
    {
        if (call.Arguments.Count > 2)
        {
            calls.CallBack(callback, [.. call.Arguments.Skip(2)]);
        }

        return graph.Unseen;
    }
}
