using System.ComponentModel;
using System.Runtime.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Rendering;
using ViewEngine.Views;
using ViewEngine.Writing;

namespace ViewEngine.CompilerServices;

/// <summary>What a compiled template writes to. For generated code, which relies on these names in every back end.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TemplateOutput
{
    private static readonly OutputSite InText = new("", 1, 1, "TextInHtml");

    private readonly RenderContext _context;
    private readonly ChunkBuffer _buffer;
    private readonly Stack<(ChunkPosition Start, HeldText? Held)> _captures = new();
    private (ChunkPosition Start, ChunkPosition End, Fragment Content)? _foreign;

    internal TemplateOutput(RenderContext context, ChunkBuffer buffer)
    {
        _context = context;
        _buffer = buffer;
        Writer = new(buffer);
    }

    /// <summary>Whether a loop should call <see cref="FlushAsync"/>: to send what has gathered, or to notice a cancellation.</summary>
    public bool ShouldFlush
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _buffer.Length >= _context.FlushAt || _context.CancellationToken.IsCancellationRequested;
    }

    internal SiteWriter Writer { get; }

    /// <summary>The application's rules, kept here so that a write without any need not look for them.</summary>
    internal Policy.Rule? Rules { get; set; }

    /// <summary>The kind of the templates that write here.</summary>
    internal OutputKind Kind
    {
        get;
        set => (field, _buffer.Background) = (value, value.Authored);
    } = OutputKind.Html;

    /// <summary>Sends what has gathered, unless a layout or a capture still needs it.</summary>
    public ValueTask FlushAsync() => _context.FlushAsync();

    /// <summary>Writes the author's text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Text(ReadOnlySpan<byte> utf8) => _buffer.AppendAuthored(utf8);

    /// <summary>Writes a string.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Value(OutputSite site, string? value)
    {
        if (site.TableFor(value, Rules) is { } table)
        {
            _buffer.AppendEscaped(value, table, site.State);
        }
        else
        {
            Writer.Write(site, value);
        }
    }

    /// <summary>Writes characters.</summary>
    public void Value(OutputSite site, ReadOnlySpan<char> value) => Writer.Chain.WriteValue(site, value);

    /// <summary>Writes a value without boxing it.</summary>
    public void Value<T>(OutputSite site, T value)
    {
        if (!typeof(T).IsValueType)
        {
            Value(site, (object?)value);
        }
        else if (site.IsClearOf(Rules) && PlainNumbers.TrySplit(value, site, out var number))
        {
            _buffer.AppendNumber(number, site.State);
        }
        else
        {
            Writer.Write(site, value);
        }
    }

    /// <summary>Writes a nullable value without boxing it.</summary>
    public void Value<T>(OutputSite site, T? value)
        where T : struct
    {
        if (value is { } present)
        {
            Value(site, present);
        }
        else
        {
            Value(site, (string?)null);
        }
    }

    /// <summary>Writes a value by its type at run time.</summary>
    public void Value(OutputSite site, object? value)
    {
        bool inText = site.Chain == InText.Chain && site.WhenEmpty is null;
        switch (value)
        {
            case string text:
                Value(site, text);
                break;
            case HtmlString { Value: "" } when inText:
                break;
            case Fragment fragment when inText && fragment.Buffer.Background == _buffer.Background:
                _buffer.AppendUnchanged(fragment.Buffer);
                break;
            case HelperResult helper:
                Value(site, Capture(helper));
                break;
            default:
                Writer.Write(site, value);
                break;
        }
    }

    /// <summary>Adds the author's text to a URL or name that waits to be judged.</summary>
    /// <param name="source">The text as the template has it.</param>
    /// <param name="seen">The text as the browser will see it.</param>
    public void Hold(string source, string seen) => Writer.Chain.Held.AddAuthored(source, seen);

    /// <summary>Judges and writes the held URL or name.</summary>
    /// <param name="tail">The end of it that the template writes next, as the browser will see it.</param>
    public void Release(string tail) => Writer.Chain.Release(tail);

    /// <summary>Remembers a value that is about to be turned into text, and returns it.</summary>
    public T Note<T>(T value)
    {
        Writer.Note(value);
        return value;
    }

    /// <summary>Writes the render's Content-Security-Policy nonce as an attribute, if it has one.</summary>
    public void Nonce()
    {
        if (_context.Settings.Options.Nonce is { Length: > 0 } nonce)
        {
            Text(" nonce=\""u8);
            _buffer.AppendEscaped(nonce, HtmlEncoders.Entities, EncodingState.AuthoredHtml);
            Text("\""u8);
        }
    }

    /// <summary>Starts to collect output instead of sending it.</summary>
    public void BeginCapture()
    {
        var held = Writer.Chain.Held.IsOpen ? Writer.Chain.Held : null;
        _captures.Push((_buffer.Position, held));
        _context.Holds++;
        if (held is not null)
        {
            Writer.Chain.Held = new();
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
        // A partial of another kind that is all of the capture is encoded for where the capture goes, and not twice.
        if (_foreign is var (start, end, content) && start == _captures.Peek().Start && end == _buffer.Position)
        {
            AbandonCapture();
            return content;
        }

        return new(_buffer.Cut(Pop()));
    }

    /// <summary>Ends a capture and drops what it collected.</summary>
    public void AbandonCapture() => _buffer.Truncate(Pop());

    /// <summary>Writes a value as at the start of the template: in HTML, as element text.</summary>
    public void Append(object? value)
    {
        if (value is not null)
        {
            Value(Kind.Start, value);
        }
    }

    /// <summary>Writes the output of a partial or section that may be of another kind.</summary>
    internal void AppendForeign(Fragment content)
    {
        var start = _buffer.Position;
        Append(content);
        _foreign = _captures.Count > 0 && content.Buffer.Background != _buffer.Background ? (start, _buffer.Position, content) : null;
    }

    internal Fragment Capture(HelperResult helper)
    {
        if (helper.Kind != Kind)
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

    internal void Reset()
    {
        _captures.Clear();
        (_foreign, Kind) = (null, OutputKind.Html);
        Writer.Reset();
    }

    private ChunkPosition Pop()
    {
        var (start, held) = _captures.Pop();
        _foreign = null;
        Writer.Chain.Held.Clear();
        Writer.Chain.Held = held ?? Writer.Chain.Held;
        _context.Holds--;
        return start;
    }
}
