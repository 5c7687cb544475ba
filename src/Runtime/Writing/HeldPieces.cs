using ViewEngine.CompilerServices;
using ViewEngine.Escaping;

namespace ViewEngine.Writing;

/// <summary>A <see cref="HeldText"/> with the site of each of its values, which encoders do not know.</summary>
internal sealed class HeldPieces
{
    private readonly List<OutputSite?> _sites = [];

    public HeldText Text { get; } = new();

    /// <summary>The site that began the URL or name, whose encoder judges it. Null if nothing is held.</summary>
    public OutputSite? FirstSite { get; private set; }

    public bool IsOpen => FirstSite is not null;

    /// <returns>Null for the template's own text.</returns>
    public OutputSite? SiteOf(int index) => _sites[index];

    public void AddValue(OutputSite site, ReadOnlySpan<char> text, PieceKind kind)
    {
        Open(site);
        _sites.Add(site);
        bool isEncoded = kind == PieceKind.Text && site.Traits.HasFlag(SiteTraits.UrlEncoded);
        Text.AddValue(text, isEncoded ? PieceKind.PercentEncoded : kind);
    }

    /// <summary>Adds trusted content, which counts as the author's text.</summary>
    public void AddTrusted(OutputSite site, ReadOnlySpan<char> source, ReadOnlySpan<char> seen)
    {
        Open(site);
        _sites.Add(site);
        Text.AddAuthored(source, seen);
    }

    /// <inheritdoc cref="HeldText.AddAuthored" />
    public void AddAuthored(ReadOnlySpan<char> source, ReadOnlySpan<char> seen)
    {
        _sites.Add(null);
        Text.AddAuthored(source, seen);
    }

    public void Clear()
    {
        // This runs after every partial, and most hold nothing.
        if (_sites.Count == 0)
        {
            return;
        }

        FirstSite = null;
        _sites.Clear();
        Text.Clear();
    }

    private void Open(OutputSite site)
    {
        if (FirstSite is null)
        {
            FirstSite = site;
            Text.Open(site.Neighbours);
        }
    }
}
