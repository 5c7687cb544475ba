namespace ViewEngine.Compiler.Contexts.Url;

internal enum UrlListForm
{
    SourceSet,
    SpaceSeparated,
    SemicolonSeparated,
}

/// <summary>Inside <c>srcset</c>, <c>ping</c> or an animation's <c>values</c>.</summary>
/// <param name="Form">How the URLs are separated.</param>
/// <param name="Url">The URL being read, or null between URLs.</param>
internal sealed record UrlListContext(UrlListForm Form, Context? Url = null) : Context
{
    /// <summary>After a candidate's URL in <c>srcset</c>, where its width or density stands.</summary>
    public bool InDescriptor { get; init; }

    /// <summary>Whether the URL ends with a comma so far, which would end its candidate.</summary>
    public bool AfterComma { get; init; }

    public override bool Holds => Url?.Holds == true;

    public override string Description => InDescriptor ? "srcset descriptor" : $"URL list > {(Url ?? NewUrl).Description}";

    private UrlContext NewUrl => new(Form == UrlListForm.SourceSet ? UrlUse.Media : UrlUse.Link);

    // HTML, "parse a srcset attribute".
    public override Context Next(char character, Reader reader) => (Form, character) switch
    {
        _ when InDescriptor => character == ',' ? new UrlListContext(Form) : this,
        (UrlListForm.SemicolonSeparated, ';') => new UrlListContext(Form),
        (UrlListForm.SpaceSeparated, _) when character.IsSpace() => new UrlListContext(Form),
        (UrlListForm.SourceSet, _) when character.IsSpace() => new UrlListContext(Form) { InDescriptor = Url is not null && !AfterComma },
        (UrlListForm.SourceSet, ',') when Url is null => this,
        _ => new UrlListContext(Form, reader.Pass(Url ?? NewUrl, character)) { AfterComma = Form == UrlListForm.SourceSet && character == ',' },
    };

    public override Placement Place(Surroundings surroundings, Reader reader)
    {
        if (InDescriptor)
        {
            return new("NumberInUrlList", this);
        }

        // A value that is all the rest may be a list itself.
        if (Url is null && surroundings.EndsAttribute)
        {
            return new(Form == UrlListForm.SourceSet ? "SourceSet" : $"{Form}Urls", this);
        }

        var inner = reader.Place(Url ?? NewUrl, surroundings);
        var placement = inner.Inside(Form == UrlListForm.SourceSet ? "UrlInSourceSet" : $"UrlIn{Form}List", new UrlListContext(Form, inner.After));

        // Without a URL, the descriptor would be read as one.
        return Form == UrlListForm.SourceSet && Url is null && surroundings.Next.IsSpace() ? placement with { WhenEmpty = "about:invalid" } : placement;
    }

    public override string? AsAuthorText(string literal, Reader reader) => literal;

    public override Context Interrupt() => this with { Url = Url?.Interrupt() };
}
