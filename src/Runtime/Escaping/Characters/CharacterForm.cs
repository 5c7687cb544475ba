using System.Text;

namespace ViewEngine.Escaping;

/// <summary>How a character is spelt where the charset lacks it. The examples spell <c>é</c>.</summary>
internal enum CharacterForm
{
    /// <summary>There is no other spelling, as in a tag's name or in plain text.</summary>
    None,

    /// <summary><c>&amp;#xE9;</c></summary>
    HtmlReference,

    /// <summary><c>&amp;#xE9;</c>, which in XML can also name a control character beyond ASCII.</summary>
    XmlReference,

    /// <summary>A reference between the end of one CDATA section and the start of another.</summary>
    BetweenSections,

    /// <summary><c>\u00E9</c></summary>
    Script,

    /// <summary><c>\E9 </c></summary>
    Style,
}

/// <summary>Spells characters.</summary>
internal static class CharacterForms
{
    /// <returns>Null if the form cannot express the character.</returns>
    public static string? Spell(this CharacterForm form, Rune rune) => form switch
    {
        CharacterForm.HtmlReference when IsMisreadByHtml(rune) => null,
        CharacterForm.HtmlReference or CharacterForm.XmlReference => $"&#x{rune.Value:X};",
        CharacterForm.BetweenSections => $"]]>&#x{rune.Value:X};<![CDATA[",
        CharacterForm.Script => string.Concat(rune.ToString().Select(unit => $"\\u{(int)unit:X4}")),
        CharacterForm.Style => $"\\{rune.Value:X} ",
        _ => null,
    };

    // HTML reads a reference to most C1 controls as a character of windows-1252: "&#x80;" is the euro sign.
    private static bool IsMisreadByHtml(Rune rune) =>
        rune.Value is >= 0x80 and < 0xA0 and not (0x81 or 0x8D or 0x8F or 0x90 or 0x9D);
}
