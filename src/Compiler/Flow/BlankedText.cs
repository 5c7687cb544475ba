using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace ViewEngine.Compiler.Flow;

/// <summary>A text that reads as spaces in some of its lines. It makes no copy.</summary>
/// <param name="text">The text.</param>
/// <param name="lines">The lines, in order. Each ends in a line feed, which stays.</param>
internal sealed class BlankedText(string text, List<TextSpan> lines) : SourceText
{
    private readonly List<int> _lineFeeds = lines.ConvertAll(line => line.End - 1);

    public override Encoding? Encoding => null;

    public override int Length => text.Length;

    public override char this[int position] =>
        FirstEndingAfter(position) is var index && index < lines.Count && lines[index].Start <= position
            ? ' '
            : text[position];

    public override void CopyTo(int sourceIndex, char[] destination, int destinationIndex, int count)
    {
        text.CopyTo(sourceIndex, destination, destinationIndex, count);
        int end = sourceIndex + count;
        for (int index = FirstEndingAfter(sourceIndex); index < lines.Count && lines[index].Start < end; index++)
        {
            int from = Math.Max(lines[index].Start, sourceIndex);
            int length = Math.Min(_lineFeeds[index], end) - from;
            destination.AsSpan(destinationIndex + from - sourceIndex, length).Fill(' ');
        }
    }

    private int FirstEndingAfter(int position)
    {
        int index = _lineFeeds.BinarySearch(position);
        return index < 0 ? ~index : index + 1;
    }
}
