using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Url;

internal enum UrlListForm
{
    SourceSet,
    SpaceSeparated,
    SemicolonSeparated,
}

/// <summary>
/// Inside <c>srcset</c>, <c>ping</c> or an animation's <c>values</c>.
/// <see href="https://html.spec.whatwg.org/multipage/images.html#parse-a-srcset-attribute"/>
/// </summary>
/// <param name="Form">How the URLs are separated.</param>
/// <param name="Url">The URL being read, or null between URLs.</param>
internal sealed record UrlListContext(UrlListForm Form, Context? Url = null) : Container
{
    /// <summary>Whether this is after a URL in <c>srcset</c>, where its width or density stands.</summary>
    public bool InDescriptor { get; init; }

    /// <summary>Whether the URL in <c>srcset</c> ends with a comma so far, which would end its candidate.</summary>
    public bool AfterComma { get; init; }

    public override Place Place =>
        InDescriptor ? LayerKind.SourceSetDescriptor : Place.Of(LayerKind.UrlList, UrlOrNew);

    protected override Context? Content => Url;

    protected override bool HasEscapes => true;

    private bool IsSourceSet => Form == UrlListForm.SourceSet;

    private Context UrlOrNew => Url ?? new UrlContext(IsSourceSet ? UrlUse.Media : UrlUse.Link);

    private (EncoderId WholeList, EncoderId OneUrl) Encoders => Form switch
    {
        UrlListForm.SourceSet => (EncoderId.SourceSet, EncoderId.UrlInSourceSet),
        UrlListForm.SpaceSeparated => (EncoderId.SpaceSeparatedUrls, EncoderId.UrlInSpaceSeparatedList),
        _ => (EncoderId.SemicolonSeparatedUrls, EncoderId.UrlInSemicolonSeparatedList),
    };

    public override Context Next(char character, Reader reader)
    {
        if (InDescriptor)
        {
            return character == ',' ? new UrlListContext(Form) : this;
        }

        if (EndsUrl(character))
        {
            return new UrlListContext(Form) { InDescriptor = IsSourceSet && Url is not null && !AfterComma };
        }

        bool isComma = IsSourceSet && character == ',';
        return isComma && Url is null
            ? this
            : new UrlListContext(Form, reader.Pass(UrlOrNew, character)) { AfterComma = isComma };
    }

    public override Placement PlaceValue(Surroundings surroundings, Reader reader)
    {
        if (InDescriptor)
        {
            return new(EncoderId.NumberInUrlList, this);
        }

        // A value that is all the rest may be a list itself.
        if (Url is null && surroundings.EndsAttribute)
        {
            return new(Encoders.WholeList, this);
        }

        var placement = new UrlListContext(Form, UrlOrNew).PlaceInContent(Encoders.OneUrl, surroundings, reader);

        // Without a URL, the descriptor would be read as one.
        bool isUrlBeforeDescriptor = IsSourceSet && Url is null && surroundings.Next.IsSpace();
        return isUrlBeforeDescriptor ? placement with { WhenEmpty = "about:invalid" } : placement;
    }

    public override string EscapeText(string text) =>
        text.Escape(character => EndsUrl(character) ? UrlContext.PercentEncode(character) : null);

    public override string? AsAuthorText(string literal, Reader reader) => literal;

    protected override Context WithContent(Context content) => this with { Url = content };

    protected override DecodedCharacter? DecodeFirst(ReadOnlySpan<char> text) => EndsUrl(text[0]) ? null : new(text[0]);

    private bool EndsUrl(char character) =>
        Form == UrlListForm.SemicolonSeparated ? character == ';' : character.IsSpace();
}
