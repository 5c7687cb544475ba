using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>For a CDATA section in HTML. It has no escapes, so it is closed for a character and opened again.</summary>
internal sealed class CharacterDataEncoder()
    : TableEncoder(EncoderId.TextInCharacterData, ContentLanguage.Html, Place.CodeString, Sections, Sections.Escape)
{
    // Outside SVG and MathML the section is a comment that ends at the first '>', so '<' must not stay live either.
    private static readonly EscapeTable Sections = new(character => character switch
    {
        '<' or '>' or ']' or '\r' => $"]]>&#{(int)character};<![CDATA[",
        '\0' => "\uFFFD",
        _ => null,
    });
}
