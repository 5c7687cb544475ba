#if COMPILER
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Contexts.Markdown;
using ViewEngine.Compiler.Contexts.Shell;
using ViewEngine.Compiler.Contexts.Sql;
using ViewEngine.Compiler.Contexts.Xml;

namespace ViewEngine.Compiler.Shared;
#else
namespace ViewEngine.Shared;
#endif

internal static class OutputLanguages
{
    public static readonly IReadOnlyList<OutputLanguage> All =
    [
        new(TemplateKind.Html, ".html", MarkupSyntax.Html)
        {
#if COMPILER
            Start = HtmlText.Start,
#endif
        },
        new(TemplateKind.Xml, ".xml", MarkupSyntax.Xml)
        {
#if COMPILER
            Start = XmlText.Start,
#endif
        },
        new(TemplateKind.Svg, ".svg", MarkupSyntax.Xml)
        {
#if COMPILER
            Start = XmlText.PageStart,
#endif
        },
        new(TemplateKind.Xhtml, ".xhtml", MarkupSyntax.Xhtml)
        {
#if COMPILER
            Start = XmlText.PageStart,
#endif
        },
        new(TemplateKind.JavaScript, ".js", MarkupSyntax.None)
        {
#if COMPILER
            Start = CodeFile.ScriptStart,
#endif
        },
        new(TemplateKind.Css, ".css", MarkupSyntax.None)
        {
#if COMPILER
            Start = CodeFile.StyleStart,
#endif
        },
        new(TemplateKind.Json, ".json", MarkupSyntax.None)
        {
#if COMPILER
            Start = CodeFile.JsonStart,
#endif
        },
        new(TemplateKind.Text, ".txt", MarkupSyntax.None)
        {
#if COMPILER
            Start = PlainText.Start,
#endif
        },
        new(TemplateKind.Markdown, ".md", MarkupSyntax.None)
        {
#if COMPILER
            Start = MarkdownText.Start,
#endif
        },
        new(TemplateKind.Shell, ".sh", MarkupSyntax.None)
        {
#if COMPILER
            Start = ShellContext.Start,
#endif
        },
        new(TemplateKind.PostgreSql, ".psql", MarkupSyntax.None)
        {
#if COMPILER
            Start = SqlCode.PostgreSqlStart,
#endif
        },
        new(TemplateKind.MySql, ".mysql", MarkupSyntax.None)
        {
#if COMPILER
            Start = SqlCode.MySqlStart,
#endif
        },
    ];

    public static OutputLanguage Of(TemplateKind kind) => All.First(language => language.Kind == kind);

    public static OutputLanguage OfTemplate(string name) =>
        All.FirstOrDefault(language => name.EndsWith(language.Extension + ".cshtml", StringComparison.OrdinalIgnoreCase)) ?? All[0];
}
