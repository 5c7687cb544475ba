using Acornima.Ast;

namespace ViewEngine.Compiler.Scripts;

/// <summary>
/// Finds the names that a scope declares.
/// <see href="https://tc39.es/ecma262/#sec-syntax-directed-operations-scope-analysis"/>
/// </summary>
internal static class Declarations
{
    /// <summary>The names of <c>var</c> and of functions, which belong to the whole function around them.</summary>
    public static IEnumerable<string> OfFunction(Node body)
    {
        var waiting = new Stack<Node>([body]);
        while (waiting.Count > 0)
        {
            var node = waiting.Pop();
            if (node is FunctionDeclaration function)
            {
                yield return function.Id?.Name ?? "";
            }
            else if (node is VariableDeclaration { Kind: VariableDeclarationKind.Var } declaration)
            {
                foreach (string name in NamesIn(declaration))
                {
                    yield return name;
                }
            }
            else
            {
                foreach (var child in node.ChildNodes.Where(child => child is Statement or SwitchCase or CatchClause))
                {
                    waiting.Push(child);
                }
            }
        }
    }

    /// <summary>The names of <c>let</c>, <c>const</c>, classes and imports among some statements.</summary>
    public static IEnumerable<string> OfBlock(IEnumerable<Node?> statements) => statements
        .Select(WithoutExport)
        .SelectMany(statement => statement switch
        {
            VariableDeclaration { Kind: not VariableDeclarationKind.Var } declaration => NamesIn(declaration),
            ClassDeclaration type => NamesIn(type.Id),
            ImportDeclaration import => import.Specifiers.Select(specifier => specifier.Local.Name),
            _ => [],
        });

    public static Node? WithoutExport(Node? statement) => statement switch
    {
        ExportNamedDeclaration export => export.Declaration,
        ExportDefaultDeclaration export => export.Declaration,
        _ => statement,
    };

    /// <summary>The names that a declaration or pattern binds: "a" and "c" for <c>{ a, b: [c] }</c>.</summary>
    public static IEnumerable<string> NamesIn(Node? pattern) => pattern switch
    {
        Identifier name => [name.Name],
        VariableDeclaration declaration => declaration.Declarations.SelectMany(each => NamesIn(each.Id)),
        FunctionDeclaration function => NamesIn(function.Id),
        ClassDeclaration type => NamesIn(type.Id),
        AssignmentPattern withDefault => NamesIn(withDefault.Left),
        RestElement rest => NamesIn(rest.Argument),
        Property property => NamesIn(property.Value),
        ArrayPattern or ObjectPattern => pattern.ChildNodes.SelectMany(NamesIn),
        _ => [],
    };
}
