using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Policy;

namespace ViewEngine.Writing;

/// <summary>
/// Takes text through a site's encoders to the appender. Its other files hold the pieces of URLs and names, block
/// values, guard trusted source, write the expressions of scripts, defuse <c>{{</c>, and serve views that were written
/// for stock Razor.
/// </summary>
internal sealed partial class ChainWriter(EncodedAppender appender)
{
    // Each encoder reads one of these and writes the other.
    private readonly TextBuffer _first = new();
    private readonly TextBuffer _second = new();

    private enum Step
    {
        Encode,
        Guard,
    }

    public EscapingOptions Options { get; set; } = new();

    /// <summary>Why the output cannot go on: a write failed half way, so its context is no longer known.</summary>
    public TemplateException? Failure { get; set; }

    /// <summary>The language of the template that writes.</summary>
    public ContentLanguage Language => appender.Background.Language;

    public void Reset()
    {
        Failure = null;
        Held.Clear();
        _first.Trim();
        _second.Trim();
    }

    /// <summary>Writes untrusted text through all the encoders.</summary>
    public void WriteValue(OutputSite site, ReadOnlySpan<char> text, PieceKind kind = PieceKind.Text)
    {
        if (site.TableFor(text, Options.OwnRules, IsStockCompatible) is { } table)
        {
            AppendValue(site, text, table);
        }
        else
        {
            WriteValueInSteps(site, text, kind);
        }
    }

    /// <summary>Does the same, for a caller that has tried <see cref="OutputSite.TableFor"/> already.</summary>
    public void WriteValueInSteps(OutputSite site, ReadOnlySpan<char> text, PieceKind kind = PieceKind.Text)
    {
        if (site.Chain.OutermostExpression is not null && AsStockCode(site, text) is { } code)
        {
            WriteScalar(site, code);
        }
        else
        {
            WriteExactly(site, KeepsEntities(site) ? StockEntities.Table.Escape(text.ToString()) : text, kind);
        }
    }

    /// <summary>Does the same for text that <see cref="EscapingOptions.StockCompatible"/> must not change.</summary>
    public void WriteExactly(OutputSite site, ReadOnlySpan<char> text, PieceKind kind = PieceKind.Text)
    {
        if (PassRules(site, ValueTrust.None, text))
        {
            Encode(site, text, kind);
        }
    }

    /// <summary>Writes a literal of the site's own language, which only the outer encoders see.</summary>
    public void WriteLiteral(OutputSite site, ReadOnlySpan<char> source)
    {
        if (PassRules(site, ValueTrust.None, source))
        {
            EncodeForContainers(site, source);
        }
    }

    /// <summary>Writes text that is trusted in the innermost language of <paramref name="chain"/>.</summary>
    public void WriteTrusted(OutputSite site, EncoderChain chain, string text) =>
        WriteSource(site, Run(site, Step.Encode, chain.Outer, text), seen: text);

    /// <summary>
    /// Writes buffered content. The first encoder skips the chunks that need nothing more. Each encoder after it starts
    /// a new layer, and so encodes all of them.
    /// </summary>
    public void WriteChunks(OutputSite site, ChunkBuffer content)
    {
        if (content.Length == 0 && site.WhenEmpty is { } filler)
        {
            EncodeForContainers(site, filler);
            return;
        }

        var layer = new ChunkBuffer();
        using var defused = Defuses ? Defuse(site, content) : null;
        site.Chain.First.EncodeChunks(defused ?? content, layer);
        for (var chain = site.Chain.Outer; chain is not null; chain = chain.Outer)
        {
            using var inner = layer;
            layer = new() { IgnoreEncodingState = true };
            chain.First.EncodeChunks(inner, layer);
        }

        appender.Append(layer, encoder: null);
        layer.Dispose();
    }

    /// <summary>Writes content that is source for the place already, and keeps its chunks.</summary>
    public void WriteUnchanged(ChunkBuffer content, string suffix)
    {
        appender.Append(content, encoder: null);
        appender.AppendEncoded(suffix, appender.Background);
    }

    /// <summary>Records that what was just written as source contains values, without saying where.</summary>
    public void NoteValues() => appender.AppendEncoded("", EncodingState.Value);

    private void Encode(OutputSite site, ReadOnlySpan<char> text, PieceKind kind)
    {
        var chain = site.Chain;
        if (text.IsEmpty && site.WhenEmpty is { } filler)
        {
            EncodeForContainers(site, filler);
        }
        else if (chain.Table is { } table)
        {
            AppendValue(site, text, table);
        }
        else if (chain.Assembler is not null)
        {
            Held.AddValue(site, text, kind);
            ReleaseIfWhole(site);
        }
        else if (chain.First.Check is { } check)
        {
            WriteChecked(site, text, check);
        }
        else
        {
            Apply(site, Step.Encode, chain.First, text, _first.Clear());
            EncodeForContainers(site, _first.Text);
        }
    }

    private void WriteChecked(OutputSite site, ReadOnlySpan<char> text, ValueCheck check)
    {
        if (check.ReasonAgainst(text) is { } reason)
        {
            WriteBlocked(site, text, new(reason, check.Replacement));
        }
        else
        {
            EncodeForContainers(site, check.SourceOf(text));
        }
    }

    /// <summary>Writes a value that the site's first encoder is done with.</summary>
    private void EncodeForContainers(OutputSite site, ReadOnlySpan<char> text) =>
        EncodeForContainers(site, site.Chain, text);

    /// <summary>Writes a value that is source for the first encoder of <paramref name="chain"/>.</summary>
    private void EncodeForContainers(OutputSite site, EncoderChain chain, ReadOnlySpan<char> text)
    {
        if (chain.OuterTable is { } table)
        {
            AppendValue(site, text, table);
        }
        else
        {
            AppendValue(site, Run(site, Step.Encode, chain.Outer, text));
        }
    }

    /// <param name="site">The site.</param>
    /// <param name="source">Finished text, which counts as the author's.</param>
    /// <param name="seen">That text as the browser will see it, by which a URL or name is judged.</param>
    private void WriteSource(OutputSite site, ReadOnlySpan<char> source, string seen)
    {
        if (source.IsEmpty && site.WhenEmpty is { } filler)
        {
            EncodeForContainers(site, filler);
        }
        else if (site.Chain.Assembler is not null)
        {
            Held.AddTrusted(site, source, seen);
            ReleaseIfWhole(site);
        }
        else
        {
            appender.AppendEncoded(source, appender.Background);
            if (source is [.., var last] && char.IsHighSurrogate(last))
            {
                // The buffer would wait for the other half, and the author's next text would overtake it.
                appender.Flush();
            }
        }
    }

    private ReadOnlySpan<char> Run(OutputSite site, Step step, EncoderChain? chain, ReadOnlySpan<char> text)
    {
        // The input may be in the first buffer, so the second is filled first.
        var output = _second;
        while (chain is not null)
        {
            Apply(site, step, chain.First, text, output.Clear());
            text = output.Text;
            output = output == _first ? _second : _first;
            chain = chain.Outer;
        }

        return text;
    }

    private void Apply(OutputSite site, Step step, ContentEncoder encoder, ReadOnlySpan<char> text, TextBuffer output)
    {
        Options.Observer?.Invoke(site.Description, text);
        try
        {
            if (step == Step.Guard)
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
            throw site.Description.Error(MediaCodes.UnwritableCharacter, exception.Message);
        }
    }
}
