using ViewEngine.CompilerServices;
using ViewEngine.Escaping;

namespace ViewEngine.Rendering;

/// <summary>What the renderer needs to know of a <see cref="TemplateKind"/>.</summary>
internal sealed class OutputKind(ContentLanguage language, string encoders)
{
    public static readonly OutputKind Html = new(ContentLanguage.Html, "TextInHtml");

    // In the order of TemplateKind.
    private static readonly OutputKind[] All =
    [
        Html,
        new(ContentLanguage.Xml, "TextInXml"),
        new(ContentLanguage.Svg, "TextInXhtml"),
        new(ContentLanguage.Xhtml, "TextInXhtml"),
        new(ContentLanguage.JavaScript, "ValueInJavaScript InJavaScriptFile"),
        new(ContentLanguage.Css, "SelectorInCss InCssFile"),
        new(ContentLanguage.Json, "ValueInJson InJsonFile"),
        new(ContentLanguage.Text, "PlainText"),
        new(ContentLanguage.Markdown, "TextInMarkdown"),
        new(ContentLanguage.Shell, "WordInShell"),
        new(ContentLanguage.PostgreSql, "ValueInPostgreSql"),
        new(ContentLanguage.MySql, "ValueInMySql"),
    ];

    /// <summary>The state of the author's text.</summary>
    public EncodingState Authored { get; } = EncodingState.Authored(language);

    /// <summary>The place where a template of this kind starts, for writes that have no site of their own.</summary>
    public OutputSite Start => field ??= new("", 1, 1, encoders);

    public static OutputKind Of(TemplateKind kind) => All[(int)kind];

    public override string ToString() => Authored.Language.Name;
}
