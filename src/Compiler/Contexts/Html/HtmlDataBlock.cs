using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Html;

/// <summary>
/// The text of a script element of unknown type. It is most likely data, such as a shader, but something may yet read
/// it as HTML. So where it visibly has a tag, as in <c>&lt;a href="@url"&gt;</c>, a value is encoded for that.
/// </summary>
/// <param name="Html">The text so far, read as HTML.</param>
internal sealed record HtmlDataBlock(Context Html) : Container
{
    public static HtmlDataBlock Start { get; } = new(HtmlText.Start);

    public override Place Place => Place.Of(Layer.Named("data block"), IsInTag ? Html : null);

    protected override Context Content => Html;

    protected override bool HasEscapes => false;

    private bool IsInTag => Html switch
    {
        HtmlAttributeValue value => !value.IsUnquoted || ElementTable.IsHtml(value.Tag.Name),
        HtmlTag tag => !tag.IsInName && ElementTable.IsHtml(tag.Tag.Name),
        _ => false,
    };

    // In "i<n; i++" and "a<b && c" the '<' compares.
    public override Context Next(char character, Reader reader) =>
        Html is HtmlTag && character is ';' or '&' or '|' or '(' or ')' or '{' or '}' or ',' or '+' or '*' or '?'
            ? Start
            : WithContent(reader.Pass(Html, character));

    public override Placement PlaceValue(Surroundings surroundings, Reader reader)
    {
        if (!IsInTag)
        {
            return new(EncoderId.TextInHtmlDataBlock, this);
        }

        var inner = reader.PlaceValue(Html, surroundings);
        return inner with { After = WithContent(inner.After) };
    }

    public override string EscapeText(string text) => HtmlText.Escape(text);

    protected override Context WithContent(Context content) =>
        ReferenceEquals(content, Html) ? this : new HtmlDataBlock(content);

    protected override Context? ContentAtValue(Reader reader) => IsInTag ? Html : null;
}
