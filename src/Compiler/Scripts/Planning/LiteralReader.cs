using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Contexts.Script;

namespace ViewEngine.Compiler.Scripts;

/// <summary>A literal as the trackers read it from one start.</summary>
/// <param name="End">The context after it.</param>
/// <param name="Placements">How each of its values would be written, for those that need any encoding.</param>
internal sealed record LiteralReading(Context End, IReadOnlyList<Placement> Placements);

/// <summary>Takes the text of literals through the trackers, to see where the strings after them stand.</summary>
internal sealed class LiteralReader(Reader reader)
{
    private readonly Dictionary<LiteralSlot, int> _positions = [];

    /// <summary>
    /// Text that only the script knows reads as a letter, so that <c>'/' + id + '/'</c> is not <c>//</c>.
    /// </summary>
    public Context AfterUnseenText(Context context) => context is SelectorContext selector
        ? selector.AfterUnseenText()
        : reader.Pass(context.BeforeUnseenText(), 'x');

    /// <summary>Whether a <c>'</c> would open or close something here.</summary>
    public bool ActsOnApostrophe(Context context) =>
        reader.Pass(context, '\'').Place != reader.Pass(context, 'x').Place;

    public LiteralReading Read(LiteralSlot literal, Context context)
    {
        List<Placement> placements = [];
        int start = PositionOf(literal);
        for (int index = 0; index < literal.Text.Length; index++)
        {
            reader.Position = start + index;
            if (literal.Text[index] != ScriptRecorder.ValueInString)
            {
                context = reader.Pass(context, literal.Text[index]);
            }
            else if (ScriptContext.AroundValue(context, reader) is { } around)
            {
                var placement = reader.PlaceValue(around, new(TextAfter(index, literal.Text)));
                placements.Add(placement);
                context = placement.Refusal is null ? placement.After : AfterUnseenText(context);
            }
        }

        reader.Seen.Clear();
        return new(context.BeforeUnseenText(), placements);
    }

    /// <summary>Whether text has a tag of HTML in it, and not only "a &lt; b".</summary>
    public bool HasTag(string text)
    {
        Context context = HtmlText.Start;
        for (int index = Math.Max(text.IndexOf('<'), 0); index < text.Length; index++)
        {
            if (context is HtmlTag tag && tag.ShowsMarkup(text[index]))
            {
                return true;
            }

            context = reader.Pass(context, text[index] == ScriptRecorder.ValueInString ? 'x' : text[index]);
        }

        return false;
    }

    private static string TextAfter(int index, string text)
    {
        int end = text.IndexOf(ScriptRecorder.ValueInString, index + 1);
        return text.Substring(index + 1, (end < 0 ? text.Length : end) - index - 1);
    }

    // A tag is named by its position, so each reading of a literal must use the same ones.
    private int PositionOf(LiteralSlot literal)
    {
        if (!_positions.TryGetValue(literal, out int position))
        {
            position = reader.BorrowPositions(literal.Text.Length);
            _positions.Add(literal, position);
        }

        return position;
    }
}
