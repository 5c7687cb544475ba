using System.Text;

namespace ViewEngine.Compiler.Contexts.Script;

/// <summary>What one character does to a backslash escape.</summary>
/// <param name="Unfinished">The escape from its backslash on, or "" if it has ended.</param>
/// <param name="Decoded">What it stands for, once it has ended.</param>
/// <param name="LeavesCharacter">Whether it ended before the character, which is then still to be read.</param>
internal readonly record struct EscapeStep(string Unfinished, string Decoded, bool LeavesCharacter);

/// <summary>
/// The backslash escapes of strings and template literals. They follow
/// <see href="https://tc39.es/ecma262/#sec-literals-string-literals">ECMAScript, "String Literals"</see>.
/// </summary>
internal static class ScriptEscapes
{
    /// <param name="escape">What has been read, from the backslash on.</param>
    /// <param name="character">The next character.</param>
    public static EscapeStep Next(string escape, char character) => escape switch
    {
        "\\" => AfterBackslash(character),

        // A backslash joins two lines, and CR LF is one line end.
        "\\\r" => character == '\n' ? EndsAs("") : EndedBeforeAs(""),
        ['\\', 'x' or 'u', ..] => InHexadecimal(escape, character),
        _ => InOctal(escape, character),
    };

    /// <summary>The character that the escape at the start of the text stands for, or null if there is none.</summary>
    public static DecodedCharacter? DecodeEscape(ReadOnlySpan<char> text)
    {
        string escape = "\\";
        for (int index = 1; index < text.Length; index++)
        {
            var step = Next(escape, text[index]);
            escape = step.Unfinished;
            if (escape is "")
            {
                int length = step.LeavesCharacter ? index : index + 1;
                return step.Decoded is [var character] ? new(character, length) : null;
            }
        }

        return null;
    }

    /// <summary>The surroundings of a value as the language inside the string sees them.</summary>
    public static Surroundings Decode(Surroundings surroundings)
    {
        var decoded = new StringBuilder();
        string escape = "";
        foreach (char character in surroundings.Following)
        {
            if (escape is not "")
            {
                var step = Next(escape, character);
                decoded.Append(step.Decoded);
                escape = step.Unfinished;
                if (!step.LeavesCharacter)
                {
                    continue;
                }
            }

            if (character == '\\')
            {
                escape = "\\";
            }
            else
            {
                decoded.Append(character);
            }
        }

        return surroundings with { Following = decoded.ToString() };
    }

    /// <summary>Source that reads as <paramref name="text"/> between any of the three quotes.</summary>
    public static string Spell(string text) => text.Escape(character => character switch
    {
        '\n' => "\\n",
        < ' ' or '"' or '\'' or '`' or '\\' or '<' or '$' => $"\\u{(int)character:X4}",
        _ => null,
    });

    private static EscapeStep AfterBackslash(char character) => character switch
    {
        'x' or 'u' or '\r' or (>= '0' and <= '7') => GoesOn("\\" + character),
        '\n' or '\u2028' or '\u2029' => EndsAs(""),
        'b' => EndsAs("\b"),
        'f' => EndsAs("\f"),
        'n' => EndsAs("\n"),
        'r' => EndsAs("\r"),
        't' => EndsAs("\t"),
        'v' => EndsAs("\v"),
        _ => EndsAs(character.ToString()),
    };

    // \x41, \u0041 and \u{41}
    private static EscapeStep InHexadecimal(string escape, char character) => (escape, character) switch
    {
        ("\\u", '{') => GoesOn(escape + character),
        (['\\', 'u', '{', .. var digits], '}') => EndsAs(FromCode(digits, radix: 16)),

        // The script has a syntax error.
        _ when !character.IsHexDigit() => EndedBeforeAs(""),
        (['\\', 'u', '{', ..], _) => GoesOn(escape.Plus(character)),
        (['\\', 'x', _] or ['\\', 'u', _, _, _], _) => EndsAs(FromCode(escape.Substring(2) + character, radix: 16)),
        _ => GoesOn(escape + character),
    };

    // \0 to \377
    private static EscapeStep InOctal(string escape, char character)
    {
        string digits = escape.Substring(1);
        bool takesAnother = digits is [_] or [<= '3', _];
        return takesAnother && character is >= '0' and <= '7'
            ? GoesOn(escape + character)
            : EndedBeforeAs(FromCode(digits, radix: 8));
    }

    private static string FromCode(string digits, int radix) => Characters.FromCode(digits, radix).ToString();

    private static EscapeStep GoesOn(string escape) => new(escape, Decoded: "", LeavesCharacter: false);

    private static EscapeStep EndsAs(string decoded) => new(Unfinished: "", decoded, LeavesCharacter: false);

    private static EscapeStep EndedBeforeAs(string decoded) => new(Unfinished: "", decoded, LeavesCharacter: true);
}
