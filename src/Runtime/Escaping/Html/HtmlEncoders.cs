using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>The encoders whose container is HTML.</summary>
internal static class HtmlEncoders
{
    public static readonly EscapeTable Entities = new(EntityFor);

    private static readonly HtmlGuard NoTags =
        new("HtmlInHtmlTextElement", character => character == '<' ? "&lt;" : null);

    public static readonly ContentEncoder Text = new EntityEncoder(EncoderId.TextInHtml, Entities, forHtml: null);

    /// <summary>
    /// For a script's string that is parsed as HTML and as code. Nothing in it can end a string there.
    /// </summary>
    public static readonly ContentEncoder SharedText =
        new EntityEncoder(EncoderId.SharedTextInHtml, new(SharedEntityFor), forHtml: null);

    public static readonly ContentEncoder Preformatted =
        new PreformattedEncoder(EncoderId.TextInHtmlPre, forHtml: null);

    public static readonly ContentEncoder Attribute = new EntityEncoder(
        EncoderId.TextInHtmlAttribute,
        Entities,
        new HtmlGuard("HtmlInHtmlAttribute", character => character is '"' or '\'' ? EntityFor(character) : null))
    {
        ReadSource = EntitySource.Read,
    };

    public static readonly ContentEncoder UnquotedAttribute = new EntityEncoder(
        EncoderId.TextInUnquotedHtmlAttribute,
        new(UnquotedEntityFor),
        new HtmlGuard(
            "HtmlInUnquotedHtmlAttribute",
            character => character == '&' ? null : UnquotedEntityFor(character)))
    {
        ReadSource = EntitySource.Read,
    };

    /// <summary>For <c>title</c>, <c>textarea</c> and the elements whose text is never shown.</summary>
    public static readonly ContentEncoder TextElement =
        new EntityEncoder(EncoderId.TextInHtmlTextElement, Entities, NoTags) { ReadSource = EntitySource.Read };

    public static readonly ContentEncoder TextArea = new PreformattedEncoder(EncoderId.TextInHtmlTextArea, NoTags);

    /// <summary>For a script of unknown type. If that is ever run, a line break would end a comment.</summary>
    public static readonly ContentEncoder DataBlock = new EntityEncoder(
        EncoderId.TextInHtmlDataBlock,
        new(character => character == '\n' ? "&#10;" : EntityFor(character)),
        new EndTagGuard("HtmlInHtmlDataBlock", ContentLanguage.Html, EndTagGuard.Markup));

    public static readonly ContentEncoder Comment = new CommentEncoder();

    public static readonly ContentEncoder CommentMarkup = new CommentMarkupGuard();

    /// <summary>For a doctype or processing instruction, which ends at its first '>'.</summary>
    public static readonly ContentEncoder Declaration = new EntityEncoder(
        EncoderId.TextInHtmlDeclaration,
        Entities,
        new HtmlGuard("HtmlInHtmlDeclaration", character => character == '>' ? "&gt;" : null));

    public static readonly ContentEncoder CharacterData = new CharacterDataEncoder();

    /// <summary>For a value that finishes the author's escape, as in <c>&amp;#x@(code);</c>.</summary>
    public static readonly ContentEncoder EscapeDigits =
        new CheckedEncoder(EncoderId.DigitsInEscape, ContentLanguage.Html, Place.TagName, CheckEscapeDigits, "0");

    public static readonly ContentEncoder ScriptElement =
        new EndTagGuard(nameof(EncoderId.JavaScriptInScriptElement), ContentLanguage.JavaScript, EndTagGuard.Script);

    public static readonly ContentEncoder StyleElement =
        new EndTagGuard(nameof(EncoderId.CssInStyleElement), ContentLanguage.Css, EndTagGuard.Style);

    public static readonly ContentEncoder TemplateElement =
        new EndTagGuard(nameof(EncoderId.HtmlInScriptElement), ContentLanguage.Html, EndTagGuard.Markup);

    public static readonly ContentEncoder DataElement = new InertMarkupEncoder();

    public static ContentEncoder? Find(EncoderReference reference) => reference.Id switch
    {
        EncoderId.TextInHtml => Text,
        EncoderId.SharedTextInHtml => SharedText,
        EncoderId.TextInHtmlPre => Preformatted,
        EncoderId.TextInHtmlAttribute => Attribute,
        EncoderId.TextInUnquotedHtmlAttribute => UnquotedAttribute,
        EncoderId.TextInHtmlTextElement => TextElement,
        EncoderId.TextInHtmlTextArea => TextArea,
        EncoderId.TextInHtmlDataBlock => DataBlock,
        EncoderId.TextInHtmlComment => Comment,
        EncoderId.MarkupInHtmlComment => CommentMarkup,
        EncoderId.TextInCharacterData => CharacterData,
        EncoderId.TextInHtmlDeclaration => Declaration,
        EncoderId.DigitsInEscape => EscapeDigits,
        EncoderId.JavaScriptInScriptElement => ScriptElement,
        EncoderId.CssInStyleElement => StyleElement,
        EncoderId.HtmlInScriptElement => TemplateElement,
        EncoderId.InertHtmlInScriptElement => DataElement,
        EncoderId.NameInHtmlTag => NameEncoder.Tag,
        EncoderId.AttributeNamesInHtmlTag => NameEncoder.Attribute,

        // No template is a client template, a URL or a trigger, so HTML answers for these too.
        >= EncoderId.HtmlInClientTemplate and <= EncoderId.NameInClientCode => ClientTemplateEncoders.Find(reference),
        _ => UrlEncoders.Find(reference) ?? HtmxEncoders.Find(reference),
    };

    private static string? EntityFor(char character) => character switch
    {
        '&' => "&amp;",
        '<' => "&lt;",
        '>' => "&gt;",
        '"' => "&quot;",
        '\'' => "&#39;",

        // The parser turns a literal CR into LF, and drops or replaces NUL.
        '\r' => "&#13;",
        '\0' => "\uFFFD",
        _ => null,
    };

    private static string? SharedEntityFor(char character) =>
        character is '\t' or '\n' or '\f' or '\\' ? $"&#{(int)character};" : EntityFor(character);

    private static string? UnquotedEntityFor(char character) =>
        character is ' ' or '\t' or '\n' or '\f' or '=' or '`' ? $"&#{(int)character};" : EntityFor(character);

    private static string? CheckEscapeDigits(ReadOnlySpan<char> value)
    {
        var digits = value is ['x' or 'X', .. var rest] ? rest : value;
        bool isNumber = !digits.IsEmpty && !digits.ContainsAnyExcept("0123456789abcdefABCDEF");
        return isNumber ? null : "only digits can continue an escape; pass the code without a prefix, as in 'f101'";
    }
}
