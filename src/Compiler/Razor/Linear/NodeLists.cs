using System.Reflection;

namespace ViewEngine.Compiler.Razor.Linear;

/// <summary>
/// Keeps the parser's lists of siblings short, by putting runs of them in groups: <c>a b c d e f</c> becomes
/// <c>(a b c d) (e f)</c>. <see cref="RazorNode"/> does not show the groups.
/// </summary>
internal sealed class NodeLists
{
    // The parser takes a list for each block of markup or tag that it is in. It makes its own when these run out.
    private const int ListCount = 2048;

    // It reads ahead, so it may still be in a tag or block when it reads what follows that.
    private const int InnermostLists = 3;

    private static readonly Type Pool = RazorInternals.Find("Syntax.InternalSyntax.SyntaxListPool");
    private static readonly FieldInfo FreeCount = Pool.Field("_freeIndex");
    private static readonly MethodInfo Free = Pool.Method("Free", 1);

    private readonly object _pool;
    private readonly int _longest;
    private readonly ListBuilder _scratch = new();

    // In the order of the parser's pool, which gives out its last list first.
    private readonly ListBuilder[] _lists = new ListBuilder[ListCount];

    // For a list that could not be shortened, the length at which that is tried again.
    private readonly int[] _nextAttempts = new int[ListCount];

    /// <param name="parser">Razor's parser of markup, before it starts.</param>
    /// <param name="longest">How many nodes a list may have.</param>
    public NodeLists(object parser, int longest)
    {
        _pool = parser.GetType().BaseType.Field("_pool").GetValue(parser);
        _longest = longest;
        for (int index = 0; index < ListCount; index++)
        {
            _lists[index] = new();
            Free.Invoke(_pool, [_lists[index].Inner]);
        }
    }

    /// <summary>Shortens the lists that the parser is adding to.</summary>
    public void Shorten()
    {
        int innermost = (int)FreeCount.GetValue(_pool);
        for (int index = innermost; index < Math.Min(innermost + InnermostLists, ListCount); index++)
        {
            int count = _lists[index].Count;
            if (count <= _longest)
            {
                _nextAttempts[index] = 0;
            }
            else if (count >= _nextAttempts[index])
            {
                _nextAttempts[index] = TryShorten(_lists[index]) ? 0 : 2 * count;
            }
        }
    }

    /// <summary>Shortens a list if it is too long, and is one of content.</summary>
    public bool TryShorten(ListBuilder list)
    {
        object[] nodes = list.Count > _longest ? list.ToArray() : [];
        if (!Array.Exists(nodes, GreenNodes.IsContent))
        {
            return false;
        }

        // A node goes into a group only if that is at least twice as wide, so groups nest no more than 31 deep.
        int kept = 0;
        int widthOfRest = nodes.Sum(GreenNodes.WidthOf);
        while (kept < nodes.Length - 1 && GreenNodes.WidthOf(nodes[kept]) > widthOfRest / 2)
        {
            widthOfRest -= GreenNodes.WidthOf(nodes[kept]);
            kept++;
        }

        foreach (object node in nodes.Skip(kept))
        {
            _scratch.Add(node);
        }

        list.Count = kept;
        list.Add(GreenNodes.Group(_scratch.Take()));
        return true;
    }
}
