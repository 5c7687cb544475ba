using System.ComponentModel;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Razor;
using ViewEngine.AspNetCore.Buffering;
using ViewEngine.AspNetCore.Views;
using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Policy;
using ViewEngine.Writing;

namespace ViewEngine.AspNetCore.CompilerServices;

/// <summary>
/// What a compiled MVC view writes to: <see cref="TemplateOutput"/> over MVC's current writer. For generated code.
/// </summary>
/// <param name="page">The view, which may have any base class.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class ViewOutput(RazorPageBase page)
{
    private const int TextsBetweenChecks = 1024;

    private PageOverrides _overrides = PageOverrides.Of(page.GetType());
    private ViewPolicy? _policy;
    private PendingWrites? _pending;
    private int _texts;
    private string _lastText = "";

    // Two, since a loop goes back and forth between its own buffer and those of its tag helpers.
    private TextWriter? _marked;
    private TextWriter? _markedBefore;

    // Borrowed for one write, and kept only while a URL is held, a value is noted or a write has failed.
    private ViewAppender? _appender;

    private ViewPolicy Policy => _policy ??= ViewPolicy.Of(page.ViewContext.HttpContext);

    private PendingWrites Pending => _pending ??= new();

    private SiteWriter Writer
    {
        get
        {
            _appender ??= ViewAppender.Rent(page, Policy.Escaping);
            _appender.Chunks = _chunks;
            _appender.LastText = _chunks is null ? _lastText : "";
            return _appender.Writer;
        }
    }

    /// <summary>Writes the author's text.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Text(string text)
    {
        _appender?.ThrowIfFailed();
        if (_chunks?.TryWrite(page.ViewContext.Writer, text) != true)
        {
            page.WriteLiteral(text);
            _lastText = text;
        }

        CountText();
    }

    /// <inheritdoc cref="TemplateOutput.Hold" />
    public void Hold(string source, string seen) => Writer.ChainWriter.Held.AddAuthored(source, seen);

    /// <inheritdoc cref="TemplateOutput.Release" />
    public void Release(string tail)
    {
        Writer.ChainWriter.Release(tail);
        EndWrite();
    }

    /// <inheritdoc cref="TemplateOutput.Note" />
    public T Note<T>(T value)
    {
        Writer.DataWriter.Note(value);
        return value;
    }

    /// <inheritdoc cref="TemplateOutput.BeginCapture" />
    public void BeginCapture()
    {
        Pending.Captures.Push((_appender, _lastText));
        _appender = null;
        page.StartTagHelperWritingScope(null!);
    }

    /// <inheritdoc cref="TemplateOutput.EndCapture(OutputSite)" />
    public bool EndCapture(OutputSite site)
    {
        var content = Read(site, EndCapture());
        if (content is { Kind: ValueKind.HelperHtml, Text: "" })
        {
            return false;
        }

        WriteContent(site, content);
        return true;
    }

    /// <inheritdoc cref="TemplateOutput.EndCapture()" />
    public IHtmlContent EndCapture()
    {
        _appender?.ThrowIfFailed();
        (_appender, _lastText) = Pending.Captures.Pop();
        return page.EndTagHelperWritingScope();
    }

    /// <inheritdoc cref="TemplateOutput.AbandonCapture" />
    public void AbandonCapture() => EndCapture();

    /// <summary>Writes the request's Content-Security-Policy nonce as an attribute, if it has one.</summary>
    public void Nonce()
    {
        if (Policy.NonceFor(page.ViewContext.HttpContext) is { } nonce)
        {
            page.WriteLiteral($" nonce=\"{Encoders.TextInHtmlAttribute.Encode(nonce)}\"");
        }
    }

    /// <summary>Notes that the current writer contains a value, and returns it.</summary>
    public TextWriter MarkValues()
    {
        var output = page.Output;
        if (_chunks?.TryMarkValues(output) != true && output != _marked && output is not AttributeWriter)
        {
            if (output != _markedBefore)
            {
                WriteOwnContent(ValueMark.Instance);
            }

            (_marked, _markedBefore) = (output, _marked);
        }

        return output;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CountText()
    {
        if (++_texts % TextsBetweenChecks == 0)
        {
            // MVC buffers the whole page, so nothing else would notice that nobody waits for it.
            page.ViewContext.HttpContext.RequestAborted.ThrowIfCancellationRequested();
        }
    }

    private void Write<T>(OutputSite site, T value)
    {
        MarkValues();
        Writer.Write(site, value);
        EndWrite();
    }

    private void WriteContent(OutputSite site, Content content)
    {
        if (content.ContainsValues)
        {
            MarkValues();
        }

        Writer.ContentWriter.Write(site, content);
        EndWrite();
    }

    private Content Read(OutputSite site, IHtmlContent content)
    {
        // A Razor delegate runs now and writes through this object, where it must not meet a URL that is held.
        var waiting = (_appender, _lastText);
        _appender = null;
        try
        {
            // A tag helper's own encoder may leave text as it is, which is only its affair in element text.
            var encoder = site.IsInElementText ? page.HtmlEncoder : UsualEncoder;
            encoder = Policy.Defuses ? new BraceMarker(encoder) : encoder;
            var rendered = AspNetCoreTypes.ReadHtml(content, content.WriteTo, encoder);
            return HelperContent.IsViewOutput(content) ? rendered with { Pieces = null } : rendered;
        }
        finally
        {
            (_appender, _lastText) = waiting;
        }
    }

    private void EndWrite()
    {
        _lastText = _appender?.LastText ?? _lastText;
        if (_appender?.TryReturn() == true)
        {
            _appender = null;
        }
    }

    /// <summary>What has begun and not ended. Few views need it, and each partial makes a new view.</summary>
    private sealed class PendingWrites
    {
        /// <summary>For each capture, what was set aside for it.</summary>
        public Stack<(ViewAppender? Appender, string LastText)> Captures => field ??= new();

        /// <summary>For each write by the page, what becomes of its output if that is being collected.</summary>
        public Stack<(OutputSite Site, Collected Collected)> PageWrites => field ??= new();
    }
}
