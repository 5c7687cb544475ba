using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>
/// Keeps a value literal in Markdown prose. People read the source too, so punctuation that can mean nothing where it
/// stands is left alone: <c>1. a-b</c> becomes <c>1\. a-b</c>.
/// </summary>
internal static class MarkdownProse
{
    private const char End = '\0';

    public static void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        int afterFirstWord = 0;
        while (afterFirstWord < text.Length && char.IsAsciiLetterOrDigit(text[afterFirstWord]))
        {
            afterFirstWord++;
        }

        for (int index = 0; index < text.Length; index++)
        {
            if (NeedsBackslash(text, index, followsFirstWord: index == afterFirstWord))
            {
                output.Write(['\\']);
            }

            output.Write(ReferenceFor(text, index) ?? text.Slice(index, 1));
        }
    }

    // At an edge, the author's text may complete what a character begins.
    private static bool IsAtEdge(ReadOnlySpan<char> text, int index) => index == 0 || index == text.Length - 1;

    private static string? ReferenceFor(ReadOnlySpan<char> text, int index)
    {
        char character = text[index];
        bool wouldBeTrimmed = IsAtEdge(text, index) && char.IsWhiteSpace(character) && !char.IsControl(character);
        return character switch
        {
            '&' => "&amp;",
            '<' => "&lt;",
            '>' => "&gt;",

            // A backslash would not keep a backtick from closing a span that the author left open.
            '`' or '\n' or '\r' or '\t' or '\f' => MarkdownEncoders.ReferenceTo(character),
            _ => wouldBeTrimmed ? MarkdownEncoders.ReferenceTo(character) : null,
        };
    }

    private static bool NeedsBackslash(ReadOnlySpan<char> text, int index, bool followsFirstWord)
    {
        char character = text[index];
        char next = index + 1 < text.Length ? text[index + 1] : End;
        return character switch
        {
            '\\' or '*' or '_' or '[' or ']' or '|' or '~' or '#' or '^' or '$' or '{' or '}' => true,

            // "1. " and "a) " start list items.
            '.' or ')' when followsFirstWord && next is ' ' or End => true,

            // "www." starts a link, and so does "https:".
            '.' => index == 0 || text[..index].EndsWith("www", StringComparison.OrdinalIgnoreCase),
            ':' => IsAtEdge(text, index) || next != ' ',

            // After the author's '&', "amp;" would be an entity.
            ';' => followsFirstWord,

            // Extensions give a meaning to "==", "++" and two quotes.
            '=' or '+' or '"' => IsAtEdge(text, index) || next == character || text[index - 1] == character,

            // Before the author's link, it would make an image.
            '!' => next == End,
            '-' or '(' or ')' => index == 0,
            _ => false,
        };
    }
}
