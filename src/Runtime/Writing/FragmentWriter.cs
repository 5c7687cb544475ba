using System.Net;
using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Media;

namespace ViewEngine.Writing;

/// <summary>Writes a partial, body, section or capture where either it or the template that takes it is not HTML.</summary>
internal static class FragmentWriter
{
    public static void Write(SiteWriter writer, OutputSite site, ChunkBuffer content)
    {
        var (language, container) = (content.Background.Language, writer.Chain.Authored.Language);
        var first = site.Chain.First;
        string text = content.ToString();
        switch (first.Place)
        {
            case var _ when language == ContentLanguage.Markdown && container == ContentLanguage.Html:
                writer.Write(site, ValueKind.HtmlWithValues, MarkdownRenderer.Find().RenderTemplate(content, new(writer.Chain, site)));
                break;

            // Inside the author's quotes, all of it is text: a new layer.
            case var place when place == Place.Literal || language == ContentLanguage.Text:
            case Place.MarkupText when site.Chain.Outer is null && MediaMatrix.IsTextInAttributes(language, container):
                writer.Chain.WriteValue(site, text);
                break;
            case Place.MarkupText when site.Chain.Outer is null && language == container:
            case not (Place.Source or Place.Markup or Place.Script) when language == container && !content.HoldsValues && first != EncoderTable.Nowhere:
                writer.Chain.WriteRaw(site, site.Chain, text);
                break;
            case Place.Url or Place.CodeUrl when language == container && MediaMatrix.IsXml(language):
                writer.Chain.WriteValue(site, WebUtility.HtmlDecode(text));
                break;
            default:
                WriteThroughMatrix(writer, site, content, text, container);
                break;
        }
    }

    private static void WriteThroughMatrix(SiteWriter writer, OutputSite site, ChunkBuffer content, string text, ContentLanguage container)
    {
        var (language, first) = (content.Background.Language, site.Chain.First);
        var place = first switch
        {
            ScriptValueEncoder script => script.IsJson ? ContentLanguage.Json : ContentLanguage.JavaScript,
            { Place: Place.Style } => ContentLanguage.Css,
            { Place: Place.Source or Place.Markup } => first is StrictEncoder ? container : first.Container,
            _ => null,
        };
        if (place is null || !MediaEncoder.TryGet(language, place, out var encoder))
        {
            throw site.Error(
                MediaCodes.UnsupportedPair,
                $"{language} content cannot be written into {(place is null ? $"this place in {container}" : place)}. "
                + "Give the partial or layout a kind that fits, or call ToString() on the content to write its source as text.");
        }

        string lineEnd = MayEndInComment(content) ? "\n" : "";
        if (language == container && place == container && site.Chain.Outer?.Outer is null)
        {
            writer.Chain.WriteUnchanged(content, lineEnd);
            return;
        }

        string source;
        try
        {
            source = encoder.Encode(text + lineEnd);
        }
        catch (UnwritableException exception)
        {
            throw site.Error(MediaCodes.UnwritableCharacter, exception.Message);
        }

        if (writer.Nonce is { Length: > 0 } nonce && encoder.Prefix is ['<', ..] && language != ContentLanguage.Json)
        {
            source = source.Insert(encoder.Prefix.Length - 1, $" nonce=\"{HtmlEncoders.Entities.Escape(nonce)}\"");
        }

        writer.Chain.WriteTrusted(site, site.Chain, source);
        if (content.HoldsValues)
        {
            writer.Chain.NoteValues();
        }
    }

    // A comment must not swallow what the caller writes next. Only the author's text counts, so data has no say in it.
    private static bool MayEndInComment(ChunkBuffer content)
    {
        string authored = string.Concat(content.GetChunks().Select(chunk => chunk.State.IsValue ? " " : chunk.Text));
        string lastLine = authored[(authored.LastIndexOf('\n') + 1)..];
        return Array.Exists(MediaMatrix.LineCommentsOf(content.Background.Language), marker => lastLine.Contains(marker, StringComparison.Ordinal));
    }
}
