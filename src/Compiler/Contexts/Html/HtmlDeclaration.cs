using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Html;

/// <summary>After "&lt;!", until it is known whether a comment or a CDATA section begins.</summary>
internal sealed record HtmlDeclaration(ForeignScope? Scope, string Text) : Context
{
    public override string ClosingText => ">";

    public override Place Place => LayerKind.MarkupDeclaration;

    public override Context Next(char character, Reader reader) => (Text + character, ForeignScope.VocabularyOf(Scope)) switch
    {
        ("--", _) => new HtmlComment(Scope, CommentPart.Start),
        ("[CDATA[", Vocabulary.Svg or Vocabulary.Math) => new HtmlCharacterData(Scope),
        // In foreignObject and its kin, it depends on whether an HTML element is open.
        ("[CDATA[", _) when Scope is not null => HtmlRawText.TwoReadings("![CDATA["),
        (var text, _) when text == "-" || (text.Length < "[CDATA[".Length && "[CDATA[".Starts(text)) => this with { Text = text },
        _ => new HtmlComment(Scope, CommentPart.Bogus).Next(character, reader),
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => Placement.Refuse(
        DiagnosticCodes.UnfinishedBeforeValue, $"This value would decide what '<!{Text}' begins. Finish it first, as in '<!-- @value -->'.");
}
