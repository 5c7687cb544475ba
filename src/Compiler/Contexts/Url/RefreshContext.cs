using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Url;

/// <summary>Inside the content of a meta refresh, such as <c>5; url='/next'</c>. HTML, "shared declarative refresh steps".</summary>
internal sealed record RefreshContext : Context
{
    private const string Keyword = "url=";

    /// <summary>How much of <c>url=</c> has been read, or -1 in the time before it.</summary>
    public int Matched { get; init; } = -1;

    public char Quote { get; init; }

    public Context? Url { get; init; }

    public override bool Holds => Url?.Holds == true;

    public override string Description => Url is null && Matched < Keyword.Length ? "refresh" : $"refresh > {(Url ?? NewUrl).Description}";

    private static UrlContext NewUrl => new(UrlUse.Link);

    public override Context Next(char character, Reader reader) => (Matched, character) switch
    {
        // What follows the closing quote is ignored, so it may as well be read as a fragment.
        _ when Url is not null => this with { Url = character == Quote ? new UrlContext(UrlUse.Link, "#") : reader.Pass(Url, character) },
        (-1, _) when character.IsSpace() || character.IsDigit() || character == '.' => this,
        (-1, ';' or ',') => this with { Matched = 0 },
        (-1, _) => (this with { Matched = 0 }).Next(character, reader),
        (0 or 3 or 4, _) when character.IsSpace() => this,
        ( < 4, _) when character.Lower() == Keyword[Matched] => this with { Matched = Matched + 1 },
        (0 or 4, '"' or '\'') => this with { Quote = character, Url = NewUrl },
        _ => this with { Url = reader.Pass(NewUrl, (Matched == 4 ? "" : Keyword.Substring(0, Matched)) + character) },
    };

    public override Placement Place(Surroundings surroundings, Reader reader)
    {
        if (Url is not null || Matched == Keyword.Length)
        {
            var inner = reader.Place(Url ?? NewUrl, surroundings);
            return inner.Inside("UrlInRefresh", this with { Url = inner.After });
        }

        return Matched switch
        {
            <= 0 when surroundings.EndsAttribute => new("Refresh", this),
            -1 => new("NumberInUrlList", this),
            _ => Placement.Refuse(DiagnosticCodes.UnfinishedBeforeValue, "This value could be the refresh's 'url=' or its URL. Write 'url=' before it."),
        };
    }

    public override string? AsAuthorText(string literal, Reader reader) => literal;

    public override Context Interrupt() => this with { Url = Url?.Interrupt() };
}
