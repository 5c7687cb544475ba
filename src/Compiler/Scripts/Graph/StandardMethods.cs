namespace ViewEngine.Compiler.Scripts;

/// <summary>What a standard method does with its arguments, which matters if a library has one of that name.</summary>
internal enum MethodSort
{
    Pure,
    TakesCallback,
    Stores,
}

/// <summary>
/// The methods of strings, lists, functions and promises, by their names. A promise stands for what it resolves to.
/// <see href="https://tc39.es/ecma262/#sec-properties-of-the-string-prototype-object"/>
/// </summary>
internal sealed class StandardMethods(SlotGraph graph, StringUses uses, Members members, Calls calls)
{
    private readonly StringAssembly _strings = new(graph);

    /// <returns>Null if the language has no method of that name.</returns>
    public MethodSort? Apply(Call call)
    {
        var receiver = call.Receiver!;
        if ((OfString(call, receiver) ?? OfList(call, receiver) ?? OfFunction(call, receiver)) is { } result)
        {
            graph.Connect(result, call.Result);
            return MethodSort.Pure;
        }

        if (WithCallback(call, receiver) is { } resultWithCallback)
        {
            graph.Connect(resultWithCallback, call.Result);
            return MethodSort.TakesCallback;
        }

        return TryStore(call, receiver) ? MethodSort.Stores : null;
    }

    private Slot? OfString(Call call, Slot receiver)
    {
        var first = call.ArgumentAt(0) ?? graph.Unseen;
        switch (call.Spelt.Name)
        {
            case "trim" or "trimStart" or "trimEnd" or "trimLeft" or "trimRight" or "normalize" or "valueOf":
            case "toLowerCase" or "toUpperCase" or "toLocaleLowerCase" or "toLocaleUpperCase":
            case "substring" or "substr" or "slice":
                return receiver;
            case "toString" or "toLocaleString":
                return members.AsText(receiver);
            case "charAt" or "repeat":
                return SlotGraph.Derived(receiver);
            case "padStart" or "padEnd":
                return graph.Union(receiver, call.ArgumentAt(1) ?? graph.Unseen);
            case "concat":
                return Concatenate(call, receiver);
            case "split" or "match" or "matchAll":
                uses.Compare(receiver, first);
                return members.ListOf(receiver);
            case "exec":
                return members.ListOf(first);
            case "replace" or "replaceAll":
                uses.Compare(receiver, first);
                return _strings.Replace(receiver, first, Replacement(call.ArgumentAt(1) ?? graph.Unseen, receiver));
            case "includes" or "indexOf" or "lastIndexOf" or "startsWith" or "endsWith" or "localeCompare" or "has":
                uses.Compare(graph.Union(receiver, members.ItemsOf(receiver), members.KeysOf(receiver)), first);
                return graph.Unseen;
            case "charCodeAt" or "codePointAt" or "toFixed":
                uses.Mark(receiver, SlotMarks.Inspected);
                return graph.Unseen;
            default:
                return null;
        }
    }

    private Slot? OfList(Call call, Slot receiver) => call.Spelt.Name switch
    {
        "join" => _strings.Join(receiver, call.ArgumentAt(0) ?? graph.Literal(",")),
        "pop" or "shift" => members.ItemsOf(receiver),
        "at" => members.Read(receiver, name: null),
        "reverse" or "toReversed" or "values" => members.ListOf(members.ItemsOf(receiver)),
        "entries" => members.ListOf(members.ListOf(members.ItemsOf(receiver))),
        "flat" => members.ListOf(Flattened(members.ItemsOf(receiver))),
        _ => null,
    };

    private Slot? OfFunction(Call call, Slot function)
    {
        // In "toastr.info.call(…)" the function's own name is the receiver's.
        var inner = new Call(new(ScriptName.Computed, call.Spelt.Receiver!), [.. call.Arguments.Skip(1)])
        {
            Receiver = call.ArgumentAt(0),
            Spread = call.Spread,
            MayEcho = call.MayEcho,
        };
        switch (call.Spelt.Name)
        {
            case "call":
                calls.Invoke(function, inner);
                return inner.Result;
            case "apply":
                var spread = members.ItemsOf(call.ArgumentAt(1) ?? graph.Unseen);
                calls.Invoke(function, inner with { Arguments = [], Spread = spread });
                return inner.Result;

            case "bind":
                Bind(function, inner, call.Result);

                // With more arguments it may be jQuery's, which takes an event's name and a handler.
                return call.Arguments.Count == 1 ? function : null;
            default:
                return null;
        }
    }

    /// <summary>A bound function passes its arguments on after those that were bound.</summary>
    private void Bind(Slot functions, Call bound, Slot result) => graph.Watch(functions, each =>
    {
        if (each is not OwnFunction function)
        {
            return;
        }

        var wrapper = new OwnFunction(graph);
        calls.Invoke(graph.SlotOf(function), bound with { Spread = wrapper.Arguments, Result = wrapper.Result });

        // With nothing bound but "this", the function itself serves, and keeps its arguments apart.
        if (bound.Arguments.Count > 0)
        {
            graph.Add(result, wrapper);
        }
    });

    private Slot? WithCallback(Call call, Slot receiver)
    {
        var callback = call.ArgumentAt(0);
        switch (call.Spelt.Name)
        {
            case "forEach" or "some" or "every" or "findIndex" or "findLastIndex":
                uses.Mark(CallForEach(), SlotMarks.Inspected);
                return graph.Unseen;
            case "map":
                return members.ListOf(CallForEach());
            case "flatMap":
                return members.ListOf(Flattened(CallForEach()));
            case "filter" or "sort" or "toSorted":
                uses.Mark(CallForEach(), SlotMarks.Inspected);
                return members.ListOf(members.ItemsOf(receiver));
            case "find" or "findLast":
                uses.Mark(CallForEach(), SlotMarks.Inspected);
                return members.ItemsOf(receiver);
            case "reduce" or "reduceRight":
                var total = graph.Union(call.ArgumentAt(1) ?? members.ItemsOf(receiver));
                graph.Connect(calls.CallBack(callback, total, members.ItemsOf(receiver)), total);
                return total;
            case "then":
                return graph.Union(calls.CallBack(callback, receiver), calls.CallBack(call.ArgumentAt(1)));
            case "catch" or "finally":
                return graph.Union(receiver, calls.CallBack(callback));
            default:
                return null;
        }

        Slot CallForEach() => calls.CallBack(callback, members.ItemsOf(receiver), members.KeysOf(receiver), receiver);
    }

    private bool TryStore(Call call, Slot receiver)
    {
        string name = call.Spelt.Name;
        if (name is not ("push" or "unshift" or "splice" or "fill" or "add" or "set" or "get"))
        {
            return false;
        }

        graph.Watch(receiver, each =>
        {
            if (each is OwnObject { IsList: true } list)
            {
                Store(call, list);
            }
        });
        return true;
    }

    private void Store(Call call, OwnObject list)
    {
        bool hasKey = call.Spelt.Name is "set" or "get";
        if (hasKey && call.ArgumentAt(0) is { } key)
        {
            uses.Mark(key, SlotMarks.Leaves);
            uses.Compare(key, list.Keys);
            graph.Connect(key, call.Spelt.Name == "set" ? list.Keys : new());
        }

        foreach (var item in call.ArgumentsFrom(hasKey ? 1 : 0))
        {
            graph.Connect(item, list.Unkeyed);
            if (call.Spelt.Name == "push")
            {
                list.ItemsInOrder.Add(item);
            }
            else
            {
                graph.Connect(item, list.OtherItems);
            }
        }

        graph.Connect(call.Spelt.Name == "get" ? list.Members : graph.SlotOf(list), call.Result);
    }

    private Slot Flattened(Slot items) => graph.Union(items, members.ItemsOf(items));

    /// <summary>The replacement is a string, or a function that gets what matched.</summary>
    private Slot Replacement(Slot argument, Slot receiver)
    {
        var functions = new Slot();
        var replacement = graph.Union(members.AsText(argument));
        graph.Watch(argument, each =>
        {
            if (each is OwnFunction && functions.Objects.Count == 0)
            {
                graph.Connect(calls.CallBack(functions, SlotGraph.Derived(receiver)), replacement);
            }

            if (each is OwnFunction)
            {
                graph.Add(functions, each);
            }
        });
        return replacement;
    }

    private Slot Concatenate(Call call, Slot receiver)
    {
        var result = graph.Union(
            call.AllArguments.Aggregate(receiver, (left, right) => graph.Join(left, members.AsText(right))));
        var items = graph.Union([members.ItemsOf(receiver), .. call.AllArguments.Select(Flattened)]);
        var list = members.ListOf(items);
        graph.Watch(receiver, _ => graph.Connect(list, result));
        return result;
    }
}
