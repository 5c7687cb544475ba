using System.Text.RegularExpressions;
using Acornima;
using Acornima.Ast;

namespace ViewEngine.Tests.Properties;

/// <summary>Adds a script's syntax tree to an outline. Strings that become markup are run by Jint and read as HTML.</summary>
internal sealed partial class ScriptOutline(Outline outline)
{
    [ThreadStatic]
    private static Jint.Engine _engine;

    private string _code;

    public static Script Parse(string code) => new Parser(new() { AllowReturnOutsideFunction = true }).ParseScript(code);

    public void Add(string code)
    {
        _code = code;
        Add(Parse(code));
    }

    // An escape stands for its character and a bare delimiter for itself, so the two must not look alike.
    [GeneratedRegex(@"(?<nothing>\(\?:\))|\\u(?<hex>[0-9A-Fa-f]{4})|\\(?<plain>\W)|(?<syntax>[\\^$.*+?()[\]{}|])|(?<plain>.)", RegexOptions.Singleline)]
    private static partial Regex PatternTokens();

    private void Add(Node node)
    {
        outline.AddStructure(node is BinaryExpression binary ? $"{binary.Operator}" : $"{node.Type}");
        switch (node)
        {
            case CallExpression { Callee: Identifier { Name: "h" }, Arguments: [var markup] }:
                AddMarkup(markup);
                return;
            case AssignmentExpression { Left: MemberExpression { Property: Identifier { Name: "innerHTML" } } } assignment:
                AddMarkup(assignment.Right);
                return;
            case Identifier identifier:
                outline.AddStructure(identifier.Name);
                break;
            case RegExpLiteral pattern:
                AddPattern(pattern.RegExp.Pattern);
                break;
            case Literal literal:
                outline.AddStructure($"{literal.Kind}");
                outline.AddData($"{literal.Value}");
                break;
            case TemplateElement element:
                outline.AddData(element.Value.Cooked);
                break;
        }

        foreach (var child in node.ChildNodes)
        {
            Add(child);
        }

        outline.AddStructure("/");
    }

    private void AddMarkup(Node expression) => outline.AddDocument((_engine ??= new()).Evaluate($"({_code[expression.Start..expression.End]})").ToString());

    private void AddPattern(string pattern)
    {
        foreach (var groups in PatternTokens().Matches(pattern).Select(match => match.Groups))
        {
            if (groups["syntax"].Success)
            {
                outline.AddStructure(groups["syntax"].Value);
            }

            outline.AddData(groups["hex"].Success ? $"{(char)Convert.ToInt32(groups["hex"].Value, 16)}" : groups["plain"].Value);
        }
    }
}
