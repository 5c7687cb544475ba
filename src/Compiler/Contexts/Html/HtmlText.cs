namespace ViewEngine.Compiler.Contexts.Html;

/// <summary>Element text: the tokenizer's "Data state".</summary>
internal sealed record HtmlText(ForeignScope? Scope) : Context
{
    public static HtmlText Start { get; } = new(Scope: null);

    public CharacterReference Reference { get; init; }

    /// <summary>Right after <c>&lt;pre&gt;</c>, where the parser drops a line end.</summary>
    public bool DropsLineEnd { get; init; }

    public override bool IsPlainText => !DropsLineEnd;

    public override bool CanEnd => true;

    public override string Description => "text";

    public static string SpellAsText(string text) => text.Escape(character => character switch
    {
        '&' => "&amp;",
        '<' => "&lt;",
        '>' => "&gt;",
        '"' => "&quot;",
        '\'' => "&#39;",
        _ => null,
    });

    /// <summary>An empty value must not hand the first place in <c>pre</c> to a line end that comes after it.</summary>
    public static string? LineEndFiller(Surroundings surroundings) => surroundings.Next == '<' || surroundings.Next.IsLetter() ? null : "\n";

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

    public override Placement Place(Surroundings surroundings, Reader reader) => this switch
    {
        { Reference.IsOpen: true } => Reference.Place(surroundings, new HtmlText(Scope), hasInnerLanguage: false),
        { DropsLineEnd: true } => new("TextInHtmlPre", new HtmlText(Scope)) { WhenEmpty = LineEndFiller(surroundings) },
        _ => new("TextInHtml", this),
    };

    public override string Approach(Surroundings surroundings, Reader reader) => Reference.Approach(surroundings, inUrl: false);

    public override Respelling? Dangling(Surroundings surroundings, Reader reader) => Reference.Dangling();

    public override string Spell(string text) => SpellAsText(text);
}
