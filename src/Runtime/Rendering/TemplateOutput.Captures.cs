using ViewEngine.Escaping;
using ViewEngine.Views;
using ViewEngine.Writing;

namespace ViewEngine.CompilerServices;

// A capture takes what is written after it begins out of the buffer, to be encoded for another place.
public sealed partial class TemplateOutput
{
    private readonly Stack<OpenCapture> _captures = new();

    // The last partial in another language that was written during a capture, before it was encoded for this one.
    private (ChunkPosition Start, ChunkPosition End, Fragment Content)? _embedded;

    /// <summary>Starts to collect output instead of sending it.</summary>
    public void BeginCapture()
    {
        var held = Writer.ChainWriter.Held.IsOpen ? Writer.ChainWriter.Held : null;
        _captures.Push(new(_buffer.Position, held, UnseenEncoders, UnseenFailure));
        UnseenEncoders = null;
        _context.Retainers++;
        if (held is not null)
        {
            Writer.ChainWriter.Held = new();
        }
    }

    /// <summary>Ends a capture and writes what it collected, if anything, at <paramref name="site"/>.</summary>
    /// <returns>Whether there was anything.</returns>
    public bool EndCapture(OutputSite site)
    {
        if (_buffer.Position == _captures.Peek().Start)
        {
            AbandonCapture();
            return false;
        }

        Value(site, EndCapture());
        return true;
    }

    /// <summary>Ends a capture and returns what it collected.</summary>
    public Fragment EndCapture()
    {
        // A partial in another language that is all of the capture is encoded once, for where the capture goes.
        if (_embedded is var (start, end, content) && start == _captures.Peek().Start && end == _buffer.Position)
        {
            AbandonCapture();
            return content;
        }

        return new(_buffer.Cut(Pop()));
    }

    /// <summary>Ends a capture and drops what it collected.</summary>
    public void AbandonCapture()
    {
        UnseenFailure = _captures.Peek().UnseenFailure;
        _buffer.Truncate(Pop());
    }

    /// <summary>Writes the output of a partial or section that may be in another language.</summary>
    internal void AppendFromAnyLanguage(Fragment content)
    {
        var start = _buffer.Position;
        Append(content);
        bool isOtherLanguage = content.Buffer.Background != _buffer.Background;
        _embedded = isOtherLanguage && _captures.Count > 0 ? (start, _buffer.Position, content) : null;
    }

    internal Fragment Capture(HelperResult helper)
    {
        if (helper.Language != Language)
        {
            return helper.Render();
        }

        BeginCapture();
        try
        {
            helper.Run(_context);
        }
        catch
        {
            AbandonCapture();
            throw;
        }

        return EndCapture();
    }

    private ChunkPosition Pop()
    {
        var (start, held, unseenEncoders, _) = _captures.Pop();
        UnseenEncoders = unseenEncoders;
        _embedded = null;
        Writer.ChainWriter.Held.Clear();
        Writer.ChainWriter.Held = held ?? Writer.ChainWriter.Held;
        _context.Retainers--;
        return start;
    }

    /// <summary>How the output stood when a capture began.</summary>
    private readonly record struct OpenCapture(
        ChunkPosition Start,
        HeldPieces? Held,
        string? UnseenEncoders,
        Exception? UnseenFailure);
}
