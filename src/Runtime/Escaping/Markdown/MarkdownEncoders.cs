using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>The encoders for Markdown outside code: CommonMark, with the extensions of GitHub and of Markdig in mind.</summary>
internal static class MarkdownEncoders
{
    private const string Where = "Markdown";

    public static readonly StrictEncoder Prose = new("TextInMarkdown", ContentLanguage.Markdown, Where, Holds, InProse) { Serves = Place.Source, IsForPeople = true };

    public static readonly StrictEncoder Title = new(
        "TextInMarkdownTitle", ContentLanguage.Markdown, Where, Holds, StrictEncoder.Escaping(character => IsPunctuation(character) || character < ' ' ? Reference(character) : null))
    {
        IsForPeople = true,
    };

    /// <summary>For finished HTML, which must mean the same whether or not the parser takes it for an HTML block.</summary>
    public static readonly StrictEncoder Html = new(
        "HtmlInMarkdown", ContentLanguage.Markdown, Where, Holds, StrictEncoder.Escaping(character => @"\`*_[]|~".Contains(character) || character < ' ' ? Reference(character) : null));

    /// <summary>Parsers differ in the spaces and controls beyond ASCII that end a destination, so all of that is percent-encoded.</summary>
    public static readonly StrictEncoder Url = new("UrlInMarkdown", ContentLanguage.Markdown, Where, Holds, new EscapeTable(EscapeInUrl, NonAscii.PercentEncoded).Escape);

    /// <summary>For the rest of a URL that the author began in prose, where no escape but the URL's own works.</summary>
    public static readonly StrictEncoder Address = new(
        "TextInMarkdownAddress",
        ContentLanguage.Markdown,
        Where,
        Holds,
        new EscapeTable(character => char.IsAsciiLetterOrDigit(character) || character is '-' or '.' ? null : Percent(character), NonAscii.PercentEncoded).Escape);

    public static readonly StrictEncoder Language = new(
        "NameInMarkdownFence", ContentLanguage.Markdown, "the name of a code block's language", code => SqlSyntax.IsInName(code) || code is '+' or '#' or '-' or '.', StrictEncoder.AsItIs);

    /// <summary>A parser replaces NUL, even when a reference names it.</summary>
    public static bool Holds(int code) => code != 0;

    private static bool IsPunctuation(char character) => character is > ' ' and < '\x7F' && !char.IsAsciiLetterOrDigit(character);

    private static string Reference(char character) => $"&#{(int)character};";

    private static string Percent(char character) => $"%{(int)character:X2}";

    private static string? EscapeInUrl(char character) => character switch
    {
        '&' => "&amp;",
        '(' or ')' or '[' or ']' or '*' => $"\\{character}",
        <= ' ' or '\x7F' or '<' or '>' or '\\' or '`' or '|' or '"' => Percent(character),
        _ => null,
    };

    // People read the source too, so punctuation that can mean nothing where it stands is left alone.
    private static void InProse(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        int afterFirstWord = 0;
        while (afterFirstWord < text.Length && char.IsAsciiLetterOrDigit(text[afterFirstWord]))
        {
            afterFirstWord++;
        }

        for (int index = 0; index < text.Length; index++)
        {
            char character = text[index], next = index + 1 < text.Length ? text[index + 1] : '\0';
            bool atEdge = index == 0 || index == text.Length - 1;
            string? reference = character switch
            {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",

                // A backslash would not keep a backtick from closing a span that the author left open.
                '`' or '\n' or '\r' or '\t' or '\f' => Reference(character),
                _ => atEdge && char.IsWhiteSpace(character) && !char.IsControl(character) ? Reference(character) : null,
            };
            bool isLive = character switch
            {
                '\\' or '*' or '_' or '[' or ']' or '|' or '~' or '#' or '^' or '$' or '{' or '}' => true,
                '.' or ')' when index == afterFirstWord && next is ' ' or '\0' => true,
                '.' => index == 0 || text[..index].EndsWith("www", StringComparison.OrdinalIgnoreCase),
                ';' => index == afterFirstWord,
                ':' => atEdge || next != ' ',
                '=' or '+' or '"' => atEdge || next == character || text[index - 1] == character,
                '!' => next == '\0',
                '-' or '(' or ')' => index == 0,
                _ => false,
            };
            output.Write(isLive ? "\\" : "");
            output.Write(reference ?? text.Slice(index, 1));
        }
    }
}
