using Acornima.Ast;
using ViewEngine.Compiler.Contexts.Script;

namespace ViewEngine.Compiler.Scripts;

// Statements, in the order in which they run.
internal sealed partial class ScriptWalker
{
    /// <summary>The statements whose value may be the script's result.</summary>
    private static IEnumerable<Node> LastIn(Node? statement) => statement switch
    {
        Program or BlockStatement => LastIn(statement.ChildNodes.LastOrDefault(HasResult)),
        IfStatement branch => LastIn(branch.Consequent).Concat(LastIn(branch.Alternate)),
        TryStatement attempt => LastIn(attempt.Block).Concat(LastIn(attempt.Handler?.Body)),
        ExpressionStatement => [statement],
        _ => [],
    };

    private static bool HasResult(Node statement) => statement is not (EmptyStatement or Declaration);

    /// <summary>Whether an expression leaves the page, in which case the browser drops the script's result.</summary>
    private static bool Navigates(Expression expression) =>
        expression is AssignmentExpression assignment
        && SpellingOf(assignment.Left) is { Name: "location" } or { Receiver: "location" };

    private void WalkAll(IReadOnlyList<Node> statements)
    {
        // A function can be called before the line that declares it.
        foreach (var function in statements.Select(Declarations.WithoutExport).OfType<FunctionDeclaration>())
        {
            Assign(function.Id, EvaluateFunction(function));
        }

        foreach (var statement in statements.Where(statement => statement is not FunctionDeclaration))
        {
            Walk(statement);
        }
    }

    private void Walk(Node? statement)
    {
        if (statement is not null && TryDescend())
        {
            WalkStatement(statement);
            _depth--;
        }
    }

    private void WalkStatement(Node statement)
    {
        var assignments = _frame.Assignments;
        switch (statement)
        {
            case ExpressionStatement expression:
                WalkExpressionStatement(expression);
                break;
            case VariableDeclaration declaration:
                declaration.Declarations.ToList().ForEach(WalkDeclarator);
                break;
            case BlockStatement block:
                InScope(block, Declarations.OfBlock(block.Body), () => WalkAll(block.Body));
                break;
            case IfStatement branch:
                Test(branch.Test);
                assignments.Branch(() => Walk(branch.Consequent), () => Walk(branch.Alternate));
                break;
            case SwitchStatement choice:
                WalkSwitch(choice);
                break;
            case ForStatement loop:
                var names = Declarations.OfBlock([loop.Init]);
                InScope(loop, names, () => WalkLoop(loop.Init, loop.Test, loop.Body, loop.Update));
                break;
            case WhileStatement loop:
                WalkLoop(start: null, loop.Test, loop.Body, step: null);
                break;
            case DoWhileStatement loop:
                WalkLoop(start: null, test: null, loop.Body, loop.Test);
                break;
            case ForOfStatement loop:
                WalkEach(loop, loop.Left, _members.Read(Evaluate(loop.Right), name: null), loop.Body);
                break;
            case ForInStatement loop:
                WalkEach(loop, loop.Left, _members.KeysOf(Evaluate(loop.Right)), loop.Body);
                break;
            case BreakStatement or ContinueStatement:
                assignments.NoteJump();
                break;
            case ReturnStatement result:
                _graph.Connect(Evaluate(result.Argument), _frame.Result);
                if (_frame.IsLoopBody)
                {
                    assignments.NoteJump();
                }

                break;
            case TryStatement attempt:
                assignments.Attempt(() => Walk(attempt.Block));
                assignments.Attempt(() => Walk(attempt.Handler));
                Walk(attempt.Finalizer);
                break;
            case CatchClause handler:
                InScope(handler, Declarations.NamesIn(handler.Param), () =>
                {
                    Assign(handler.Param, _model.Thrown);
                    Walk(handler.Body);
                });
                break;
            case ThrowStatement thrown:
                _graph.Connect(Evaluate(thrown.Argument), _model.Thrown);
                break;
            case LabeledStatement labeled:
                Walk(labeled.Body);
                break;
            case FunctionDeclaration:
                WalkAll([statement]);
                break;
            case ClassDeclaration type:
                Assign(type.Id, EvaluateClass(type));
                break;
            case ImportDeclaration import:
                import.Specifiers.ToList().ForEach(specifier => Import(specifier.Local));
                break;
            case ExportDeclaration export:
                WalkExport(export);
                break;
            case WithStatement:
                // Any name in it may be a property of its object.
                IsIncomplete = true;
                WalkUnknown(statement);
                break;
            case Expression expression:
                Evaluate(expression);
                break;
            default:
                WalkUnknown(statement);
                break;
        }
    }

    /// <summary>Takes every expression in a node to go out of sight, as that of <c>yield</c> does.</summary>
    private void WalkUnknown(Node node)
    {
        foreach (var child in node.ChildNodes)
        {
            if (child is Expression expression)
            {
                _uses.Leave(Evaluate(expression));
            }
            else
            {
                Walk(child);
            }
        }
    }

    private void WalkExpressionStatement(ExpressionStatement statement)
    {
        var result = Evaluate(statement.Expression, mayEcho: false);

        // A value that is a statement is code, from Html.Raw or a partial.
        _uses.HasUnreadCode |= LiteralAt(statement.Expression) is { IsBareValue: true }
            && statement.Expression is Identifier;

        // https://html.spec.whatwg.org/multipage/browsing-the-web.html#evaluate-a-javascript:-url
        if (_script.Text.Form != ScriptForm.Url
            || !LastIn(_script.Program).Contains(statement)
            || Navigates(statement.Expression))
        {
            return;
        }

        // Nobody means the string of javascript:field.value='@v' to replace the page.
        if (statement.Expression is AssignmentExpression && _script.Text.AttributeEnd is not null)
        {
            HasUnwantedResult = _script.Text.Literals.Any(literal => literal.Values.Count > 0);
        }

        if (!HasUnwantedResult)
        {
            _uses.Parsed.Add((result, Sink.Html));
        }
    }

    private void WalkDeclarator(VariableDeclarator declarator)
    {
        if (declarator.Init is not null)
        {
            Assign(declarator.Id, Evaluate(declarator.Init));
        }
    }

    private void WalkSwitch(SwitchStatement choice)
    {
        var chosen = Evaluate(choice.Discriminant);
        InScope(choice, Declarations.OfBlock(choice.Cases.SelectMany(each => each.Consequent)), () =>
        {
            foreach (var each in choice.Cases)
            {
                _uses.Compare(chosen, Evaluate(each.Test));
                _frame.Assignments.Maybe(() => WalkAll(each.Consequent));
            }
        });
    }

    private void WalkLoop(Node? start, Expression? test, Statement body, Expression? step)
    {
        Walk(start);
        _frame.Assignments.Loop(() =>
        {
            Test(test);
            _frame.Assignments.Maybe(() => Walk(body));
            Test(step);
        });
    }

    private void WalkEach(Node loop, Node variable, Slot items, Statement body) => InScope(
        loop,
        Declarations.OfBlock([variable]),
        () => _frame.Assignments.Loop(() =>
        {
            Assign(variable is VariableDeclaration declaration ? declaration.Declarations[0].Id : variable, items);
            Walk(body);
        }));

    private void Import(Identifier name)
    {
        var imported = new Slot();
        _graph.AddOutside(imported, new(Receiver: null, name.Name));
        Assign(name, imported);
    }

    private void WalkExport(ExportDeclaration export)
    {
        var declaration = Declarations.WithoutExport(export);
        if (declaration is Expression or ClassDeclaration { Id: null } or FunctionDeclaration { Id: null })
        {
            _uses.Leave(Evaluate(declaration));
            return;
        }

        Walk(declaration is FunctionDeclaration ? null : declaration);
        var listed = export.ChildNodes.OfType<ExportSpecifier>().SelectMany(each => Declarations.NamesIn(each.Local));
        foreach (string name in Declarations.NamesIn(declaration).Concat(listed))
        {
            _uses.Leave(VariableOf(name).FromAnywhere);
        }
    }
}
