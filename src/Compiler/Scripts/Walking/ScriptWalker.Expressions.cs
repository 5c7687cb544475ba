using System.Text;
using Acornima;
using Acornima.Ast;
using ViewEngine.Compiler.Contexts.Script;

namespace ViewEngine.Compiler.Scripts;

// Each expression gives a slot.
internal sealed partial class ScriptWalker
{
    /// <summary>The last two names of an expression as it is written.</summary>
    private static ScriptName SpellingOf(Node? node) => node switch
    {
        MemberExpression member => new(LastNameOf(member.Object), LastNameOf(member)),
        Identifier name => new(Receiver: null, name.Name),
        ChainExpression chain => SpellingOf(chain.Expression),
        _ => ScriptName.Unknown,
    };

    private static string LastNameOf(Node node) => node switch
    {
        Identifier name => name.Name,
        MemberExpression { Computed: false, Property: Identifier name } => name.Name,
        MemberExpression { Property: StringLiteral name } => name.Value,
        CallExpression { Callee: Identifier or MemberExpression } call => LastNameOf(call.Callee) + "()",
        NewExpression { Callee: Identifier or MemberExpression } call => LastNameOf(call.Callee) + "()",
        _ => ScriptName.Computed,
    };

    private static bool IsComparison(Operator kind) =>
        kind is Operator.Equality or Operator.Inequality or Operator.StrictEquality or Operator.StrictInequality;

    /// <summary>The text that a regular expression matches, if it is one text: "{0}" for <c>/\{0\}/g</c>.</summary>
    private static string? PlainTextOf(string pattern)
    {
        var text = new StringBuilder();
        for (int index = 0; index < pattern.Length; index++)
        {
            bool isEscape = pattern[index] == '\\' && index + 1 < pattern.Length;
            char character = pattern[isEscape ? ++index : index];
            if (isEscape ? char.IsLetterOrDigit(character) : "^$.*+?()[|".Contains(character))
            {
                return null;
            }

            text.Append(character);
        }

        return text.ToString();
    }

    private ScriptLiteral? LiteralAt(Node node) => _script.Text.LiteralAt(_script.OffsetOf(node));

    private void Test(Expression? condition) => _uses.Mark(Evaluate(condition), SlotMarks.Inspected);

    /// <param name="node">The expression, if there is one.</param>
    /// <param name="mayEcho">For a call, see <see cref="Call.MayEcho"/>.</param>
    private Slot Evaluate(Node? node, bool mayEcho = true)
    {
        if (node is null || !TryDescend())
        {
            return _graph.Unseen;
        }

        var slot = EvaluateExpression(node, mayEcho);
        _depth--;
        return slot;
    }

    private Slot EvaluateExpression(Node node, bool mayEcho) => node switch
    {
        StringLiteral text => _graph.Literal(text.Value, _script.Text.LiteralAt(_script.OffsetOf(text) + 1)),
        RegExpLiteral regex when PlainTextOf(regex.RegExp.Pattern) is { } text => _graph.Literal(text),
        Literal => _graph.Unseen,
        TemplateLiteral template => EvaluateTemplate(template),
        Identifier name when LiteralAt(name) is { IsBareValue: true } value => EvaluateBareValue(value),
        Identifier name => _frame.Assignments.Read(VariableOf(name.Name), StretchOf(name)),
        ThisExpression => _frame.This,
        Super => _frame.Base is { } type ? _members.Read(type, "prototype") : _graph.Unseen,

        ArrayExpression array => EvaluateArray(array),
        ObjectExpression literal => EvaluateObject(literal),
        IFunction function => EvaluateFunction(function),
        IClass type => EvaluateClass(type),

        MemberExpression member => _members.Read(Evaluate(member.Object), KeyOf(member.Property, member.Computed)),
        ChainExpression chain => Evaluate(chain.Expression, mayEcho),
        CallExpression call => EvaluateCall(call.Callee, call.Arguments, isNew: false, mayEcho),
        NewExpression call => EvaluateCall(call.Callee, call.Arguments, isNew: true, mayEcho),
        TaggedTemplateExpression tagged => EvaluateTagged(tagged),
        ImportExpression import => EvaluateImport(import),
        AwaitExpression waiting => Evaluate(waiting.Argument, mayEcho: false),

        AssignmentExpression assignment => EvaluateAssignment(assignment),
        LogicalExpression choice => EvaluateLogical(choice, mayEcho),
        BinaryExpression { Operator: Operator.Addition } sum => EvaluateSum(sum),
        BinaryExpression operation => EvaluateOperation(operation),
        ConditionalExpression choice => EvaluateConditional(choice, mayEcho),
        SequenceExpression sequence => sequence.Expressions.ToList().ConvertAll(each => Evaluate(each, mayEcho)).Last(),
        UpdateExpression update => EvaluateUpdate(update),
        UnaryExpression operation => Inspect(operation.Argument),
        _ => EvaluateUnknown(node),
    };

    private Slot Inspect(Expression operand)
    {
        Test(operand);
        return _graph.Unseen;
    }

    private Slot EvaluateUnknown(Node node)
    {
        WalkUnknown(node);
        var result = new Slot();
        _graph.AddOutside(result, ScriptName.Unknown);
        return result;
    }

    /// <summary>The compiler has no types, so a bare value may be a string, or a list or object with strings.</summary>
    private Slot EvaluateBareValue(ScriptLiteral value)
    {
        var text = _graph.Literal(ScriptRecorder.ValueInString.ToString(), value);
        return _graph.Union(text, _graph.SlotOf(new DataObject(_graph.DataOf(text))));
    }

    private Slot EvaluateTemplate(TemplateLiteral template)
    {
        List<Slot> parts = [];
        for (int index = 0; index < template.Quasis.Count; index++)
        {
            var text = template.Quasis[index];
            parts.Add(_graph.Literal(text.Value.Cooked ?? text.Value.Raw, LiteralAt(text)));
            if (index < template.Expressions.Count)
            {
                parts.Add(Evaluate(template.Expressions[index]));
            }
        }

        return Concatenate(parts);
    }

    // A chain of '+' is a tree that leans left, and may be too long to recurse into.
    private Slot EvaluateSum(BinaryExpression sum)
    {
        var operands = new Stack<Expression>();
        Expression rest = sum;
        while (rest is BinaryExpression { Operator: Operator.Addition } addition)
        {
            operands.Push(addition.Right);
            rest = addition.Left;
        }

        operands.Push(rest);
        return Concatenate([.. operands.Select(operand => Evaluate(operand))]);
    }

    private Slot Concatenate(List<Slot> parts)
    {
        var whole = parts.Select(_members.AsText).Aggregate(_graph.Join);
        (whole as JoinedSlot)?.Outline = string.Concat(parts.Select(part => (part as LiteralSlot)?.Text ?? "x"));
        return whole;
    }

    private Slot EvaluateOperation(BinaryExpression operation)
    {
        if (!IsComparison(operation.Operator))
        {
            Test(operation.Left);
            return Inspect(operation.Right);
        }

        _uses.Compare(Evaluate(operation.Left), Evaluate(operation.Right));
        return _graph.Unseen;
    }

    private Slot EvaluateLogical(LogicalExpression choice, bool mayEcho)
    {
        var left = Evaluate(choice.Left, mayEcho);
        _uses.Mark(left, SlotMarks.Inspected);

        // The left of "&&" is the result only if it is empty.
        var result = choice.Operator == Operator.LogicalAnd ? _graph.Union(_graph.Literal("")) : _graph.Union(left);
        _frame.Assignments.Maybe(() => _graph.Connect(Evaluate(choice.Right, mayEcho), result));
        return result;
    }

    private Slot EvaluateConditional(ConditionalExpression choice, bool mayEcho)
    {
        Test(choice.Test);
        var result = new Slot();
        _frame.Assignments.Branch(
            () => _graph.Connect(Evaluate(choice.Consequent, mayEcho), result),
            () => _graph.Connect(Evaluate(choice.Alternate, mayEcho), result));
        return result;
    }

    private Slot EvaluateArray(ArrayExpression array)
    {
        var list = new OwnObject(_graph) { IsList = true };

        // A loop of C# may write an item any number of times.
        bool hasKnownIndex = IsInOneStretch(array);
        foreach (var element in array.Elements)
        {
            hasKnownIndex &= element is not SpreadElement;
            var item = element is SpreadElement spread
                ? _members.Read(Evaluate(spread.Argument), name: null)
                : Evaluate(element);
            _graph.Connect(item, hasKnownIndex ? list.Property($"{list.ItemsInOrder.Count}") : list.Unkeyed);
            list.ItemsInOrder.Add(item);
        }

        return _graph.SlotOf(list);
    }

    private Slot EvaluateObject(ObjectExpression literal)
    {
        var own = new OwnObject(_graph);
        var slot = _graph.SlotOf(own);
        foreach (var member in literal.Properties)
        {
            if (member is Property property)
            {
                Define(own, slot, property);
            }
            else
            {
                _members.Copy(Evaluate(((SpreadElement)member).Argument), slot);
            }
        }

        return slot;
    }

    private Slot KeyOf(Expression key, bool isComputed) => key switch
    {
        Identifier name when !isComputed && LiteralAt(name) is not { IsBareValue: true } => _graph.Name(name.Name),
        PrivateIdentifier name => _graph.Name($"#{name.Name}"),
        NumericLiteral index => _graph.Name(index.Raw),
        _ => Evaluate(key),
    };

    private Slot EvaluateCall(Expression callee, IReadOnlyList<Expression> arguments, bool isNew, bool mayEcho)
    {
        if (callee is not MemberExpression member || isNew)
        {
            var function = callee is Super ? _frame.Base ?? _graph.Unseen : Evaluate(callee);
            var call = CallWith(SpellingOf(callee), arguments) with
            {
                Receiver = callee is Super ? _frame.This : null,
                IsNew = isNew,
                MayEcho = mayEcho,
            };
            _model.Calls.Invoke(function, call);
            return call.Result;
        }

        // What a promise resolves to is no echo of the call that made it.
        var spelt = SpellingOf(member);
        var receiver = Evaluate(member.Object, mayEcho: spelt.Name is not ("then" or "catch" or "finally"));
        var key = KeyOf(member.Property, member.Computed);
        var method = CallWith(spelt, arguments) with { Receiver = receiver, MayEcho = mayEcho };
        _members.ForEachName(
            key,
            name => _model.Calls.CallMethod(method with { Spelt = spelt with { Name = name ?? ScriptName.Computed } }));
        return method.Result;
    }

    private Call CallWith(ScriptName spelt, IReadOnlyList<Expression> arguments)
    {
        List<Slot> plain = [];
        Slot? spread = null;
        foreach (var argument in arguments)
        {
            if (argument is SpreadElement list)
            {
                spread ??= new();
                _graph.Connect(_members.Read(Evaluate(list.Argument), name: null), spread);
            }
            else if (spread is not null)
            {
                _graph.Connect(Evaluate(argument), spread);
            }
            else if (argument is IFunction { Async: false } body && spelt.Name is "forEach" or "each")
            {
                plain.Add(EvaluateLoopBody(body));
            }
            else
            {
                plain.Add(Evaluate(argument));
            }
        }

        return new(spelt, plain) { Spread = spread };
    }

    /// <summary>A tag may do anything with the parts of its literal, and most often joins them.</summary>
    private Slot EvaluateTagged(TaggedTemplateExpression tagged)
    {
        _uses.Leave(Evaluate(tagged.Tag));
        var text = EvaluateTemplate(tagged.Quasi);
        _uses.Leave(text);
        return SlotGraph.Derived(text);
    }

    private Slot EvaluateImport(ImportExpression import)
    {
        _uses.Give(Evaluate(import.Source), Sink.Module);
        _uses.Leave(Evaluate(import.Options));
        return _graph.Unseen;
    }
}
