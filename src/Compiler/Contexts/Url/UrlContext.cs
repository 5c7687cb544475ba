using ViewEngine.Compiler.Contexts.Script;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Url;

/// <summary>What the browser does with a URL.</summary>
internal enum UrlUse
{
    Link,
    Media,
    Code,
}

internal enum UrlHold
{
    None,

    /// <summary>A value stands in the path, and is judged with the rest of its segment.</summary>
    Segment,

    /// <summary>A value stands before the path, so only the assembled URL tells which part comes next.</summary>
    Whole,
}

/// <summary>Inside a URL.</summary>
/// <param name="Use">What it is for.</param>
/// <param name="Text">The URL so far, cut down to a short one of the same shape once its origin is settled.</param>
internal sealed record UrlContext(UrlUse Use, string Text = "") : Context
{
    private const int LongestKept = 300;

    public UrlHold Hold { get; init; }

    /// <summary>Whether a value chose the start and then the compiler lost sight of the URL.</summary>
    public bool HasUnseenStart { get; init; }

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
        UrlUse.Media => EncoderId.MediaUrl,
        _ => EncoderId.CodeUrl,
    };

    public static UrlContext InFragment(UrlUse use) => new(use, "#");

    public static string PercentEncode(char character) => $"%{(int)character:X2}";

    private Layer LayerOf(LayerKind kind) => new(kind) { Use = Use };

    public override Context Next(char character, Reader reader)
    {
        if (IsHolding)
        {
            reader.Seen.Append(character);
        }

        if (UrlShape.IsIgnored(character, Text is "") || Text is "#" || (Text is "?" && character != '#') || Text is [.., ','] && Part == UrlPart.DataBody)
        {
            return this;
        }

        string text = Text + character;
        var shape = UrlShape.Of(text.AsSpan());
        return shape.End switch
        {
            UrlPart.Script when Hold == UrlHold.None => UrlShape.Is(Text.AsSpan(), "javascript")
                ? new ScriptUrlContext(ScriptContext.Start with { Flow = new(MarkupSink.Leading) })
                : new LostContext(DiagnosticCodes.NoSafeEncoding, "No encoding makes a value safe in a vbscript: URL. Use a handler attribute."),
            _ => this with { Text = Shorten(text, shape), Hold = Hold == UrlHold.Segment && character is '/' or '?' or '#' ? UrlHold.None : Hold },
        };
    }

    public override Placement PlaceValue(Surroundings surroundings, Reader reader)
    {
        EncoderId assembled = WholeUrlEncoder, component = surroundings.IsUrlEncoded ? EncoderId.EncodedTextInUrl : EncoderId.TextInUrl;
        return Part switch
        {
            _ when IsHolding => new(assembled, this),
            UrlPart.Query or UrlPart.Fragment => new(component, this),
            _ when HasUnseenStart && Use == UrlUse.Code => Placement.Refuse(
                DiagnosticCodes.NoSafeEncoding, "Values in separate strings could together choose where this code is loaded from. Build the URL in one string."),
            UrlPart.Address when Use != UrlUse.Code => new(surroundings.IsUrlEncoded ? component : EncoderId.AddressInUrl, this),
            UrlPart.DataBody when Use == UrlUse.Code || (Use == UrlUse.Link && DataUrls.IsActive(Text.AsSpan())) => Placement.Refuse(
                DiagnosticCodes.NoSafeEncoding, "The browser would run what this data: URL holds. Use srcdoc or an inline element, where values are encoded."),
            UrlPart.DataBody => new(Text.EndsWith("base64,", StringComparison.OrdinalIgnoreCase) ? EncoderId.Base64InUrl : component, this),
            UrlPart.Path when Text.Contains('/') => new(assembled, this with { Text = "/x/x", Hold = UrlHold.Segment }) { Before = Text },
            _ => new(assembled, this with { Text = "x", Hold = UrlHold.Whole }) { Before = Text },
        };
    }

    public override string EscapeText(string text) => text.Escape(character => character is '<' or '>' or '&' or '"' or '\'' ? $"%{(int)character:X2}" : null);

    public override string? AsAuthorText(string literal, Reader reader) => literal;

    public override Context BeforeUnseenText() => Hold switch
    {
        UrlHold.Whole => this with { Text = Text is "?" or "#" ? Text : "/x/x", Hold = UrlHold.None, HasUnseenStart = true },
        _ => this with { Hold = UrlHold.None },
    };

    private string Shorten(string text, UrlShape shape)
    {
        string segment = text.Substring(text.LastIndexOfAny(['/', '\\']) + 1);
        return shape.End switch
        {
            UrlPart.Query => "?",
            UrlPart.Fragment => "#",
            // Only whether a query has begun still matters, should the URL be interrupted.
            _ when Hold == UrlHold.Whole => "x",
            // A slash right after the colon would begin a path.
            UrlPart.Address => text.Length == shape.SchemeLength + 1 ? "x:" : "x:x",
            UrlPart.Path when text.Length > 2 => $"/x/{(segment.Length <= 6 && segment.All(".%2eE".Contains) ? segment : "x")}",
            UrlPart.DataBody => text,
            _ => text.Length > LongestKept ? Text : text,
        };
    }
}
