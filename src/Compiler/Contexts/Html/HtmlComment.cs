using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Html;

/// <summary>The tokenizer's comment states, but for those of a nested "&lt;!--", which only report errors.</summary>
internal enum CommentPart
{
    Start,
    StartDash,
    Text,
    EndDash,
    End,
    EndBang,

    /// <summary>A doctype or bogus comment, which ends at the first '>'.</summary>
    Bogus,
}

/// <summary>
/// Inside a comment or a doctype.
/// <see href="https://html.spec.whatwg.org/multipage/parsing.html#comment-start-state"/>
/// </summary>
internal sealed record HtmlComment(ForeignScope? Scope, CommentPart Part) : Context
{
    public override string ClosingText => Part == CommentPart.Bogus ? ">" : "-->";

    public override Place Place => Part == CommentPart.Bogus ? LayerKind.BogusComment : LayerKind.HtmlComment;

    public override Context Next(char character, Reader reader) => (Part, character) switch
    {
        (not (CommentPart.Text or CommentPart.EndDash), '>') => new HtmlText(Scope),
        (CommentPart.Bogus, _) => this,
        (CommentPart.Start, '-') => In(CommentPart.StartDash),
        (CommentPart.Text or CommentPart.EndBang, '-') => In(CommentPart.EndDash),
        (_, '-') => In(CommentPart.End),
        (CommentPart.End, '!') => In(CommentPart.EndBang),
        _ => In(CommentPart.Text),
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader)
    {
        if (Part == CommentPart.Bogus)
        {
            return new(EncoderId.TextInHtmlDeclaration, this);
        }

        // Without a value between them, the dashes before it and the text after it could end the comment.
        bool followingIsHarmless =
            surroundings.Following.Starts("-->") || surroundings.Next.IsSpace() || surroundings.Next.IsLetter();
        bool couldJoin = Part != CommentPart.Text && !followingIsHarmless;
        return new(EncoderId.TextInHtmlComment, In(CommentPart.Text)) { WhenEmpty = couldJoin ? " " : null };
    }

    public override string EscapeText(string text) => HtmlText.Escape(text);

    private HtmlComment In(CommentPart part) => part == Part ? this : this with { Part = part };
}
