namespace ViewEngine.Escaping;

/// <summary>The encoders whose container is JavaScript. None leaves a character that HTML acts on, so they hold in SVG too.</summary>
internal static class ScriptEncoders
{
    public static readonly EscapeTable Strings = new(EscapeInString, NonAscii.ScriptEscaped);

    private static readonly EscapeTable Templates = WithAlso("${");
    private static readonly EscapeTable Comments = WithAlso("*/");

    // A '\u' escape means the character itself under every flag, in and out of a class.
    private static readonly EscapeTable Patterns =
        new(character => char.IsAsciiLetterOrDigit(character) || character is '_' or ' ' ? null : UnicodeEscape(character), NonAscii.ScriptEscaped);

    public static readonly ContentEncoder DoubleQuoted = Literal("TextInJavaScript", Strings, "\"\r\n");
    public static readonly ContentEncoder SingleQuoted = Literal("TextInSingleQuotedJavaScript", Strings, "'\r\n");
    public static readonly ContentEncoder Template = Literal("TextInJavaScriptTemplate", Templates, "`$");
    public static readonly ContentEncoder Regex = Literal("TextInJavaScriptRegex", Patterns, "/\r\n\u2028\u2029");
    public static readonly ContentEncoder Comment = new TableEncoder("TextInJavaScriptComment", ContentLanguage.JavaScript, Comments, Comments.Escape);

    public static readonly ContentEncoder Identifier = new CheckedEncoder("NameInJavaScript", ContentLanguage.JavaScript, Place.Script, CheckWholeName, "_blocked");

    /// <summary>Before the author's letters, which are a name without it.</summary>
    public static readonly ContentEncoder IdentifierStart = new CheckedEncoder(
        "NameStartInJavaScript", ContentLanguage.JavaScript, Place.Script, value => value.IsEmpty ? null : CheckWholeName(value), "_blocked");

    /// <summary>Before the author's digits, as in <c>@(seconds)000</c>.</summary>
    public static readonly ContentEncoder IdentifierOrDigits = new CheckedEncoder(
        "NameOrDigitsInJavaScript", ContentLanguage.JavaScript, Place.Script, value => value.ContainsAnyExceptInRange('0', '9') ? CheckWholeName(value) : null, "0");

    public static readonly ContentEncoder RegexFlags = new CheckedEncoder(
        "FlagsInJavaScriptRegex", ContentLanguage.JavaScript, Place.Script, value => value.ContainsAnyExcept("dgimsuvy") ? "only flags can follow a regular expression" : null, "");

    public static readonly ContentEncoder IdentifierPart =
        new CheckedEncoder("NamePartInJavaScript", ContentLanguage.JavaScript, Place.Script, CheckName, "_blocked");

    public static readonly ContentEncoder Digits = new CheckedEncoder(
        "DigitsInJavaScript", ContentLanguage.JavaScript, Place.Script, value => value.ContainsAnyExceptInRange('0', '9') ? "only digits can continue a number" : null, "0");

    private static TableEncoder Literal(string name, EscapeTable table, string closers) =>
        new(name, ContentLanguage.JavaScript, table, new QuotedSourceGuard(closers, table).Guard);

    private static EscapeTable WithAlso(string characters) =>
        new(character => characters.Contains(character, StringComparison.Ordinal) ? UnicodeEscape(character) : EscapeInString(character), NonAscii.ScriptEscaped);

    // Only escapes that JSON has too.
    private static string? EscapeInString(char character) => character switch
    {
        '\\' => @"\\",
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        < ' ' or '\x7F' or '"' or '\'' or '`' or '<' or '>' or '&' => UnicodeEscape(character),
        _ => null,
    };

    private static string UnicodeEscape(char character) => $"\\u{(int)character:X4}";

    private static string? CheckWholeName(ReadOnlySpan<char> value) => value is [] || char.IsDigit(value[0]) ? "a name must start with a letter" : CheckName(value);

    private static string? CheckName(ReadOnlySpan<char> value)
    {
        foreach (char character in value)
        {
            // U+2E2F is the one letter that Unicode keeps out of identifiers.
            bool allowed = character is '_' or '$' || (char.IsLetterOrDigit(character) && character != '\u2E2F');
            if (!allowed)
            {
                return "only letters, digits, '_' and '$' can be part of a name";
            }
        }

        return null;
    }
}
