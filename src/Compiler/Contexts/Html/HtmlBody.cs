using ViewEngine.Compiler.Contexts.Script;
using ViewEngine.Compiler.Contexts.Style;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Html;

/// <summary>How the text after a finished tag is read.</summary>
internal static class HtmlBody
{
    // Client-side templates, which a library later parses as HTML.
    private static readonly string[] TemplateWords = ["html", "template", "tmpl", "tpl", "handlebars", "mustache", "jsrender", "xml", "dot-", "ractive"];

    public static Context After(Tag tag, Reader reader)
    {
        if (tag.IsEnd)
        {
            return new HtmlText(ForeignScope.AfterEndTag(tag.Scope, tag.Name));
        }

        if (tag.IsSwitched && tag.Identity != 0)
        {
            reader.Learn(tag.Identity);
        }

        var scope = ForeignScope.AfterStartTag(tag.Scope, tag);
        return (ForeignScope.VocabularyOf(tag.Scope), tag.Name) switch
        {
            (Vocabulary.Svg, "script") when !tag.IsSelfClosing => new SvgCode(scope, tag.Name, ScriptBody(tag) as ScriptContext ?? ScriptContext.Start),
            (Vocabulary.Svg, "style") when !tag.IsSelfClosing => new SvgCode(scope, tag.Name, StyleContext.Sheet),
            (_, "pre" or "listing") => new HtmlText(scope) { DropsLineEnd = true },
            (Vocabulary.Svg or Vocabulary.Math, _) => new HtmlText(scope),
            (Vocabulary.Uncertain, "script" or "style") when tag.IsSelfClosing => HtmlRawText.TwoReadings(tag.Name),
            (_, "script") => new HtmlRawText(scope, tag.Name, ScriptBody(tag)),
            (_, "style") => new HtmlRawText(scope, tag.Name, StyleContext.Sheet),
            (_, "textarea") => new HtmlRawText(scope, tag.Name, Inner: null) { DropsLineEnd = true },
            (_, "title" or "xmp" or "iframe" or "noembed" or "noframes" or "plaintext") => new HtmlRawText(scope, tag.Name, Inner: null),
            (_, "noscript") => new HtmlNoScript(new HtmlText(scope)),
            _ => new HtmlText(scope),
        };
    }

    // HTML, "prepare the script element".
    public static Context? ScriptBody(Tag tag)
    {
        string type = (tag.Switch, tag.SecondSwitch) switch
        {
            (null, Tag.DynamicName) => Tag.DynamicName,
            (null, { Length: > 0 } language) => $"text/{language}",
            (var given, _) => (given ?? "").Split(';')[0].Trim(' ', '\t', '\n', '\f', '\r'),
        };
        return type switch
        {
            Tag.DynamicName => new LostContext(
                DiagnosticCodes.NoSafeEncoding, "The script's type is a value, so its language is not known. Write the type out, with an 'if' for each choice."),
            "module" => ScriptContext.Start with { IsModule = true },
            "importmap" or "speculationrules" => ScriptContext.Json,
            _ when type.EndsWith("json", StringComparison.Ordinal) => ScriptContext.Json,
            // Not all of these run by themselves, but a loader makes them run as JavaScript.
            "" or "text/babel" or "text/jsx" or "text/partytown" => ScriptContext.Start,
            _ when type.Contains("javascript") || type.Contains("ecmascript") || type.EndsWith("/jscript", StringComparison.Ordinal) || type == "text/livescript" =>
                ScriptContext.Start,
            _ when Array.Exists(TemplateWords, type.Contains) => HtmlText.Start,
            _ => null,
        };
    }
}
