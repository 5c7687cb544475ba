using ViewEngine.Compiler.Contexts.ClientTemplates;
using ViewEngine.Compiler.Contexts.Script;
using ViewEngine.Compiler.Contexts.Style;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Html;

/// <summary>
/// How the text after a finished tag is read.
/// <see href="https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inbody"/>
/// </summary>
internal static class HtmlBody
{
    // A script whose type contains one of these is a client-side template, which a library later parses as HTML.
    private static readonly string[] TemplateWords =
    [
        "html", "template", "tmpl", "tpl", "handlebars", "mustache", "jsrender", "xml", "dot-", "ractive", "kendo",
        "ejs", "underscore",
    ];

    public static Context After(Tag tag, Reader reader)
    {
        if (tag.IsEnd)
        {
            return new HtmlText(ForeignScope.AfterEndTag(tag.Scope, tag.Name));
        }

        tag.LearnRole(reader);
        var scope = ForeignScope.AfterStartTag(tag.Scope, tag);
        return (ForeignScope.VocabularyOf(tag.Scope), tag.Name) switch
        {
            (Vocabulary.Svg, "script") when !tag.IsSelfClosing =>
                new SvgCode(scope, tag.Name, ScriptBody(tag) as ScriptContext ?? ScriptContext.Start),
            (Vocabulary.Svg, "style") when !tag.IsSelfClosing => new SvgCode(scope, tag.Name, StyleContext.Sheet),
            (_, "pre" or "listing") => new HtmlText(scope) { DropsLineEnd = true },
            (Vocabulary.Svg or Vocabulary.Math, _) => new HtmlText(scope),
            (Vocabulary.Uncertain, "script" or "style") when tag.IsSelfClosing => HtmlRawText.TwoReadings(tag.Name),
            (_, "script") when IsClientTemplate(tag) =>
                new HtmlRawText(scope, tag.Name, ClientTemplate.StartOf(TypeOf(tag), reader)),
            (_, "script") => new HtmlRawText(scope, tag.Name, reader.Open(ScriptBody(tag))),
            (_, "style") => new HtmlRawText(scope, tag.Name, StyleContext.Sheet),
            (_, "textarea") => new HtmlRawText(scope, tag.Name, Inner: null) { DropsLineEnd = true },
            (_, "title" or "xmp" or "iframe" or "noembed" or "noframes" or "plaintext") =>
                new HtmlRawText(scope, tag.Name, Inner: null),
            (_, "noscript") => new HtmlNoScript(new HtmlText(scope)),
            _ => new HtmlText(scope),
        };
    }

    /// <summary>
    /// The language of a script element's body.
    /// <see href="https://html.spec.whatwg.org/multipage/scripting.html#prepare-the-script-element"/>
    /// </summary>
    public static Context ScriptBody(Tag tag) => TypeOf(tag) switch
    {
        Tag.DynamicName => new LostContext(
            DiagnosticCodes.NoSafeEncoding,
            "The script's type is a value, so its language is not known. "
            + "Write the type out, with an 'if' for each choice."),
        "module" => ScriptContext.StartOf(ScriptForm.Module),
        "importmap" or "importmap-shim" or "systemjs-importmap" => ScriptContext.StartOf(ScriptForm.ImportMap),
        "application/ld+json" or "speculationrules" => ScriptContext.StartOf(ScriptForm.JsonOfText),
        var type when IsJson(type) => ScriptContext.Json,
        var type when IsJavaScript(type) => ScriptContext.Start,
        var type when Array.Exists(TemplateWords, type.Contains) => HtmlText.Start,

        // A consent manager finds such a script by its other attribute, and runs it once the visitor agrees.
        "text/plain" when tag.HasClassOrData => ScriptContext.Start,
        _ => HtmlDataBlock.Start,
    };

    // XML is data, and would not know the entities that hide a client template's delimiters.
    private static bool IsClientTemplate(Tag script) =>
        ScriptBody(script) is HtmlText && !TypeOf(script).Contains("xml");

    private static string TypeOf(Tag script) => (Type: script.Switch, Language: script.SecondSwitch) switch
    {
        ({ } type, _) => type.Split(';')[0].Trim(' ', '\t', '\n', '\f', '\r'),
        (null, Tag.DynamicName) => Tag.DynamicName,
        (null, { Length: > 0 } language) => $"text/{language}",
        _ => "",
    };

    private static bool IsJson(string type) => type.EndsWith("json", StringComparison.Ordinal);

    // Not all of these run by themselves, but a loader makes them run as JavaScript.
    private static bool IsJavaScript(string type) =>
        type is "" or "text/babel" or "text/jsx" or "text/partytown" or "text/livescript"
        || type.Contains("javascript")
        || type.Contains("ecmascript")
        || type.EndsWith("/jscript", StringComparison.Ordinal);
}
