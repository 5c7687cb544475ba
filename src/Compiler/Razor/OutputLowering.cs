using System.Runtime.CompilerServices;
using System.Text;
using Microsoft.AspNetCore.Razor.Language;
using Microsoft.AspNetCore.Razor.Language.Extensions;
using Microsoft.AspNetCore.Razor.Language.Intermediate;

namespace ViewEngine.Compiler.Razor;

/// <summary>
/// Replaces every node of Razor's tree that writes by C# with <see cref="Markers"/>: <c>&lt;b&gt;@name&lt;/b&gt;</c>
/// becomes <c>__Literal(0); __Value(1, name); __Literal(2);</c>
/// </summary>
/// <remarks>
/// Razor has several routes to the output, and picks one by its own idea of markup, which is not a browser's. It makes
/// an attribute node of <c>title="@x"</c>, but plain text and an expression of <c>data-title="@x"</c>. After lowering
/// there is one route, whatever Razor took the text for.
/// </remarks>
/// <param name="restore">Gives the author's text for a token's, where the parser was shown something else.</param>
internal class OutputLowering(Func<string, string> restore) : MarkerWriter
{
    private List<IntermediateNode> _output = [];

    /// <summary>Lowers the children of <paramref name="parent"/>, and puts the result in their stead.</summary>
    public void Lower(IntermediateNode parent) => Replace(parent, () => AddAll(parent.Children));

    /// <summary>The location of an expression, or null if it is empty.</summary>
    private static SourcePosition? PositionOf(IntermediateNode expression)
    {
        var spans = expression.Children
            .Where(child => !IsBlank(child))
            .Select(child => child.Source ?? expression.Source)
            .OfType<SourceSpan>()
            .ToList();
        if (spans.Count == 0)
        {
            return null;
        }

        var first = spans[0];
        var last = spans[spans.Count - 1];
        int length = last.AbsoluteIndex + last.Length - first.AbsoluteIndex;
        return LineDirectives.PositionOf(first) with { Length = length };
    }

    protected override void AddMarkerCode(string code)
    {
        var token = new IntermediateToken { Kind = TokenKind.CSharp, Content = code };
        _output.Add(new CSharpCodeIntermediateNode { Children = { token } });
    }

    protected void AddText(string text, SourceSpan? source) =>
        AddText(restore(text), source is { FilePath: not null } span ? LineDirectives.PositionOf(span) : null);

    /// <summary>Replaces the children of <paramref name="parent"/> by what <paramref name="add"/> adds.</summary>
    private void Replace(IntermediateNode parent, Action add)
    {
        var outer = _output;
        _output = [];
        add();
        EndRun();
        parent.Children.Clear();
        parent.Children.AddRange(_output);
        _output = outer;
    }

    /// <summary>Passes a node on to the back end as it is.</summary>
    private void Keep(IntermediateNode node)
    {
        EndRun();
        _output.Add(node);
    }

    private void AddAll(IEnumerable<IntermediateNode> nodes)
    {
        foreach (var node in nodes)
        {
            Add(node);
        }
    }

    private void Add(IntermediateNode node)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        switch (node)
        {
            case HtmlContentIntermediateNode:
                AddTokensAsText(node);
                break;
            case HtmlAttributeValueIntermediateNode text:
                AddText(text.Prefix ?? "", text.Source);
                AddTokensAsText(text);
                break;
            case CSharpExpressionIntermediateNode:
                AddValue(node, lead: "");
                break;
            case CSharpExpressionAttributeValueIntermediateNode value:
                AddValue(value, lead: value.Prefix ?? "");
                break;
            case CSharpCodeAttributeValueIntermediateNode code:
                AddText(code.Prefix, code.Source);
                AddCode("{");
                AddAll(code.Children);
                AddCode("}");
                break;
            case HtmlAttributeIntermediateNode attribute:
                AddAttribute(attribute);
                break;
            case CSharpCodeIntermediateNode:
                AddAll(node.Children);
                break;
            case IntermediateToken when IsBlank(node):
                break;
            case IntermediateToken token:
                AddCode(LineDirectives.Map(restore(token.Content), token.Source));
                break;

            // A node that cannot have children, such as a using directive.
            case { Children.IsReadOnly: true }:
                Keep(node);
                break;

            // A templated delegate: @<b>@item</b>
            case TemplateIntermediateNode:
                Keep(node);
                Replace(node, () =>
                {
                    AddMarkerCode($"{Markers.Delegate}();");
                    AddAll(node.Children);
                });
                break;
            default:
                Keep(node);
                Lower(node);
                break;
        }
    }

    /// <summary>Writes the expression that the children of <paramref name="node"/> make up.</summary>
    /// <param name="node">The expression.</param>
    /// <param name="lead">The spaces before it in an attribute.</param>
    private void AddValue(IntermediateNode node, string lead)
    {
        if (PositionOf(node) is not { } location)
        {
            AddText(lead, source: null);
            return;
        }

        AddText(lead, node.Source);
        AddValue(new ValuePiece(location) { Lead = lead }, () => AddExpressionCode(node));
    }

    /// <summary>Adds the C# of an expression, tied to its location. Templated delegates in it are lowered.</summary>
    private void AddExpressionCode(IntermediateNode node)
    {
        // Razor may split one C# token over several of its own, so no directive may come between adjacent ones.
        var code = new StringBuilder();
        SourceSpan? codeStart = null;
        foreach (var child in node.Children)
        {
            if (child is IntermediateToken token)
            {
                if (code.Length == 0)
                {
                    codeStart = token.Source;
                }

                code.Append(restore(token.Content));
            }
            else
            {
                AddGatheredCode();
                Add(child);
            }
        }

        AddGatheredCode();

        void AddGatheredCode()
        {
            if (code.Length > 0)
            {
                AddMarkerCode(LineDirectives.Map(code.ToString(), codeStart));
                code.Clear();
            }
        }
    }

    /// <summary>Adds an attribute that has one value and nothing else.</summary>
    /// <param name="attribute">The attribute.</param>
    /// <param name="local">The local that the value is in.</param>
    /// <param name="write">Writes the value.</param>
    protected virtual void AddConditionalAttribute(
        HtmlAttributeIntermediateNode attribute,
        string local,
        Action write) =>
        AddConditionalAttribute(
            local,
            addWithName: () => AddText(attribute.Prefix + attribute.AttributeName + attribute.Suffix, attribute.Source),
            addWithValue: () => AddAround(attribute, write));

    /// <summary>Adds an attribute's name and quotes around what <paramref name="addValue"/> adds.</summary>
    protected void AddAround(HtmlAttributeIntermediateNode attribute, Action addValue)
    {
        AddText(attribute.Prefix, attribute.Source);
        addValue();
        AddText(attribute.Suffix, source: null);
    }

    private static bool IsBlank(IntermediateNode node) =>
        node is IntermediateToken token && string.IsNullOrWhiteSpace(token.Content);

    // A section is written as it is evaluated, so it cannot be evaluated before the attribute's name is written.
    private static bool RendersSection(IntermediateNode expression) =>
        expression.Children.OfType<IntermediateToken>().Any(token => token.Content.Contains("RenderSection"));

    private void AddTokensAsText(IntermediateNode node)
    {
        foreach (var token in node.Children.OfType<IntermediateToken>())
        {
            AddText(token.Content, token.Source);
        }
    }

    private void AddAttribute(HtmlAttributeIntermediateNode attribute)
    {
        if (attribute.Children is [CSharpExpressionAttributeValueIntermediateNode { Prefix: null or "" } value]
            && PositionOf(value) is { } location
            && !RendersSection(value))
        {
            var (local, write) = KeepValue(location, () => AddExpressionCode(value));
            AddConditionalAttribute(attribute, local, write);
        }
        else
        {
            AddAround(attribute, () => AddAll(attribute.Children));
        }
    }
}
