using System.Collections;
using System.Reflection;
using Microsoft.AspNetCore.Razor.Language;

namespace ViewEngine.Compiler.Razor;

/// <summary>
/// A node or token of Razor 6's syntax tree. Only that tree tells a tag from text that looks like one, and it is
/// internal to a library that will have no further version, so it is copied by reflection.
/// </summary>
internal sealed class RazorNode
{
    private const BindingFlags AnyMember = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly PropertyInfo RootProperty = typeof(RazorSyntaxTree).GetProperty("Root", AnyMember)!;
    private static readonly PropertyInfo KindProperty = RootProperty.PropertyType.GetProperty("Kind")!;
    private static readonly PropertyInfo PositionProperty = RootProperty.PropertyType.GetProperty("Position")!;
    private static readonly PropertyInfo WidthProperty = RootProperty.PropertyType.GetProperty("FullWidth")!;
    private static readonly MethodInfo ChildrenMethod = RootProperty.PropertyType.GetMethod("ChildNodes")!;

    private static readonly Dictionary<object, RazorKind> Kinds = Enum.GetValues(KindProperty.PropertyType)
        .Cast<object>()
        .Distinct()
        .ToDictionary(kind => kind, kind => Enum.TryParse(kind.ToString(), out RazorKind ours) ? ours : default);

    private readonly object _node;
    private List<RazorNode>? _children;

    private RazorNode(object node, RazorNode? parent)
    {
        _node = node;
        Parent = parent;
        Kind = Kinds[KindProperty.GetValue(node)];
        Start = (int)PositionProperty.GetValue(node);
        End = Start + (int)WidthProperty.GetValue(node);
    }

    public RazorKind Kind { get; }

    public int Start { get; }

    public int End { get; }

    public RazorNode? Parent { get; }

    /// <summary>The children that have any text.</summary>
    public List<RazorNode> Children => _children ??= AddChildren(of: _node, to: []);

    public bool IsCode => Kind is RazorKind.CSharpStatementLiteral or RazorKind.CSharpExpressionLiteral;

    public static RazorNode RootOf(RazorSyntaxTree tree) => new(RootProperty.GetValue(tree), parent: null);

    /// <summary>This node and all below it in the order of the text, but for the many tokens of plain text.</summary>
    public IEnumerable<RazorNode> Descendants()
    {
        var pending = new Stack<RazorNode>([this]);
        while (pending.Count > 0)
        {
            var node = pending.Pop();
            yield return node;
            if (node.Kind == RazorKind.MarkupTextLiteral)
            {
                continue;
            }

            for (int index = node.Children.Count - 1; index >= 0; index--)
            {
                pending.Push(node.Children[index]);
            }
        }
    }

    /// <summary>The nodes that contain a position, from this one down to the token.</summary>
    public IEnumerable<RazorNode> PathTo(int position)
    {
        for (var node = this; node is not null; node = node.ChildAt(position))
        {
            yield return node;
        }
    }

    private List<RazorNode> AddChildren(object of, List<RazorNode> to)
    {
        foreach (object node in (IEnumerable)ChildrenMethod.Invoke(of, parameters: null))
        {
            var child = new RazorNode(node, this);
            if (child.Kind == RazorKind.MarkupTagBlock)
            {
                AddChildren(of: node, to);
            }
            else if (child.End > child.Start)
            {
                to.Add(child);
            }
        }

        return to;
    }

    private RazorNode? ChildAt(int position)
    {
        int low = 0;
        int high = Children.Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (position < Children[middle].End)
            {
                high = middle;
            }
            else
            {
                low = middle + 1;
            }
        }

        return Children.ElementAtOrDefault(low);
    }
}
