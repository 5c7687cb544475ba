using ViewEngine.Compiler.Contexts.Url;

namespace ViewEngine.Compiler.Contexts;

/// <summary>One construct around a value.</summary>
/// <param name="Kind">The construct.</param>
/// <param name="Element">Its element's name if it has one, or "…" if a value has a part in the name.</param>
/// <param name="Attribute">Its attribute's name, in the same way.</param>
internal readonly record struct Layer(LayerKind Kind, string? Element = null, string? Attribute = null)
{
    /// <summary>For a part of a URL, what the URL is for.</summary>
    public UrlUse? Use { get; init; }

    public string Description => Kind switch
    {
        LayerKind.Unknown => "unknown",
        LayerKind.Named => Name!,

        LayerKind.HtmlText => "text",
        LayerKind.NoScriptText => "text in <noscript>",
        LayerKind.TagName => "tag name",
        LayerKind.Tag => $"inside the tag <{Element}>",
        LayerKind.Attribute => $"attribute '{Attribute}' of <{Element}>",
        LayerKind.UnquotedAttribute => $"unquoted attribute '{Attribute}' of <{Element}>",
        LayerKind.RawTextElement => $"<{Element}>",
        LayerKind.SvgCodeElement => $"SVG <{Element}>",
        LayerKind.CharacterData => "CDATA section",
        LayerKind.HtmlComment => "comment",
        LayerKind.BogusComment => "declaration",
        LayerKind.MarkupDeclaration => "markup declaration",

        LayerKind.UrlStart => $"start of {UrlName}",
        LayerKind.UrlAfterRoot => $"{UrlName} after its root",
        LayerKind.UrlAfterValue => $"{UrlName} after a value",
        LayerKind.UrlHost => $"host of {UrlName}",
        LayerKind.UrlPath => $"path of {UrlName}",
        LayerKind.UrlAddress => $"address of {UrlName}",
        LayerKind.UrlQuery => $"query of {UrlName}",
        LayerKind.UrlFragment => $"fragment of {UrlName}",
        LayerKind.UrlScript => $"script of {UrlName}",
        LayerKind.DataUrl => "data: URL",
        LayerKind.JavaScriptUrl => "javascript: URL",
        LayerKind.UrlList => "URL list",
        LayerKind.SourceSetDescriptor => "srcset descriptor",
        LayerKind.Refresh => "refresh",

        LayerKind.ScriptCode => "script code",
        LayerKind.ScriptString => "script string",
        LayerKind.TemplateLiteral => "template literal",
        LayerKind.RegularExpression => "regular expression",
        LayerKind.ScriptComment => "script comment",
        LayerKind.Json => "JSON",
        LayerKind.JsonString => "JSON string",

        LayerKind.CssUrl => "CSS",
        LayerKind.CssDeclarations => "CSS declarations",
        LayerKind.CssProperty => "CSS property",
        LayerKind.CssSelector => "CSS selector",
        LayerKind.CssValue => "CSS value",
        LayerKind.CssString => "CSS string",
        LayerKind.CssComment => "CSS comment",

        LayerKind.XmlText => "XML text",
        LayerKind.XmlTagName => "XML tag name",
        LayerKind.XmlComment => "XML comment",
        LayerKind.XmlDeclaration => "XML declaration",
        LayerKind.ProcessingInstruction => "processing instruction",

        LayerKind.MarkdownText => "Markdown text",
        LayerKind.MarkdownLink => "Markdown link",
        LayerKind.MarkdownHtml => "HTML in Markdown",
        LayerKind.MarkdownCodeSpan => "Markdown code span",
        LayerKind.MarkdownCodeBlock => "Markdown code block",
        LayerKind.MarkdownCodeLanguage => "Markdown code block's language",
        _ => throw new InvalidOperationException($"The layer {Kind} has no description."),
    };

    private string? Name { get; init; }

    private string UrlName => Use switch
    {
        UrlUse.Link or UrlUse.Download or UrlUse.PossibleDownload => "a link",
        UrlUse.Media => "a media URL",
        _ => "a URL that loads code",
    };

    /// <summary>A construct that only messages need to tell from others, such as a "shell comment".</summary>
    public static Layer Named(string name) => new(LayerKind.Named) { Name = name };
}

internal enum LayerKind
{
    Unknown,

    /// <summary>See <see cref="Layer.Named"/>.</summary>
    Named,

    // HTML. XML uses these too where it has the same construct.
    HtmlText,
    NoScriptText,
    TagName,
    Tag,
    Attribute,
    UnquotedAttribute,
    RawTextElement,
    SvgCodeElement,
    CharacterData,
    HtmlComment,
    BogusComment,
    MarkupDeclaration,

    // URLs
    UrlStart,
    UrlAfterRoot,
    UrlAfterValue,
    UrlHost,
    UrlPath,
    UrlAddress,
    UrlQuery,
    UrlFragment,
    UrlScript,
    DataUrl,
    JavaScriptUrl,
    UrlList,
    SourceSetDescriptor,
    Refresh,

    // JavaScript and JSON
    ScriptCode,
    ScriptString,
    TemplateLiteral,
    RegularExpression,
    ScriptComment,
    Json,
    JsonString,

    // CSS
    CssUrl,
    CssDeclarations,
    CssProperty,
    CssSelector,
    CssValue,
    CssString,
    CssComment,

    // XML
    XmlText,
    XmlTagName,
    XmlComment,
    XmlDeclaration,
    ProcessingInstruction,

    // Markdown
    MarkdownText,
    MarkdownLink,
    MarkdownHtml,
    MarkdownCodeSpan,
    MarkdownCodeBlock,
    MarkdownCodeLanguage,
}
