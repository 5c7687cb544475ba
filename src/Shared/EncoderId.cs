#if COMPILER
namespace ViewEngine.Compiler.Shared;
#else
namespace ViewEngine.Shared;
#endif

/// <summary>
/// The encoders that the compiler can choose. A name says what goes in and where it is written:
/// <see cref="TextInHtmlAttribute"/> turns <c>O'Neil</c> into <c>O&amp;#39;Neil</c>.
/// </summary>
/// <remarks>
/// Compiled templates contain these names as strings, so a member that was released is never renamed or removed.
/// </remarks>
internal enum EncoderId
{
    /// <summary>For a place that the compiler could not decide. Only an empty value passes.</summary>
    Nowhere,

    // HTML
    TextInHtml,
    SharedTextInHtml,
    TextInHtmlPre,
    TextInHtmlAttribute,
    TextInUnquotedHtmlAttribute,
    TextInHtmlTextElement,
    TextInHtmlTextArea,
    TextInHtmlDataBlock,
    TextInHtmlComment,
    MarkupInHtmlComment,
    TextInCharacterData,
    TextInHtmlDeclaration,
    DigitsInEscape,
    JavaScriptInScriptElement,
    CssInStyleElement,
    HtmlInScriptElement,
    InertHtmlInScriptElement,
    NameInHtmlTag,
    AttributeNamesInHtmlTag,

    // Client templates
    HtmlInClientTemplate,
    HtmlInKendoTemplate,
    HtmlInAngularTemplate,
    HtmlAfterClientDelimiter,
    CodeInKendoTemplate,
    JavaScriptInClientTemplate,
    HtmlInClientString,
    TextInClientScriptString,
    NameInClientCode,

    // JavaScript and JSON
    ValueInJavaScript,
    ValueInJson,
    TextInJavaScript,
    TextInSingleQuotedJavaScript,
    SharedTextInSingleQuotedJavaScript,
    TextInJavaScriptTemplate,
    TextInJavaScriptRegex,
    GroupInJavaScriptRegex,
    TextInJavaScriptComment,
    NameInJavaScript,
    NameStartInJavaScript,
    NameOrDigitsInJavaScript,
    FlagsInJavaScriptRegex,
    NamePartInJavaScript,
    DigitsInJavaScript,
    InJavaScriptFile,
    InJsonFile,

    // CSS
    ValueInCss,
    OperandInCss,
    ImageInCss,
    FunctionInCss,
    QueryInCss,
    QueryPartInCss,
    DeclarationsInCss,
    DeclarationsOrPropertyInCss,
    DeclarationsOrSelectorInCss,
    PropertyInCss,
    SelectorInCss,
    SelectorListInCss,
    RulesInCss,
    NameInCss,
    NamePartInCss,
    TextInCss,
    TextInSingleQuotedCss,
    TextInCssUrl,
    TextInCssComment,
    InCssFile,

    // htmx
    TriggerInHtmx,
    NameInHtmxTrigger,
    TextInHtmxFilter,
    JavaScriptInHtmxFilter,

    // URLs
    LinkUrl,
    MediaUrl,
    CodeUrl,
    DownloadUrl,
    PossibleDownloadUrl,
    TextInUrl,
    TextInUrlFragment,
    EncodedTextInUrl,
    AddressInUrl,
    Base64InUrl,
    JavaScriptInUrl,
    UrlInSourceSet,
    UrlInSpaceSeparatedList,
    UrlInSemicolonSeparatedList,
    UrlInRefresh,
    NumberInUrlList,
    SourceSet,
    SpaceSeparatedUrls,
    SemicolonSeparatedUrls,
    Refresh,

    // Plain text
    PlainText,

    // XML
    TextInXml,
    TextInXhtml,
    CodeInXml,
    TextInXmlAttribute,
    TextInXmlCharacterData,
    TextInXmlComment,
    NameInXml,
    NamePartInXml,

    // Markdown
    TextInMarkdown,
    TextInMarkdownTitle,
    TextInMarkdownAddress,
    TextInMarkdownCode,
    NameInMarkdownFence,
    UrlInMarkdown,
    HtmlInMarkdown,

    // Shell
    WordInShell,
    TextInSingleQuotedShell,
    TextInDoubleQuotedShell,
    TextInShellComment,

    // PostgreSQL
    ValueInPostgreSql,
    TextInPostgreSql,
    TextInPostgreSqlEscapeString,
    NameInPostgreSql,
    NamePartInPostgreSql,
    TextInPostgreSqlLineComment,
    TextInPostgreSqlComment,

    // MySQL
    ValueInMySql,
    TextInMySql,
    TextInDoubleQuotedMySql,
    NameInMySql,
    NamePartInMySql,
    TextInMySqlLineComment,
    TextInMySqlComment,
}
