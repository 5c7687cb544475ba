using ViewEngine.Compiler.Contexts.Htmx;
using ViewEngine.Compiler.Contexts.Script;
using ViewEngine.Compiler.Contexts.Style;
using ViewEngine.Compiler.Contexts.Url;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Html;

/// <summary>
/// Inside an attribute's value. It decodes character references and passes the result to the value's own language.
/// <see href="https://html.spec.whatwg.org/multipage/parsing.html#attribute-value-(double-quoted)-state"/>
/// </summary>
/// <param name="Tag">The tag so far.</param>
/// <param name="Attribute">The attribute's name.</param>
/// <param name="Quote">The character that ends the value, or <see cref="NoQuote"/>.</param>
/// <param name="Inner">The value's language, or null for plain text.</param>
internal sealed record HtmlAttributeValue(Tag Tag, string Attribute, char Quote, Context? Inner) : Container
{
    public const char NoQuote = ' ';

    private const int LongestRecorded = 256;

    public CharacterReference Reference { get; init; }

    /// <summary>Whether the engine opened the quote, and so must close it where the author's value ends.</summary>
    public bool IsEngineQuote { get; init; }

    /// <summary>The value so far if it is one of the tag's switches, such as <c>rel</c>; otherwise null.</summary>
    public string? Recorded { get; init; }

    /// <summary>Whether the author wrote no quotes.</summary>
    public bool IsUnquoted => Quote == NoQuote || IsEngineQuote;

    public override Place Place
    {
        get
        {
            var kind = IsUnquoted ? LayerKind.UnquotedAttribute : LayerKind.Attribute;
            string attribute = Attribute.Starts(Tag.DynamicName) ? Tag.DynamicDisplayName : Attribute;
            return Place.Of(new Layer(kind, Tag.DisplayName, attribute), Inner);
        }
    }

    // RewriteAuthorText would escape a quote, and closes the engine's own before a '>'.
    public override string ClosingText => IsEngineQuote ? ">" : Quote.ToString();

    protected override Context? Content => Inner;

    protected override bool HasEscapes => true;

    protected override bool IsInEscape => Reference.IsOpen;

    public static HtmlAttributeValue Begin(Tag tag, string attribute, char quote, Reader reader) =>
        new(tag, attribute, quote, LanguageOf(tag, attribute, reader))
        {
            IsEngineQuote = reader.IsEngineText,
            Recorded = tag.Records(attribute) ? "" : null,
        };

    /// <summary>The context in which an attribute's value starts: a script for <c>onclick</c>, null for text.</summary>
    public static Context? LanguageOf(Tag tag, string attribute, Reader reader)
    {
        if (reader.Options.AssumesTagHelpers && TagHelperArguments.Include(tag.Name, attribute))
        {
            return null;
        }

        if (attribute == Tag.UnseenName)
        {
            return new LostContext(
                DiagnosticCodes.NoSafeEncoding,
                "The attribute's name is spread over several strings. Build the whole name in one string.");
        }

        return KindOf(tag, attribute, reader) switch
        {
            AttributeKind.Plain => null,
            AttributeKind.LinkUrl => new UrlContext(Downloads.UseOf(tag, attribute, reader)),
            AttributeKind.MediaUrl => new UrlContext(UrlUse.Media),
            AttributeKind.CodeUrl =>
                new UrlContext(UrlUse.Code) { IsEmbedded = DataUrls.IsEmbedded(tag.Name, attribute) },
            AttributeKind.SourceSet => new UrlListContext(UrlListForm.SourceSet),
            AttributeKind.SpaceSeparatedUrls => new UrlListContext(UrlListForm.SpaceSeparated),
            AttributeKind.SemicolonSeparatedUrls => new UrlListContext(UrlListForm.SemicolonSeparated),
            AttributeKind.Refresh => new RefreshContext(),
            // A handler contains statements, and an attribute of a framework such as Vue contains an expression.
            AttributeKind.Script when AttributeTable.IsHandler(attribute) => ScriptContext.StartOf(ScriptForm.Handler),
            AttributeKind.Script => ScriptContext.StartOf(ScriptForm.Expression),
            AttributeKind.MarkupScript => ScriptContext.StartOf(ScriptForm.MarkupExpression),
            AttributeKind.HtmxTrigger => new TriggerContext(),
            AttributeKind.HtmxObject => ScriptPrefixContext.BeforeObject,
            AttributeKind.HtmxText => ScriptPrefixContext.BeforeText,
            AttributeKind.Style => StyleContext.Declarations,
            AttributeKind.Document => HtmlText.Start,
            var kind => throw new InvalidOperationException($"The attribute kind {kind} has no context."),
        };
    }

    public override Context Next(char character, Reader reader)
    {
        if (Quote == NoQuote ? EndsUnquoted(character) : character == Quote)
        {
            var ended = Take(default, Reference.End(character, inAttribute: true), reader);
            if (Inner is ScriptUrlContext && !IsUnquoted)
            {
                reader.MarkEndOfScriptUrl();
            }

            var tag = new HtmlTag(Tag.With(Attribute, ended.Recorded ?? ""), TagPart.BeforeAttribute);
            return character == '>' ? tag.Next(character, reader) : tag;
        }

        if (Inner is null && Recorded is null && !Reference.IsOpen && character != '&')
        {
            return this;
        }

        var (reference, decoded) = Reference.Next(character, inAttribute: true);
        return Take(reference, decoded, reader);
    }

    public override Placement PlaceValue(Surroundings surroundings, Reader reader)
    {
        // A value before any prefix is text.
        if (Inner is ScriptPrefixContext { Otherwise: PlainText })
        {
            return (this with { Inner = null }).PlaceValue(surroundings, reader);
        }

        var after = WithUnknownSwitch() with { Reference = default };
        if (Reference.IsOpen)
        {
            return Reference.PlaceValue(surroundings, after, hasInnerLanguage: Inner is not null);
        }

        var encoder = Quote == NoQuote ? EncoderId.TextInUnquotedHtmlAttribute : EncoderId.TextInHtmlAttribute;
        return Inner is null ? new(encoder, after) : after.PlaceInContent(encoder, surroundings, reader);
    }

    public override string InsertBeforeValue(Surroundings surroundings, Reader reader) => Reference.IsOpen
        ? Reference.InsertBeforeValue(surroundings, inUrl: Inner is not null)
        : base.InsertBeforeValue(surroundings, reader);

    public override Replacement? DisarmBeforeValue(Surroundings surroundings, Reader reader) =>
        Reference.DisarmBeforeValue() ?? base.DisarmBeforeValue(surroundings, reader);

    public override Rewrite? RewriteAuthorText(ReadOnlySpan<char> text)
    {
        if (IsEngineQuote && text[0] == '"')
        {
            return new("&quot;");
        }

        if (IsEngineQuote && (EndsUnquoted(text[0]) || text is ['/', '>', ..]))
        {
            return new($"\"{text[0]}");
        }

        return base.RewriteAuthorText(text);
    }

    public override string EscapeText(string text) =>
        Quote == NoQuote ? EscapeSpaces(HtmlText.Escape(text)) : HtmlText.Escape(text);

    public override string? AsAuthorText(string literal, Reader reader)
    {
        // A switch that the author chose, as in rel="@(a ? "icon" : "stylesheet")", stays known.
        string? source = Inner is null && Recorded is not null
            ? EscapeText(literal)
            : base.AsAuthorText(literal, reader);
        return IsEngineQuote && source is not null ? EscapeSpaces(source) : source;
    }

    public override Context Widen() => WithUnknownSwitch() with { Inner = Inner?.Widen() };

    protected override Context WithContent(Context content) => this with { Inner = content };

    protected override Surroundings Within(Surroundings surroundings) => surroundings with
    {
        EndsAttribute = IsUnquoted ? EndsUnquoted(surroundings.Next) : surroundings.Next == Quote,
    };

    protected override DecodedCharacter? DecodeFirst(ReadOnlySpan<char> text) =>
        text[0] == Quote ? null : CharacterReference.DecodeFirst(text);

    private static AttributeKind KindOf(Tag tag, string attribute, Reader reader)
    {
        // The application's entries add to the table; they cannot make an attribute less strict.
        var known = AttributeTable.Classify(tag.Name, attribute, tag.Identity != 0 && reader.Knows(tag.Identity));
        return known switch
        {
            not AttributeKind.Plain => known,
            _ when IsListed(reader.Options.UrlAttributes) => AttributeKind.LinkUrl,
            _ when IsListed(reader.Options.ScriptAttributes) => AttributeKind.Script,
            _ => AttributeKind.Plain,
        };

        bool IsListed(IEnumerable<string> names) => names.Contains(attribute, StringComparer.OrdinalIgnoreCase);
    }

    private static bool EndsUnquoted(char character) => character.IsSpace() || character == '>';

    private static string EscapeSpaces(string source) =>
        source.Escape(character => character.IsSpace() ? $"&#{(int)character};" : null);

    private HtmlAttributeValue WithUnknownSwitch() =>
        Recorded is null ? this : this with { Recorded = Tag.DynamicName };

    private HtmlAttributeValue Take(CharacterReference reference, string decoded, Reader reader) => this with
    {
        Reference = reference,
        Inner = Inner is not null && reader.Pass(Inner, decoded) is not PlainText and var inner ? inner : null,
        Recorded = Record(decoded),
    };

    private string? Record(string decoded)
    {
        if (Recorded is null or Tag.DynamicName)
        {
            return Recorded;
        }

        // A switch that is too long to keep counts as unknown.
        string recorded = Recorded + decoded.ToLowerInvariant();
        return recorded.Length > LongestRecorded ? Tag.DynamicName : recorded;
    }
}
