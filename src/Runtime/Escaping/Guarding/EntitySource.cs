using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>
/// Undoes the character references of an attribute, or of a script in SVG.
/// <see href="https://html.spec.whatwg.org/multipage/parsing.html#character-reference-state"/>
/// </summary>
/// <remarks>A name that only HTML5 has stays as it is, unless it stands for ASCII and so could be syntax.</remarks>
internal static partial class EntitySource
{
    // What the numbers from 128 to 159 stand for.
    private const string Windows1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    public static Reading Read(string source)
    {
        bool isCertain = true;
        string text = Reference().Replace(source, match =>
        {
            string reference = match.Value;
            bool mayGoOn = match.Index + match.Length == source.Length && !reference.EndsWith(';');
            string? decoded = Decode(reference);

            // Whether "&quot" counts without its semicolon depends on the place, and on the next character. Some
            // parsers let a number that is too large wrap around.
            bool hasTwoReadings = decoded is null ? OldAsciiName().IsMatch(reference) : decoded is "\uFFFD";
            isCertain &= !mayGoOn && !hasTwoReadings;
            return decoded ?? reference;
        });
        return new(text, isCertain);
    }

    private static string? Decode(string reference) => reference switch
    {
        ['&', '#', 'x' or 'X', _, ..] => FromNumber(reference.AsSpan(3), NumberStyles.AllowHexSpecifier),
        ['&', '#', >= '0' and <= '9', ..] => FromNumber(reference.AsSpan(2), NumberStyles.None),
        ['&', .. var name, ';'] => AsciiEntities.Decode(name) ?? FromOldName(reference),
        _ => null,
    };

    private static string? FromOldName(string reference) =>
        WebUtility.HtmlDecode(reference) is var decoded && decoded != reference ? decoded : null;

    private static string FromNumber(ReadOnlySpan<char> digits, NumberStyles style)
    {
        bool fits = uint.TryParse(digits.TrimEnd(';'), style, CultureInfo.InvariantCulture, out uint code);
        return code switch
        {
            _ when !fits || code == 0 || !Rune.IsValid(code) => "\uFFFD",
            >= 128 and < 160 => Windows1252[(int)code - 128].ToString(),
            _ => new Rune(code).ToString(),
        };
    }

    [GeneratedRegex("&(?:#[xX][0-9A-Fa-f]+;?|#[0-9]+;?|#[xX]?|[0-9A-Za-z]+;?)?")]
    private static partial Regex Reference();

    [GeneratedRegex("^&(?:amp|AMP|lt|LT|gt|GT|quot|QUOT)")]
    private static partial Regex OldAsciiName();
}
