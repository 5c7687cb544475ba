using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace ViewEngine.Compiler.Emit;

/// <summary>Changes to a text that do not overlap. Insertions at one position keep their order.</summary>
internal sealed class SourceEdits
{
    private readonly List<(TextSpan Span, string Text)> _edits = [];

    public void Replace(TextSpan span, string text) => _edits.Add((span, text));

    public void Replace(int start, int end, string text) => Replace(TextSpan.FromBounds(start, end), text);

    public void Insert(int position, string text) => Replace(position, position, text);

    public void Surround(TextSpan span, string before, string after)
    {
        Insert(span.Start, before);
        Insert(span.End, after);
    }

    public string Apply(string source)
    {
        var result = new StringBuilder(source.Length + _edits.Sum(edit => edit.Text.Length - edit.Span.Length));
        int copied = 0;
        foreach (var (span, text) in _edits.OrderBy(edit => edit.Span.Start).ThenBy(edit => edit.Span.End))
        {
            result.Append(source, copied, span.Start - copied).Append(text);
            copied = span.End;
        }

        return result.Append(source, copied, source.Length - copied).ToString();
    }
}
