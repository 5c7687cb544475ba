using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Url;

/// <summary>
/// Inside the content of a meta refresh, such as <c>5; url='/next'</c>.
/// <see href="https://html.spec.whatwg.org/multipage/semantics.html#shared-declarative-refresh-steps"/>
/// </summary>
internal sealed record RefreshContext : Container
{
    private const string UrlKeyword = "url=";

    private static readonly UrlContext NewUrl = new(UrlUse.Link);

    /// <summary>What has been read of <c>url=</c>, or null in the delay before it.</summary>
    public string? Keyword { get; init; }

    /// <summary>The quote around the URL, or NUL.</summary>
    public char Quote { get; init; }

    /// <summary>The URL, once it has begun.</summary>
    public Context? Url { get; init; }

    public override Place Place => Place.Of(LayerKind.Refresh, AtUrl?.Url);

    protected override Context? Content => Url;

    protected override bool HasEscapes => true;

    /// <summary>This context with its URL begun, or null if the next character need not belong to the URL.</summary>
    private RefreshContext? AtUrl =>
        Url is not null || Keyword == UrlKeyword ? this with { Url = Url ?? NewUrl } : null;

    public override Context Next(char character, Reader reader) => this switch
    {
        // What follows the closing quote is ignored, so it may as well be read as a fragment.
        { Url: not null } when character == Quote => this with { Url = UrlContext.InFragment(UrlUse.Link) },
        { Url: not null } => this with { Url = reader.Pass(Url, character) },
        { Keyword: null } => InDelay(character, reader),
        _ => InKeyword(Keyword, character, reader),
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => Keyword switch
    {
        _ when AtUrl is { } atUrl => atUrl.PlaceInContent(EncoderId.UrlInRefresh, surroundings, reader),
        null or "" when surroundings.EndsAttribute => new(EncoderId.Refresh, this),
        null => new(EncoderId.NumberInUrlList, this),
        _ => Placement.Refuse(
            DiagnosticCodes.UnfinishedBeforeValue,
            "This value could be the refresh's 'url=' or its URL. Write 'url=' before it."),
    };

    public override string EscapeText(string text) =>
        text.Escape(character => character == Quote ? UrlContext.PercentEncode(character) : null);

    public override string? AsAuthorText(string literal, Reader reader) => literal;

    protected override Context WithContent(Context content) => this with { Url = content };

    protected override DecodedCharacter? DecodeFirst(ReadOnlySpan<char> text) => text[0] == Quote ? null : new(text[0]);

    private Context InDelay(char character, Reader reader)
    {
        if (character.IsSpace() || character.IsDigit() || character == '.')
        {
            return this;
        }

        var afterDelay = this with { Keyword = "" };
        return character is ';' or ',' ? afterDelay : afterDelay.Next(character, reader);
    }

    private RefreshContext InKeyword(string keyword, char character, Reader reader) => (keyword, character) switch
    {
        ("" or "url" or UrlKeyword, _) when character.IsSpace() => this,
        _ when UrlKeyword.Starts(keyword + character.Lower()) => this with { Keyword = keyword + character.Lower() },
        ("" or UrlKeyword, '"' or '\'') => this with { Quote = character, Url = NewUrl },
        (UrlKeyword, _) => this with { Url = reader.Pass(NewUrl, character) },
        // The keyword is optional, so what looked like its start belongs to the URL.
        _ => this with { Url = reader.Pass(NewUrl, keyword + character) },
    };
}
