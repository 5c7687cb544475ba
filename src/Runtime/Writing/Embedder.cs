using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Shared;

namespace ViewEngine.Writing;

/// <summary>
/// Writes the whole output of one template into another, where either is not HTML. <see cref="MediaMatrix"/> says how:
/// a script partial in a page becomes <c>&lt;script&gt;…&lt;/script&gt;</c>.
/// </summary>
internal sealed class Embedder(ChainWriter chain)
{
    /// <summary>The nonce for the element that a script or style partial gets.</summary>
    public string? Nonce { get; set; }

    public void Write(OutputSite site, ChunkBuffer content)
    {
        var language = content.Background.Language;
        bool isPlainAttribute = site.Chain.Place.IsAttribute && site.Chain.Outer is null;
        if (isPlainAttribute && MediaMatrix.IsTextInAttributes(language, chain.Language))
        {
            chain.WriteValue(site, content.ToString());
            return;
        }

        var target = LanguageAt(site.Chain);
        var embedding = (target is null ? null : MediaMatrix.Find(language, target))
            ?? throw Refusal(site, language, target);

        // A comment at its end must not swallow what the caller writes next.
        string lineEnd = MayEndInComment(content) ? "\n" : "";

        // One outer encoder is only that of the file, which changes nothing.
        bool isOwnSource = language == chain.Language && target == language && site.Chain.Outer?.Outer is null;
        if (isOwnSource)
        {
            chain.WriteUnchanged(content, lineEnd);
            return;
        }

        chain.WriteTrusted(site, site.Chain, Encode(site, embedding, content + lineEnd));
        if (content.ContainsValues)
        {
            chain.NoteValues();
        }
    }

    /// <param name="site">The site.</param>
    /// <param name="language">The content's language.</param>
    /// <param name="target">The language at the site, or null if no source can stand there.</param>
    public Exception Refusal(OutputSite site, ContentLanguage language, ContentLanguage? target) =>
        site.Description.Error(
            MediaCodes.UnsupportedPair,
            $"{language} content cannot be written into {target?.Name ?? $"this place in {chain.Language}"}. "
            + "Give the partial or layout a kind that fits, or call ToString() on the content to write its source as "
            + "text.");

    // Only the author's text counts, so that data has no say in it.
    private static bool MayEndInComment(ChunkBuffer content)
    {
        string authored = string.Concat(content.GetChunks().Select(chunk => chunk.State.IsValue ? " " : chunk.Text));
        string lastLine = authored[(authored.LastIndexOf('\n') + 1)..];
        var markers = OutputLanguages.Find(content.Background.Language)?.LineComments ?? [];
        return markers.Any(marker => lastLine.Contains(marker, StringComparison.Ordinal));
    }

    private ContentLanguage? LanguageAt(EncoderChain encoders) => encoders.Place switch
    {
        Place.ScriptValue => ContentLanguage.JavaScript,
        Place.JsonValue => ContentLanguage.Json,
        Place.StyleValue or Place.StyleCode => ContentLanguage.Css,
        Place.ElementText when encoders.First.Container == ContentLanguage.Html => ContentLanguage.Html,
        var place when place.TakesSource => chain.Language,
        _ => null,
    };

    private string Encode(OutputSite site, Embedding embedding, string content)
    {
        string source;
        try
        {
            source = embedding.Encode(content);
        }
        catch (UnwritableException exception)
        {
            throw site.Description.Error(MediaCodes.UnwritableCharacter, exception.Message);
        }

        bool isCodeElement = embedding.Prefix.StartsWith('<') && embedding.Content != ContentLanguage.Json;
        if (!isCodeElement || string.IsNullOrEmpty(Nonce))
        {
            return source;
        }

        int endOfStartTag = embedding.Prefix.Length - 1;
        return source.Insert(endOfStartTag, $" nonce=\"{HtmlEncoders.Entities.Escape(Nonce)}\"");
    }
}
