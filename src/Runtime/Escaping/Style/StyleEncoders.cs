using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>The encoders whose container is CSS.</summary>
internal static class StyleEncoders
{
    private static readonly EscapeTable Strings = Escaping(character => character is < ' ' or '\x7F' or '"' or '\'' or '\\' or '<' or '>' or '&');
    private static readonly EscapeTable Urls = Escaping(character => character is <= ' ' or '\x7F' or '"' or '\'' or '\\' or '<' or '>' or '&' or '(' or ')');
    private static readonly EscapeTable Comments = Escaping(character => character is '*' or '/' or '\\' or '<' or '>' or '&');
    private static readonly EscapeTable Names = Escaping(character => !char.IsAsciiLetterOrDigit(character) && character is not ('-' or '_'));

    public static readonly ContentEncoder DoubleQuoted = Literal("TextInCss", Strings, "\"\r\n\f");
    public static readonly ContentEncoder SingleQuoted = Literal("TextInSingleQuotedCss", Strings, "'\r\n\f");
    public static readonly ContentEncoder Url = new TableEncoder("TextInCssUrl", ContentLanguage.Css, Urls, GuardUrl);
    public static readonly ContentEncoder Comment = new TableEncoder("TextInCssComment", ContentLanguage.Css, Comments, Comments.Escape);
    public static readonly ContentEncoder NamePart = new TableEncoder("NamePartInCss", ContentLanguage.Css, Names, place: Place.Style);
    public static readonly ContentEncoder Name = new NameStartEncoder();

    public static readonly ContentEncoder Value = Checked("ValueInCss", StyleChecks.Value, "blocked");
    public static readonly ContentEncoder Declarations = Checked("DeclarationsInCss", StyleChecks.Declarations, "/* blocked */");
    public static readonly ContentEncoder Property = Checked("PropertyInCss", StyleChecks.Property, "blocked");
    public static readonly ContentEncoder Selector = Checked("SelectorInCss", StyleChecks.Selector, "blocked");

    /// <summary>For places where only trusted CSS has a meaning, such as a bare value after <c>@import</c>.</summary>
    public static readonly ContentEncoder Rules = Checked("RulesInCss", value => value.IsWhiteSpace() ? null : "only trusted CSS can stand here", "/* blocked */");

    // The space ends the escape, whatever follows.
    private static string HexEscape(char character) => character == '\0' ? "\uFFFD" : $"\\{(int)character:X} ";

    private static EscapeTable Escaping(Func<char, bool> escapes) => new(character => escapes(character) ? HexEscape(character) : null);

    private static TableEncoder Literal(string name, EscapeTable table, string closers) =>
        new(name, ContentLanguage.Css, table, new QuotedSourceGuard(closers, table).Guard);

    private static CheckedEncoder Checked(string name, ValueCheck check, string replacement) =>
        new(name, ContentLanguage.Css, Place.Style, check, replacement);

    private static void GuardUrl(ReadOnlySpan<char> source, IBufferWriter<char> output)
    {
        // Trusted source may bring its own quotes.
        if (source is ['"' or '\'', .. var inside, var last] && last == source[0])
        {
            source = inside;
        }

        Urls.Escape(source, output);
    }

    /// <summary>A name cannot start with a digit, nor be a lone dash, unless that is escaped.</summary>
    private sealed class NameStartEncoder() : TableEncoder("NameInCss", ContentLanguage.Css, Names, place: Place.Style)
    {
        internal override EscapeTable? Table => null;

        public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output)
        {
            bool escapesFirst = text is [>= '0' and <= '9', ..] or ['-'] or ['-', >= '0' and <= '9', ..];
            output.Write(escapesFirst ? HexEscape(text[0]) : "");
            base.Encode(escapesFirst ? text[1..] : text, output);
        }
    }
}
