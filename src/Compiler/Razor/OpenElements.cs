using ViewEngine.Compiler.Contexts;

namespace ViewEngine.Compiler.Razor;

/// <summary>
/// Estimates how deep Razor will find elements to nest, for <see cref="NestingLimit"/>. It cannot tell markup from
/// code, so what only might be a tag, as in <c>List&lt;string&gt;</c>, counts as a sixteenth of an element.
/// </summary>
internal sealed class OpenElements
{
    private const long TagWeight = 16;
    private const long DoubtfulTagWeight = 1;

    private static readonly HashSet<string> VoidElements =
    [
        "area", "base", "br", "col", "command", "embed", "hr", "img", "input", "keygen", "link", "meta", "param",
        "source", "track", "wbr",
    ];

    private readonly Stack<(string Name, long Weight)> _open = new();

    // Saves a search of the stack for each end tag that has no start tag.
    private readonly Dictionary<string, int> _countByName = [];
    private long _totalWeight;

    public bool NestDeeperThan(int limit) => _totalWeight > limit * TagWeight;

    /// <param name="text">The template.</param>
    /// <param name="bracket">The position of a '&lt;' in it.</param>
    public void ReadTag(string text, int bracket)
    {
        bool isEndTag = bracket + 1 < text.Length && text[bracket + 1] == '/';
        int nameStart = bracket + (isEndTag ? "</" : "<").Length;
        int nameEnd = nameStart;
        while (nameEnd < text.Length && !text[nameEnd].IsSpace() && text[nameEnd] is not ('<' or '>' or '/'))
        {
            nameEnd++;
        }

        string name = text.Substring(nameStart, nameEnd - nameStart).ToLowerInvariant();
        if (isEndTag)
        {
            Close(name);
        }
        else if (StaysOpen(name, text, nameEnd))
        {
            bool followsName = bracket > 0 && char.IsLetterOrDigit(text[bracket - 1]);
            Open(name, followsName ? DoubtfulTagWeight : TagWeight);
        }
    }

    private static bool StaysOpen(string name, string text, int nameEnd)
    {
        int nextBracket = text.IndexOfAny(['<', '>'], nameEnd);
        bool closesItself = nextBracket > 0 && text[nextBracket] == '>' && text[nextBracket - 1] == '/';
        bool isCommentOrInstruction = name is ['!', '-', ..] or ['?', ..];

        // "a < b" opens nothing, but "<>" does.
        bool isOperator = name is "" && nextBracket != nameEnd;
        return !closesItself && !isCommentOrInstruction && !isOperator && !VoidElements.Contains(name);
    }

    private void Open(string name, long weight)
    {
        _open.Push((name, weight));
        _countByName[name] = CountOf(name) + 1;
        _totalWeight += weight;
    }

    // An end tag also closes all that is open inside its element.
    private void Close(string name)
    {
        if (CountOf(name) == 0)
        {
            return;
        }

        (string Name, long Weight) closed;
        do
        {
            closed = _open.Pop();
            _countByName[closed.Name]--;
            _totalWeight -= closed.Weight;
        }
        while (closed.Name != name);
    }

    private int CountOf(string name) => _countByName.TryGetValue(name, out int count) ? count : 0;
}
