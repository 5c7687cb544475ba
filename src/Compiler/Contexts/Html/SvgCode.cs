using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Html;

/// <summary>The text of a script or style element in SVG, where entities are decoded and tags are live.</summary>
internal sealed record SvgCode(ForeignScope? Scope, string Element, Context Inner) : Context
{
    private const string SectionStart = "<![CDATA[";

    public CharacterReference Reference { get; init; }

    /// <summary>What has been read of a possible tag or section.</summary>
    public string Markup { get; init; } = "";

    public override bool Holds => Inner.Holds;

    public override string Closer => $" </{Element}>";

    public override string Description => $"SVG <{Element}> > {Inner.Description}";

    public SvgCode Take(string decoded, Reader reader) => this with { Inner = reader.Pass(Inner, decoded) };

    public override Context Next(char character, Reader reader)
    {
        string markup = Markup + character, endTag = $"</{Element}";
        if (Markup is "")
        {
            var (reference, decoded) = character == '<' ? (default, Reference.End(character, inAttribute: false)) : Reference.Next(character, inAttribute: false);
            return Take(decoded, reader) with { Reference = reference, Markup = character == '<' ? "<" : "" };
        }

        return markup switch
        {
            SectionStart => new HtmlCharacterData(Scope, this with { Markup = "" }),
            _ when SectionStart.Starts(markup) || endTag.StartsWith(markup, StringComparison.OrdinalIgnoreCase) => this with { Markup = markup },
            _ when Markup.Length == endTag.Length && Markup[1] == '/' && (character.IsSpace() || character is '/' or '>') =>
                new HtmlText(Scope).Read(markup, reader),
            ['<', not ('/' or '!' or '?')] when !character.IsLetter() => (Take("<", reader) with { Markup = "" }).Next(character, reader),
            _ => new LostContext(
                DiagnosticCodes.TwoReadings, $"In SVG, '{markup}' inside <{Element}> starts markup. Write '&lt;', or put the code in a CDATA section."),
        };
    }

    public override Placement Place(Surroundings surroundings, Reader reader)
    {
        if (Reference.IsOpen)
        {
            return Reference.Place(surroundings, this, hasInnerLanguage: true);
        }

        if (Markup is not "")
        {
            return Placement.Refuse(DiagnosticCodes.UnfinishedBeforeValue, $"In SVG, '{Markup}' and this value could make a tag. Write '&lt;'.");
        }

        var inner = reader.Place(Inner, surroundings);
        return inner.Inside("TextInHtmlTextElement", this with { Inner = inner.After });
    }

    public override string Approach(Surroundings surroundings, Reader reader) =>
        Reference.IsOpen ? Reference.Approach(surroundings, inUrl: true) : Markup is "" ? Spell(Inner.Approach(surroundings, reader)) : "";

    public override Respelling? Dangling(Surroundings surroundings, Reader reader) =>
        Markup is not "" ? new('<', "&lt;")
        : Reference.Dangling() ?? (Inner.Dangling(surroundings, reader) is { } inner ? inner with { Source = Spell(inner.Source) } : null);

    public override string Spell(string text) => HtmlText.SpellAsText(text);

    public override string? AsAuthorText(string literal, Reader reader) => Inner.AsAuthorText(literal, reader) is { } text ? Spell(text) : null;

    public override Context Widen() => this with { Inner = Inner.Widen() };
}
