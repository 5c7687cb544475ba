using Microsoft.CodeAnalysis.Text;

namespace ViewEngine.Compiler.Emit;

/// <summary>
/// Changes to a text that do not overlap. Insertions at one position keep their order, and come after the ends of what
/// is surrounded there. Those close in the reverse order of their starts.
/// </summary>
internal sealed class SourceEdits
{
    private readonly List<(TextSpan Span, string Text, (int, int) Rank)> _edits = [];

    public bool IsEmpty => _edits.Count == 0;

    public void Replace(TextSpan span, string text) => _edits.Add((span, text, Rank: (0, 0)));

    public void Replace(int start, int end, string text) => Replace(TextSpan.FromBounds(start, end), text);

    public void Insert(int position, string text) => Replace(position, position, text);

    public void Surround(TextSpan span, string before, string after)
    {
        Insert(span.Start, before);
        _edits.Add((new(span.End, 0), after, Rank: (-span.Start, -_edits.Count)));
    }

    public string Apply(string source)
    {
        var result = Builders.Rent();
        int copied = 0;
        foreach (var (span, text, _) in _edits.OrderBy(edit => (edit.Span.Start, edit.Span.End, edit.Rank)))
        {
            result.Append(source, copied, span.Start - copied).Append(text);
            copied = span.End;
        }

        return Builders.Return(result.Append(source, copied, source.Length - copied));
    }
}
