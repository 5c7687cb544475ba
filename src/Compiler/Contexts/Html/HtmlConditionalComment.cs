using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Html;

/// <summary>
/// After <c>&lt;!--[if mso]&gt;</c>, which is a comment to a browser and markup to Outlook. A value is encoded for the
/// markup, and the comment alone decides where it all ends. What the markup would refuse is text in a comment.
/// </summary>
/// <param name="Comment">The reading as a comment.</param>
/// <param name="Markup">The reading as markup.</param>
internal sealed record HtmlConditionalComment(HtmlComment Comment, Context Markup) : Container
{
    private const string End = "-->";

    private static readonly LostContext MayHaveEnded = new(
        DiagnosticCodes.TwoReadings,
        "An earlier value and the '>' after it could end a comment. Put a space before the '>'.");

    /// <summary>
    /// The author's text since a value, while a '&gt;' would end the comment if that value ends in dashes; or null.
    /// </summary>
    public string? SinceValue { get; init; }

    public override string ClosingText => End;

    public override Place Place => Markup is HtmlText ? Comment.Place : Place.Of(LayerKind.HtmlComment, Markup);

    protected override Context Content => Markup;

    protected override bool HasEscapes => false;

    public override Context Next(char character, Reader reader) => Comment.Next(character, reader) switch
    {
        _ when character == '>' && SinceValue is not null => MayHaveEnded,
        HtmlComment comment => new HtmlConditionalComment(comment, reader.Pass(Markup, character))
        {
            SinceValue = (SinceValue, character) is ("", '-') or ("" or "-", '!') ? SinceValue + character : null,
        },
        var ended => ended,
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader)
    {
        // The pieces of a held URL must stay in order, so an unfinished '&' before the value counts as a plain one.
        var markup = Markup is HtmlAttributeValue { IsHolding: true } url ? url with { Reference = default } : Markup;
        var inner = reader.PlaceValue(markup, surroundings);
        bool isRefused = inner.FirstEncoder == EncoderId.Nowhere && !markup.IsHolding;
        if (Markup is not HtmlText && !isRefused)
        {
            var after = new HtmlConditionalComment(Comment.InText, inner.After) { SinceValue = "" };
            return inner.Inside(EncoderId.MarkupInHtmlComment, after);
        }

        // That encoder leaves no dash at a value's end, but an empty value leaves the dashes before it.
        var text = Comment.PlaceValue(surroundings, reader);
        return text with
        {
            After = new HtmlConditionalComment(Comment.InText, isRefused ? Markup : inner.After)
            {
                SinceValue = SinceValue is null ? null : "",
            },
        };
    }

    public override Rewrite? RewriteAuthorText(ReadOnlySpan<char> text)
    {
        // Nothing may come between the characters that end the comment, not even the quote that the engine opened.
        if (Comment.EndsAtStartOf(text))
        {
            return null;
        }

        var rewrite = base.RewriteAuthorText(text);
        if (rewrite is not null || text[0] != '>' || SinceValue is null)
        {
            return rewrite;
        }

        return new(Markup is HtmlText or HtmlAttributeValue { IsUnquoted: false } ? Markup.EscapeText(">") : " >");
    }

    public override string EscapeText(string text) => HtmlText.Escape(text);

    // A literal in C# is no more meant to end the comment than any other value.
    public override string? AsAuthorText(string literal, Reader reader)
    {
        string? source = base.AsAuthorText(literal, reader)?.Replace("->", "-&gt;").Replace("!>", "!&gt;");
        return source is ['>', ..] && Comment.Part != CommentPart.Text ? $" {source}" : source;
    }

    // Markup that a loop leaves in many states is not worth a refusal. What is held must still be released.
    public override Context Widen() => IsHolding || SinceValue is not null ? base.Widen() : Comment;

    protected override Context WithContent(Context content) => this with { Markup = content };

    // In text, values get the comment's own encoder, so nothing before them needs to change.
    protected override Context? ContentAtValue(Reader reader) => Markup is HtmlText ? null : Markup;
}
