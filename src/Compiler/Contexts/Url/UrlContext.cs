using ViewEngine.Compiler.Contexts.Script;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Url;

/// <summary>What the browser does with a URL.</summary>
internal enum UrlUse
{
    Link,

    /// <summary>A link with <c>download</c>, which is saved and not opened.</summary>
    Download,

    /// <summary>A link that has <c>download</c> in some branches only.</summary>
    PossibleDownload,
    Media,
    Code,
}

/// <summary>How much of a URL is held, to be judged as one.</summary>
internal enum UrlHold
{
    None,

    /// <summary>A value stands in the path, and is judged with the rest of its segment.</summary>
    Segment,

    /// <summary>A value stands before the path, so only the assembled URL tells which part comes next.</summary>
    Whole,
}

/// <summary>Inside a URL. <see href="https://url.spec.whatwg.org/#concept-basic-url-parser"/></summary>
/// <param name="Use">What it is for.</param>
/// <param name="Text">The URL so far, or one of the <see cref="UrlStandIns"/> once its origin is settled.</param>
internal sealed record UrlContext(UrlUse Use, string Text = "") : Context
{
    private const int LongestKept = 300;

    /// <summary>The length of "%2e%2e".</summary>
    private const int LongestDotSegment = 6;

    public UrlHold Hold { get; init; }

    /// <summary>Whether a value chose the start and then the compiler lost sight of the URL.</summary>
    public bool HasUnseenStart { get; init; }

    /// <summary>Whether <c>embed</c> or <c>object</c> loads it, so that its type decides whether it runs.</summary>
    public bool IsEmbedded { get; init; }

    public override bool IsHolding => Hold != UrlHold.None;

    public override Place Place => Part switch
    {
        _ when Hold == UrlHold.Whole => LayerOf(LayerKind.UrlAfterValue),
        UrlPart.Start => LayerOf(LayerKind.UrlStart),
        UrlPart.Root => LayerOf(LayerKind.UrlAfterRoot),
        UrlPart.Scheme or UrlPart.Path => LayerOf(LayerKind.UrlPath),
        UrlPart.AfterScheme or UrlPart.Host => LayerOf(LayerKind.UrlHost),
        UrlPart.Address => LayerOf(LayerKind.UrlAddress),
        UrlPart.Query => LayerOf(LayerKind.UrlQuery),
        UrlPart.Fragment => LayerOf(LayerKind.UrlFragment),
        UrlPart.Script => LayerOf(LayerKind.UrlScript),
        _ => new Layer(LayerKind.DataUrl),
    };

    private UrlPart Part => UrlShape.Of(Text.AsSpan()).End;

    private EncoderId WholeUrlEncoder => Use switch
    {
        UrlUse.Link => EncoderId.LinkUrl,
        UrlUse.Download => EncoderId.DownloadUrl,
        UrlUse.PossibleDownload => EncoderId.PossibleDownloadUrl,
        UrlUse.Media => EncoderId.MediaUrl,
        _ => EncoderId.CodeUrl,
    };

    /// <summary>Whether the content of this data: URL cannot run, given the type that the author wrote.</summary>
    private bool IsHarmlessData => Use switch
    {
        UrlUse.Media or UrlUse.Download => true,
        UrlUse.Code => IsEmbedded && DataUrls.IsPassiveWhenEmbedded(Text.AsSpan()),
        _ => !DataUrls.IsActive(Text.AsSpan()),
    };

    public static UrlContext InFragment(UrlUse use) => new(use, UrlStandIns.InFragment);

    public static string PercentEncode(char character) => $"%{(int)character:X2}";

    public override Context Next(char character, Reader reader)
    {
        if (IsHolding)
        {
            reader.Seen.Append(character);
        }

        if (UrlShape.IsIgnored(character, atStart: Text is "") || StaysInLastPart(character))
        {
            return this;
        }

        string text = Text + character;
        var shape = UrlShape.Of(text.AsSpan());
        if (shape.End == UrlPart.Script && !IsHolding)
        {
            return ScriptAfter(scheme: Text);
        }

        bool endsHeldSegment = Hold == UrlHold.Segment && character is '/' or '?' or '#';
        return this with { Text = Shorten(text, shape), Hold = endsHeldSegment ? UrlHold.None : Hold };
    }

    public override Placement PlaceValue(Surroundings surroundings, Reader reader)
    {
        var component = surroundings.IsUrlEncoded ? EncoderId.EncodedTextInUrl : EncoderId.TextInUrl;
        return Part switch
        {
            _ when IsHolding => new(WholeUrlEncoder, this with { Text = AfterValueIn(Text) }),
            _ when Text is UrlStandIns.InFragment && !surroundings.IsUrlEncoded =>
                new(EncoderId.TextInUrlFragment, this),
            UrlPart.Query or UrlPart.Fragment => new(component, this),
            _ when HasUnseenStart && Use == UrlUse.Code => Placement.Refuse(
                DiagnosticCodes.NoSafeEncoding,
                "Values in separate strings could together choose where this code is loaded from. "
                + "Build the URL in one string."),
            UrlPart.Address when Use != UrlUse.Code =>
                new(surroundings.IsUrlEncoded ? component : EncoderId.AddressInUrl, this),
            UrlPart.DataBody => PlaceInData(component),

            // A parameter after the author's type, as in "data:text/csv;charset=@v,". Media is judged when it is whole.
            UrlPart.DataType when Text.Contains(';') && Use != UrlUse.Media && IsHarmlessData =>
                new(EncoderId.Base64InUrl, this),
            UrlPart.Path when Text.Contains('/') => BeginHold(UrlHold.Segment, UrlStandIns.InPath),
            UrlPart.Host => BeginHold(UrlHold.Whole, AfterValueIn(ShortenHost(Text))),
            _ => BeginHold(UrlHold.Whole, UrlStandIns.AfterValue),
        };
    }

    public override string EscapeText(string text) =>
        text.Escape(character => character is '<' or '>' or '&' or '"' or '\'' ? PercentEncode(character) : null);

    public override string? AsAuthorText(string literal, Reader reader) => literal;

    public override Context BeforeUnseenText()
    {
        if (Hold != UrlHold.Whole)
        {
            return this with { Hold = UrlHold.None };
        }

        bool isKnown = Part is UrlPart.Query or UrlPart.Fragment || Text is UrlStandIns.AfterHost;
        string text = isKnown ? Text : UrlStandIns.InPath;
        return this with { Text = text, Hold = UrlHold.None, HasUnseenStart = true };
    }

    private static Context ScriptAfter(string scheme) => UrlShape.Is(scheme.AsSpan(), "javascript")
        ? new ScriptUrlContext(ScriptContext.StartOf(ScriptForm.Url))
        : new LostContext(
            DiagnosticCodes.NoSafeEncoding,
            "No encoding makes a value safe in a vbscript: URL. Use a handler attribute.");

    // A value could finish such a segment as "..", so its judge needs the author's part exactly.
    private static string ShortenPath(string text)
    {
        string segment = text.Substring(text.LastIndexOfAny(['/', '\\']) + 1);
        bool couldBeDots = segment.Length <= LongestDotSegment && segment.All(".%2eE".Contains);
        return couldBeDots ? UrlStandIns.Folder + segment : UrlStandIns.InPath;
    }

    private static string ShortenHost(string text) => text switch
    {
        _ when !text.Contains('.') => UrlStandIns.InHost,
        [.., '.' or '-' or '_' or ':' or '@'] => UrlStandIns.InOpenHost,
        _ => UrlStandIns.AfterHost,
    };

    // A value after the author's dot leaves it open whether the name has ended.
    private static string AfterValueIn(string text) => text is UrlStandIns.InOpenHost ? UrlStandIns.InHost : text;

    private Layer LayerOf(LayerKind kind) => new(kind) { Use = Use };

    private bool StaysInLastPart(char character) => Text switch
    {
        UrlStandIns.InFragmentQuery => true,
        UrlStandIns.InFragment => character != '=',
        UrlStandIns.InQuery => character != '#',
        [.., ','] => Part == UrlPart.DataBody,
        _ => false,
    };

    private Placement BeginHold(UrlHold hold, string standIn) =>
        new(WholeUrlEncoder, this with { Text = standIn, Hold = hold }) { Before = Text };

    private Placement PlaceInData(EncoderId component)
    {
        // The branches with 'download' must build, so in the others the value is blocked.
        if (Use == UrlUse.PossibleDownload && !IsHarmlessData)
        {
            return BeginHold(UrlHold.Whole, UrlStandIns.AfterValue);
        }

        if (!IsHarmlessData)
        {
            return Placement.Refuse(
                DiagnosticCodes.NoSafeEncoding,
                "The browser would run what this data: URL holds. "
                + "Use srcdoc or an inline element, where values are encoded, or give a link 'download'.");
        }

        bool isBase64 = Text.EndsWith("base64,", StringComparison.OrdinalIgnoreCase);
        return new(isBase64 ? EncoderId.Base64InUrl : component, this);
    }

    private string Shorten(string text, UrlShape shape) => shape.End switch
    {
        UrlPart.Query => UrlStandIns.InQuery,
        UrlPart.Fragment => text is UrlStandIns.InFragmentQuery ? text : UrlStandIns.InFragment,
        // Only whether the host has ended or a query has begun still matters, should unseen text follow.
        UrlPart.Host when Hold == UrlHold.Whole => ShortenHost(text),
        _ when Hold == UrlHold.Whole => UrlStandIns.AfterValue,
        // Two slashes after any scheme begin a host.
        UrlPart.Address or UrlPart.Path when text.Substring(shape.SchemeLength) is ":" or ":/" => text,
        UrlPart.Address => UrlStandIns.InAddress,
        UrlPart.Path when text.Length > 2 => ShortenPath(text),
        UrlPart.DataBody => text,
        // The start tells the part, and the end whether the author has finished the host.
        _ => text.Length > LongestKept ? text.Remove(LongestKept / 2, 1) : text,
    };
}
