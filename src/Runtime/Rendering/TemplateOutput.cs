using System.ComponentModel;
using System.Runtime.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Rendering;
using ViewEngine.Shared;
using ViewEngine.Views;
using ViewEngine.Writing;

namespace ViewEngine.CompilerServices;

/// <summary>
/// What a compiled template writes to. For generated code, which relies on these names in every back end.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class TemplateOutput
{
    private readonly RenderContext _context;
    private readonly ChunkBuffer _buffer;

    internal TemplateOutput(RenderContext context, ChunkBuffer buffer)
    {
        _context = context;
        _buffer = buffer;
        Writer = new(buffer);
    }

    /// <summary>
    /// Whether a loop should call <see cref="FlushAsync"/>: to send what has gathered, or to notice a cancellation.
    /// </summary>
    public bool ShouldFlush
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _buffer.Length >= _context.FlushAt || _context.CancellationToken.IsCancellationRequested;
    }

    internal SiteWriter Writer { get; }

    /// <summary>The application's rules, kept here so that a write without any need not look for them.</summary>
    internal Policy.Rule? Rules { get; set; }

    /// <summary>The choice of <see cref="EscapingOptions.StockCompatible"/>, kept here for the same reason.</summary>
    internal bool IsStockCompatible { get; set; }

    /// <summary>Whether a value's braces are defused, kept here for the same reason.</summary>
    internal bool Defuses { get; set; }

    /// <summary>The language of the templates that write here.</summary>
    internal OutputLanguage Language
    {
        get;
        set
        {
            field = value;
            _buffer.Background = value.Authored;
        }
    } = OutputLanguages.Html;

    /// <summary>Sends what has gathered, unless a layout or a capture still needs it.</summary>
    public ValueTask FlushAsync() => _context.FlushAsync();

    /// <summary>Ends a loop that cannot wait for <see cref="FlushAsync"/>, if the render is to stop.</summary>
    public void ThrowIfStopped()
    {
        _context.CancellationToken.ThrowIfCancellationRequested();
        _context.ThrowIfFailed();
    }

    /// <summary>Writes the author's text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Text(ReadOnlySpan<byte> utf8) => _buffer.AppendAuthored(utf8);

    /// <summary>Writes a string.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Value(OutputSite site, string? value)
    {
        if (site.TableFor(value, Rules, IsStockCompatible) is { } table && !(Defuses && value.AsSpan().Contains('{')))
        {
            _buffer.AppendEscaped(value, table, site.State);
        }
        else
        {
            Writer.Write(site, value);
        }
    }

    /// <summary>Writes characters.</summary>
    public void Value(OutputSite site, ReadOnlySpan<char> value) => Writer.ChainWriter.WriteValue(site, value);

    /// <summary>Writes a value without boxing it.</summary>
    public void Value<T>(OutputSite site, T value)
    {
        if (!typeof(T).IsValueType)
        {
            Value(site, (object?)value);
        }
        else if (PlainNumbers.TrySplit(value, site, Rules, out var number))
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
        bool inText = site.Chain == StartSites.Html.Chain && site.WhenEmpty is null;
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
    public void Hold(string source, string seen) => Writer.ChainWriter.Held.AddAuthored(source, seen);

    /// <summary>Judges and writes the held URL or name.</summary>
    /// <param name="tail">The end of it that the template writes next, as the browser will see it.</param>
    public void Release(string tail) => Writer.ChainWriter.Release(tail);

    /// <summary>Remembers a value that is about to be turned into text, and returns it.</summary>
    public T Note<T>(T value)
    {
        Writer.DataWriter.Note(value);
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

    /// <summary>Writes a value as at the start of the template: in HTML, as element text.</summary>
    public void Append(object? value)
    {
        if (value is null)
        {
            return;
        }

        // The author's own Write comes here, and may be called from anywhere.
        var site = Language == OutputLanguages.Html ? StartSites.Html : StartSites.Of(Language);
        var entry = BeginFunction(site);
        try
        {
            Value(site, value);
        }
        finally
        {
            EndFunction(ref entry);
        }
    }

    internal void Reset()
    {
        _captures.Clear();
        (UnseenEncoders, UnseenFailure) = (null, null);
        _embedded = null;
        Language = OutputLanguages.Html;
        Writer.Reset();
    }
}
