using System.Buffers;
using System.Globalization;

namespace ViewEngine.Escaping;

/// <summary>
/// The encoders for Markdown's code, which has no escapes. What they must avoid depends on the author's delimiters, so
/// their names carry those: <c>TextInMarkdownCode:span:1:row</c>, or <c>TextInMarkdownCode:block:```:>_</c> with '_' for a space.
/// </summary>
internal static class MarkdownCodeEncoders
{
    private const string Family = "TextInMarkdownCode";

    public static bool IsCode(ContentEncoder? encoder) => encoder?.Name.StartsWith(Family, StringComparison.Ordinal) == true;

    public static ContentEncoder? Find(string name) => name.Split(':') switch
    {
        [Family, "block", var fence, var prefix] => Create(name, "Markdown", MarkdownEncoders.Holds, (text, output) => InBlock(text.ToString(), fence, prefix.Replace('_', ' '), output)),
        [Family, var form and ("span" or "whole"), var ticks, var line] => Create(name, "a Markdown code span; use a code block", code => code is not (0 or '\n' or '\r'), (text, output) =>
        {
            string code = line == "row" ? text.ToString().Replace("|", @"\|", StringComparison.Ordinal) : text.ToString();
            int count = int.Parse(ticks, CultureInfo.InvariantCulture);
            output.Write((form == "whole" ? AsWholeSpan(code, count) : AsPartOfSpan(code, count)).AsSpan());
        }),
        _ => null,
    };

    private static StrictEncoder Create(string name, string where, Func<int, bool> holds, SourceGuard encode) => new(name, ContentLanguage.Markdown, where, holds, encode);

    private static IEnumerable<int> RunsOfBackticks(string code) =>
        new string([.. code.Select(character => character == '`' ? '`' : ' ')]).Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(run => run.Length);

    // The value touches both of the author's delimiters, and so can lengthen them. The parser takes one space off each end.
    private static string AsWholeSpan(string code, int ticks)
    {
        string more = new('`', Math.Max(RunsOfBackticks(code).DefaultIfEmpty().Max() + 1 - ticks, 0));
        bool needsSpaces = code.Contains('`') || (code is [' ', .., ' '] && code.AsSpan().ContainsAnyExcept(' '));
        return needsSpaces ? $"{more} {code} {more}" : code;
    }

    private static string AsPartOfSpan(string code, int ticks) => code is ['`', ..] or [.., '`'] || RunsOfBackticks(code).Contains(ticks)
        ? throw UnwritableException.For('`', "this code span, which it would end; give the value a span of its own")
        : code;

    private static void InBlock(string code, string fence, string prefix, IBufferWriter<char> output)
    {
        string[] lines = code.Replace("\r\n", "\n", StringComparison.Ordinal).Split('\n', '\r');
        foreach (var (index, line) in lines.Index())
        {
            // The first and the last line may go on in the text beside the value.
            var run = line.AsSpan().Trim();
            if (fence is not "" && !run.IsEmpty && !run.ContainsAnyExcept(fence[0]) && (run.Length >= fence.Length || index == 0 || index == lines.Length - 1))
            {
                throw UnwritableException.For(fence[0], "this code block on a line of its own, which could end it; give the block a longer fence, or the other kind");
            }

            output.Write(index == 0 ? line : $"\n{prefix}{line}".AsSpan());
        }
    }
}
