using System.Text;
using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Rendering;

namespace ViewEngine.Charsets;

/// <summary>Renders in a charset other than UTF-8: whole, and then respelt, so that UTF-8 pays nothing for it.</summary>
internal static class CharsetRenderer
{
    public static async ValueTask<string> RenderAsync(RenderSettings settings, TemplateDefinition definition, object? model, Encoding encoding, CancellationToken cancellationToken)
    {
        var charset = Charset.Of(encoding);
        Dictionary<Rune, OutputSite> sites = [];
        var escaping = settings.Escaping.Copy();
        escaping.Observer = (site, value) =>
        {
            foreach (var rune in value.EnumerateRunes())
            {
                if (!rune.IsAscii && site.HasPlace)
                {
                    sites.TryAdd(rune, site);
                }
            }
        };
        var page = new RenderedText();
        await PageRenderer.RenderAsync(settings with { Options = settings.Options with { Escaping = escaping } }, definition, model, default, page, cancellationToken).ConfigureAwait(false);
        return CharsetRewriter.Rewrite(page.Text, page.Kind.Authored.Language, charset, (rune, line) =>
        {
            string message = CharsetRewriter.DescribeRefusal(rune, charset, line);
            return new TemplateException(sites.GetValueOrDefault(rune)?.Describe(MediaCodes.OutsideCharset, message) ?? InSource(settings.Host.SourceOf(definition), rune, message, definition.Path));
        });
    }

    public static async ValueTask SendAsync(
        RenderSettings settings, TemplateDefinition definition, object? model, Encoding encoding, Destination destination, CancellationToken cancellationToken)
    {
        string text = await RenderAsync(settings, definition, model, encoding, cancellationToken).ConfigureAwait(false);

        // UTF-16 and UTF-32 cannot be recognised without their byte-order mark. A writer takes UTF-8, and adds its own.
        byte[] bytes = destination.TakesCharacters ? Encoding.UTF8.GetBytes(text) : [.. encoding.Preamble, .. encoding.GetBytes(text)];
        await destination.SendAsync(bytes, cancellationToken).ConfigureAwait(false);
    }

    private static TemplateDiagnostic InSource(string source, Rune rune, string message, string path)
    {
        var before = source.AsSpan(0, Math.Max(source.IndexOf(rune.ToString(), StringComparison.Ordinal), 0));
        return new(MediaCodes.OutsideCharset, message, path, before.Count('\n') + 1, before.Length - before.LastIndexOf('\n'));
    }
}
