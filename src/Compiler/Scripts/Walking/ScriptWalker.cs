using Acornima.Ast;
using ViewEngine.Compiler.Contexts.Script;

namespace ViewEngine.Compiler.Scripts;

/// <summary>
/// Walks one script's syntax tree in order, and adds what it does with strings and objects to the graph.
/// </summary>
/// <remarks>
/// This file has the start and the scopes. The others have statements, expressions, assignments and functions.
/// </remarks>
internal sealed partial class ScriptWalker
{
    /// <summary>
    /// A script that nests deeper is not read, so that the result does not depend on the stack's size.
    /// </summary>
    private const int Deepest = 300;

    private readonly ParsedScript _script;
    private readonly ScriptModel _model;
    private readonly SlotGraph _graph;
    private readonly StringUses _uses;
    private readonly Members _members;
    private readonly bool _usesArguments;
    private Scope? _scope;
    private Frame _frame;
    private int _depth;

    public ScriptWalker(ParsedScript script, ScriptModel model)
    {
        (_script, _model, _graph, _uses, _members) = (script, model, model.Graph, model.Uses, model.Members);
        _usesArguments = script.Text.Text.Contains("arguments");
        bool isGlobal = script.Text.Form is ScriptForm.Classic or ScriptForm.Url;
        var id = isGlobal ? ScopeId.Global : new(script.Text.Identity, Offset: -1);
        _scope = new(id, parent: null);
        _frame = new(new(_graph, id), This: new(), Result: new());
        _graph.AddOutside(_frame.This, isGlobal ? new(Receiver: null, "window") : ScriptName.Element);
    }

    /// <summary>Whether the script nests too deeply, so that a part of it was not read.</summary>
    public bool IsIncomplete { get; private set; }

    /// <summary>Whether it is a <c>javascript:</c> URL whose result the engine must drop.</summary>
    public bool HasUnwantedResult { get; private set; }

    /// <summary>The quoted keys of objects that a value could turn into "__proto__".</summary>
    public List<ScriptLiteral> PrototypeKeys { get; } = [];

    public void Walk()
    {
        var program = _script.Program;
        Declare(Declarations.OfFunction(program).Concat(Declarations.OfBlock(program.Body)));
        switch (_script.Text.Form, program.Body)
        {
            case (ScriptForm.Classic or ScriptForm.Module or ScriptForm.Handler or ScriptForm.Url, _):
                WalkAll(program.Body);
                break;
            case (ScriptForm.MarkupExpression, [ExpressionStatement only]):
                _uses.Give(Evaluate(only.Expression), Sink.Html);
                break;
            case (ScriptForm.JsonOfText, [ExpressionStatement only]):
                _uses.Give(Evaluate(only.Expression), Sink.Text);
                break;
            case (_, [ExpressionStatement only]):
                _uses.Leave(Evaluate(only.Expression));
                break;
            default:
                WalkAll(program.Body);
                break;
        }

        _frame.Assignments.Finish();
    }

    private ScopeId IdOf(Node node)
    {
        var (piece, offset) = _script.Text.IdentityAt(_script.OffsetOf(node));
        return new(piece, offset);
    }

    private int StretchOf(Node node) => _script.Text.StretchAt(_script.OffsetOf(node));

    private bool IsInOneStretch(Node node) =>
        StretchOf(node) == _script.Text.StretchAt(_script.OffsetOf(node) + node.Range.Length - 1);

    private void Declare(IEnumerable<string> names)
    {
        foreach (string name in names)
        {
            _scope!.Declare(name, _model.Variables);
        }
    }

    private Variable VariableOf(string name) => _scope!.Find(name) ?? _model.Variables.Global(name);

    private void InScope(Node node, IEnumerable<string> names, Action walk)
    {
        _scope = new(IdOf(node), _scope);
        Declare(names);
        walk();
        _scope = _scope.Parent;
    }

    /// <returns>Whether there is room for another level. If so, the caller decreases the depth afterwards.</returns>
    private bool TryDescend()
    {
        if (_depth == Deepest)
        {
            IsIncomplete = true;
            return false;
        }

        _depth++;
        return true;
    }

    /// <summary>The function that is being walked.</summary>
    private sealed record Frame(Assignments Assignments, Slot This, Slot Result)
    {
        /// <summary>The class that <c>super</c> names.</summary>
        public Slot? Base { get; init; }

        /// <summary>
        /// Whether it is walked as a loop of the function around it, so that <c>return</c> continues.
        /// </summary>
        public bool IsLoopBody { get; init; }
    }
}
