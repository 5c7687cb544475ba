using System.Net;
using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Shared;

namespace ViewEngine.Writing;

/// <summary>Takes text through a site's encoders to the appender, holding it where it must be judged whole.</summary>
internal sealed partial class ChainWriter(EncodedAppender appender)
{
    private readonly TextBuffer _first = new();
    private readonly TextBuffer _second = new();

    public EscapingOptions Options { get; set; } = new();

    /// <summary>The URL or name that is waiting for its end. A capture sets it aside, since it may hold URLs of its own.</summary>
    public HeldText Held { get; set; } = new();

    /// <summary>Why the output cannot go on: a write failed half way, so its context is no longer known.</summary>
    public TemplateException? Failure { get; set; }

    /// <summary>The state of the author's text, whose language is that of the template.</summary>
    public EncodingState Authored => (appender as ChunkBuffer)?.Background ?? EncodingState.AuthoredHtml;

    /// <summary>Records that what was written as source holds values, without saying where.</summary>
    public void NoteValues() => appender.AppendEncoded("", EncodingState.Value);

    /// <summary>Writes content that is source for the place already, and keeps its chunks.</summary>
    public void WriteUnchanged(ChunkBuffer content, string suffix)
    {
        appender.Append(content, null);
        appender.AppendEncoded(suffix, Authored);
    }

    public void Reset()
    {
        Failure = null;
        Held.Clear();
        _first.Trim();
        _second.Trim();
    }

    /// <summary>Writes untrusted text.</summary>
    public void WriteValue(OutputSite site, ReadOnlySpan<char> text, ValueKind kind = ValueKind.Text)
    {
        if (Admits(site, Policy.ValueTrust.None, text))
        {
            WriteAdmitted(site, text, kind);
        }
    }

    private void WriteAdmitted(OutputSite site, ReadOnlySpan<char> text, ValueKind kind)
    {
        var chain = site.Chain;
        if (text.IsEmpty && site.WhenEmpty is { } filler)
        {
            WriteEncoded(site, filler);
        }
        else if (chain.Table is { } table)
        {
            appender.AppendEscaped(text, table, site.State);
        }
        else if (chain.First is AssembledEncoder assembled && (site.After is null || Options.OwnRules is not null || !assembled.Passes(text, site)))
        {
            Held.AddValue(site, text, kind);
            ReleaseIfWhole(site);
        }
        else if (chain.First is CheckedEncoder check && check.Check(text) is { } reason)
        {
            WriteBlocked(site, text, new(reason, check.Replacement));
        }
        else if (chain.First is AssembledEncoder or CheckedEncoder)
        {
            WriteEncoded(site, text);
        }
        else
        {
            Apply(site, chain.First, text, _first.Clear(), guardOnly: false);
            WriteEncoded(site, _first.Text);
        }
    }

    /// <summary>Writes a value that the site's first encoder is done with.</summary>
    public void WriteEncoded(OutputSite site, ReadOnlySpan<char> text)
    {
        if (site.Chain.OuterTable is { } table)
        {
            appender.AppendEscaped(text, table, site.State);
        }
        else
        {
            appender.AppendEncoded(Pass(site, site.Chain.Outer, text, guardOnly: false), site.State);
        }
    }

    public void WriteBlocked(OutputSite site, ReadOnlySpan<char> text, Refusal refusal)
    {
        if (Report(site, refusal.Reason))
        {
            WriteEncoded(site, refusal.Replacement);
        }
        else
        {
            WriteUnchecked(site, text);
        }
    }

    /// <summary>Writes text that is trusted in the language at the start of <paramref name="chain"/>.</summary>
    public void WriteTrusted(OutputSite site, EncoderChain chain, string text) =>
        WriteSource(site, Pass(site, chain.Outer, text, guardOnly: false), text);

    /// <summary>Writes text that is source at every level, changing only what would close a container.</summary>
    public void WriteRaw(OutputSite site, EncoderChain chain, string source)
    {
        bool inAttribute = chain.Last.Place == Place.MarkupText;
        string seen = inAttribute ? WebUtility.HtmlDecode(source) : source;
        if (inAttribute && chain.HasQuotes)
        {
            // "&#39;" is a quote by the time the script sees it, so the guards must see it as one too.
            WriteSource(site, chain.Last.Encode(Pass(site, chain, seen, guardOnly: true, skipLast: true).ToString()), seen);
        }
        else
        {
            WriteSource(site, Pass(site, chain, source, guardOnly: true), seen);
        }
    }

    /// <summary>Writes buffered content. Its states decide for the first encoder; each one after that is a new layer.</summary>
    public void WriteChunks(OutputSite site, ChunkBuffer content)
    {
        if (content.Length == 0 && site.WhenEmpty is { } filler)
        {
            WriteEncoded(site, filler);
            return;
        }

        if (site.Chain.First is HtmlEncoders.PreformattedEncoder && content.Utf8.Span is [(byte)'\n', ..] && content.GetChunks()[0].State.IsValue)
        {
            WriteEncoded(site, "\n");
        }

        var layer = content;
        for (var chain = site.Chain; chain is not null; chain = chain.Outer)
        {
            var next = new ChunkBuffer { IgnoreEncodingState = chain != site.Chain };
            if (chain.First is ScriptValueEncoder)
            {
                next.AppendEncoded("\"", EncodingState.Authored(ContentLanguage.JavaScript));
                next.Append(layer, ScriptEncoders.DoubleQuoted);
                next.AppendEncoded("\"", EncodingState.Authored(ContentLanguage.JavaScript));
            }
            else
            {
                next.Append(layer, chain.First);
            }

            DisposeUnless(layer, content);
            layer = next;
        }

        appender.Append(layer, null);
        DisposeUnless(layer, content);
    }

    /// <summary>Judges the held text, which ends with <paramref name="tail"/>, and writes it.</summary>
    /// <param name="tail">The author's text that ends it, which the caller writes.</param>
    public void Release(string tail)
    {
        var held = Held;
        try
        {
            held.AddAuthored("", tail);
            var refusal = held.IsOpen ? ((AssembledEncoder)held.Site.Chain.First).Assemble(held, Options) : null;
            WriteHeld(held, refusal);
        }
        catch (TemplateException exception)
        {
            Failure = exception;
            throw;
        }
        finally
        {
            held.Clear();
        }
    }

    private void Apply(OutputSite site, ContentEncoder encoder, ReadOnlySpan<char> text, TextBuffer output, bool guardOnly)
    {
        Options.Observer?.Invoke(site, text);
        try
        {
            if (guardOnly)
            {
                encoder.Guard(text, output);
            }
            else
            {
                encoder.Encode(text, output);
            }
        }
        catch (UnwritableException exception)
        {
            throw site.Error(MediaCodes.UnwritableCharacter, exception.Message);
        }
    }

    private static void DisposeUnless(ChunkBuffer layer, ChunkBuffer callers)
    {
        if (layer != callers)
        {
            layer.Dispose();
        }
    }

    private void WriteHeld(HeldText held, Refusal? refusal)
    {
        string? replacement = refusal is { } found && Report(held[found.FirstPiece].Site ?? held.Site, found.Reason) ? found.Replacement : null;
        for (int index = 0; index < held.Count; index++)
        {
            if (held[index].Site is not { } site)
            {
                appender.AppendEncoded(held.OutputOf(index), Authored);
            }
            else if (refusal is null || index < refusal.Value.FirstPiece)
            {
                WriteEncoded(site, held.OutputOf(index));
            }
            else if (replacement is null)
            {
                WriteUnchecked(site, held.OutputOf(index));
            }
            else
            {
                // The first value gives way to the replacement, and the others go with it.
                WriteEncoded(site, replacement);
                replacement = "";
            }
        }
    }

    private void WriteSource(OutputSite site, ReadOnlySpan<char> source, string seen)
    {
        if (source.IsEmpty && site.WhenEmpty is { } filler)
        {
            WriteEncoded(site, filler);
        }
        else if (site.Chain.First is AssembledEncoder)
        {
            Held.Open(site);
            Held.AddAuthored(source, seen);
            ReleaseIfWhole(site);
        }
        else
        {
            appender.AppendEncoded(source, Authored);
            if (source is [.., var last] && char.IsHighSurrogate(last) && appender is ChunkBuffer buffer)
            {
                buffer.Flush();
            }
        }
    }

    private void ReleaseIfWhole(OutputSite site)
    {
        if (site.After is { } after)
        {
            Release(after);
        }
    }

    /// <summary>Report-only mode: as stock Razor, which HTML-encodes once.</summary>
    private void WriteUnchecked(OutputSite site, ReadOnlySpan<char> text) =>
        WriteEncoded(site, site.Chain.OuterTable?.Keeps("<") == false ? text : HtmlEncoders.Entities.Escape(text.ToString()));

    /// <returns>Whether the value is to be replaced.</returns>
    private bool Report(OutputSite site, string reason)
    {
        var action = Options.BlockedValues;
        string verb = action == BlockedValueAction.ReportOnly ? "would be" : "was";
        var diagnostic = site.Describe(DiagnosticCodes.BlockedValue, $"A value {verb} blocked: {reason}.");
        if (action == BlockedValueAction.Throw)
        {
            throw Failure = new TemplateException(diagnostic);
        }

        Options.Warn(diagnostic);
        return action != BlockedValueAction.ReportOnly;
    }

    private ReadOnlySpan<char> Pass(OutputSite site, EncoderChain? chain, ReadOnlySpan<char> text, bool guardOnly, bool skipLast = false)
    {
        // The input may be in the first buffer, so the second is filled first.
        for (var output = _second; chain is not null && !(skipLast && chain.Outer is null); chain = chain.Outer)
        {
            Apply(site, chain.First, text, output.Clear(), guardOnly);
            text = output.Text;
            output = output == _first ? _second : _first;
        }

        return text;
    }
}
