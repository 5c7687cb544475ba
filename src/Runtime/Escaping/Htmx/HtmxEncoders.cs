using System.Buffers;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>The encoders whose container is htmx's <c>hx-trigger</c>.</summary>
internal static class HtmxEncoders
{
    // What htmx acts on while it looks for the end of a filter or a trigger. A script's encoder escapes the quotes.
    private static readonly EscapeTable Delimiters = new(
        character => character is '[' or ']' or '(' or ')' or ',' or '/' ? $"\\u{(int)character:X4}" : null,
        NonAscii.ScriptEscaped);

    // A space would end the selector, and an escape of six digits needs none.
    private static readonly EscapeTable Names = new(
        character => StyleChecks.NameCharacters.Contains(character) ? null : $"\\{(int)character:X6}");

    /// <summary>Outside brackets: <c>every @(n)s</c>, or whole triggers.</summary>
    public static readonly ContentEncoder Trigger =
        new CheckedEncoder(EncoderId.TriggerInHtmx, ContentLanguage.Text, Place.ScriptName, CheckTrigger, "blocked");

    /// <summary>In a selector: <c>from:#@id</c>.</summary>
    public static readonly ContentEncoder Name =
        new TableEncoder(EncoderId.NameInHtmxTrigger, ContentLanguage.Text, Place.ScriptName, Names);

    /// <summary>For what stands between the author's quotes in a filter.</summary>
    public static readonly ContentEncoder FilterText = new FilterTextEncoder();

    /// <summary>For code in a filter, which brings its own quotes.</summary>
    public static readonly ContentEncoder FilterCode = new FilterCodeEncoder();

    public static ContentEncoder? Find(EncoderReference reference) => reference.Id switch
    {
        EncoderId.TriggerInHtmx => Trigger,
        EncoderId.NameInHtmxTrigger => Name,
        EncoderId.TextInHtmxFilter => FilterText,
        EncoderId.JavaScriptInHtmxFilter => FilterCode,
        _ => null,
    };

    private static string? CheckTrigger(ReadOnlySpan<char> value) => value.ContainsAny("[]\"'/\\")
        ? "a bracket, quote or slash could open a filter, which htmx runs; write the filter in the template, "
            + "or pass TrustedContent.Script"
        : null;

    private sealed class FilterTextEncoder()
        : ContentEncoder(nameof(EncoderId.TextInHtmxFilter), ContentLanguage.JavaScript, ContentLanguage.JavaScript)
    {
        internal override EscapeTable Table => Delimiters;

        public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output) =>
            Delimiters.Escape(text, output);
    }

    private sealed class FilterCodeEncoder() : ContentEncoder(
        nameof(EncoderId.JavaScriptInHtmxFilter),
        ContentLanguage.JavaScript,
        ContentLanguage.JavaScript)
    {
        public override void Encode(ReadOnlySpan<char> text, IBufferWriter<char> output)
        {
            while (text.IndexOfAny('"', '\'') is >= 0 and var open)
            {
                int close = open + 1;
                while (close < text.Length && text[close] != text[open])
                {
                    close += text[close] == '\\' ? 2 : 1;
                }

                int end = Math.Min(close + 1, text.Length);
                output.Write(text[..open]);
                Delimiters.Escape(text[open..end], output);
                text = text[end..];
            }

            output.Write(text);
        }

        // Whether a character is in a string shows only from the start of the code.
        public override int CountUnfinished(ReadOnlySpan<char> text) => text.Length;
    }
}
