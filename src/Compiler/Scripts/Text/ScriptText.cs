using System.Text;
using ViewEngine.Compiler.Contexts.Script;

namespace ViewEngine.Compiler.Scripts;

/// <summary>One whole script as one path through the template's C# writes it, with a stand-in for each value.</summary>
internal sealed class ScriptText
{
    /// <summary>The tracker of a script element learns only at the '>' that this was no code.</summary>
    private const string EndTag = "</script";

    private readonly IReadOnlyList<(ScriptPiece Piece, int Stretch)> _pieces;
    private readonly List<int> _pieceStarts = [];
    private readonly Dictionary<int, ScriptLiteral> _literals = [];

    /// <param name="pieces">The pieces in order, each with the number of its stretch.</param>
    public ScriptText(IReadOnlyList<(ScriptPiece Piece, int Stretch)> pieces)
    {
        _pieces = pieces;
        var text = new StringBuilder();
        ScriptLiteral? open = null;
        foreach (var (piece, _) in pieces)
        {
            _pieceStarts.Add(text.Length);
            foreach (var mark in piece.Marks)
            {
                open = Add(mark with { Offset = text.Length + mark.Offset }, open);
            }

            text.Append(piece.Text.ToString());
        }

        string whole = text.ToString();
        bool hasEndTag = whole.EndsWith(EndTag, StringComparison.OrdinalIgnoreCase);
        Text = hasEndTag ? whole.Substring(0, whole.Length - EndTag.Length) : whole;
    }

    public string Text { get; }

    public ScriptForm Form => _pieces[0].Piece.Begins!.Value;

    /// <summary>Names the script by where the template has its start.</summary>
    public long Identity => _pieces[0].Piece.Identity;

    /// <summary>How many languages are around the script.</summary>
    public int Depth => _pieces[0].Piece.Depth;

    /// <summary>The strings and bare values, as the tracker saw them.</summary>
    public IEnumerable<ScriptLiteral> Literals => _literals.Values;

    public List<ScriptMark> LikelyRegexes { get; } = [];

    /// <summary>See <see cref="MarkKind.AttributeEnd"/>.</summary>
    public ScriptMark? AttributeEnd { get; private set; }

    /// <summary>The string whose text starts at an offset, or the bare value that does.</summary>
    public ScriptLiteral? LiteralAt(int offset) => _literals.TryGetValue(offset, out var literal) ? literal : null;

    /// <summary>Names a character by where the template has it, so that every path gives it the same name.</summary>
    public (long Piece, int Offset) IdentityAt(int offset)
    {
        int index = IndexOfPiece(offset);
        return (_pieces[index].Piece.Identity, offset - _pieceStarts[index]);
    }

    /// <summary>
    /// The stretch that a character is in. No branch or loop of C# begins or ends within a stretch, so its statements
    /// are all written or all left out.
    /// </summary>
    public int StretchAt(int offset) => _pieces[IndexOfPiece(offset)].Stretch;

    private int IndexOfPiece(int offset)
    {
        int found = _pieceStarts.BinarySearch(offset);
        int index = Math.Max(found < 0 ? ~found - 1 : found, 0);

        // The first piece may be empty.
        return index == 0 && _pieceStarts is [_, 0, ..] && offset >= 0 ? 1 : index;
    }

    /// <returns>The string that is open after the mark.</returns>
    private ScriptLiteral? Add(ScriptMark mark, ScriptLiteral? open)
    {
        switch (mark.Kind)
        {
            case MarkKind.StringStart:
                _literals[mark.Offset] = new(mark);
                return _literals[mark.Offset];
            case MarkKind.BareValue:
                _literals[mark.Offset] = new(mark) { Values = { mark.Identity } };
                return null;
            case MarkKind.ValueInString:
                open?.Values.Add(mark.Identity);
                return open;
            case MarkKind.StringEnd:
                open?.End = mark;
                return null;
            case MarkKind.AttributeEnd:
                AttributeEnd = mark;
                return open;
            default:
                LikelyRegexes.Add(mark);
                return open;
        }
    }
}

/// <summary>A string, a piece of a template literal, or a bare value.</summary>
internal sealed class ScriptLiteral(ScriptMark start)
{
    public ScriptMark Start => start;

    /// <summary>Null for a bare value, and for a string that is never closed.</summary>
    public ScriptMark? End { get; set; }

    public bool IsBareValue => start.Kind == MarkKind.BareValue;

    /// <summary>The reader's identities of the values in it.</summary>
    public List<long> Values { get; } = [];
}
