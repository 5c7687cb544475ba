using System.Text;
using Microsoft.AspNetCore.Razor.Language;
using Microsoft.AspNetCore.Razor.Language.Intermediate;

namespace ViewEngine.Compiler.Razor;

/// <summary>
/// Builds the nodes and <see cref="Pieces"/> that <see cref="OutputLowering"/> makes of a tree. Adjacent text is joined
/// into one literal. Literals and values with no code between them are a run, in which each piece knows the next.
/// </summary>
/// <param name="restore">Gives the author's text for a token's, where the parser was shown something else.</param>
internal abstract class MarkerWriter(Func<string, string> restore)
{
    private readonly List<Piece> _pieces = [];
    private List<IntermediateNode> _output = [];

    // The literal that is being gathered, and the value before it in its run.
    private readonly StringBuilder _text = new();
    private List<(int Offset, SourcePosition Position)> _origins = [];
    private ValuePiece? _lastValue;

    /// <summary>What the markers stand for, by their numbers.</summary>
    public IReadOnlyList<Piece> Pieces => _pieces;

    protected string Restore(string text) => restore(text);

    /// <summary>Replaces the children of <paramref name="parent"/> by what <paramref name="add"/> adds.</summary>
    protected void Replace(IntermediateNode parent, Action add)
    {
        var outer = _output;
        _output = [];
        add();
        EndRun();
        parent.Children.Clear();
        parent.Children.AddRange(_output);
        _output = outer;
    }

    /// <summary>Passes a node on to the back end as it is.</summary>
    protected void Keep(IntermediateNode node)
    {
        EndRun();
        _output.Add(node);
    }

    protected void AddText(string text, SourceSpan? source)
    {
        if (source is { FilePath: not null } span && text.Length > 0)
        {
            _origins.Add((_text.Length, LineDirectives.PositionOf(span)));
        }

        _text.Append(Restore(text));
    }

    /// <summary>Adds text that the trackers read and that is not written. It is part of the run.</summary>
    protected void AddVirtualText(string text, SourceSpan? source)
    {
        AddGatheredText();
        AddText(text, source);
        AddLiteral(nextValue: null, isVirtual: true);
    }

    /// <summary>Ends the run, and adds code if there is any.</summary>
    protected void AddCode(string code)
    {
        EndRun();
        if (code.Length > 0)
        {
            AddMarkerCode(code);
        }
    }

    /// <summary>Adds a marker or a part of one, which does not end the run.</summary>
    protected void AddMarkerCode(string code)
    {
        var token = new IntermediateToken { Kind = TokenKind.CSharp, Content = code };
        _output.Add(new CSharpCodeIntermediateNode { Children = { token } });
    }

    /// <summary>Adds a value to the run. <paramref name="addMarker"/> adds its code.</summary>
    protected void AddValueMarker(ValuePiece value, Action addMarker)
    {
        // Every value has a literal before it, if only an empty one, where the engine can add a quote.
        AddLiteral(nextValue: value);
        addMarker();
        _lastValue = value;
    }

    protected void EndRun()
    {
        AddGatheredText();
        _lastValue = null;
    }

    /// <returns>The number by which a marker names the piece.</returns>
    protected int Register(Piece piece)
    {
        _pieces.Add(piece);
        return _pieces.Count - 1;
    }

    private void AddGatheredText()
    {
        if (_text.Length > 0)
        {
            AddLiteral(nextValue: null);
        }
    }

    private void AddLiteral(ValuePiece? nextValue, bool isVirtual = false)
    {
        var literal = new LiteralPiece(_text.ToString(), _origins) { NextValue = nextValue, IsVirtual = isVirtual };
        _lastValue?.NextLiteral = literal;
        _lastValue = null;
        _origins = [];
        _text.Clear();
        AddMarkerCode($"{Markers.Literal}({Register(literal)});");
    }
}
