using Microsoft.CodeAnalysis.Text;

namespace ViewEngine.Compiler.Mvc;

/// <summary>
/// Finds markup in a view again, for messages. Generated code has the locations of the author's C# but not of the text
/// between. That text is in the same order as in the view, less comments and escapes such as <c>@@</c>.
/// </summary>
internal sealed class ViewLocator(TemplateSource view)
{
    // Long enough that a match is rarely an accident. Shorter starts are tried after it.
    private const int ProbeLength = 8;

    public SourceText Text { get; } = SourceText.From(view.Text);

    /// <summary>The offset up to which the view has been passed.</summary>
    public int Offset { get; set; }

    public SourcePosition Current => PositionOf(Offset, length: 0);

    public SourcePosition PositionOf(int offset, int length)
    {
        var position = Text.Lines.GetLinePosition(offset);
        return new(view.Path, position.Line + 1, position.Character + 1, offset, length);
    }

    /// <summary>Passes the start of an element, if one of that name starts before <paramref name="limit"/>.</summary>
    public SourcePosition PassStartOf(string element, int limit)
    {
        int start = IndexOf("<" + element, limit, StringComparison.OrdinalIgnoreCase);
        if (start < 0)
        {
            return Current;
        }

        Offset = start + 1;
        return PositionOf(start, length: 1);
    }

    /// <summary>
    /// Passes markup that ends before <paramref name="limit"/>, in the stretches that the view has it in.
    /// </summary>
    public IEnumerable<(string Text, SourcePosition Origin)> Pass(string markup, int limit)
    {
        int done = 0;
        while (done < markup.Length)
        {
            int start = FindStart(markup, done, limit);
            if (start < 0)
            {
                yield return (markup.Substring(done), Current);
                yield break;
            }

            int length = CountEqual(markup, done, start);
            yield return (markup.Substring(done, length), PositionOf(start, length));
            Offset = start + length;
            done += length;
        }
    }

    private int FindStart(string markup, int from, int limit)
    {
        for (int length = Math.Min(ProbeLength, markup.Length - from); length > 0; length /= 2)
        {
            int start = IndexOf(markup.Substring(from, length), limit, StringComparison.Ordinal);
            if (start >= 0)
            {
                return start;
            }
        }

        return -1;
    }

    private int IndexOf(string text, int limit, StringComparison comparison) =>
        limit > Offset ? view.Text.IndexOf(text, Offset, limit - Offset, comparison) : -1;

    private int CountEqual(string markup, int from, int start)
    {
        int most = Math.Min(markup.Length - from, view.Text.Length - start);
        int count = 0;
        while (count < most && markup[from + count] == view.Text[start + count])
        {
            count++;
        }

        return count;
    }
}
