using System.Text;
using System.Text.RegularExpressions;
using ViewEngine.Escaping;
using ViewEngine.Media;

namespace ViewEngine.Charsets;

/// <summary>Respells finished output so that a charset has all of its characters.</summary>
internal static partial class CharsetRewriter
{
    /// <param name="text">The output.</param>
    /// <param name="language">Its language.</param>
    /// <param name="charset">The charset.</param>
    /// <param name="refuse">Makes the error for a character that has no form, from it and its line in the output.</param>
    public static string Rewrite(string text, ContentLanguage language, Charset charset, Func<Rune, int, Exception> refuse)
    {
        bool isReadAsBytes = language == ContentLanguage.Shell || language == ContentLanguage.MySql || language == ContentLanguage.PostgreSql;
        var output = new StringBuilder(text.Length);
        Dictionary<Rune, bool> kept = [];
        int index = 0;
        foreach (var (end, form) in CharsetForms.Of(text, language))
        {
            while (index < end)
            {
                var rune = Rune.GetRuneAt(text, index);
                bool keeps = rune.IsAscii || (kept.TryGetValue(rune, out bool known) ? known : kept[rune] = charset.Has(rune) && !(isReadAsBytes && charset.HidesAscii(rune)));
                if (keeps)
                {
                    output.Append(text, index, rune.Utf16SequenceLength);
                }
                else
                {
                    // "\é" means "é", and the backslash would now undo the escape.
                    output.Length -= form is CharacterForm.Script or CharacterForm.Style ? (index - text.AsSpan(0, index).TrimEnd('\\').Length) % 2 : 0;
                    output.Append(CharsetForms.Spell(rune, form) ?? throw refuse(rune, text.AsSpan(0, index).Count('\n') + 1));
                }

                index += rune.Utf16SequenceLength;
            }
        }

        return Declare(output.ToString(), language, charset.Name);
    }

    public static string DescribeRefusal(Rune rune, Charset charset, int line) =>
        $"The character {UnwritableException.Name(rune.Value)} cannot be written in {charset.Name}, and its place on line {line} of the output has no escape for it.";

    /// <summary>A document that still called itself UTF-8 would be garbled wherever no header says otherwise.</summary>
    private static string Declare(string text, ContentLanguage language, string name)
    {
        if (!MediaMatrix.IsXml(language))
        {
            return language == ContentLanguage.Html ? HtmlDeclaration().Replace(text, match => match.Groups[1].Value + name, count: 1)
                : language == ContentLanguage.Css ? StyleDeclaration().Replace(text, match => match.Groups[1].Value + name)
                : text;
        }

        var declaration = XmlDeclaration().Match(text);
        return declaration.Success ? $"{declaration.Groups[1].Value} encoding=\"{name}\"{text[declaration.Length..]}"
            : Ascii.IsValid(text) ? text
            : $"<?xml version=\"1.0\" encoding=\"{name}\"?>{text}";
    }

    [GeneratedRegex("""(<meta\s(?:[^<>]*\s)?(?:content\s*=\s*["']?text/html;\s*)?charset\s*=\s*["']?)[\w-]+""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex HtmlDeclaration();

    [GeneratedRegex("""\A(@charset ")[\w-]+""")]
    private static partial Regex StyleDeclaration();

    [GeneratedRegex("""\A(<\?xml\s+version\s*=\s*["'][^"']*["'])(?:\s+encoding\s*=\s*["'][^"']*["'])?""")]
    private static partial Regex XmlDeclaration();
}
