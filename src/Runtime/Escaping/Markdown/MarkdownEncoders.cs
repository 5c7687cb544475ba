using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>The encoders whose container is CommonMark, with the extensions of GitHub and of Markdig in mind.</summary>
internal static class MarkdownEncoders
{
    /// <summary>A parser replaces NUL, even when a reference names it.</summary>
    public static readonly Alphabet Characters = Alphabet.WithoutNul("Markdown");

    public static readonly ContentEncoder Prose =
        Create(EncoderId.TextInMarkdown, Place.MarkdownProse, MarkdownProse.Encode);

    public static readonly ContentEncoder Title =
        Create(EncoderId.TextInMarkdownTitle, Place.PlainText, TextTransforms.Escaping(EscapeInTitle));

    /// <summary>For finished HTML, which must mean the same whether or not the parser sees an HTML block.</summary>
    public static readonly ContentEncoder Html =
        Create(EncoderId.HtmlInMarkdown, Place.SourceString, TextTransforms.Escaping(EscapeInHtml));

    /// <summary>
    /// For a link's destination. Parsers differ in which spaces and controls beyond ASCII end it, so everything beyond
    /// ASCII is percent-encoded.
    /// </summary>
    public static readonly ContentEncoder Url = Create(
        EncoderId.UrlInMarkdown,
        Place.SourceString,
        new EscapeTable(EscapeInUrl, NonAscii.PercentEncoded).Escape);

    /// <summary>For the rest of a URL that the author began in prose, where only the URL's own escapes work.</summary>
    public static readonly ContentEncoder Address = Create(
        EncoderId.TextInMarkdownAddress,
        Place.SourceString,
        new EscapeTable(EscapeInAddress, NonAscii.PercentEncoded).Escape);

    public static readonly ContentEncoder Language = new StrictEncoder(
        EncoderId.NameInMarkdownFence,
        ContentLanguage.Markdown,
        Place.SourceString,
        new("the name of a code block's language", IsInLanguageName),
        TextTransforms.Unchanged);

    public static ContentEncoder? Find(EncoderReference reference) => reference.Id switch
    {
        EncoderId.TextInMarkdown => Prose,
        EncoderId.TextInMarkdownTitle => Title,
        EncoderId.TextInMarkdownAddress => Address,
        EncoderId.TextInMarkdownCode => MarkdownCodeEncoder.Create(reference),
        EncoderId.NameInMarkdownFence => Language,
        EncoderId.UrlInMarkdown => Url,
        EncoderId.HtmlInMarkdown => Html,
        _ => null,
    };

    public static string ReferenceTo(char character) => $"&#{(int)character};";

    private static StrictEncoder Create(EncoderId id, Place place, TextTransform encode) =>
        new(id, ContentLanguage.Markdown, place, Characters, encode);

    private static bool IsInLanguageName(int code) =>
        code < 128 && (char.IsAsciiLetterOrDigit((char)code) || code is '_' or '+' or '#' or '-' or '.');

    private static string? EscapeInTitle(char character) =>
        char.IsAsciiLetterOrDigit(character) || character is ' ' or '\x7F' ? null : ReferenceTo(character);

    private static string? EscapeInHtml(char character) =>
        character < ' ' || @"\`*_[]|~".Contains(character) ? ReferenceTo(character) : null;

    private static string? EscapeInAddress(char character) =>
        char.IsAsciiLetterOrDigit(character) || character is '-' or '.' ? null : PercentEscape(character);

    private static string? EscapeInUrl(char character) => character switch
    {
        '&' => "&amp;",
        '(' or ')' or '[' or ']' or '*' => $"\\{character}",
        <= ' ' or '\x7F' or '<' or '>' or '\\' or '`' or '|' or '"' => PercentEscape(character),
        _ => null,
    };

    private static string PercentEscape(char character) => $"%{(int)character:X2}";
}
