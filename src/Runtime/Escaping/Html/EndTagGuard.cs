using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>Keeps code inside its <c>script</c> or <c>style</c> element, which the HTML parser ends without reading the code.</summary>
internal sealed class EndTagGuard(string name, ContentLanguage content, EndTagGuard.Rules rules) : ContentEncoder(name, content, ContentLanguage.Html)
{
    // These only occur in strings, regular expressions and comments, where the escapes mean the same. They are JSON too.
    public static readonly Rules Script = new([("</script", 1, "\\/"), ("<!--", 1, "\\u0021")], "", " ");
    public static readonly Rules Style = new([("</style", 1, "\\/")], "", " ");
    public static readonly Rules Markup = new([("</script", 0, "&lt;"), ("<script", 0, "&lt;")], "&lt;", "");

    /// <summary>Every encoder of values has dealt with '&lt;' before this one sees them.</summary>
    internal override EscapeTable Table => EscapeTable.Identity;

    public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        while (text.IndexOf('<') is >= 0 and var start)
        {
            output.Write(text[..start]);
            text = text[start..];
            text = text[WriteBracket(text, output)..];
        }

        output.Write(text);
    }

    public override int CountUnfinished(ReadOnlySpan<char> text)
    {
        // What is left must not look cut short either, as the first half of "<<" would.
        var finished = text[..^base.CountUnfinished(text)];
        while (finished.LastIndexOf('<') is >= 0 and var start && IsUnfinished(finished[start..]))
        {
            finished = finished[..start];
        }

        return text.Length - finished.Length;
    }

    internal override void Guard(ReadOnlySpan<char> source, IBufferWriter<char> output) => Encode(source, output);

    /// <returns>How many characters were dealt with.</returns>
    private int WriteBracket(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        foreach (var (pattern, index, escape) in rules.Patterns)
        {
            if (text.StartsWith(pattern, StringComparison.OrdinalIgnoreCase))
            {
                output.Write(text[..index]);
                output.Write(escape.AsSpan());
                return index + 1;
            }
        }

        if (!IsUnfinished(text))
        {
            output.Write(text[..1]);
            return 1;
        }

        // Whatever is written next could finish the pattern.
        output.Write(rules.UnfinishedBracket is "" ? "<" : rules.UnfinishedBracket);
        output.Write(text[1..]);
        output.Write(rules.AfterUnfinished.AsSpan());
        return text.Length;
    }

    private bool IsUnfinished(ReadOnlySpan<char> text)
    {
        foreach (var (pattern, _, _) in rules.Patterns)
        {
            if (text.Length < pattern.Length && pattern.AsSpan().StartsWith(text, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    /// <param name="Patterns">Each dangerous text, with the index of the character to replace and its escape.</param>
    /// <param name="UnfinishedBracket">What replaces the '&lt;' of a pattern that is cut short, if anything.</param>
    /// <param name="AfterUnfinished">What follows such a pattern.</param>
    internal sealed record Rules((string Pattern, int Index, string Escape)[] Patterns, string UnfinishedBracket, string AfterUnfinished);
}
