using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Contexts.Markdown;
using ViewEngine.Compiler.Contexts.Script;
using ViewEngine.Compiler.Contexts.Shell;
using ViewEngine.Compiler.Contexts.Sql;
using ViewEngine.Compiler.Contexts.Style;
using ViewEngine.Compiler.Contexts.Xml;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts;

/// <summary>Where each kind of template starts, and with it each of its sections, delegates and functions.</summary>
internal static class KindContexts
{
    public static Context StartOf(TemplateKind kind) => kind switch
    {
        TemplateKind.Xml => new XmlText(IsPage: false),
        TemplateKind.Svg or TemplateKind.Xhtml => new XmlText(IsPage: true),
        TemplateKind.JavaScript => new CodeFile("InJavaScriptFile", ScriptContext.Start),
        TemplateKind.Css => new CodeFile("InCssFile", StyleContext.Sheet),
        TemplateKind.Json => new CodeFile("InJsonFile", ScriptContext.Json),
        TemplateKind.Text => new PlainText(),
        TemplateKind.Markdown => MarkdownText.Start,
        TemplateKind.Shell => new ShellContext(),
        TemplateKind.PostgreSql => new SqlCode(IsMySql: false),
        TemplateKind.MySql => new SqlCode(IsMySql: true),
        _ => HtmlText.Start,
    };

    private sealed record PlainText : Context
    {
        public override bool IsPlainText => true;

        public override string Description => "plain text";

        public override Context Next(char character, Reader reader) => this;

        public override Placement Place(Surroundings surroundings, Reader reader) => new("PlainText", this);
    }
}
