using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Html;

/// <summary>
/// Element text, where every HTML template starts.
/// <see href="https://html.spec.whatwg.org/multipage/parsing.html#data-state"/>
/// </summary>
internal sealed record HtmlText(ForeignScope? Scope) : Context
{
    public static HtmlText Start { get; } = new(Scope: null);

    public CharacterReference Reference { get; init; }

    /// <summary>Whether this is right after <c>&lt;pre&gt;</c>, where the parser drops a line end.</summary>
    public bool DropsLineEnd { get; init; }

    public override bool IsTopLevelText => !DropsLineEnd;

    public override bool CanEnd => true;

    public override Place Place => LayerKind.HtmlText;

    public static string Escape(string text) => text.Escape(character => character switch
    {
        '&' => "&amp;",
        '<' => "&lt;",
        '>' => "&gt;",
        '"' => "&quot;",
        '\'' => "&#39;",
        _ => null,
    });

    /// <summary>
    /// What an empty value becomes right after <c>&lt;pre&gt;</c>. The parser drops this line end, and so keeps one
    /// that comes after the value.
    /// </summary>
    public static string? LineEndFiller(Surroundings surroundings) =>
        surroundings.Next == '<' || surroundings.Next.IsLetter() ? null : "\n";

    public override Context Next(char character, Reader reader)
    {
        if (character == '<')
        {
            return new HtmlTag(new(Scope, IsEnd: false), TagPart.Open);
        }

        return character != '&' && !Reference.IsOpen && !DropsLineEnd
            ? this
            : new HtmlText(Scope) { Reference = Reference.Next(character, inAttribute: false).Reference };
    }

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => this switch
    {
        { Reference.IsOpen: true } => Reference.PlaceValue(surroundings, new HtmlText(Scope), hasInnerLanguage: false),
        { DropsLineEnd: true } =>
            new(EncoderId.TextInHtmlPre, new HtmlText(Scope)) { WhenEmpty = LineEndFiller(surroundings) },
        _ => new(EncoderId.TextInHtml, this),
    };

    public override string InsertBeforeValue(Surroundings surroundings, Reader reader) =>
        Reference.InsertBeforeValue(surroundings, inUrl: false);

    public override Replacement? DisarmBeforeValue(Surroundings surroundings, Reader reader) =>
        Reference.DisarmBeforeValue();

    public override string EscapeText(string text) => Escape(text);
}
