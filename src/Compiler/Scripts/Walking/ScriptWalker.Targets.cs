using Acornima;
using Acornima.Ast;

namespace ViewEngine.Compiler.Scripts;

// Assignments, to variables, properties and patterns.
internal sealed partial class ScriptWalker
{
    private Slot EvaluateAssignment(AssignmentExpression assignment)
    {
        // The receiver and the key are evaluated once, and before the right side.
        var (read, write) = Locate(assignment.Left);
        var stored = assignment.Operator switch
        {
            Operator.Assignment => Evaluate(assignment.Right),
            Operator.AdditionAssignment => Concatenate([read(), Evaluate(assignment.Right)]),
            Operator.LogicalOrAssignment or Operator.LogicalAndAssignment or Operator.NullishCoalescingAssignment =>
                _graph.Union(read(), Evaluate(assignment.Right)),
            _ => Inspect(assignment.Right),
        };
        write(stored, assignment.Operator == Operator.AdditionAssignment || StartsWithTarget(assignment));
        return stored;
    }

    /// <summary>Whether an assignment is like <c>h = h + more</c>.</summary>
    private static bool StartsWithTarget(AssignmentExpression assignment)
    {
        var first = assignment.Right;
        while (first is BinaryExpression { Operator: Operator.Addition } sum)
        {
            first = sum.Left;
        }

        return first is Identifier operand && assignment.Left is Identifier target && operand.Name == target.Name;
    }

    private Slot EvaluateUpdate(UpdateExpression update)
    {
        var (read, write) = Locate(update.Argument);
        _uses.Mark(read(), SlotMarks.Inspected);
        write(_graph.Unseen, false);
        return _graph.Unseen;
    }

    private void Assign(Node? target, Slot stored)
    {
        if (target is not null && TryDescend())
        {
            Locate(target).Write(stored, false);
            _depth--;
        }
    }

    /// <returns>How to read the target, and how to write it with or without appending.</returns>
    private (Func<Slot> Read, Action<Slot, bool> Write) Locate(Node target)
    {
        if (target is MemberExpression member)
        {
            var receiver = Evaluate(member.Object);
            var key = KeyOf(member.Property, member.Computed);
            return (() => _members.Read(receiver, key), (stored, _) => WriteMember(receiver, member, key, stored));
        }

        return target is Identifier name
            ? (() => Evaluate(name), (stored, appends) => WriteVariable(name, stored, appends))
            : (() => _graph.Unseen, (stored, _) => Destructure(target, stored));
    }

    private void WriteVariable(Identifier name, Slot stored, bool appends)
    {
        // In "@Html.Raw(target) = …" the target may be anything.
        if (LiteralAt(name) is { IsBareValue: true })
        {
            _uses.Leave(stored);
            return;
        }

        var variable = VariableOf(name.Name);
        _frame.Assignments.Write(variable, stored, StretchOf(name), appends);
        _graph.Defer(Stage.Keys, () =>
        {
            // It is a property of the window, such as location, or another file's variable.
            if (!variable.IsDeclared)
            {
                _members.WriteOutside(SpellingOf(name), SpellingOf(name), stored);
            }
        });
    }

    private void WriteMember(Slot receiver, MemberExpression member, Slot key, Slot stored)
    {
        var spelt = SpellingOf(member);
        _members.ForEachName(
            key,
            name => _members.Write(receiver, spelt with { Name = name ?? ScriptName.Computed }, stored));
        if (member.Computed)
        {
            _graph.Watch(receiver, each => _graph.Connect(key, (each as OwnObject)?.Keys ?? new()));
        }
    }

    private void Destructure(Node pattern, Slot source)
    {
        switch (pattern)
        {
            case AssignmentPattern withDefault:
                Assign(withDefault.Left, _graph.Union(source, Evaluate(withDefault.Right)));
                break;
            case RestElement rest:
                Assign(rest.Argument, source);
                break;
            case ArrayPattern array:
                for (int index = 0; index < array.Elements.Count; index++)
                {
                    var element = array.Elements[index];
                    Assign(
                        element,
                        element is RestElement
                            ? _members.ListOf(_members.Read(source, name: null))
                            : _members.Read(source, $"{index}"));
                }

                break;
            case ObjectPattern members:
                foreach (var member in members.Properties)
                {
                    var property = member as Property;
                    Assign(
                        property?.Value ?? member,
                        property is null ? source : _members.Read(source, KeyOf(property.Key, property.Computed)));
                }

                break;
            default:
                _uses.Leave(source);
                break;
        }
    }
}
