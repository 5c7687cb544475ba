using ViewEngine.CompilerServices;
using ViewEngine.Escaping;

namespace ViewEngine.Rendering;

/// <summary>What the renderer needs to know of a <see cref="TemplateKind"/>.</summary>
internal sealed class OutputKind(ContentLanguage language, string mediaType, string encoders)
{
    public static readonly OutputKind Html = new(ContentLanguage.Html, "text/html", "TextInHtml");

    // In the order of TemplateKind.
    private static readonly OutputKind[] All =
    [
        Html,
        new(ContentLanguage.Xml, "application/xml", "TextInXml"),
        new(ContentLanguage.Svg, "image/svg+xml", "TextInXhtml"),
        new(ContentLanguage.Xhtml, "application/xhtml+xml", "TextInXhtml"),
        new(ContentLanguage.JavaScript, "text/javascript", "ValueInJavaScript InJavaScriptFile"),
        new(ContentLanguage.Css, "text/css", "SelectorInCss InCssFile"),
        new(ContentLanguage.Json, "application/json", "ValueInJson InJsonFile"),
        new(ContentLanguage.Text, "text/plain", "PlainText"),
        new(ContentLanguage.Markdown, "text/markdown", "TextInMarkdown"),
        new(ContentLanguage.Shell, "text/plain", "WordInShell"),
        new(ContentLanguage.PostgreSql, "text/plain", "ValueInPostgreSql"),
        new(ContentLanguage.MySql, "text/plain", "ValueInMySql"),
    ];

    /// <summary>The state of the author's text.</summary>
    public EncodingState Authored { get; } = EncodingState.Authored(language);

    public string MediaType => mediaType;

    public string Utf8ContentType => field ??= $"{MediaType}; charset=utf-8";

    /// <summary>The place where a template of this kind starts, for writes that have no site of their own.</summary>
    public OutputSite Start => field ??= new("", 1, 1, encoders);

    public static OutputKind Of(TemplateKind kind) => All[(int)kind];

    public override string ToString() => Authored.Language.Name;
}
