using System.Text.RegularExpressions;
using ViewEngine.Escaping;
using ViewEngine.Shared;

namespace ViewEngine.Charsets;

/// <summary>A stretch of output with one form. It begins where the one before it ends.</summary>
internal readonly record struct FormRange(int End, CharacterForm Form);

/// <summary>
/// Divides finished output by the form that its characters take. It reads the output and not the template, so that raw
/// content and partials of other kinds are covered too. Values are encoded by now and have no say in the structure.
/// </summary>
internal static partial class CharsetForms
{
    public static IEnumerable<FormRange> Of(string text, OutputLanguage language) => language switch
    {
        { Markup: not MarkupSyntax.None } => InMarkup(text, language.IsXml),
        { Kind: TemplateKind.Markdown } => InMarkdown(text),
        _ => [new(text.Length, language.CharacterForm)],
    };

    private static IEnumerable<FormRange> InMarkdown(string text)
    {
        foreach (Match code in MarkdownCode().Matches(text))
        {
            yield return new(code.Index, CharacterForm.HtmlReference);
            yield return new(code.Index + code.Length, CharacterForm.None);
        }

        yield return new(text.Length, CharacterForm.HtmlReference);
    }

    private static IEnumerable<FormRange> InMarkup(string text, bool isXml)
    {
        var reference = isXml ? CharacterForm.XmlReference : CharacterForm.HtmlReference;
        int foreignDepth = 0;
        int end = 0;
        while (Markup().Match(text, end) is { Success: true } markup)
        {
            yield return new(markup.Index, reference);
            foreach (Capture value in markup.Groups["value"].Captures)
            {
                yield return new(value.Index, CharacterForm.None);
                yield return new(value.Index + value.Length, reference);
            }

            end = markup.Index + markup.Length;
            yield return new(end, FormInside(markup, reference));

            string tag = markup.Groups["tag"].Value.ToLowerInvariant();
            bool isEmpty = markup.ValueSpan.EndsWith("/>") && (foreignDepth > 0 || tag is "svg" or "math");
            foreignDepth = tag switch
            {
                "svg" or "math" when !isEmpty => foreignDepth + 1,
                "/svg" or "/math" when foreignDepth > 0 => foreignDepth - 1,
                _ => foreignDepth,
            };
            if (!isXml && !isEmpty && FormOfRawText(tag, markup.Value) is { } form)
            {
                int endTag = text.IndexOf($"</{tag}", end, StringComparison.OrdinalIgnoreCase);
                end = endTag < 0 ? text.Length : endTag;
                yield return new(end, form);
            }
        }

        yield return new(text.Length, reference);
    }

    private static CharacterForm FormInside(Match markup, CharacterForm reference)
    {
        if (markup.Groups["comment"].Success)
        {
            return reference;
        }

        return markup.Groups["section"].Success ? CharacterForm.BetweenSections : CharacterForm.None;
    }

    // A script of another type is a client-side template or a data block, where values have references too.
    private static CharacterForm? FormOfRawText(string element, string tag) => element switch
    {
        "script" when CodeType().IsMatch(ScriptType().Match(tag).Groups[1].Value) => CharacterForm.Script,
        "script" => CharacterForm.HtmlReference,
        "style" => CharacterForm.Style,
        "title" or "textarea" or "iframe" or "noembed" or "noframes" => CharacterForm.HtmlReference,
        "xmp" or "plaintext" => CharacterForm.None,
        _ => null,
    };

    // Every part is atomic or runs to the end of the text, which keeps the search linear.
    [GeneratedRegex("""
        (?<comment><!--(?:-?>|.*?(?:--!?>|\z)))
        | (?<section><!\[CDATA\[.*?(?:\]\]>|\z))
        | <[!?][^>]*>?
        | <(?<tag>/?[A-Za-z_][^\t\n\f\r />]*)
          (?>=[\t\n\f\r ]*(?:"(?<value>[^"]*)"?|'(?<value>[^']*)'?|(?<value>[^\t\n\f\r >]*))|[^>=]+)*>?
        """, RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Markup();

    [GeneratedRegex("""\stype\s*=\s*["']?([^"'>\s]*)""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ScriptType();

    [GeneratedRegex(
        "^$|^module$|^importmap$|^speculationrules$|json|(java|ecma|live|/j)script|^text/(babel|jsx|partytown)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex CodeType();

    // A fenced block, a code span, or an indented block.
    [GeneratedRegex(
        @"^[ >]*(?>(`{3,}|~{3,}))[^`\n]*\n(?s:.*?)(?:^[ >]*\1|\z)|(?>(`+)).*?\2|(?<=\n\n)(?: {4}.*\n?)+",
        RegexOptions.Multiline)]
    private static partial Regex MarkdownCode();
}
