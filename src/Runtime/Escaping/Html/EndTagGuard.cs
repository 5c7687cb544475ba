using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>
/// Keeps code inside its <c>script</c> or <c>style</c> element, which the HTML parser ends without reading the code.
/// In a script, <c>'&lt;/script&gt;'</c> becomes <c>'&lt;\/script&gt;'</c>.
/// </summary>
internal sealed class EndTagGuard(string name, ContentLanguage content, EndTagGuard.Rules rules)
    : ContentEncoder(name, content, ContentLanguage.Html)
{
    // These only occur in strings, regular expressions and comments, where the escapes mean the same.
    // They are JSON too.
    public static readonly Rules Script = new(
        [new("</script", Index: 1, "\\/"), new("<!--", Index: 1, "\\u0021")],
        UnfinishedBracket: "<",
        AfterUnfinished: " ");

    public static readonly Rules Style = new(
        [new("</style", Index: 1, "\\/")],
        UnfinishedBracket: "<",
        AfterUnfinished: " ");

    public static readonly Rules Markup = new(
        [new("</script", Index: 0, "&lt;"), new("<script", Index: 0, "&lt;")],
        UnfinishedBracket: "&lt;",
        AfterUnfinished: "");

    /// <summary>Every encoder of values has dealt with '&lt;' before this one sees them.</summary>
    internal override EscapeTable Table => EscapeTable.Identity;

    public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        for (int bracket = text.IndexOf('<'); bracket >= 0; bracket = text.IndexOf('<'))
        {
            output.Write(text[..bracket]);
            int written = WriteBracket(text[bracket..], output);
            text = text[(bracket + written)..];
        }

        output.Write(text);
    }

    public override int CountUnfinished(ReadOnlySpan<char> text)
    {
        // What is left must not look cut short either, as the first half of "<<" would.
        var finished = text[..^base.CountUnfinished(text)];
        int bracket = finished.LastIndexOf('<');
        while (bracket >= 0 && IsUnfinished(finished[bracket..]))
        {
            finished = finished[..bracket];
            bracket = finished.LastIndexOf('<');
        }

        return text.Length - finished.Length;
    }

    internal override void Guard(ReadOnlySpan<char> source, IBufferWriter<char> output) => Encode(source, output);

    /// <returns>How many characters were dealt with.</returns>
    private int WriteBracket(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        foreach (var danger in rules.Dangers)
        {
            if (text.StartsWith(danger.Text, StringComparison.OrdinalIgnoreCase))
            {
                output.Write(text[..danger.Index]);
                output.Write(danger.Escape.AsSpan());
                return danger.Index + 1;
            }
        }

        if (!IsUnfinished(text))
        {
            output.Write(text[..1]);
            return 1;
        }

        // Whatever is written next could finish it, as "ipt>" would finish "</scr".
        output.Write(rules.UnfinishedBracket.AsSpan());
        output.Write(text[1..]);
        output.Write(rules.AfterUnfinished.AsSpan());
        return text.Length;
    }

    private bool IsUnfinished(ReadOnlySpan<char> text)
    {
        foreach (var danger in rules.Dangers)
        {
            if (text.Length < danger.Text.Length && danger.Text.StartsWith(text, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Text that would end the element, or change where it ends.</summary>
    /// <param name="Text">The text, in lower case.</param>
    /// <param name="Index">The character in it that is replaced.</param>
    /// <param name="Escape">What replaces that character.</param>
    internal sealed record Danger(string Text, int Index, string Escape);

    /// <param name="Dangers">What must not be written.</param>
    /// <param name="UnfinishedBracket">What is written for the '&lt;' of a danger that is cut short.</param>
    /// <param name="AfterUnfinished">What is written after such a danger.</param>
    internal sealed record Rules(Danger[] Dangers, string UnfinishedBracket, string AfterUnfinished);
}
