using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>The encoders whose container is HTML.</summary>
internal static class HtmlEncoders
{
    public static readonly EscapeTable Entities = new(EntityFor);

    private static readonly EscapeTable EntitiesAndLineEnds = new(character => character == '\n' ? "&#10;" : EntityFor(character));

    private static readonly EscapeTable UnquotedEntities = new(character => EntityFor(character) ?? UnquotedEntityFor(character));

    public static readonly ContentEncoder Text = new EntityEncoder("TextInHtml", Entities, forHtml: null);

    public static readonly ContentEncoder Preformatted = new PreformattedEncoder("TextInHtmlPre", forHtml: null);

    public static readonly ContentEncoder Attribute = new EntityEncoder(
        "TextInHtmlAttribute",
        Entities,
        new HtmlGuard("HtmlInHtmlAttribute", new(character => character is '"' or '\'' ? EntityFor(character) : null)));

    public static readonly ContentEncoder UnquotedAttribute = new EntityEncoder(
        "TextInUnquotedHtmlAttribute",
        UnquotedEntities,
        new HtmlGuard("HtmlInUnquotedHtmlAttribute", new(character => character == '&' ? null : EntityFor(character) ?? UnquotedEntityFor(character))));

    private static readonly HtmlGuard NoTags = new("HtmlInHtmlTextElement", new(character => character == '<' ? "&lt;" : null));

    /// <summary>For <c>title</c>, <c>textarea</c> and the elements whose text is never shown.</summary>
    public static readonly ContentEncoder TextElement = new EntityEncoder("TextInHtmlTextElement", Entities, NoTags);

    public static readonly ContentEncoder TextArea = new PreformattedEncoder("TextInHtmlTextArea", NoTags);

    /// <summary>For a script of unknown type, which a consent manager may yet run: a line end would end a comment.</summary>
    public static readonly ContentEncoder DataBlock =
        new EntityEncoder("TextInHtmlDataBlock", EntitiesAndLineEnds, new EndTagGuard("HtmlInHtmlDataBlock", ContentLanguage.Html, EndTagGuard.Markup));

    public static readonly ContentEncoder Comment = new CommentEncoder();

    /// <summary>For a doctype or processing instruction, which ends at its first '>'.</summary>
    public static readonly ContentEncoder Declaration =
        new EntityEncoder("TextInHtmlDeclaration", Entities, new HtmlGuard("HtmlInHtmlDeclaration", new(character => character == '>' ? "&gt;" : null)));

    public static readonly ContentEncoder CharacterData = new CharacterDataEncoder();

    public static readonly ContentEncoder EscapeDigits = new CheckedEncoder(
        "DigitsInEscape",
        ContentLanguage.Html,
        Place.Tag,
        value => value is [] or ['x' or 'X'] || (value[0] is 'x' or 'X' ? value[1..] : value).ContainsAnyExcept("0123456789abcdefABCDEF")
            ? "only digits can continue an escape"
            : null,
        "0");

    public static readonly ContentEncoder ScriptElement = new EndTagGuard("JavaScriptInScriptElement", ContentLanguage.JavaScript, EndTagGuard.Script);

    public static readonly ContentEncoder StyleElement = new EndTagGuard("CssInStyleElement", ContentLanguage.Css, EndTagGuard.Style);

    public static readonly ContentEncoder TemplateElement = new EndTagGuard("HtmlInScriptElement", ContentLanguage.Html, EndTagGuard.Markup);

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

    private static string? UnquotedEntityFor(char character) =>
        character is ' ' or '\t' or '\n' or '\f' or '=' or '`' ? $"&#{(int)character};" : null;

    /// <summary>The parser drops a line end that comes first in <c>pre</c> and <c>textarea</c>, so it gets one to drop.</summary>
    public sealed class PreformattedEncoder(string name, ContentEncoder? forHtml) : EntityEncoder(name, Entities, forHtml)
    {
        internal override EscapeTable? Table => null;

        public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output)
        {
            output.Write(text.StartsWith('\n') ? "\n" : "");
            base.Encode(text, output);
        }
    }
}
