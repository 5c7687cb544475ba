using System.Text;
using System.Text.RegularExpressions;
using ViewEngine.Escaping;
using ViewEngine.Shared;

namespace ViewEngine.Charsets;

/// <summary>Respells finished output so that a charset has all of its characters.</summary>
internal static partial class CharsetRewriter
{
    /// <param name="text">The output.</param>
    /// <param name="language">Its language.</param>
    /// <param name="charset">The charset.</param>
    /// <param name="refuse">Makes the error for a character with no form, from it and its line in the output.</param>
    public static string Rewrite(
        string text,
        OutputLanguage language,
        OutputCharset charset,
        Func<Rune, int, Exception> refuse)
    {
        var output = new StringBuilder(text.Length);
        Dictionary<Rune, bool> answers = [];
        int index = 0;
        foreach (var (end, form) in CharsetForms.Of(text, language))
        {
            while (index < end)
            {
                var rune = Rune.GetRuneAt(text, index);
                if (rune.IsAscii || CanStay(rune))
                {
                    output.Append(text, index, rune.Utf16SequenceLength);
                }
                else
                {
                    var before = text.AsSpan(0, index);
                    if (form is CharacterForm.Script or CharacterForm.Style && EndsInEscape(before))
                    {
                        // "\é" means "é", and the backslash would now undo the escape.
                        output.Length--;
                    }

                    output.Append(form.Spell(rune) ?? throw refuse(rune, before.Count('\n') + 1));
                }

                index += rune.Utf16SequenceLength;
            }
        }

        return Declare(output.ToString(), language, charset.Name);

        bool CanStay(Rune rune)
        {
            if (!answers.TryGetValue(rune, out bool canStay))
            {
                canStay = charset.Has(rune) && !(language.IsReadAsBytes && charset.HidesAscii(rune));
                answers[rune] = canStay;
            }

            return canStay;
        }
    }

    public static string DescribeRefusal(Rune rune, OutputCharset charset, int line) =>
        $"The character {UnwritableException.Name(rune.Value)} cannot be written in {charset.Name}, "
        + $"and its place on line {line} of the output has no escape for it.";

    private static bool EndsInEscape(ReadOnlySpan<char> text) =>
        int.IsOddInteger(text.Length - text.TrimEnd('\\').Length);

    /// <summary>A document that still called itself UTF-8 would be garbled wherever no header says otherwise.</summary>
    private static string Declare(string text, OutputLanguage language, string name) => language.Kind switch
    {
        TemplateKind.Html => HtmlDeclaration().Replace(text, match => match.Groups[1].Value + name, count: 1),
        TemplateKind.Css => StyleDeclaration().Replace(text, match => match.Groups[1].Value + name),
        _ when language.IsXml => DeclareInXml(text, name),
        _ => text,
    };

    private static string DeclareInXml(string text, string name)
    {
        if (XmlDeclaration().Match(text) is { Success: true } declaration)
        {
            return $"{declaration.Groups[1].Value} encoding=\"{name}\"{text[declaration.Length..]}";
        }

        return Ascii.IsValid(text) ? text : $"<?xml version=\"1.0\" encoding=\"{name}\"?>{text}";
    }

    [GeneratedRegex(
        """(<meta\s(?:[^<>]*\s)?(?:content\s*=\s*["']?text/html;\s*)?charset\s*=\s*["']?)[\w-]+""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex HtmlDeclaration();

    [GeneratedRegex("""\A(@charset ")[\w-]+""")]
    private static partial Regex StyleDeclaration();

    [GeneratedRegex("""\A(<\?xml\s+version\s*=\s*["'][^"']*["'])(?:\s+encoding\s*=\s*["'][^"']*["'])?""")]
    private static partial Regex XmlDeclaration();
}
