using ViewEngine.Escaping;
using static ViewEngine.Escaping.ContentLanguage;

namespace ViewEngine.Media;

/// <summary>Which content can stand in which container, and how. The encoders are the ones that templates use.</summary>
internal static class MediaMatrix
{
    private static readonly Cell NoneNeeded = new("", null, "");

    /// <returns>Null if the pair has no clear meaning.</returns>
    public static Cell? Find(ContentLanguage content, ContentLanguage container) => container switch
    {
        _ when container == content || container == Text => NoneNeeded,
        _ when container == Html => InHtml(content),
        _ when container == HtmlAttribute => IsData(content) || IsCode(content) ? new("", HtmlEncoders.Attribute, "") : null,
        _ when container == Css => content == Text ? Quoted(StyleEncoders.DoubleQuoted) : content == Url ? new("url(\"", StyleEncoders.DoubleQuoted, "\")") : null,
        _ when container == JavaScript || IsJson(container) => IsJson(content) ? NoneNeeded : IsData(content) ? Quoted(ScriptEncoders.DoubleQuoted) : null,
        _ when IsXml(container) => InXml(content, container),
        _ when content != Text => null,
        _ when container == Markdown => new("", MarkdownEncoders.Prose, ""),
        _ when container == Shell => new("'", ShellEncoders.SingleQuoted, "'"),

        // A stream cannot look ahead for a backslash, and E'…' is right under every server setting.
        _ when container == PostgreSql => new("E'", PostgreSqlEncoders.EscapeString, "'"),
        _ when container == MySql => new("'", MySqlEncoders.String, "'"),
        _ => null,
    };

    public static bool IsXml(ContentLanguage language) => language == Xml || language == Svg || language == Xhtml;

    /// <summary>Whether content is encoded like any text in an attribute of <paramref name="container"/>.</summary>
    public static bool IsTextInAttributes(ContentLanguage content, ContentLanguage container) => IsCode(content) || (content == Html && container == Xml);

    /// <summary>What begins a comment that runs to the end of its line.</summary>
    public static string[] LineCommentsOf(ContentLanguage language) => language switch
    {
        _ when language == JavaScript || IsJson(language) => ["//", "<!--", "-->", "#!"],
        _ when language == Shell => ["#"],
        _ when language == PostgreSql => ["--", "\\"],
        _ when language == MySql => ["--", "#"],
        _ => [],
    };

    /// <summary>Throws for a character that source in <paramref name="language"/> cannot have.</summary>
    public static void Validate(ReadOnlySpan<char> text, ContentLanguage language)
    {
        Func<int, bool>? holds = language switch
        {
            _ when language == Text => null,
            _ when language == HtmlAttribute => code => code is not (0 or '"' or '\'' or '<'),
            _ when language == Url => code => code is >= ' ' and not 0x7F,
            _ when IsJson(language) => code => code is >= ' ' or '\t' or '\n' or '\r',
            _ when IsXml(language) => XmlEncoders.Holds,
            _ when language == JavaScript => _ => true,
            _ => code => code != 0,
        };
        if (holds is not null)
        {
            UnwritableException.ThrowUnlessHeld(text, holds, language.Name);
        }
    }

    private static bool IsData(ContentLanguage language) => language == Text || language == Url;

    private static bool IsJson(ContentLanguage language) => language == Json || language == LinkedDataJson;

    private static bool IsCode(ContentLanguage language) => language == JavaScript || language == Css || IsJson(language);

    private static Cell Quoted(ContentEncoder body) => new("\"", body, "\"");

    private static Cell? InHtml(ContentLanguage content) => content switch
    {
        _ when content == HtmlAttribute => NoneNeeded,
        _ when IsData(content) => new("", HtmlEncoders.Text, ""),
        _ => AsElement(content, content == Css ? HtmlEncoders.StyleElement : HtmlEncoders.ScriptElement),
    };

    // Plain XML has none of the rules for scripts, so it cannot stand in SVG or XHTML. HTML in it is text, as in a feed.
    private static Cell? InXml(ContentLanguage content, ContentLanguage container) => content switch
    {
        _ when content == Svg || content == Xhtml => NoneNeeded,
        _ when IsData(content) || (content == Html && container == Xml) => new("", XmlEncoders.Text, ""),
        _ => container == Xml ? null : AsElement(content, XmlEncoders.Code),
    };

    private static Cell? AsElement(ContentLanguage content, ContentEncoder body) => content switch
    {
        _ when content == Css => new("<style>", body, "</style>"),
        _ when content == JavaScript => new("<script>", body, "</script>"),
        _ when content == Json => new("<script type=\"application/json\">", body, "</script>"),
        _ when content == LinkedDataJson => new("<script type=\"application/ld+json\">", body, "</script>"),
        _ => null,
    };

    /// <param name="Prefix">What opens the content.</param>
    /// <param name="Body">The encoder, or null if none is needed.</param>
    /// <param name="Suffix">What closes it.</param>
    internal sealed record Cell(string Prefix, ContentEncoder? Body, string Suffix);
}
