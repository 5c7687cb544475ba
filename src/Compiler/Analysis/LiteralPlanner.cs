using System.Text;
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Contexts.Html;

namespace ViewEngine.Compiler.Analysis;

/// <summary>Takes the author's text through the trackers, and adds or respells only what the next value needs.</summary>
internal sealed class LiteralPlanner
{
    private const int LongestDangling = 48;

    private readonly Reader _reader;
    private readonly bool _marksNonces;
    private readonly List<TextWrite> _writes = [];
    private readonly StringBuilder _source = new();
    private Context _context;
    private int? _leftTextAt;

    private LiteralPlanner(Context context, Reader reader, bool marksNonces)
    {
        (_context, _reader, _marksNonces) = (context, reader, marksNonces);
        reader.Seen.Clear();
    }

    /// <param name="context">The context before the text.</param>
    /// <param name="text">The text.</param>
    /// <param name="nextValue">The surroundings of the value that follows at once, if one does.</param>
    /// <param name="reader">A reader whose position is at the start of the text.</param>
    /// <param name="marksNonces">Whether to mark where a nonce belongs.</param>
    public static Outcome Plan(Context context, string text, Surroundings? nextValue, Reader reader, bool marksNonces)
    {
        int start = reader.Position;
        var planner = Run(respelt: null);

        // The respelt text is read again from the start, so a mistake here ends in a refusal and never in a hole.
        if (nextValue is { } surroundings
            && planner._context.DisarmBeforeValue(surroundings, reader) is { } dangling
            && text.LastIndexOf(dangling.Character) is >= 0 and var index
            && text.Length - index <= LongestDangling)
        {
            planner = Run((index, dangling.Source));
        }

        planner.EndWrite();
        return new(planner._context) { Writes = planner._writes, LeftTextAt = planner._leftTextAt };

        LiteralPlanner Run((int Index, string Source)? respelt)
        {
            var run = new LiteralPlanner(context, reader, marksNonces);
            for (int offset = 0; offset < text.Length;)
            {
                reader.Position = start + offset;
                run._leftTextAt = run._context.CanEnd ? offset : run._leftTextAt;
                offset += run.Read(text, offset, offset == respelt?.Index ? respelt.Value.Source : null);
            }

            reader.Position = start + text.Length;
            run.InsertBeforeValue(nextValue);
            return run;
        }
    }

    private int Read(string text, int offset, string? respelt)
    {
        var rewrite = respelt is null ? _context.RewriteAuthorText(text.AsSpan(offset)) : new Rewrite(respelt);
        if (rewrite is var (source, length))
        {
            Send(source);
            return length;
        }

        Send(text[offset]);
        return 1;
    }

    // One addition can call for another: a quote opens an attribute, whose language may want something of its own.
    private void InsertBeforeValue(Surroundings? nextValue)
    {
        _reader.IsEngineText = true;
        for (int round = 0; round < 4 && nextValue is { } surroundings && _context.InsertBeforeValue(surroundings, _reader) is { Length: > 0 } text; round++)
        {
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
        bool held = _context.IsHolding, takesNonce = _marksNonces && Nonces.BelongsBefore(_context, character);
        int seen = _reader.Seen.Length;
        _context = _context.Next(character, _reader);
        if (held && !_context.IsHolding)
        {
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

    private void EndWrite() => AddWrite(_context.IsHolding ? WriteKind.Hold : WriteKind.Text);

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
