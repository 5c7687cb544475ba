using System.Text;
using System.Text.RegularExpressions;
using ViewEngine.Escaping;
using ViewEngine.Media;

namespace ViewEngine.Charsets;

/// <summary>How a character is spelt where the charset lacks it.</summary>
internal enum CharacterForm
{
    None,
    HtmlReference,
    XmlReference,

    /// <summary>A reference between the end of one CDATA section and the start of another.</summary>
    BetweenSections,
    Script,
    Style,
}

/// <summary>A stretch of output with one form. It begins where the one before it ends.</summary>
internal readonly record struct FormRange(int End, CharacterForm Form);

/// <summary>
/// Divides finished output by the form that its characters take. It reads the output and not the template, so that raw
/// content and partials of other kinds are covered too. Values are encoded by now and have no say in the structure.
/// </summary>
internal static partial class CharsetForms
{
    public static IEnumerable<FormRange> Of(string text, ContentLanguage language) => language switch
    {
        _ when language == ContentLanguage.Html => InMarkup(text, isXml: false),
        _ when MediaMatrix.IsXml(language) => InMarkup(text, isXml: true),
        _ when language == ContentLanguage.Markdown => InMarkdown(text),
        _ when language == ContentLanguage.JavaScript || language == ContentLanguage.Json => [new(text.Length, CharacterForm.Script)],
        _ => [new(text.Length, language == ContentLanguage.Css ? CharacterForm.Style : CharacterForm.None)],
    };

    /// <returns>Null if the form cannot express the character.</returns>
    public static string? Spell(Rune rune, CharacterForm form) => form switch
    {
        // HTML reads a reference to most C1 controls as a character of windows-1252.
        CharacterForm.HtmlReference when rune.Value is >= 0x80 and < 0xA0 and not (0x81 or 0x8D or 0x8F or 0x90 or 0x9D) => null,
        CharacterForm.HtmlReference or CharacterForm.XmlReference => $"&#x{rune.Value:X};",
        CharacterForm.BetweenSections => $"]]>&#x{rune.Value:X};<![CDATA[",
        CharacterForm.Script => string.Concat(rune.ToString().Select(unit => $"\\u{(int)unit:X4}")),
        CharacterForm.Style => $"\\{rune.Value:X} ",
        _ => null,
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
        for (int end = 0; Markup().Match(text, end) is { Success: true } markup;)
        {
            yield return new(markup.Index, reference);
            end = markup.Index + markup.Length;
            foreach (Capture value in markup.Groups["value"].Captures)
            {
                yield return new(value.Index, CharacterForm.None);
                yield return new(value.Index + value.Length, reference);
            }

            yield return new(end, markup.Groups["comment"].Success ? reference : markup.Groups["section"].Success ? CharacterForm.BetweenSections : CharacterForm.None);
            string tag = markup.Groups["tag"].Value.ToLowerInvariant();
            bool isEmpty = markup.ValueSpan.EndsWith("/>") && (foreignDepth > 0 || tag is "svg" or "math");
            foreignDepth = Math.Max(foreignDepth + (tag is "/svg" or "/math" ? -1 : tag is "svg" or "math" && !isEmpty ? 1 : 0), 0);
            if (!isXml && !isEmpty && FormOfRawText(tag, markup.Value) is { } form)
            {
                end = text.IndexOf($"</{tag}", end, StringComparison.OrdinalIgnoreCase) is >= 0 and var close ? close : text.Length;
                yield return new(end, form);
            }
        }

        yield return new(text.Length, reference);
    }

    // A script of another type is a client-side template or a data block, where values have references too.
    private static CharacterForm? FormOfRawText(string element, string tag) => element switch
    {
        "script" => ScriptType().Match(tag) is { Success: true } type && !CodeType().IsMatch(type.Groups[1].Value) ? CharacterForm.HtmlReference : CharacterForm.Script,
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

    [GeneratedRegex("^$|^module$|^importmap$|^speculationrules$|json|(java|ecma|live|/j)script|^text/(babel|jsx|partytown)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex CodeType();

    [GeneratedRegex(@"^[ >]*(?>(`{3,}|~{3,}))[^`\n]*\n(?s:.*?)(?:^[ >]*\1|\z)|(?>(`+)).*?\2|(?<=\n\n)(?: {4}.*\n?)+", RegexOptions.Multiline)]
    private static partial Regex MarkdownCode();
}
