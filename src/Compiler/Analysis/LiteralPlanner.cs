using System.Text;
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Contexts.Html;

namespace ViewEngine.Compiler.Analysis;

/// <summary>Takes the author's text through the trackers, and adds or replaces only what values need.</summary>
internal sealed class LiteralPlanner
{
    /// <summary>How far before a value a character can be disarmed.</summary>
    private const int FarthestDisarmed = 48;

    private const int MostInsertions = 4;

    private readonly Reader _reader;
    private readonly bool _marksNonces;
    private readonly List<TextWrite> _writes = [];
    private readonly StringBuilder _source = new();
    private Context _context;
    private int? _lastClosedAt;

    private LiteralPlanner(Context context, Reader reader, bool marksNonces)
    {
        (_context, _reader, _marksNonces) = (context, reader, marksNonces);
        reader.Seen.Clear();
        reader.Recorder?.Take();
    }

    /// <param name="context">The context before the text.</param>
    /// <param name="text">The text.</param>
    /// <param name="nextValue">The surroundings of the value that follows at once, if one does.</param>
    /// <param name="reader">A reader whose position is at the start of the text.</param>
    /// <param name="marksNonces">Whether to mark where a nonce belongs.</param>
    public static Outcome Plan(Context context, string text, Surroundings? nextValue, Reader reader, bool marksNonces)
    {
        int start = reader.Position;
        var planner = new LiteralPlanner(context, reader, marksNonces);
        planner.Read(text, start, nextValue, disarmed: null);

        // The changed text is read again from the start, so a mistake here ends in a refusal and never in a hole.
        if (planner.FindDisarmed(text, nextValue) is { } disarmed)
        {
            planner = new LiteralPlanner(context, reader, marksNonces);
            planner.Read(text, start, nextValue, disarmed);
        }

        planner.AddWrite(planner._context.IsHolding ? WriteKind.Hold : WriteKind.Text);
        return new(planner._context)
        {
            Writes = planner._writes,
            LastClosedAt = planner._lastClosedAt,
            Scripts = reader.Recorder?.Take() ?? [],
        };
    }

    private (int Offset, string Source)? FindDisarmed(string text, Surroundings? nextValue)
    {
        if (nextValue is null || _context.DisarmBeforeValue(nextValue.Value, _reader) is not { } replacement)
        {
            return null;
        }

        int offset = text.LastIndexOf(replacement.Character);
        return offset >= 0 && text.Length - offset <= FarthestDisarmed ? (offset, replacement.Source) : null;
    }

    private void Read(string text, int start, Surroundings? nextValue, (int Offset, string Source)? disarmed)
    {
        int offset = 0;
        while (offset < text.Length)
        {
            _reader.Position = start + offset;
            if (_context.CanEnd)
            {
                _lastClosedAt = offset;
            }

            var rewrite = offset == disarmed?.Offset
                ? new Rewrite(disarmed.Value.Source)
                : RewriteQuote(text[offset]) ?? _context.RewriteAuthorText(text.AsSpan(offset));
            if (rewrite is var (source, length))
            {
                Send(source);
                offset += length;
            }
            else
            {
                Send(text[offset]);
                offset++;
            }
        }

        _reader.Position = start + text.Length;
        if (nextValue is { } surroundings)
        {
            InsertBeforeValue(surroundings);
        }
    }

    private Rewrite? RewriteQuote(char character) =>
        character is '"' or '\'' && _reader.ScriptFacts.Rewrite(character, _reader.Position) is { } source
            ? new(source)
            : null;

    // One addition can call for another: a quote opens an attribute, whose language may want something of its own.
    private void InsertBeforeValue(Surroundings surroundings)
    {
        _reader.IsEngineText = true;
        for (int round = 0; round < MostInsertions; round++)
        {
            string text = _context.InsertBeforeValue(surroundings, _reader);
            if (text is "")
            {
                break;
            }

            Send(text);
        }

        _reader.IsEngineText = false;
    }

    private void Send(string text)
    {
        foreach (char character in text)
        {
            Send(character);
        }
    }

    private void Send(char character)
    {
        bool wasHolding = _context.IsHolding;
        bool takesNonce = _marksNonces && Nonces.BelongsBefore(_context, character);
        int seen = _reader.Seen.Length;
        _reader.Recorder?.CountCharacter();
        _context = _context.Next(character, _reader);
        if (wasHolding && !_context.IsHolding)
        {
            // What this character adds to the URL or name is judged with it, but its source is written after it.
            string tail = _reader.Seen.ToString(seen, _reader.Seen.Length - seen);
            _reader.Seen.Length = seen;
            AddWrite(WriteKind.Hold);
            _writes.Add(new(WriteKind.Release, Seen: tail));
        }

        if (takesNonce)
        {
            AddWrite(WriteKind.Text);
            _writes.Add(new(WriteKind.Nonce));
        }

        _source.Append(character);
    }

    private void AddWrite(WriteKind kind)
    {
        if (_source.Length > 0)
        {
            _writes.Add(new(kind, _source.ToString(), _reader.Seen.ToString()));
        }

        _source.Clear();
        _reader.Seen.Clear();
    }
}
