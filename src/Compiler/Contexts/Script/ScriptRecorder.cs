using System.Text;

namespace ViewEngine.Compiler.Contexts.Script;

/// <summary>
/// Writes down the text that reaches each script while one node of the flow graph is read, so that it can be parsed.
/// For <c>onclick="f(&amp;quot;a"</c> that is <c>f("a</c>.
/// </summary>
internal sealed class ScriptRecorder
{
    /// <summary>Stands for a value in a string. It is a noncharacter, so no author needs it.</summary>
    public const char ValueInString = '\uFDD0';

    /// <summary>Stands for a value in code. It is a letter, so it parses wherever a name does.</summary>
    public const char ValueInCode = '\u01C2';

    /// <summary>The last piece at each depth of languages. A string can contain a script of its own.</summary>
    private readonly ScriptPiece?[] _current = new ScriptPiece?[Reader.DeepestLanguage + 2];

    private readonly List<ScriptPiece> _pieces = [];
    private int _characters;

    /// <summary>Counts a character of the page, whether or not it reaches a script.</summary>
    public void CountCharacter() => _characters++;

    /// <summary>The piece that text goes to next.</summary>
    /// <param name="reader">The reader.</param>
    /// <param name="begins">The form of the script, if this is its start.</param>
    public ScriptPiece PieceAt(Reader reader, ScriptForm? begins = null)
    {
        ref var piece = ref _current[Math.Min(reader.Depth, _current.Length - 1)];
        if (piece is null || begins is not null)
        {
            piece = new(reader.Identity, reader.Depth, begins);
            _pieces.Add(piece);
        }

        piece.LastCharacter = _characters;
        return piece;
    }

    /// <summary>Gives the pieces of the node that has been read, and starts afresh.</summary>
    public IReadOnlyList<ScriptPiece> Take()
    {
        if (_pieces.Count == 0)
        {
            return [];
        }

        ScriptPiece[] pieces = [.. _pieces];
        foreach (var piece in pieces)
        {
            piece.GoesOn = piece.LastCharacter == _characters;
        }

        _pieces.Clear();
        Array.Clear(_current, 0, _current.Length);
        return pieces;
    }
}

/// <summary>The part of one script that one node of the flow graph writes.</summary>
/// <param name="identity">The reader's identity at its first character.</param>
/// <param name="depth">How many languages are around the script.</param>
/// <param name="begins">The script's form if it begins here, or null if it began in an earlier node.</param>
internal sealed class ScriptPiece(long identity, int depth, ScriptForm? begins)
{
    public long Identity => identity;

    public int Depth => depth;

    public ScriptForm? Begins => begins;

    public StringBuilder Text { get; } = new();

    public List<ScriptMark> Marks { get; } = [];

    /// <summary>Whether the script is still open where the node ends.</summary>
    public bool GoesOn { get; set; }

    /// <summary>The count of the page's characters when text was last added.</summary>
    public int LastCharacter { get; set; }

    public void Mark(MarkKind kind, long markIdentity) => Marks.Add(new(kind, Text.Length, markIdentity));
}

/// <summary>Ties an offset in a script's text to the construct that the tracker saw there.</summary>
internal readonly record struct ScriptMark(MarkKind Kind, int Offset, long Identity);

internal enum MarkKind
{
    /// <summary>Right after an opening quote, or after the '}' that resumes a template literal.</summary>
    StringStart,

    /// <summary>Right after a closing quote, or after a template literal's "${".</summary>
    StringEnd,

    /// <summary>Before a value in a string.</summary>
    ValueInString,

    /// <summary>Before a value that is an expression of its own.</summary>
    BareValue,

    /// <summary>One or two characters after a '/' that the parser must confirm as a regular expression.</summary>
    LikelyRegex,

    /// <summary>At the end of a <c>javascript:</c> URL that is all of an attribute of the page itself.</summary>
    AttributeEnd,
}
