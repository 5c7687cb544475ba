using System.Text;
using Microsoft.AspNetCore.Razor.Language;
using Microsoft.AspNetCore.Razor.Language.Extensions;
using Microsoft.AspNetCore.Razor.Language.Intermediate;

namespace ViewEngine.Compiler.Razor;

/// <summary>
/// Replaces every node of Razor's tree that writes by C# with <see cref="Markers"/>. After it there is one route to the
/// output, whatever Razor took the text for, and Razor's idea of markup has no further say.
/// </summary>
/// <param name="restore">Gives the author's text for a token's, where the parser was shown something else.</param>
internal class OutputLowering(Func<string, string> restore)
{
    private readonly List<Piece> _pieces = [];
    private readonly StringBuilder _text = new();
    private List<(int Offset, SourcePosition Position)> _origins = [];
    private List<IntermediateNode> _output = [];
    private ValuePiece? _lastValue;

    public IReadOnlyList<Piece> Pieces => _pieces;

    /// <summary>Lowers the children of <paramref name="parent"/> in place.</summary>
    public void Lower(IntermediateNode parent) => Replace(parent, () => AddAll(parent.Children));

    /// <summary>Replaces the children of <paramref name="parent"/> by what <paramref name="add"/> adds.</summary>
    protected void Replace(IntermediateNode parent, Action add)
    {
        var outer = _output;
        _output = [];
        add();
        EndRun();
        parent.Children.Clear();
        parent.Children.AddRange(_output);
        _output = outer;
    }

    protected void AddAll(IEnumerable<IntermediateNode> nodes)
    {
        foreach (var node in nodes)
        {
            Add(node);
        }
    }

    protected virtual void Add(IntermediateNode node)
    {
        System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
        switch (node)
        {
            case HtmlContentIntermediateNode or HtmlAttributeValueIntermediateNode:
                AddText((node as HtmlAttributeValueIntermediateNode)?.Prefix ?? "", node.Source);
                foreach (var token in node.Children.OfType<IntermediateToken>())
                {
                    AddText(token.Content, token.Source);
                }

                break;
            case CSharpExpressionIntermediateNode or CSharpExpressionAttributeValueIntermediateNode:
                AddValue(node, (node as CSharpExpressionAttributeValueIntermediateNode)?.Prefix ?? "");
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
            case IntermediateToken token when !string.IsNullOrWhiteSpace(token.Content):
                AddCode(LineDirectives.Map(restore(token.Content), token.Source));
                break;
            case IntermediateToken:
                break;
            case { Children.IsReadOnly: true }:
                Keep(node);
                break;
            default:
                Keep(node);
                Replace(node, () =>
                {
                    AddCode(node is TemplateIntermediateNode ? $"{Markers.Delegate}();" : "", endsRun: false);
                    AddAll(node.Children);
                });
                break;
        }
    }

    /// <summary>Passes a node on to the back end as it is.</summary>
    protected void Keep(IntermediateNode node)
    {
        EndRun();
        _output.Add(node);
    }

    protected void AddText(string text, SourceSpan? source)
    {
        if (source is { FilePath: not null } span && text.Length > 0)
        {
            _origins.Add((_text.Length, LineDirectives.PositionOf(span)));
        }

        _text.Append(restore(text));
    }

    /// <summary>Adds text that the trackers read and that is not written.</summary>
    protected void AddVirtualText(string text, SourceSpan? source)
    {
        EndRun(keepsValue: true);
        AddText(text, source);
        AddLiteral(nextValue: null, isVirtual: true);
    }

    protected void AddCode(string code, bool endsRun = true)
    {
        if (endsRun)
        {
            EndRun();
        }

        if (code.Length > 0)
        {
            _output.Add(new CSharpCodeIntermediateNode { Children = { new IntermediateToken { Kind = TokenKind.CSharp, Content = code } } });
        }
    }

    /// <summary>Writes the expression that the children of <paramref name="node"/> make up.</summary>
    protected void AddValue(IntermediateNode node, string lead)
    {
        if (PositionOf(node) is not { } position)
        {
            AddText(lead, null);
            return;
        }

        var piece = new ValuePiece(position) { Lead = lead };
        AddText(lead, node.Source);
        AddLiteral(piece);
        AddExpression($"{Markers.Value}({Register(piece)},", node, position);
        _lastValue = piece;
    }

    /// <summary>Evaluates an expression into a local, for code that decides what to write.</summary>
    /// <returns>The local's name, and an action that writes its value.</returns>
    protected (string Local, Action Write) KeepValue(IntermediateNode node, SourcePosition position)
    {
        var piece = new ValuePiece(position);
        int number = Register(piece);
        string local = $"__value{number}";
        EndRun();
        AddExpression($"var {local} = {Markers.Keep}({number},", node, position);
        return (local, Write);

        void Write()
        {
            AddLiteral(piece);
            AddCode($"{LineDirectives.At(position)}{Markers.Value}({number}, {local});{LineDirectives.Hidden}", endsRun: false);
            _lastValue = piece;
        }
    }

    /// <summary>Adds the C# of an expression, tied to its place.</summary>
    protected void AddExpressionCode(IntermediateNode node)
    {
        var tokens = new StringBuilder();
        SourceSpan? span = null;
        foreach (var child in node.Children.Append(null))
        {
            if (child is IntermediateToken token)
            {
                span = tokens.Length == 0 ? token.Source : span;
                tokens.Append(restore(token.Content));
                continue;
            }

            AddCode(tokens.Length == 0 ? "" : LineDirectives.Map(tokens.ToString(), span), endsRun: false);
            tokens.Clear();
            if (child is not null)
            {
                Add(child);
            }
        }
    }

    /// <summary>The place of an expression, or null if it is empty.</summary>
    protected static SourcePosition? PositionOf(IntermediateNode expression)
    {
        var spans = expression.Children
            .Where(child => child is not IntermediateToken token || !string.IsNullOrWhiteSpace(token.Content))
            .Select(child => child.Source ?? expression.Source)
            .OfType<SourceSpan>()
            .ToList();
        return spans is [var first, ..] && spans[spans.Count - 1] is var last
            ? LineDirectives.PositionOf(first) with { Length = last.AbsoluteIndex + last.Length - first.AbsoluteIndex }
            : null;
    }

    // As in stock Razor, an attribute whose only value is null or false is left out, and true stands for its name.
    private void AddAttribute(HtmlAttributeIntermediateNode attribute)
    {
        if (attribute.Children is not [CSharpExpressionAttributeValueIntermediateNode { Prefix: null or "" } value]
            || PositionOf(value) is not { } position
            || value.Children.OfType<IntermediateToken>().Any(token => token.Content.Contains("RenderSection")))
        {
            AddText(attribute.Prefix, attribute.Source);
            AddAll(attribute.Children);
            AddText(attribute.Suffix, null);
            return;
        }

        var (local, write) = KeepValue(value, position);
        AddCode($"if ((object){local} is true) {{");
        AddText(attribute.Prefix + attribute.AttributeName + attribute.Suffix, attribute.Source);
        AddCode($"}} else if ((object){local} is not (null or false)) {{");
        AddText(attribute.Prefix, attribute.Source);
        write();
        AddText(attribute.Suffix, null);
        AddCode("}");
    }

    // The statement starts and ends at the expression's place too, since a stack trace names the statement.
    private void AddExpression(string start, IntermediateNode node, SourcePosition position)
    {
        AddCode(LineDirectives.At(position) + start, endsRun: false);
        AddExpressionCode(node);
        AddCode($"{LineDirectives.At(position)});{LineDirectives.Hidden}", endsRun: false);
    }

    private void EndRun(bool keepsValue = false)
    {
        if (_text.Length > 0)
        {
            AddLiteral(nextValue: null);
        }

        _lastValue = keepsValue ? _lastValue : null;
    }

    // Every value has a literal before it, if only an empty one, where the engine can add a quote.
    private void AddLiteral(ValuePiece? nextValue, bool isVirtual = false)
    {
        var piece = new LiteralPiece(_text.ToString(), _origins) { NextValue = nextValue, IsVirtual = isVirtual };
        _lastValue?.NextLiteral = piece;
        (_lastValue, _origins) = (null, []);
        _text.Clear();
        AddCode($"{Markers.Literal}({Register(piece)});", endsRun: false);
    }

    private int Register(Piece piece)
    {
        _pieces.Add(piece);
        return _pieces.Count - 1;
    }
}
