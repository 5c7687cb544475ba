using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Markdown;

/// <summary>
/// The destination of a link, an image or a definition. It follows
/// <see href="https://spec.commonmark.org/0.31.2/#link-destination">CommonMark, "link destination"</see>.
/// </summary>
/// <param name="Outer">The text around it.</param>
/// <param name="Url">The URL.</param>
internal sealed record MarkdownLink(MarkdownText Outer, Context Url) : Container
{
    /// <summary>Whether anything but spaces has been read.</summary>
    public bool HasBegun { get; init; }

    /// <summary>Whether it stands in angle brackets, where spaces do not end it.</summary>
    public bool IsBracketed { get; init; }

    /// <summary>Whether a backslash waits for its character.</summary>
    public bool IsEscaped { get; init; }

    /// <summary>How many of the URL's own parentheses are open.</summary>
    public int Depth { get; init; }

    public override bool CanEnd => !IsHolding;

    public override bool AcceptsUnseenOutput => false;

    public override string ClosingText => ")";

    public override Place Place => Place.Of(LayerKind.MarkdownLink, Url);

    protected override Context Content => Url;

    protected override bool HasEscapes => false;

    public override Context Next(char character, Reader reader) => character switch
    {
        '\n' => Outer.Next(character, reader),
        _ when IsEscaped => Take(character, reader) with { IsEscaped = false },
        '\\' => this with { IsEscaped = true },
        ' ' or '\t' when !HasBegun => this,

        '<' when !HasBegun => this with { HasBegun = true, IsBracketed = true },
        '>' when IsBracketed => Outer.With(LineFacts.Title),
        _ when IsBracketed => Take(character, reader),

        ' ' or '\t' => Outer.With(LineFacts.Title),
        '(' => Take(character, reader) with { Depth = Depth + 1 },
        ')' when Depth > 0 => Take(character, reader) with { Depth = Depth - 1 },
        ')' => Outer,
        _ => Take(character, reader),
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader)
    {
        if (IsEscaped)
        {
            return Placement.Refuse(
                DiagnosticCodes.UnfinishedBeforeValue,
                "The backslash before this value would escape its first character. Write '%5C'.");
        }

        bool endsUrl = surroundings.Next is ')' or ' ' or '>' or '\n';
        var inner = reader.PlaceValue(Url, surroundings with { EndsAttribute = endsUrl });
        return inner.Inside(EncoderId.UrlInMarkdown, this with { Url = inner.After, HasBegun = true });
    }

    protected override Context WithContent(Context content) => this with { Url = content };

    // The URL may add no text of its own, and its literals are values: a space or a bracket would end the link.
    protected override Context? ContentAtValue(Reader reader) => null;

    private MarkdownLink Take(char character, Reader reader) =>
        this with { Url = reader.Pass(Url, character), HasBegun = true };
}
