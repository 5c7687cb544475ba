#if COMPILER
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Contexts.Markdown;
using ViewEngine.Compiler.Contexts.Shell;
using ViewEngine.Compiler.Contexts.Sql;
using ViewEngine.Compiler.Contexts.Xml;

namespace ViewEngine.Compiler.Shared;
#else
using ViewEngine.Escaping;

namespace ViewEngine.Shared;
#endif

/// <summary>The languages that templates can write, with one entry for each.</summary>
internal static class OutputLanguages
{
    public static readonly IReadOnlyList<OutputLanguage> All =
    [
        new(TemplateKind.Html, ".html", MarkupSyntax.Html)
        {
#if COMPILER
            Start = HtmlText.Start,
#else
            Content = ContentLanguage.Html,
            MediaType = "text/html",
            StartEncoders = [EncoderId.TextInHtml],
            FindEncoder = HtmlEncoders.Find,
#endif
        },
        new(TemplateKind.Xml, ".xml", MarkupSyntax.Xml)
        {
#if COMPILER
            Start = XmlText.Start,
#else
            Content = ContentLanguage.Xml,
            MediaType = "application/xml",
            StartEncoders = [EncoderId.TextInXml],
            FindEncoder = XmlEncoders.Find,
            Accepts = XmlEncoders.IsCharacter,
#endif
        },
        new(TemplateKind.Svg, ".svg", MarkupSyntax.Xml)
        {
#if COMPILER
            Start = XmlText.PageStart,
#else
            Content = ContentLanguage.Svg,
            MediaType = "image/svg+xml",
            StartEncoders = [EncoderId.TextInXhtml],
            FindEncoder = XmlEncoders.Find,
            Accepts = XmlEncoders.IsCharacter,
#endif
        },
        new(TemplateKind.Xhtml, ".xhtml", MarkupSyntax.Xhtml)
        {
#if COMPILER
            Start = XmlText.PageStart,
#else
            Content = ContentLanguage.Xhtml,
            MediaType = "application/xhtml+xml",
            StartEncoders = [EncoderId.TextInXhtml],
            FindEncoder = XmlEncoders.Find,
            Accepts = XmlEncoders.IsCharacter,
#endif
        },
        new(TemplateKind.JavaScript, ".js", MarkupSyntax.None)
        {
#if COMPILER
            Start = CodeFile.ScriptStart,
#else
            Content = ContentLanguage.JavaScript,
            MediaType = "text/javascript",
            StartEncoders = [EncoderId.ValueInJavaScript, EncoderId.InJavaScriptFile],
            FindEncoder = ScriptEncoders.Find,
            Accepts = _ => true,
            LineComments = ["//", "<!--", "-->", "#!"],
            CharacterForm = CharacterForm.Script,
#endif
        },
        new(TemplateKind.Css, ".css", MarkupSyntax.None)
        {
#if COMPILER
            Start = CodeFile.StyleStart,
#else
            Content = ContentLanguage.Css,
            MediaType = "text/css",
            StartEncoders = [EncoderId.SelectorInCss, EncoderId.InCssFile],
            FindEncoder = StyleEncoders.Find,
            StringLiteral = ("\"", EncoderId.TextInCss, "\""),
            CharacterForm = CharacterForm.Style,
#endif
        },
        new(TemplateKind.Json, ".json", MarkupSyntax.None)
        {
#if COMPILER
            Start = CodeFile.JsonStart,
#else
            Content = ContentLanguage.Json,
            MediaType = "application/json",
            StartEncoders = [EncoderId.ValueInJson, EncoderId.InJsonFile],
            FindEncoder = ScriptEncoders.Find,
            Accepts = code => code is >= ' ' or '\t' or '\n' or '\r',
            LineComments = ["//", "<!--", "-->", "#!"],
            CharacterForm = CharacterForm.Script,
#endif
        },
        new(TemplateKind.Text, ".txt", MarkupSyntax.None)
        {
#if COMPILER
            Start = PlainText.Start,
#else
            Content = ContentLanguage.Text,
            MediaType = "text/plain",
            StartEncoders = [EncoderId.PlainText],
            FindEncoder = PlainTextEncoders.Find,
#endif
        },
        new(TemplateKind.Markdown, ".md", MarkupSyntax.None)
        {
#if COMPILER
            Start = MarkdownText.Start,
#else
            Content = ContentLanguage.Markdown,
            MediaType = "text/markdown",
            StartEncoders = [EncoderId.TextInMarkdown],
            FindEncoder = MarkdownEncoders.Find,
            StringLiteral = ("", EncoderId.TextInMarkdown, ""),
#endif
        },
        new(TemplateKind.Shell, ".sh", MarkupSyntax.None)
        {
#if COMPILER
            Start = ShellContext.Start,
#else
            Content = ContentLanguage.Shell,
            MediaType = "text/plain",
            StartEncoders = [EncoderId.WordInShell],
            FindEncoder = ShellEncoders.Find,
            StringLiteral = ("'", EncoderId.TextInSingleQuotedShell, "'"),
            LineComments = ["#"],
            IsReadAsBytes = true,
#endif
        },
        new(TemplateKind.PostgreSql, ".psql", MarkupSyntax.None)
        {
#if COMPILER
            Start = SqlCode.PostgreSqlStart,
#else
            Content = ContentLanguage.PostgreSql,
            MediaType = "text/plain",
            StartEncoders = [EncoderId.ValueInPostgreSql],
            FindEncoder = PostgreSqlEncoders.Find,

            // A stream cannot look ahead for a backslash, and E'…' is right under every server setting.
            StringLiteral = ("E'", EncoderId.TextInPostgreSqlEscapeString, "'"),
            LineComments = ["--", "\\"],
            IsReadAsBytes = true,
#endif
        },
        new(TemplateKind.MySql, ".mysql", MarkupSyntax.None)
        {
#if COMPILER
            Start = SqlCode.MySqlStart,
#else
            Content = ContentLanguage.MySql,
            MediaType = "text/plain",
            StartEncoders = [EncoderId.ValueInMySql],
            FindEncoder = MySqlEncoders.Find,
            StringLiteral = ("'", EncoderId.TextInMySql, "'"),
            LineComments = ["--", "#"],
            IsReadAsBytes = true,
#endif
        },
    ];

    public static readonly OutputLanguage Html = Of(TemplateKind.Html);

    /// <exception cref="ArgumentOutOfRangeException">The kind has no entry.</exception>
    public static OutputLanguage Of(TemplateKind kind) =>
        All.FirstOrDefault(language => language.Kind == kind)
        ?? throw new ArgumentOutOfRangeException(nameof(kind), kind, "No output language is listed for this kind.");

    /// <summary>
    /// The language that a template's name asks for: XML for <c>feed.xml.cshtml</c>. As in stock Razor, a name that
    /// asks for none, such as <c>Index.cshtml</c> or <c>Index.fr.cshtml</c>, is HTML.
    /// </summary>
    public static OutputLanguage OfTemplate(string name) =>
        All.FirstOrDefault(each => name.EndsWith(each.Extension + ".cshtml", StringComparison.OrdinalIgnoreCase))
        ?? Html;
#if !COMPILER

    /// <returns>Null for content that no template writes, such as a URL.</returns>
    public static OutputLanguage? Find(ContentLanguage content) =>
        All.FirstOrDefault(language => language.Content == content);
#endif
}
