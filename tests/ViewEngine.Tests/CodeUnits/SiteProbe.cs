using System.Text;
using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Rendering;

namespace ViewEngine.Tests.CodeUnits;

/// <summary>Writes to one site as generated code does, and compares the bytes with each encoder's own UTF-16 result.</summary>
internal sealed class SiteProbe(string chain) : IDisposable
{
    private readonly RenderContext _context = RenderContext.Rent(new(new NoTemplates(), new()), default, default);
    private readonly OutputSite _site = new("probe.cshtml", 1, 1, chain) { After = "" };
    private readonly ContentEncoder[] _encoders = [.. chain.Split(' ').Select(EncoderTable.Find)];

    public string Expected(string text) => _encoders.Aggregate(text, (encoded, encoder) => encoder.Encode(encoded));

    /// <summary>Some formats, such as XML, cannot hold every character. Then both paths must refuse the text.</summary>
    public void Check(string text)
    {
        try
        {
            Check(text, Encoding.UTF8.GetBytes(Expected(text)));
        }
        catch (UnwritableException)
        {
            Assert.Throws<UnwritableException>(() => Expected(text));
            Assert.True(Record.Exception(() => Write(text)) is UnwritableException or TemplateException or RenderException, $"{chain} wrote {Samples.Show(text)}");
        }
    }

    public void Check(string text, ReadOnlySpan<byte> expected)
    {
        _context.Buffer.Clear();
        _context.Output.Value(_site, text);
        Compare(text, expected);
    }

    /// <summary>Writes a slice, so that a read past either end would meet characters that need an escape.</summary>
    public void CheckSlice(string text, ReadOnlySpan<byte> expected)
    {
        _context.Buffer.Clear();
        _context.Output.Value(_site, $"<\uD83D{text}\uDE42<".AsSpan(2, text.Length));
        Compare(text, expected);
    }

    public string Write<T>(T value)
    {
        _context.Buffer.Clear();
        _context.Output.Value(_site, value);
        return _context.Buffer.ToString();
    }

    public void Dispose() => _context.Dispose();

    private void Compare(string text, ReadOnlySpan<byte> expected)
    {
        if (!_context.Buffer.Utf8.Span.SequenceEqual(expected))
        {
            Assert.Equal(Samples.Show(Encoding.UTF8.GetString(expected)), Samples.Show(_context.Buffer.ToString()));
            Assert.Fail($"{chain} wrote malformed UTF-8 for {Samples.Show(text)}");
        }
    }

    private sealed class NoTemplates : TemplateHost
    {
        public override ValueTask<TemplateDefinition> FindAsync(string name, TemplateDefinition caller, CancellationToken cancellationToken) =>
            throw new NotSupportedException();

        public override ValueTask<(TemplateDefinition Page, TemplateDefinition[] ViewStarts)> PrepareAsync(TemplateDefinition page, CancellationToken cancellationToken) =>
            throw new NotSupportedException();
    }
}
