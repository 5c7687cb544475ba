using ViewEngine.Compiler.Contexts.Script;
using ViewEngine.Compiler.Contexts.Style;
using ViewEngine.Compiler.Contexts.Url;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Html;

/// <summary>Inside an attribute's value.</summary>
/// <param name="Tag">The tag so far.</param>
/// <param name="Attribute">The attribute's name.</param>
/// <param name="Quote">The character that ends the value, or <see cref="NoQuote"/>.</param>
/// <param name="Inner">The value's language, or null for plain text.</param>
internal sealed record HtmlAttributeValue(Tag Tag, string Attribute, char Quote, Context? Inner) : Context
{
    public const char NoQuote = ' ';

    public CharacterReference Reference { get; init; }

    /// <summary>Whether the engine opened the quote, and so must close it where the author's unquoted value ends.</summary>
    public bool IsEngineQuote { get; init; }

    /// <summary>The value so far, if it is one of the tag's switches.</summary>
    public string? Recorded { get; init; }

    public override bool Holds => Inner?.Holds == true;

    public override string? Closer => Quote.ToString();

    public override string Description =>
        $"{(Quote == NoQuote || IsEngineQuote ? "unquoted " : "")}attribute '{(Attribute.Starts(Tag.DynamicName) ? "…" : Attribute)}' of <{Tag.DisplayName}>{(Inner is null ? "" : $" > {Inner.Description}")}";

    public static HtmlAttributeValue Begin(Tag tag, string attribute, char quote, Reader reader) => new(tag, attribute, quote, LanguageOf(tag, attribute, reader))
    {
        IsEngineQuote = reader.IsEngineText,
        Recorded = tag.Records(attribute) ? "" : null,
    };

    public override Context Next(char character, Reader reader)
    {
        if (Quote == NoQuote ? character.IsSpace() || character == '>' : character == Quote)
        {
            var ended = Take(default, Reference.End(character, inAttribute: true), reader);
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

    public override Placement Place(Surroundings surroundings, Reader reader)
    {
        var after = this with { Reference = default, Recorded = Recorded is null ? null : Tag.DynamicName };
        if (Reference.IsOpen)
        {
            return Reference.Place(surroundings, after, hasInnerLanguage: Inner is not null);
        }

        string encoder = Quote == NoQuote ? "TextInUnquotedHtmlAttribute" : "TextInHtmlAttribute";
        if (Inner is null)
        {
            return new(encoder, after);
        }

        var inner = reader.Place(Inner, Within(surroundings));
        return inner.Inside(encoder, after with { Inner = inner.After });
    }

    public override string Approach(Surroundings surroundings, Reader reader) => Reference.IsOpen
        ? Reference.Approach(surroundings, inUrl: Inner is not null)
        : Spell(Inner?.Approach(Within(surroundings), reader) ?? "");

    public override Respelling? Dangling(Surroundings surroundings, Reader reader) =>
        Reference.Dangling() ?? (Inner?.Dangling(Within(surroundings), reader) is { } inner ? inner with { Source = Spell(inner.Source) } : null);

    public override string? Rewrite(char character, char following) => character switch
    {
        '"' when IsEngineQuote => "&quot;",
        _ when IsEngineQuote && EndsUnquoted(character, following) => $"\"{character}",
        _ when character == Quote || character == '&' || Reference.IsOpen => null,
        _ => Inner?.Rewrite(character, following) is { } inner ? Spell(inner) : null,
    };

    public override string Spell(string text) =>
        HtmlText.SpellAsText(text).Escape(character => Quote == NoQuote && character.IsSpace() ? $"&#{(int)character};" : null);

    public override string? AsAuthorText(string literal, Reader reader) => (Inner is null ? (Recorded is null ? null : literal) : Inner.AsAuthorText(literal, reader)) is { } text
        ? Spell(text).Escape(character => IsEngineQuote && character.IsSpace() ? $"&#{(int)character};" : null)
        : null;

    public override Context Interrupt() => this with { Inner = Inner?.Interrupt() };

    public override Context Widen() => this with { Inner = Inner?.Widen(), Recorded = Recorded is null ? null : Tag.DynamicName };

    private static bool EndsUnquoted(char character, char following) => character.IsSpace() || character == '>' || (character == '/' && following == '>');

    public static Context? LanguageOf(Tag tag, string attribute, Reader reader)
    {
        var kind = attribute switch
        {
            _ when reader.Options.UrlAttributes.Contains(attribute, StringComparer.OrdinalIgnoreCase) => AttributeKind.LinkUrl,
            _ when reader.Options.ScriptAttributes.Contains(attribute, StringComparer.OrdinalIgnoreCase) => AttributeKind.Script,
            _ => AttributeKind.Plain,
        };

        // The application's entries add to the table; they cannot make an attribute less strict.
        var known = AttributeTable.Classify(tag.Name, attribute, tag.Identity != 0 && reader.Knows(tag.Identity));
        return (known == AttributeKind.Plain ? kind : known) switch
        {
            _ when reader.Options.AssumesTagHelpers && TagHelperArguments.Include(tag.Name, attribute) => null,
            _ when attribute == Tag.DynamicName + "?" => new LostContext(
                DiagnosticCodes.NoSafeEncoding, "The attribute's name is spread over several strings. Build the whole name in one string."),
            AttributeKind.LinkUrl => new UrlContext(UrlUse.Link),
            AttributeKind.MediaUrl => new UrlContext(UrlUse.Media),
            AttributeKind.CodeUrl => new UrlContext(UrlUse.Code),
            AttributeKind.SourceSet => new UrlListContext(UrlListForm.SourceSet),
            AttributeKind.SpaceSeparatedUrls => new UrlListContext(UrlListForm.SpaceSeparated),
            AttributeKind.SemicolonSeparatedUrls => new UrlListContext(UrlListForm.SemicolonSeparated),
            AttributeKind.Refresh => new RefreshContext(),
            AttributeKind.Script when attribute.Starts("on") => ScriptContext.Start,
            AttributeKind.Script => ScriptContext.Expression(MarkupSink.None),
            AttributeKind.MarkupScript => ScriptContext.Expression(MarkupSink.Whole),
            AttributeKind.Style => StyleContext.Declarations,
            AttributeKind.Document => HtmlText.Start,
            _ => null,
        };
    }

    private Surroundings Within(Surroundings surroundings) => surroundings with
    {
        EndsAttribute = IsEngineQuote || Quote == NoQuote ? surroundings.Next.IsSpace() || surroundings.Next == '>' : surroundings.Next == Quote,
    };

    private HtmlAttributeValue Take(CharacterReference reference, string decoded, Reader reader) => this with
    {
        Reference = reference,
        Inner = Inner is null ? null : reader.Pass(Inner, decoded),
        Recorded = Recorded is null or Tag.DynamicName ? Recorded : Record(Recorded + decoded.ToLowerInvariant()),
    };

    // Too long to keep counts as unknown.
    private static string Record(string value) => value.Length > 256 ? Tag.DynamicName : value;
}
