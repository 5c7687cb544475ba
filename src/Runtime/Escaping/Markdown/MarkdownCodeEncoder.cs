using System.Buffers;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>
/// Makes the encoder for a value in Markdown code. Code has no escapes, so the value is written as it is, or refused
/// if it would end the author's span or block.
/// </summary>
internal static class MarkdownCodeEncoder
{
    private static readonly Alphabet InSpans =
        new("a Markdown code span; use a code block", code => code is not (0 or '\n' or '\r'));

    public static ContentEncoder Create(EncoderReference reference) => reference.Code switch
    {
        MarkdownCode.Block block =>
            Create(reference, MarkdownEncoders.Characters, (text, output) => InBlock(text.ToString(), block, output)),
        MarkdownCode.Span span =>
            Create(reference, InSpans, (text, output) => output.Write(InSpan(text.ToString(), span).AsSpan())),
        _ => throw new ArgumentException("Markdown code needs its delimiters.", nameof(reference)),
    };

    private static StrictEncoder Create(EncoderReference reference, Alphabet alphabet, TextTransform encode) =>
        new(reference, ContentLanguage.Markdown, Place.SourceString, alphabet, encode);

    private static string InSpan(string value, MarkdownCode.Span span)
    {
        string code = span.IsInTableRow ? value.Replace("|", @"\|", StringComparison.Ordinal) : value;
        if (span.IsWhole)
        {
            return AsWholeSpan(code, span.Backticks);
        }

        if (code.StartsWith('`') || code.EndsWith('`') || LengthsOfBacktickRuns(code).Contains(span.Backticks))
        {
            throw UnwritableException.For('`', "this code span, which it would end; give the value a span of its own");
        }

        return code;
    }

    /// <summary>
    /// The value touches both of the author's delimiters, and so can lengthen them: with <c>a`b</c>, <c>`@v`</c>
    /// becomes <c>`` a`b ``</c>. The parser takes one space off each end.
    /// </summary>
    private static string AsWholeSpan(string code, int backticks)
    {
        int needed = LengthsOfBacktickRuns(code).DefaultIfEmpty().Max() + 1;
        string more = new('`', Math.Max(needed - backticks, 0));
        bool wouldLoseSpaces = code is [' ', .., ' '] && code.AsSpan().ContainsAnyExcept(' ');
        return code.Contains('`') || wouldLoseSpaces ? $"{more} {code} {more}" : code;
    }

    private static IEnumerable<int> LengthsOfBacktickRuns(string code) =>
        string.Concat(code.Select(character => character == '`' ? '`' : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(run => run.Length);

    private static void InBlock(string code, MarkdownCode.Block block, IBufferWriter<char> output)
    {
        string[] lines = code.Replace("\r\n", "\n", StringComparison.Ordinal).Split('\n', '\r');
        foreach (var (index, line) in lines.Index())
        {
            // The first and the last line may go on in the text beside the value.
            if (CouldClose(block.Fence, line.Trim(), mayGoOn: index == 0 || index == lines.Length - 1))
            {
                throw UnwritableException.For(
                    block.Fence[0],
                    "this code block on a line of its own, which could end it; "
                    + "give the block a longer fence, or the other kind");
            }

            output.Write(index == 0 ? line : $"\n{block.Prefix}{line}".AsSpan());
        }
    }

    private static bool CouldClose(string fence, ReadOnlySpan<char> line, bool mayGoOn) =>
        fence is not ""
        && !line.IsEmpty
        && !line.ContainsAnyExcept(fence[0])
        && (line.Length >= fence.Length || mayGoOn);
}
