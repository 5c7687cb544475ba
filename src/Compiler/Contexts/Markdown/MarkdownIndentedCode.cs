using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Markdown;

/// <summary>
/// On a line of an indented code block. It follows
/// <see href="https://spec.commonmark.org/0.31.2/#indented-code-blocks">CommonMark, "Indented code blocks"</see>.
/// </summary>
internal sealed record MarkdownIndentedCode : Context
{
    public static readonly MarkdownIndentedCode Start = new();

    private static readonly EncoderReference Encoder =
        new(EncoderId.TextInMarkdownCode, new MarkdownCode.Block("", LineLead.CodeIndent));

    public override bool CanEnd => true;

    public override bool AcceptsUnseenOutput => false;

    public override Place Place => LayerKind.MarkdownCodeBlock;

    // As after a blank line, the next one is code if it is indented too.
    public override Context Next(char character, Reader reader) => character == '\n' ? MarkdownText.Start : this;

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => new(Encoder, this);
}
