namespace ViewEngine.Compiler.Scripts;

/// <summary>
/// Connects slots for calls. A call goes to the template's own functions, to the language's, or outside, where the
/// table says what becomes of its arguments.
/// </summary>
internal sealed class Calls
{
    private readonly SlotGraph _graph;
    private readonly StringUses _uses;
    private readonly KnownFunctions _known;
    private readonly Members _members;
    private readonly StandardMethods _methods;
    private readonly StandardFunctions _functions;

    public Calls(SlotGraph graph, StringUses uses, KnownFunctions known, Members members)
    {
        (_graph, _uses, _known, _members) = (graph, uses, known, members);
        _methods = new(graph, uses, members, this);
        _functions = new(graph, uses, members, this);
    }

    /// <summary><c>receiver.name(…)</c>.</summary>
    public void CallMethod(Call call)
    {
        string? name = call.Spelt.Name == ScriptName.Computed ? null : call.Spelt.Name;

        // location.replace is not the method of strings.
        bool isLibrarys = _known.Find(PatternKind.Call, call.Spelt).Closeness > Closeness.AnyReceiver;
        var standard = isLibrarys || StandardFunctions.Has(call.Spelt) ? null : _methods.Apply(call);
        Invoke(_members.Read(call.Receiver!, name), call, standard);
    }

    /// <summary>Calls a callback for a method of the language, and gives its result.</summary>
    public Slot CallBack(Slot? callback, params Slot[] arguments)
    {
        var call = new Call(ScriptName.Unknown, arguments) { MayEcho = true };
        if (callback is not null)
        {
            Invoke(callback, call);
        }

        return call.Result;
    }

    /// <param name="callee">What is called.</param>
    /// <param name="call">The call.</param>
    /// <param name="standard">The sort of standard method that has been applied for its name, if any.</param>
    public void Invoke(Slot callee, Call call, MethodSort? standard = null)
    {
        ShortList<KnownUses> applied = new();
        bool hasCallee = false;
        var spelt = _known.Find(PatternKind.Call, call.Spelt);

        // The application's word also holds for a function in the template, such as one that escapes its argument.
        bool isCalledText = spelt.IsApplications && spelt.Entries.All(entry => entry.Sink == Sink.Text);
        _graph.Watch(callee, each =>
        {
            hasCallee |= each is OwnFunction or OutsideObject;
            switch (each)
            {
                case OwnFunction function when !isCalledText:
                    InvokeOwn(function, call);
                    break;
                case OutsideObject outside:
                    InvokeOutside(outside.Name);
                    break;
            }
        });

        // A script may define a stand-in for a library, such as "var toastr = window.toastr || { … }".
        bool isNamedInTable =
            spelt.IsApplications || (spelt.Closeness > Closeness.AnyReceiver && call.Spelt.Receiver is not null);
        _graph.Defer(Stage.Outside, () =>
        {
            if (isNamedInTable || !(hasCallee || (standard is not null && IsOnOwnList(call))))
            {
                InvokeOutside(call.Spelt);
            }
        });

        void InvokeOutside(ScriptName name)
        {
            var found = _known.Find(PatternKind.Call, name).OrCloser(spelt);
            if (applied.Contains(found))
            {
                return;
            }

            applied.Add(found);
            if (_functions.TryApply(name, call) || _functions.TryApply(call.Spelt, call))
            {
                return;
            }

            _graph.AddOutside(call.Result, MakesScript(name, call) ? new(ScriptName.Computed, "script") : name.Result);
            if (found.Closeness != Closeness.None)
            {
                HandOver(call, found);
            }
            else
            {
                HandOverUnseen(call, standard);
            }
        }
    }

    /// <summary>The text of a script element is code, so the table knows that element by a name of its own.</summary>
    private static bool MakesScript(ScriptName function, Call call) =>
        function.Name is "createElement" or "createElementNS" or "$" or "jQuery"
        && call.Arguments
            .OfType<LiteralSlot>()
            .Select(tag => tag.Text.TrimStart('<').Split(' ', '/', '>')[0])
            .Contains("script", StringComparer.OrdinalIgnoreCase);

    private static bool IsOnOwnList(Call call) =>
        call.Receiver!.Objects.Any(each => each is OwnObject { IsList: true });

    private void InvokeOwn(OwnFunction function, Call call)
    {
        for (int index = 0; index < function.Parameters.Count; index++)
        {
            if (call.ArgumentAt(index) is { } argument)
            {
                _graph.Connect(argument, function.Parameters[index].Slot);
            }
        }

        foreach (var argument in call.ArgumentsFrom(function.Parameters.Count))
        {
            _graph.Connect(argument, function.Rest);
        }

        foreach (var argument in call.AllArguments)
        {
            _graph.Connect(argument, function.Arguments);
        }

        var receiver = call.IsNew ? _members.PrototypeOf(function) : call.Receiver;
        if (receiver is not null)
        {
            _graph.Connect(receiver, function.This);
        }

        if (call.IsNew)
        {
            _graph.Connect(receiver!, call.Result);
        }

        _graph.Connect(function.Result, call.Result);
    }

    private void HandOver(Call call, KnownUses found)
    {
        for (int index = 0; index < call.Arguments.Count; index++)
        {
            var (argument, handling) = (call.Arguments[index], found.At(index));
            if (index > 0 && handling.Here.Contains(Sink.Attribute))
            {
                SetAttribute(call.Arguments[index - 1], argument);
            }
            else
            {
                _uses.Give(argument, handling);
            }

            if (handling.Here.Contains(Sink.Json) || (handling.Here.Contains(Sink.Code) && call.Spelt.Name == "eval"))
            {
                _graph.Connect(_graph.DataOf(SlotGraph.Decoded(argument)), call.Result);
            }
        }

        if (call.Spread is { } spread)
        {
            var later = found.Entries.Where(entry => !(entry.Pattern.Argument < call.Arguments.Count));
            _uses.Give(spread, Handling.Of(later));
            _uses.Leave(spread);
        }
    }

    private void SetAttribute(Slot name, Slot stored) => _graph.Defer(Stage.Keys, () =>
    {
        foreach (string? each in Constants.Of(name))
        {
            _uses.Give(stored, each is null ? null : KnownFunctions.OfAttribute(each));
        }
    });

    private void HandOverUnseen(Call call, MethodSort? standard)
    {
        switch (standard)
        {
            case MethodSort.Pure:
                return;
            case MethodSort.TakesCallback:
                // A library's "filter" may take a string.
                call.AllArguments.ToList().ForEach(argument => _uses.Mark(argument, SlotMarks.Leaves));
                return;
        }

        bool mayUseReceiver = call.Receiver is not null && standard is null;
        foreach (var slot in mayUseReceiver ? call.AllArguments.Append(call.Receiver!) : call.AllArguments)
        {
            _uses.Leave(slot);
            if (call is { MayEcho: true, IsNew: false })
            {
                SlotGraph.ConnectStrings(SlotGraph.Derived(slot), call.Result);
            }
        }
    }
}
