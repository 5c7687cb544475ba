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
    private const string ConditionStart = "[if";

    /// <summary>What has been read of the <c>[if</c> that begins a conditional comment, or null in any other.</summary>
    public string? Condition { get; init; } = Part == CommentPart.Start ? "" : null;

    public HtmlComment InText => In(CommentPart.Text);

    public override string ClosingText => Part == CommentPart.Bogus ? ">" : "-->";

    public override Place Place => Part == CommentPart.Bogus ? LayerKind.BogusComment : LayerKind.HtmlComment;

    /// <summary>Whether the text starts with the rest of this comment's end, such as <c>--&gt;</c>.</summary>
    public bool EndsAtStartOf(ReadOnlySpan<char> text)
    {
        CommentPart? part = Part;
        for (int index = 0; index < Math.Min(text.Length, "--!>".Length) && text[index] is '-' or '!' or '>'; index++)
        {
            part = PartAfter(part.Value, text[index]);
            if (part is null or CommentPart.Text)
            {
                return part is null;
            }
        }

        return false;
    }

    public override Context Next(char character, Reader reader) => PartAfter(Part, character) switch
    {
        null => new HtmlText(Scope),
        { } part when Condition is null => In(part),
        { } part when Condition is ConditionStart && character == '>' =>
            new HtmlConditionalComment(new(Scope, part), HtmlText.Start),
        { } part => this with { Part = part, Condition = ConditionAfter(character) },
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
        return new(EncoderId.TextInHtmlComment, InText) { WhenEmpty = couldJoin ? " " : null };
    }

    public override string EscapeText(string text) => HtmlText.Escape(text);

    /// <returns>Null if the character ends the comment.</returns>
    private static CommentPart? PartAfter(CommentPart part, char character) => (part, character) switch
    {
        (not (CommentPart.Text or CommentPart.EndDash), '>') => null,
        (CommentPart.Bogus, _) => part,
        (CommentPart.Start, '-') => CommentPart.StartDash,
        (CommentPart.Text or CommentPart.EndBang, '-') => CommentPart.EndDash,
        (_, '-') => CommentPart.End,
        (CommentPart.End, '!') => CommentPart.EndBang,
        _ => CommentPart.Text,
    };

    private string? ConditionAfter(char character) => Condition switch
    {
        ConditionStart => Condition,
        "" when character.IsSpace() => Condition,
        _ when ConditionStart.Starts(Condition + character.Lower()) => Condition + character.Lower(),
        _ => null,
    };

    private HtmlComment In(CommentPart part) => part == Part ? this : this with { Part = part };
}
