using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>
/// The encoders whose container is JavaScript or JSON. No encoded value keeps a character that HTML acts on, so they
/// are right in an SVG script too.
/// </summary>
internal static class ScriptEncoders
{
    private const string UseKey = "make it a key instead, as in window['done_@id'], or use TrustedContent.Script";
    private const string NotName = $"only letters, digits, '_' and '$' can be part of a name; {UseKey}";
    private const string NotNameStart = $"a name must start with a letter; {UseKey}";
    private const string NotDigits = "only digits can continue a number; write the whole number as one value";

    private const string NotFlags =
        "only flags can follow a regular expression; give only letters of 'dgimsuvy', or put an operator before it";

    public static readonly EscapeTable Strings = new(EscapeInString, NonAscii.ScriptEscaped);

    private static readonly EscapeTable Templates = StringsAndAlso("${");
    private static readonly EscapeTable Comments = StringsAndAlso("*/");

    // A '\u' escape means the character itself under every flag, in and out of a class.
    private static readonly EscapeTable Patterns = new(
        character => char.IsAsciiLetterOrDigit(character) || character is '_' or ' ' ? null : UnicodeEscape(character),
        NonAscii.ScriptEscaped);

    public static readonly ContentEncoder Value =
        new ScriptValueEncoder(EncoderId.ValueInJavaScript, Place.ScriptValue);

    public static readonly ContentEncoder JsonValue = new ScriptValueEncoder(EncoderId.ValueInJson, Place.JsonValue);

    public static readonly ContentEncoder DoubleQuoted = Quoted(EncoderId.TextInJavaScript, Strings, closers: "\"\r\n");

    public static readonly ContentEncoder SingleQuoted =
        Quoted(EncoderId.TextInSingleQuotedJavaScript, Strings, closers: "'\r\n");

    /// <summary>
    /// For a handler in a script's markup, whose string is also shown as text. An escape would be seen there, so only
    /// what ends the string gets one. The handler's attribute deals with the rest.
    /// </summary>
    public static readonly ContentEncoder SharedSingleQuoted = Quoted(
        EncoderId.SharedTextInSingleQuotedJavaScript,
        new(character => character is '\\' or '\'' or '\n' or '\r' or '<' ? EscapeInString(character) : null),
        closers: "'\r\n");

    public static readonly ContentEncoder Template =
        Quoted(EncoderId.TextInJavaScriptTemplate, Templates, closers: "`$");

    public static readonly ContentEncoder Regex =
        Quoted(EncoderId.TextInJavaScriptRegex, Patterns, closers: "/\r\n\u2028\u2029");

    public static readonly ContentEncoder RegexGroup = new RegexGroupEncoder(Patterns, Regex.Guard);

    public static readonly ContentEncoder Comment = new TableEncoder(
        EncoderId.TextInJavaScriptComment,
        ContentLanguage.JavaScript,
        Place.CodeString,
        Comments,
        guard: Comments.Escape);

    /// <summary>For a whole name, as in <c>var @v = 1</c>.</summary>
    public static readonly ContentEncoder Identifier = Checked(EncoderId.NameInJavaScript, CheckWholeName, "_blocked");

    /// <summary>Before the author's letters, as in <c>@(v)Done()</c>. They are a name without the value.</summary>
    public static readonly ContentEncoder IdentifierStart =
        Checked(EncoderId.NameStartInJavaScript, value => value.IsEmpty ? null : CheckWholeName(value), "_blocked");

    /// <summary>Before the author's digits, as in <c>@(seconds)000</c>.</summary>
    public static readonly ContentEncoder IdentifierOrDigits =
        Checked(EncoderId.NameOrDigitsInJavaScript, value => IsDigits(value) ? null : CheckWholeName(value), "0");

    /// <summary>After the author's letters, as in <c>done_@v</c>.</summary>
    public static readonly ContentEncoder IdentifierPart =
        Checked(EncoderId.NamePartInJavaScript, CheckNameCharacters, "_blocked");

    public static readonly ContentEncoder RegexFlags = Checked(
        EncoderId.FlagsInJavaScriptRegex,
        value => value.ContainsAnyExcept("dgimsuvy") ? NotFlags : null,
        replacement: "");

    /// <summary>After the author's digits, as in <c>0.@v</c>.</summary>
    public static readonly ContentEncoder Digits = Checked(
        EncoderId.DigitsInJavaScript,
        value => IsDigits(value) ? null : NotDigits,
        replacement: "0");

    private static readonly FileEncoder ScriptFile = new(EncoderId.InJavaScriptFile, ContentLanguage.JavaScript);
    private static readonly FileEncoder JsonFile = new(EncoderId.InJsonFile, ContentLanguage.Json);

    public static ContentEncoder? Find(EncoderReference reference) => reference.Id switch
    {
        EncoderId.ValueInJavaScript => Value,
        EncoderId.ValueInJson => JsonValue,
        EncoderId.TextInJavaScript => DoubleQuoted,
        EncoderId.TextInSingleQuotedJavaScript => SingleQuoted,
        EncoderId.SharedTextInSingleQuotedJavaScript => SharedSingleQuoted,
        EncoderId.TextInJavaScriptTemplate => Template,
        EncoderId.TextInJavaScriptRegex => Regex,
        EncoderId.GroupInJavaScriptRegex => RegexGroup,
        EncoderId.TextInJavaScriptComment => Comment,
        EncoderId.NameInJavaScript => Identifier,
        EncoderId.NameStartInJavaScript => IdentifierStart,
        EncoderId.NameOrDigitsInJavaScript => IdentifierOrDigits,
        EncoderId.FlagsInJavaScriptRegex => RegexFlags,
        EncoderId.NamePartInJavaScript => IdentifierPart,
        EncoderId.DigitsInJavaScript => Digits,
        EncoderId.InJavaScriptFile => ScriptFile,
        EncoderId.InJsonFile => JsonFile,
        _ => null,
    };

    public static EscapeTable StringsAndAlso(string escaped) => new(
        character => escaped.Contains(character) ? UnicodeEscape(character) : EscapeInString(character),
        NonAscii.ScriptEscaped);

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

    private static TableEncoder Quoted(EncoderId id, EscapeTable table, string closers) =>
        new(id, ContentLanguage.JavaScript, Place.CodeString, table, new QuotedSourceGuard(closers, table).Guard)
        {
            ReadSource = source => ScriptStringSource.Read(source),
        };

    private static CheckedEncoder Checked(EncoderId id, FindReason reasonAgainst, string replacement) =>
        new(id, ContentLanguage.JavaScript, Place.ScriptName, reasonAgainst, replacement);

    private static bool IsDigits(ReadOnlySpan<char> value) => !value.ContainsAnyExceptInRange('0', '9');

    private static string? CheckWholeName(ReadOnlySpan<char> value) =>
        value.IsEmpty || char.IsDigit(value[0]) ? NotNameStart : CheckNameCharacters(value);

    private static string? CheckNameCharacters(ReadOnlySpan<char> value)
    {
        foreach (char character in value)
        {
            // U+2E2F is the one letter that Unicode keeps out of identifiers.
            bool isAllowed = character is '_' or '$' || (char.IsLetterOrDigit(character) && character != '\u2E2F');
            if (!isAllowed)
            {
                return NotName;
            }
        }

        return null;
    }
}
