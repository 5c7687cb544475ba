using System.Text;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts;

/// <summary>
/// What transitions need besides the context. Some meanings show only after the value that they concern, as with
/// <c>&lt;link href="@x" rel="stylesheet"&gt;</c>: such a fact is learnt in one pass and known in the next.
/// </summary>
internal sealed class Reader(CompilerOptions options)
{
    private const int DeepestLanguage = 12;

    private static readonly LostContext TooDeep = new(
        DiagnosticCodes.NestedTooDeeply,
        $"Languages nest more than {DeepestLanguage} deep here. Move the inner code into a function or a file.");

    private readonly HashSet<long> _facts = [];
    private int _depth;

    public CompilerOptions Options => options;

    /// <summary>A number that is different for each character and value of the template.</summary>
    public int Position { get; set; }

    /// <summary>Whether the character is one that the engine adds.</summary>
    public bool IsEngineText { get; set; }

    /// <summary>The author's part of a held URL or name, as the browser will see it.</summary>
    public StringBuilder Seen { get; } = new();

    public int FactCount => _facts.Count;

    /// <summary>Names the construct that starts at this character, at this depth of languages. It is never 0.</summary>
    public long Identity => ((long)Position << 8) + _depth;

    /// <summary>Notes the one fact that a construct can have, such as that a string is markup.</summary>
    public void Learn(long identity) => _facts.Add(identity);

    public bool Knows(long identity) => _facts.Contains(identity);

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
