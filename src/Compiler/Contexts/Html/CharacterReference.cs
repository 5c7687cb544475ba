using System.Net;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Html;

/// <summary>
/// An unfinished <c>&amp;name;</c> or <c>&amp;#number;</c>.
/// <see href="https://html.spec.whatwg.org/multipage/parsing.html#character-reference-state"/>
/// </summary>
/// <param name="Text">What has been read, from the ampersand on, or null.</param>
internal readonly record struct CharacterReference(string? Text)
{
    private const int ShortestName = 2;
    private const int LongestName = 32;

    public bool IsOpen => Text is not null;

    public bool IsNumeric => Text is ['&', '#', ..];

    /// <summary>The first character that the text stands for, or null if its first '&amp;' is not decoded.</summary>
    public static DecodedCharacter? DecodeFirst(ReadOnlySpan<char> text)
    {
        if (text[0] != '&')
        {
            return new(text[0]);
        }

        var reference = new CharacterReference("&");
        for (int index = 1; index < text.Length; index++)
        {
            (reference, string decoded) = reference.Next(text[index], inAttribute: true);
            if (decoded is not "")
            {
                return text[index] == ';' && decoded.Length == 1 ? new(decoded[0], index + 1) : null;
            }
        }

        return null;
    }

    /// <summary>Reads one character of text in which references are decoded.</summary>
    /// <returns>The reference now, and the text that the browser has got.</returns>
    public (CharacterReference Reference, string Decoded) Next(char character, bool inAttribute)
    {
        if (Text is not null && Continues(character))
        {
            // Leading zeros may go on for ever, and mean nothing.
            bool isLeadingZero = character == '0' && Text is "&#0" or "&#x0" or "&#X0";
            return (isLeadingZero ? this : new(Text.Plus(character)), "");
        }

        if (Text is not null && character == ';' && Decode(Text.Substring(1)) is { } decoded)
        {
            return (default, decoded);
        }

        string before = End(character, inAttribute);
        return character == '&' ? (new("&"), before) : (default, before + character);
    }

    /// <summary>The text that the browser gets when <paramref name="next"/> cuts the reference short.</summary>
    public string End(char next, bool inAttribute)
    {
        if (Text is null)
        {
            return "";
        }

        string name = Text.Substring(1);
        if (IsNumeric)
        {
            return Decode(name) ?? Text;
        }

        // The oldest names need no semicolon, but in an attribute only where they cannot be a query's key.
        if (inAttribute)
        {
            return next == '=' ? Text : DecodeLegacy(name) ?? Text;
        }

        for (int length = name.Length; length >= ShortestName; length--)
        {
            if (DecodeLegacy(name.Substring(0, length)) is { } decoded)
            {
                return decoded + name.Substring(length);
            }
        }

        return Text;
    }

    /// <summary>What finishes the reference without changing its meaning, if anything.</summary>
    public string InsertBeforeValue(Surroundings surroundings, bool inUrl) => Text switch
    {
        "&" => "amp;",
        ['&', '#', .., var last] when last.IsHexDigit() && surroundings.Next != ';' => ";",
        ['&', .. var name] when !inUrl && DecodeLegacy(name) is not null => ";",
        _ => "",
    };

    public Replacement? DisarmBeforeValue() => IsOpen && !IsNumeric ? new('&', "&amp;") : null;

    /// <summary>The placement of a value in the middle of a reference.</summary>
    public Placement PlaceValue(Surroundings surroundings, Context after, bool hasInnerLanguage)
    {
        // As in &#x@code; for an icon font.
        if (IsNumeric && !hasInnerLanguage && surroundings.Next == ';')
        {
            return new(EncoderId.DigitsInEscape, after);
        }

        return Placement.Refuse(
            DiagnosticCodes.UnfinishedBeforeValue,
            $"This value would become part of the character reference '{Text}'. Write '&amp;' for a plain ampersand.");
    }

    /// <summary>Decodes the names that work without a semicolon: those of Latin-1 that predate HTML5.</summary>
    private static string? DecodeLegacy(string name)
    {
        bool isOld = name is "AMP" or "LT" or "GT" or "QUOT" || (name != "apos" && AsciiEntities.Decode(name) is null);
        return isOld && Decode(name) is [<= '\xFF'] decoded ? decoded : null;
    }

    private static string? Decode(string name) => name switch
    {
        "" or "#" or "#x" or "#X" => null,
        ['#', 'x' or 'X', .. var digits] => Characters.FromCode(digits, 16).ToString(),
        ['#', .. var digits] => Characters.FromCode(digits, 10).ToString(),
        _ when AsciiEntities.Decode(name) is { } ascii => ascii,
        _ => WebUtility.HtmlDecode($"&{name};") is { Length: <= 2 } decoded ? decoded : null,
    };

    private bool Continues(char character) => Text switch
    {
        "&" => character == '#' || character.IsLetter() || character.IsDigit(),
        "&#" => character is 'x' or 'X' || character.IsDigit(),
        ['&', '#', 'x' or 'X', ..] => character.IsHexDigit(),
        ['&', '#', ..] => character.IsDigit(),
        _ => Text!.Length <= LongestName && (character.IsLetter() || character.IsDigit()),
    };
}
