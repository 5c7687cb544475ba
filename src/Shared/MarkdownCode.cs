using System.Globalization;

#if COMPILER
namespace ViewEngine.Compiler.Shared;
#else
namespace ViewEngine.Shared;
#endif

/// <summary>
/// The author's delimiters around a value in Markdown code. Code has no escapes, so what the value must avoid depends
/// on them.
/// </summary>
internal abstract record MarkdownCode
{
#if !COMPILER
    /// <summary>Reads what <see cref="ToArguments"/> wrote, split at its colons.</summary>
    /// <returns>Null if the arguments have an unknown form.</returns>
    public static MarkdownCode? Parse(ReadOnlySpan<string> arguments) => arguments switch
    {
        ["block", var fence, var prefix] => new Block(fence, prefix.Replace('_', ' ')),
        [var form and ("span" or "whole"), var backticks, var line] => new Span(
            int.Parse(backticks, CultureInfo.InvariantCulture),
            IsWhole: form == "whole",
            IsInTableRow: line == "row"),
        _ => null,
    };
#endif

    /// <summary>The part of the encoder's name that follows its id.</summary>
    public abstract string ToArguments();

    /// <summary>A fenced or indented code block.</summary>
    /// <param name="Fence">The opening fence, such as <c>```</c>, or "" for indented code.</param>
    /// <param name="Prefix">What each line starts with, such as <c>"> "</c> in a quote.</param>
    public sealed record Block(string Fence, string Prefix) : MarkdownCode
    {
        // A space would end the name, since spaces separate the encoders of a site.
        public override string ToArguments() => $"block:{Fence}:{Prefix.Replace(' ', '_')}";
    }

    /// <summary>A code span.</summary>
    /// <param name="Backticks">How many backticks open it.</param>
    /// <param name="IsWhole">Whether the value is all of the span, as in <c>`@value`</c>.</param>
    /// <param name="IsInTableRow">Whether a <c>|</c> would end a table's cell.</param>
    public sealed record Span(int Backticks, bool IsWhole, bool IsInTableRow) : MarkdownCode
    {
        public override string ToArguments() => string.Join(
            ":",
            IsWhole ? "whole" : "span",
            Backticks.ToString(CultureInfo.InvariantCulture),
            IsInTableRow ? "row" : "text");
    }
}
