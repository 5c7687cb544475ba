using System.Text;

namespace ViewEngine.Compiler.Contexts.Script;

/// <summary>The backslash escapes of strings and template literals.</summary>
internal static class ScriptEscapes
{
    /// <param name="escape">What has been read, from the backslash on.</param>
    /// <param name="character">The next character.</param>
    /// <returns>The escape if it goes on; what it stands for; and whether the character is still to be read.</returns>
    public static (string Escape, string Decoded, bool Rereads) Next(string escape, char character) => (escape, character) switch
    {
        ("\\", 'x' or 'u' or '\r' or (>= '0' and <= '7')) or ("\\u", '{') => (escape + character, "", false),
        ("\\", '\n' or '\u2028' or '\u2029') => ("", "", false),
        ("\\", _) => ("", ("bfnrtv".IndexOf(character) is >= 0 and var index ? "\b\f\n\r\t\v"[index] : character).ToString(), false),
        ("\\\r", _) => ("", "", character != '\n'),
        (['\\', 'u', '{', .. var digits], '}') => ("", Characters.FromCode(digits, 16).ToString(), false),
        (['\\', 'u', '{', ..], _) when character.IsHexDigit() => (escape.Plus(character), "", false),
        (['\\', 'x', _] or ['\\', 'u', _, _, _], _) when character.IsHexDigit() => ("", Characters.FromCode(escape.Substring(2) + character, 16).ToString(), false),
        (['\\', 'x' or 'u', ..], _) => character.IsHexDigit() ? (escape + character, "", false) : ("", "", true),
        (['\\', _] or ['\\', <= '3', _], >= '0' and <= '7') => (escape + character, "", false),
        _ => ("", Characters.FromCode(escape.Substring(1), 8).ToString(), true),
    };

    /// <summary>The character that the escape at the start of the text stands for, or null if there is none.</summary>
    public static DecodedCharacter? DecodeEscape(ReadOnlySpan<char> text)
    {
        string escape = "\\";
        for (int index = 1; index < text.Length; index++)
        {
            (escape, string decoded, bool rereads) = Next(escape, text[index]);
            if (escape is "")
            {
                int length = rereads ? index : index + 1;
                return decoded is [var character] ? new(character, length) : null;
            }
        }

        return null;
    }

    /// <summary>The surroundings of a value as the language inside the string sees them.</summary>
    public static Surroundings Decode(Surroundings surroundings)
    {
        var (decoded, escape) = (new StringBuilder(), "");
        for (int index = 0; index < surroundings.Following.Length; index++)
        {
            char character = surroundings.Following[index];
            (escape, string text, bool rereads) = escape is not "" ? Next(escape, character) : character == '\\' ? ("\\", "", false) : ("", character.ToString(), false);
            decoded.Append(text);
            index -= rereads ? 1 : 0;
        }

        return surroundings with { Following = decoded.ToString() };
    }

    public static string Spell(string text) => text.Escape(character => character switch
    {
        '\n' => "\\n",
        < ' ' or '"' or '\'' or '`' or '\\' or '<' or '$' => $"\\u{(int)character:X4}",
        _ => null,
    });
}
