using ViewEngine.Shared;
using static ViewEngine.Escaping.ContentLanguage;

namespace ViewEngine.Escaping;

/// <summary>
/// Which content can stand in which container, and how. The encoders are the ones that templates use.
/// </summary>
internal static class MediaMatrix
{
    private static readonly Cell NoneNeeded = new("", null, "");

    /// <returns>Null if the pair has no clear meaning.</returns>
    public static Embedding? Find(ContentLanguage content, ContentLanguage container) =>
        FindCell(content, container) is { } cell ? new(content, container, cell.Prefix, cell.Body, cell.Suffix) : null;

    /// <summary>Whether content is encoded like any text in an attribute of <paramref name="container"/>.</summary>
    public static bool IsTextInAttributes(ContentLanguage content, ContentLanguage container) =>
        IsCode(content) || (content == Html && container == Xml);

    /// <summary>
    /// The characters that source in <paramref name="language"/> can have, or null if it can have any.
    /// </summary>
    public static Alphabet? AlphabetOf(ContentLanguage language)
    {
        if (language == Text)
        {
            return null;
        }

        if (language == HtmlAttribute)
        {
            return new(language.Name, code => code is not (0 or '"' or '\'' or '<'));
        }

        if (language == Url)
        {
            return new(language.Name, code => code is >= ' ' and not 0x7F);
        }

        var accepts = OutputLanguages.Find(IsJson(language) ? Json : language)?.Accepts;
        return accepts is null ? Alphabet.WithoutNul(language.Name) : new(language.Name, accepts);
    }

    private static Cell? FindCell(ContentLanguage content, ContentLanguage container)
    {
        if (container == content || container == Text)
        {
            return NoneNeeded;
        }

        if (container == Html)
        {
            return InHtml(content);
        }

        if (container == HtmlAttribute)
        {
            return IsData(content) || IsCode(content) ? new("", HtmlEncoders.Attribute, "") : null;
        }

        if (container == JavaScript || IsJson(container))
        {
            return InScript(content);
        }

        if (container == Css && content == Url)
        {
            return new("url(\"", StyleEncoders.DoubleQuoted, "\")");
        }

        var language = OutputLanguages.Find(container);
        if (language is { IsXml: true })
        {
            return InXml(content, container);
        }

        return content == Text && language?.StringLiteral is { } literal
            ? new(literal.Prefix, EncoderTable.Get(literal.Encoder), literal.Suffix)
            : null;
    }

    private static Cell? InHtml(ContentLanguage content)
    {
        if (content == HtmlAttribute)
        {
            return NoneNeeded;
        }

        if (IsData(content))
        {
            return new("", HtmlEncoders.Text, "");
        }

        return AsElement(content, content == Css ? HtmlEncoders.StyleElement : HtmlEncoders.ScriptElement);
    }

    private static Cell? InScript(ContentLanguage content)
    {
        if (IsJson(content))
        {
            return NoneNeeded;
        }

        return IsData(content) ? new("\"", ScriptEncoders.DoubleQuoted, "\"") : null;
    }

    private static Cell? InXml(ContentLanguage content, ContentLanguage container)
    {
        // Plain XML has none of the rules for scripts, so it cannot stand in SVG or XHTML. Those can stand in any XML.
        if (content == Svg || content == Xhtml)
        {
            return NoneNeeded;
        }

        // HTML in plain XML is text, as in a feed.
        if (IsData(content) || (content == Html && container == Xml))
        {
            return new("", XmlEncoders.Text, "");
        }

        return container == Xml ? null : AsElement(content, XmlEncoders.Code);
    }

    private static Cell? AsElement(ContentLanguage content, ContentEncoder body)
    {
        if (content == Css)
        {
            return new("<style>", body, "</style>");
        }

        if (content == JavaScript)
        {
            return new("<script>", body, "</script>");
        }

        string type = content == LinkedDataJson ? "application/ld+json" : "application/json";
        return IsJson(content) ? new($"<script type=\"{type}\">", body, "</script>") : null;
    }

    private static bool IsData(ContentLanguage language) => language == Text || language == Url;

    private static bool IsJson(ContentLanguage language) => language == Json || language == LinkedDataJson;

    private static bool IsCode(ContentLanguage language) =>
        language == JavaScript || language == Css || IsJson(language);

    private sealed record Cell(string Prefix, ContentEncoder? Body, string Suffix);
}
