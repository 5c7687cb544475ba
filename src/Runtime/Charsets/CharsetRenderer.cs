using System.Text;
using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Policy;
using ViewEngine.Rendering;

namespace ViewEngine.Charsets;

/// <summary>Renders in a charset other than UTF-8: whole, and then respelt, so UTF-8 pays nothing for it.</summary>
internal static class CharsetRenderer
{
    public static async ValueTask<string> RenderAsync(
        RenderSettings settings,
        TemplateDefinition definition,
        object? model,
        Encoding encoding,
        CancellationToken cancellationToken)
    {
        var charset = OutputCharset.Of(encoding);
        Dictionary<Rune, SiteDescription> firstSites = [];
        var page = new RenderedText();
        await PageRenderer
            .RenderAsync(NotingSites(settings, firstSites), definition, model, default, page, cancellationToken)
            .ConfigureAwait(false);
        return CharsetRewriter.Rewrite(page.Text, page.Language, charset, Refuse);

        Exception Refuse(Rune rune, int outputLine)
        {
            string message = CharsetRewriter.DescribeRefusal(rune, charset, outputLine);
            return new TemplateException(
                firstSites.GetValueOrDefault(rune)?.Diagnostic(MediaCodes.OutsideCharset, message)
                ?? FindInSource(settings.Host.SourceOf(definition), rune, message, definition.Path));
        }
    }

    public static async ValueTask SendAsync(
        RenderSettings settings,
        TemplateDefinition definition,
        object? model,
        Encoding encoding,
        Destination destination,
        CancellationToken cancellationToken)
    {
        string text = await RenderAsync(settings, definition, model, encoding, cancellationToken).ConfigureAwait(false);

        // UTF-16 and UTF-32 cannot be recognised without their byte-order mark. A writer takes UTF-8, and adds its own.
        byte[] bytes = destination.TakesCharacters
            ? Encoding.UTF8.GetBytes(text)
            : [.. encoding.Preamble, .. encoding.GetBytes(text)];
        await destination.SendAsync(bytes, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Settings that note where each character beyond ASCII is first written, for an error to name.</summary>
    private static RenderSettings NotingSites(RenderSettings settings, Dictionary<Rune, SiteDescription> firstSites)
    {
        var escaping = settings.Escaping.Copy();
        escaping.Observer = (site, value) =>
        {
            foreach (var rune in value.EnumerateRunes())
            {
                if (!rune.IsAscii && site.HasLocation)
                {
                    firstSites.TryAdd(rune, site);
                }
            }
        };
        return settings with { Options = settings.Options with { Escaping = escaping } };
    }

    private static TemplateDiagnostic FindInSource(string source, Rune rune, string message, string path)
    {
        var before = source.AsSpan(0, Math.Max(source.IndexOf(rune.ToString(), StringComparison.Ordinal), 0));
        int line = before.Count('\n') + 1;
        int column = before.Length - before.LastIndexOf('\n');
        return new(MediaCodes.OutsideCharset, message, path, line, column);
    }
}
