using System.Text;
using ViewEngine.Compiler.Contexts.Script;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts;

/// <summary>
/// What transitions need besides the context. Some meanings show only after the value that they concern, as with
/// <c>&lt;link href="@x" rel="stylesheet"&gt;</c>: such a fact is learnt in one pass and known in the next.
/// </summary>
internal sealed class Reader(CompilerOptions options)
{
    public const int DeepestLanguage = 12;

    private const int DepthBits = 8;

    /// <summary>The script is in a URL, which is in an attribute.</summary>
    private const int DepthOfScriptUrl = 2;

    private static readonly LostContext TooDeep = new(
        DiagnosticCodes.NestedTooDeeply,
        $"Languages nest more than {DeepestLanguage} deep here. Move the inner code into a function or a file.");

    private readonly HashSet<long> _facts = [];
    private int _depth;
    private int _lowestPosition;

    public CompilerOptions Options => options;

    /// <summary>A number that is different for each character and value of the template.</summary>
    public int Position { get; set; }

    /// <summary>Whether the character is one that the engine adds.</summary>
    public bool IsEngineText { get; set; }

    /// <summary>Whether the character is only read, and a tag helper writes it.</summary>
    public bool IsVirtualText { get; set; }

    /// <summary>The author's part of a held URL or name, as the browser will see it.</summary>
    public StringBuilder Seen { get; } = new();

    public int FactCount => _facts.Count;

    /// <summary>How many languages are around the one that is reading.</summary>
    public int Depth => _depth;

    /// <summary>What writes down the scripts for their analysis, if they are to be analysed.</summary>
    public ScriptRecorder? Recorder { get; set; }

    public ScriptFacts ScriptFacts { get; } = new();

    /// <summary>Names the construct that starts at this character, at this depth of languages. It is never 0.</summary>
    public long Identity => ((long)Position << DepthBits) + _depth;

    /// <summary>The position in an identity.</summary>
    public static int PositionOf(long identity) => (int)(identity >> DepthBits);

    /// <summary>Gives the first of some unused positions, for reading text that is no part of the page.</summary>
    public int BorrowPositions(int count) => _lowestPosition -= count + 1;

    /// <summary>Notes the one fact that a construct can have, such as that a link loads a style sheet.</summary>
    public void Learn(long identity) => _facts.Add(identity);

    public bool Knows(long identity) => _facts.Contains(identity);

    /// <summary>
    /// Begins a nested script before its first character. Otherwise it would begin in each of the C# branches that it
    /// starts with, and each would be analysed as a script of its own.
    /// </summary>
    public Context? Open(Context? inner)
    {
        _depth++;
        inner = inner is ScriptContext script ? script.Begin(this) : inner;
        _depth--;
        return inner;
    }

    /// <summary>Tells the recorder that a quote ends the attribute around a <c>javascript:</c> URL.</summary>
    public void MarkEndOfScriptUrl()
    {
        // Nothing can be added before a quote that a tag helper writes, or that is an escape in a nested document.
        if (_depth == 0 && !IsVirtualText)
        {
            _depth = DepthOfScriptUrl;
            ScriptContext.Mark(MarkKind.AttributeEnd, this);
            _depth = 0;
        }
    }

    /// <summary>Passes decoded text to a nested language.</summary>
    public Context Pass(Context inner, string text)
    {
        foreach (char character in text)
        {
            inner = Pass(inner, character);
        }

        return inner;
    }

    public Context Pass(Context inner, char character)
    {
        if (_depth >= DeepestLanguage)
        {
            return TooDeep;
        }

        _depth++;
        inner = inner.Next(character, this);
        _depth--;
        return inner;
    }

    /// <summary>Asks a nested language for the encoders of a value.</summary>
    public Placement PlaceValue(Context inner, Surroundings surroundings)
    {
        _depth++;
        var placement = inner.PlaceValue(surroundings, this);
        _depth--;
        return placement;
    }
}
