using System.Text;

namespace ViewEngine.Compiler.Razor;

/// <summary>
/// Writes <see cref="Markers"/> and collects their <see cref="Pieces"/>. Adjacent text is joined into one literal.
/// Literals and values with no code between them are a run, in which each piece knows the next.
/// </summary>
internal abstract class MarkerWriter
{
    private readonly List<Piece> _pieces = [];

    // The literal that is being gathered, and the value before it in its run.
    private readonly StringBuilder _text = new();
    private List<(int Offset, SourcePosition Position)> _origins = [];
    private ValuePiece? _lastValue;

    // The virtual text that the gathered text goes on from.
    private string _virtualText = "";

    /// <summary>What the markers stand for, by their numbers.</summary>
    public IReadOnlyList<Piece> Pieces => _pieces;

    /// <summary>Adds a marker or a part of one, which does not end the run.</summary>
    protected abstract void AddMarkerCode(string code);

    /// <param name="text">The author's text.</param>
    /// <param name="origin">Where it starts in the template, if that is known.</param>
    protected void AddText(string text, SourcePosition? origin)
    {
        if (origin is { } position && text.Length > 0)
        {
            _origins.Add((_text.Length, position));
        }

        _text.Append(text);
    }

    /// <summary>Adds text that the trackers read and that is not written. It is part of the run.</summary>
    protected LiteralPiece AddVirtualText(string text, SourcePosition origin)
    {
        var before = AddGatheredText();
        AddText(text, origin);
        var literal = AddLiteral(nextValue: null, isVirtual: true);
        before?.NextVirtual = literal;
        return literal;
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

    /// <summary>Adds a value to the run.</summary>
    /// <param name="piece">The value. Its lead must have been added as text.</param>
    /// <param name="addExpression">Adds the author's expression.</param>
    protected void AddValue(ValuePiece piece, Action addExpression) => AddValueMarker(
        piece,
        () => AddCall($"{Markers.Value}({Register(piece)},", piece.Position, addExpression));

    /// <summary>Evaluates an expression into a local, for code that decides what to write.</summary>
    /// <returns>The local's name, and an action that writes its value.</returns>
    protected (string Local, Action Write) KeepValue(SourcePosition location, Action addExpression)
    {
        var piece = new ValuePiece(location);
        int number = Register(piece);
        string local = $"__value{number}";
        EndRun();
        AddCall($"var {local} = {Markers.Keep}({number},", location, addExpression);

        string marker = $"{LineDirectives.At(location)}{Markers.Value}({number}, {local});{LineDirectives.Hidden}";
        return (local, () => AddValueMarker(piece, () => AddMarkerCode(marker)));
    }

    /// <summary>
    /// Adds an attribute that has one value and nothing else. As in stock Razor, <c>checked="@x"</c> is left out for
    /// null and false, and gives <c>checked="checked"</c> for true.
    /// </summary>
    /// <param name="local">The local that the value is in.</param>
    /// <param name="addWithName">Adds the attribute with its name for a value.</param>
    /// <param name="addWithValue">Adds the attribute with its value.</param>
    protected void AddConditionalAttribute(string local, Action addWithName, Action addWithValue)
    {
        AddCode($"if ((object){local} is true) {{");
        addWithName();
        AddCode($"}} else if ((object){local} is not (null or false)) {{");
        addWithValue();
        AddCode("}");
    }

    protected void EndRun()
    {
        AddGatheredText();
        _lastValue = null;
        _virtualText = "";
    }

    private void AddValueMarker(ValuePiece value, Action addMarker)
    {
        // Every value has a literal before it, if only an empty one, where the engine can add a quote.
        AddLiteral(nextValue: value);
        addMarker();
        _lastValue = value;
    }

    /// <summary>
    /// Adds a call whose last argument is the author's expression. The statement starts and ends at the expression's
    /// location too, since a stack trace names the statement.
    /// </summary>
    private void AddCall(string upToArgument, SourcePosition location, Action addExpression)
    {
        AddMarkerCode(LineDirectives.At(location) + upToArgument);
        addExpression();
        AddMarkerCode($"{LineDirectives.At(location)});{LineDirectives.Hidden}");
    }

    /// <returns>The number by which a marker names the piece.</returns>
    private int Register(Piece piece)
    {
        _pieces.Add(piece);
        return _pieces.Count - 1;
    }

    private LiteralPiece? AddGatheredText() => _text.Length > 0 ? AddLiteral(nextValue: null) : null;

    private LiteralPiece AddLiteral(ValuePiece? nextValue, bool isVirtual = false)
    {
        var literal = new LiteralPiece(_text.ToString(), _origins) { NextValue = nextValue, IsVirtual = isVirtual };
        _lastValue?.NextLiteral = literal;
        _lastValue = null;
        nextValue?.Preceding = _virtualText + literal.Text;
        _virtualText = isVirtual ? literal.Text : "";
        _origins = [];
        _text.Clear();
        AddMarkerCode($"{Markers.Literal}({Register(literal)});");
        return literal;
    }
}
