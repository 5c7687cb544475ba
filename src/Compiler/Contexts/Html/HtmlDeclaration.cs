using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Html;

/// <summary>
/// After "&lt;!", until it is known whether a comment or a CDATA section begins.
/// <see href="https://html.spec.whatwg.org/multipage/parsing.html#markup-declaration-open-state"/>
/// </summary>
internal sealed record HtmlDeclaration(ForeignScope? Scope, string Text) : Context
{
    private const string Comment = "--";
    private const string Section = "[CDATA[";

    public override string ClosingText => ">";

    public override Place Place => LayerKind.MarkupDeclaration;

    public override Context Next(char character, Reader reader) => (Text + character) switch
    {
        Comment => new HtmlComment(Scope, CommentPart.Start),
        Section when Scope is { Vocabulary: Vocabulary.Svg or Vocabulary.Math } => new HtmlCharacterData(Scope),
        // In foreignObject and its kin, it depends on whether an HTML element is open.
        Section when Scope is not null => HtmlRawText.TwoReadings($"!{Section}"),
        not Section and var text when Comment.Starts(text) || Section.Starts(text) => this with { Text = text },
        _ => new HtmlComment(Scope, CommentPart.Bogus).Next(character, reader),
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => Placement.Refuse(
        DiagnosticCodes.UnfinishedBeforeValue,
        $"This value would decide what '<!{Text}' begins. Finish it first, as in '<!-- @value -->'.");
}
