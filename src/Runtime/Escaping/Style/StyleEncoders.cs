using System.Buffers;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>The encoders whose container is CSS.</summary>
internal static class StyleEncoders
{
    private const string BlockedName = "blocked";
    private const string BlockedList = "/* blocked */";

    private static readonly EscapeTable Strings = Escaping(IsSpecialInString);

    private static readonly EscapeTable Urls =
        Escaping(character => IsSpecialInString(character) || character is ' ' or '(' or ')');

    private static readonly EscapeTable Comments =
        Escaping(character => character is '*' or '/' or '\\' or '<' or '>' or '&');

    private static readonly EscapeTable Names =
        Escaping(character => !char.IsAsciiLetterOrDigit(character) && character is not ('-' or '_'));

    public static readonly ContentEncoder DoubleQuoted =
        Enclosed(EncoderId.TextInCss, Strings, new QuotedSourceGuard("\"\r\n\f", Strings).Guard);

    public static readonly ContentEncoder SingleQuoted =
        Enclosed(EncoderId.TextInSingleQuotedCss, Strings, new QuotedSourceGuard("'\r\n\f", Strings).Guard);

    public static readonly ContentEncoder Url = Enclosed(EncoderId.TextInCssUrl, Urls, GuardUrl);

    public static readonly ContentEncoder Comment = Enclosed(EncoderId.TextInCssComment, Comments, Comments.Escape);

    public static readonly ContentEncoder Name = new NameStartEncoder();

    public static readonly ContentEncoder NamePart =
        new TableEncoder(EncoderId.NamePartInCss, ContentLanguage.Css, Place.StyleCode, Names);

    public static readonly ContentEncoder Value = ValueIn(EncoderId.ValueInCss, StyleSyntax.Value);

    public static readonly ContentEncoder Operand = ValueIn(EncoderId.OperandInCss, StyleSyntax.Operand);

    public static readonly ContentEncoder Image = ValueIn(EncoderId.ImageInCss, StyleSyntax.Image);

    public static readonly ContentEncoder Query = ValueIn(EncoderId.QueryInCss, StyleSyntax.Query);

    /// <summary>Right after a name or another value, as in <c>@media screen@(more)</c>.</summary>
    public static readonly ContentEncoder QueryPart =
        ValueIn(EncoderId.QueryPartInCss, StyleSyntax.Query, StyleRespelling.AfterName);

    public static readonly ContentEncoder Function = Code(EncoderId.FunctionInCss, StyleChecks.Function, BlockedName);

    public static readonly ContentEncoder Declarations =
        Code(EncoderId.DeclarationsInCss, StyleChecks.Declarations, BlockedList);

    public static readonly ContentEncoder DeclarationsOrProperty =
        Code(EncoderId.DeclarationsOrPropertyInCss, StyleChecks.DeclarationsOrProperty, BlockedList);

    // Without a name in its stead, the rest of the selector would match more.
    public static readonly ContentEncoder DeclarationsOrSelector =
        Code(EncoderId.DeclarationsOrSelectorInCss, StyleChecks.DeclarationsOrSelector, BlockedName);

    public static readonly ContentEncoder Property = Code(EncoderId.PropertyInCss, StyleChecks.Property, BlockedName);

    public static readonly ContentEncoder Selector = Code(EncoderId.SelectorInCss, SelectorChecks.Part, BlockedName);

    public static readonly ContentEncoder SelectorList =
        Code(EncoderId.SelectorListInCss, SelectorChecks.List, BlockedName);

    /// <summary>For places where only trusted CSS has a meaning, such as a bare value after <c>@import</c>.</summary>
    public static readonly ContentEncoder Rules = Code(
        EncoderId.RulesInCss,
        value => value.IsWhiteSpace() ? null : "the URL of an @import must stand between the template's quotes",
        BlockedList);

    private static readonly FileEncoder StyleFile = new(EncoderId.InCssFile, ContentLanguage.Css);

    public static ContentEncoder? Find(EncoderReference reference) => reference.Id switch
    {
        EncoderId.ValueInCss => Value,
        EncoderId.OperandInCss => Operand,
        EncoderId.ImageInCss => Image,
        EncoderId.FunctionInCss => Function,
        EncoderId.QueryInCss => Query,
        EncoderId.QueryPartInCss => QueryPart,
        EncoderId.DeclarationsInCss => Declarations,
        EncoderId.DeclarationsOrPropertyInCss => DeclarationsOrProperty,
        EncoderId.DeclarationsOrSelectorInCss => DeclarationsOrSelector,
        EncoderId.PropertyInCss => Property,
        EncoderId.SelectorInCss => Selector,
        EncoderId.SelectorListInCss => SelectorList,
        EncoderId.RulesInCss => Rules,
        EncoderId.NameInCss => Name,
        EncoderId.NamePartInCss => NamePart,
        EncoderId.TextInCss => DoubleQuoted,
        EncoderId.TextInSingleQuotedCss => SingleQuoted,
        EncoderId.TextInCssUrl => Url,
        EncoderId.TextInCssComment => Comment,
        EncoderId.InCssFile => StyleFile,
        _ => null,
    };

    private static bool IsSpecialInString(char character) =>
        character is < ' ' or '\x7F' or '"' or '\'' or '\\' or '<' or '>' or '&';

    // The space ends the escape, whatever follows.
    private static string HexEscape(char character) => character == '\0' ? "\uFFFD" : $"\\{(int)character:X} ";

    private static EscapeTable Escaping(Func<char, bool> isEscaped) =>
        new(character => isEscaped(character) ? HexEscape(character) : null);

    private static TableEncoder Enclosed(EncoderId id, EscapeTable table, TextTransform guard) =>
        new(id, ContentLanguage.Css, Place.CodeString, table, guard);

    private static CheckedEncoder Code(EncoderId id, FindReason reasonAgainst, string replacement) =>
        new(id, ContentLanguage.Css, Place.StyleCode, WithRemedy(reasonAgainst), replacement, StyleRespelling.Value);

    private static CheckedEncoder ValueIn(EncoderId id, StyleSyntax syntax, Respell? respell = null) => new(
        id,
        ContentLanguage.Css,
        Place.StyleValue,
        WithRemedy(value => StyleChecks.Value(value, syntax)),
        BlockedName,
        respell ?? StyleRespelling.Value);

    private static FindReason WithRemedy(FindReason reasonAgainst) => value => reasonAgainst(value) is { } reason
        ? $"{reason}; if the application controls this CSS, pass TrustedContent.Style"
        : null;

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
    private sealed class NameStartEncoder()
        : TableEncoder(EncoderId.NameInCss, ContentLanguage.Css, Place.StyleCode, Names)
    {
        internal override EscapeTable? Table => null;

        public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output)
        {
            if (text is [>= '0' and <= '9', ..] or ['-'] or ['-', >= '0' and <= '9', ..])
            {
                output.Write(HexEscape(text[0]).AsSpan());
                text = text[1..];
            }

            base.Encode(text, output);
        }
    }
}
