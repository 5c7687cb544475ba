using System.Text.RegularExpressions;
using Acornima.Ast;
using ViewEngine.Compiler.Contexts.Script;

namespace ViewEngine.Compiler.Scripts;

// Functions, classes and the members of objects.
internal sealed partial class ScriptWalker
{
    private static bool CouldBePrototype(string key)
    {
        var authored = key.Split(ScriptRecorder.ValueInString).Select(Regex.Escape);
        return Regex.IsMatch("__proto__", $"^{string.Join(".*", authored)}$");
    }

    private Slot EvaluateFunction(IFunction syntax) => _graph.SlotOf(WalkFunction(syntax));

    private OwnFunction WalkFunction(IFunction syntax)
    {
        _frame.Assignments.NoteClosure();
        var node = (Node)syntax;
        var id = IdOf(node);
        if (!_model.Functions.TryGetValue(id, out var function))
        {
            function = new(_graph);
            _model.Functions.Add(id, function);
        }
        else if (IsInOneStretch(node))
        {
            // Another text of the script has the same function, since no C# branches within it.
            return function;
        }

        var assignments = new Assignments(_graph, id);
        WalkBody(syntax, function, _frame with { Assignments = assignments, IsLoopBody = false });
        assignments.Finish();
        return function;
    }

    /// <summary>Walks the callback of <c>forEach</c> or its kin as the loop that it is.</summary>
    private Slot EvaluateLoopBody(IFunction syntax)
    {
        var function = new OwnFunction(_graph);
        _frame.Assignments.Loop(() => WalkBody(syntax, function, _frame with { IsLoopBody = true }));
        return _graph.SlotOf(function);
    }

    private void WalkBody(IFunction syntax, OwnFunction function, Frame frame)
    {
        var outer = _frame;
        bool isArrow = syntax is ArrowFunctionExpression;
        _frame = frame with { This = isArrow ? outer.This : function.This, Result = function.Result };

        // A function expression's own name is visible only inside it.
        var ownName = syntax is FunctionExpression ? syntax.Id : null;
        var names = syntax.Params
            .Append(ownName)
            .SelectMany(Declarations.NamesIn)
            .Concat(syntax.Body is FunctionBody ? Declarations.OfFunction(syntax.Body) : [])
            .Concat(isArrow || !_usesArguments ? [] : ["arguments"]);
        InScope((Node)syntax, names, () =>
        {
            Assign(ownName, _graph.SlotOf(function));
            BindParameters(syntax, function);
            if (syntax.Body is Expression result)
            {
                _graph.Connect(Evaluate(result), function.Result);
            }
            else
            {
                Walk(syntax.Body);
            }
        });
        _frame = outer;
    }

    private void BindParameters(IFunction syntax, OwnFunction function)
    {
        if (syntax is not ArrowFunctionExpression && _usesArguments)
        {
            VariableOf("arguments").WriteFromAnywhere(_members.ListOf(function.Arguments));
        }

        for (int index = 0; index < syntax.Params.Count; index++)
        {
            var parameter = syntax.Params[index];
            if (parameter is RestElement)
            {
                Assign(parameter, _members.ListOf(function.Rest));
                continue;
            }

            if (index == function.Parameters.Count)
            {
                function.Parameters.Add((LastNameOf(parameter), new()));
            }

            Assign(parameter, function.Parameters[index].Slot);
        }
    }

    private Slot EvaluateClass(IClass syntax)
    {
        var outer = _frame;
        var baseClass = syntax.SuperClass is null ? null : Evaluate(syntax.SuperClass);
        _frame = outer with { Base = baseClass };
        var constructor = syntax.Body.Body.OfType<MethodDefinition>().FirstOrDefault(IsConstructor);
        var type = constructor is null ? DefaultConstructor(baseClass) : WalkFunction(constructor.Value);
        var slot = _graph.SlotOf(type);

        // An instance stands for its class's prototype and for those of its bases at once.
        var instances = _members.PrototypeOf(type);
        var prototype = (OwnObject)instances.Objects[0];
        _graph.Connect(instances, type.This);
        if (baseClass is not null)
        {
            _graph.Connect(_members.Read(baseClass, "prototype"), instances);
        }

        foreach (var member in syntax.Body.Body.Where(member => member != constructor))
        {
            bool isStatic = member is not ClassProperty { Static: false };
            _frame = _frame with { This = isStatic ? slot : instances };
            if (member is ClassProperty property)
            {
                Define(isStatic ? type : prototype, _frame.This, property);
            }
            else
            {
                Walk(member);
            }
        }

        _frame = outer;
        return slot;

        static bool IsConstructor(MethodDefinition method) => method.Kind == PropertyKind.Constructor;
    }

    /// <summary>A class without a constructor passes its arguments to its base.</summary>
    private OwnFunction DefaultConstructor(Slot? baseClass)
    {
        var constructor = new OwnFunction(_graph);
        if (baseClass is not null)
        {
            var call = new Call(ScriptName.Unknown, []) { Receiver = constructor.This, Spread = constructor.Arguments };
            _model.Calls.Invoke(baseClass, call);
        }

        return constructor;
    }

    /// <param name="own">The object that gets the member.</param>
    /// <param name="receiver">What <c>this</c> is in its methods.</param>
    /// <param name="property">The member.</param>
    private void Define(OwnObject own, Slot receiver, IProperty property)
    {
        var key = KeyOf(property.Key, property.Computed);
        var method = property.Value is FunctionExpression syntax ? WalkFunction(syntax) : null;
        if (method is not null)
        {
            _graph.Connect(receiver, method.This);
        }

        var stored = (property.Kind, method) switch
        {
            (_, null) => Evaluate(property.Value),
            (PropertyKind.Get, _) => method.Result,
            _ => _graph.SlotOf(method),
        };
        if (key is not LiteralSlot { Literal: null })
        {
            _graph.Connect(key, own.Keys);
        }

        if (key is LiteralSlot { Literal: { } quoted } text && !property.Computed && CouldBePrototype(text.Text))
        {
            PrototypeKeys.Add(quoted);
        }

        _members.ForEachName(key, name =>
        {
            if (property.Kind == PropertyKind.Set && method?.Parameters is [var only])
            {
                _graph.Connect(name is null ? own.Members : own.Property(name), only.Slot);
                return;
            }

            _members.Write(own, name, stored);

            // In JSON a key such as "html" is data like any other.
            if (_script.Text.Form is not (ScriptForm.Json or ScriptForm.JsonOfText))
            {
                _members.ApplyKey(name, stored);
            }
        });
    }
}
