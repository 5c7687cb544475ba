using System.Text;
using Microsoft.CodeAnalysis.CSharp;

namespace ViewEngine.Compiler.Razor;

/// <summary>A template as Razor 6 is shown it, and the way between the positions of the two.</summary>
internal sealed class ShownText
{
    // For each character that is shown, and for the end, its position in the template. Inserted characters have the
    // position of the character after them.
    private readonly List<int> _origins = [];

    public ShownText(TemplateSource template, IEnumerable<Edit> edits, StandIns standIns)
    {
        string original = template.Text;
        var text = new StringBuilder();
        int next = 0;
        foreach (var edit in edits.OrderBy(edit => edit.Start).ThenBy(edit => edit.Kind))
        {
            CopyUpTo(edit.Start, character => character);
            switch (edit.Kind)
            {
                case EditKind.Hide:
                    CopyUpTo(edit.End, character => IsPunctuation(character) ? standIns.For(character) : character);
                    break;
                case EditKind.Remove:
                    next = Math.Max(next, edit.End);
                    HasMoved = true;
                    break;
                default:
                    string inserted = standIns.InsertedBy(edit.Kind);
                    text.Append(inserted);
                    _origins.AddRange(Enumerable.Repeat(next, inserted.Length));
                    HasMoved = true;
                    break;
            }
        }

        CopyUpTo(original.Length, character => character);
        _origins.Add(original.Length);
        Source = template with { Text = text.ToString() };

        void CopyUpTo(int end, Func<char, char> show)
        {
            for (; next < end; next++)
            {
                text.Append(show(original[next]));
                _origins.Add(next);
            }
        }
    }

    public TemplateSource Source { get; }

    /// <summary>Whether any text is at another position than in the template.</summary>
    public bool HasMoved { get; }

    public int ToTemplate(int shown) => _origins[Math.Min(shown, _origins.Count - 1)];

    /// <summary>Where a position of the template is shown: before any text that was inserted there.</summary>
    public int ToShown(int position)
    {
        int found = _origins.BinarySearch(position);
        int shown = found < 0 ? ~found : found;
        while (shown > 0 && _origins[shown - 1] == position)
        {
            shown--;
        }

        return shown;
    }

    public bool IsAt(int shown, string expected) =>
        string.CompareOrdinal(Source.Text, shown, expected, 0, expected.Length) == 0;

    /// <summary>The first position from <paramref name="shown"/> on that has no white space.</summary>
    public int SkipWhiteSpace(int shown)
    {
        while (shown < Source.Text.Length && char.IsWhiteSpace(Source.Text[shown]))
        {
            shown++;
        }

        return shown;
    }

    /// <summary>Whether there is only white space before a position on its line.</summary>
    public bool StartsLine(int shown)
    {
        while (shown > 0 && SyntaxFacts.IsWhitespace(Source.Text[shown - 1]))
        {
            shown--;
        }

        return shown == 0 || SyntaxFacts.IsNewLine(Source.Text[shown - 1]);
    }

    /// <summary>Where the next line starts, if there is only white space from a position to its line break.</summary>
    public int? SkipBlankRestOfLine(int shown)
    {
        string text = Source.Text;
        while (shown < text.Length && SyntaxFacts.IsWhitespace(text[shown]))
        {
            shown++;
        }

        if (IsAt(shown, "\r\n"))
        {
            return shown + "\r\n".Length;
        }

        return shown < text.Length && SyntaxFacts.IsNewLine(text[shown]) ? shown + 1 : null;
    }

    private static bool IsPunctuation(char character) =>
        character is >= '!' and <= '~' && !char.IsLetterOrDigit(character);
}
