using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts;

/// <summary>
/// A context that can contain another language, as an attribute can contain a script. It passes each hook on to its
/// <see cref="Content"/>, and escapes any text that comes back.
/// </summary>
/// <remarks>
/// The hooks about the outermost construct are not passed on: <see cref="Context.IsTopLevelText"/>,
/// <see cref="Context.CanEnd"/>, <see cref="Context.AcceptsUnseenOutput"/>, <see cref="Context.ClosingText"/> and
/// <see cref="Context.TokenSeparator"/>. A template must not end in <c>srcdoc="</c> just because the document in it
/// could.
/// </remarks>
internal abstract record Container : Context
{
    public override bool IsHolding => Content is { IsHolding: true };

    /// <summary>The inner language, or null if there is none at present.</summary>
    protected abstract Context? Content { get; }

    /// <summary>
    /// Whether escapes are decoded before the content is read, as in an attribute but not in a script element. If so,
    /// <see cref="EscapeText"/> must be overridden to write them.
    /// </summary>
    protected abstract bool HasEscapes { get; }

    /// <summary>Whether the next character continues something of this container's, such as <c>&amp;am</c>.</summary>
    protected virtual bool IsInEscape => false;

    public override string InsertBeforeValue(Surroundings surroundings, Reader reader)
    {
        if (IsInEscape || ContentAtValue(reader) is not { } content)
        {
            return "";
        }

        return Enclose(content.InsertBeforeValue(Within(surroundings), reader));
    }

    public override Replacement? DisarmBeforeValue(Surroundings surroundings, Reader reader) =>
        ContentAtValue(reader)?.DisarmBeforeValue(Within(surroundings), reader) is { } inner
            ? inner with { Source = Enclose(inner.Source) }
            : null;

    public override Rewrite? RewriteAuthorText(ReadOnlySpan<char> text)
    {
        if (Content is not { } content || IsInEscape || DecodeFirst(text) is not { } first)
        {
            return null;
        }

        if (first.SourceLength == 1)
        {
            return content.RewriteAuthorText(text) is { } inner && IsAllContent(text.Slice(0, inner.Length))
                ? inner with { Source = Enclose(inner.Source) }
                : null;
        }

        // An escape such as "&gt;" is rewritten whole, as the character that it stands for.
        var rest = text.Slice(first.SourceLength);
        ReadOnlySpan<char> decoded = [first.Character, rest.IsEmpty ? '\0' : rest[0]];
        return content.RewriteAuthorText(decoded) is { Length: 1 } rewrite
            ? new Rewrite(Enclose(rewrite.Source), first.SourceLength)
            : null;
    }

    public override string EscapeText(string text) => Content?.EscapeText(text) ?? text;

    public override string? AsAuthorText(string literal, Reader reader) =>
        ContentAtValue(reader)?.AsAuthorText(literal, reader) is { } source ? Enclose(source) : null;

    public override Context BeforeUnseenText() =>
        Content is { } content ? WithContent(content.BeforeUnseenText()) : this;

    public override Context Widen() => Content is { } content ? WithContent(content.Widen()) : this;

    protected abstract Context WithContent(Context content);

    /// <summary>The content that has a say about a value here, or null.</summary>
    protected virtual Context? ContentAtValue(Reader reader) => Content;

    /// <summary>The surroundings of a value as the content sees them.</summary>
    protected virtual Surroundings Within(Surroundings surroundings) => surroundings;

    /// <summary>
    /// The first character that the text gives to the content, or null if the text starts with this container's own
    /// syntax. In <c>onclick="</c>, <c>&amp;gt;</c> gives <c>&gt;</c>, and <c>"</c> gives null.
    /// </summary>
    protected virtual DecodedCharacter? DecodeFirst(ReadOnlySpan<char> text) => new(text[0]);

    /// <summary>Lets the content choose its encoders for a value, and adds this container's after them.</summary>
    protected Placement PlaceInContent(EncoderId encoder, Surroundings surroundings, Reader reader)
    {
        var inner = reader.PlaceValue(Content!, Within(surroundings));
        return inner.Inside(encoder, WithContent(inner.After));
    }

    private string Enclose(string source) => HasEscapes ? EscapeText(source) : source;

    // The content may take \" for an escape, although the quote ends the attribute around it.
    private bool IsAllContent(ReadOnlySpan<char> text)
    {
        for (int index = 1; index < text.Length; index++)
        {
            if (DecodeFirst(text.Slice(index)) is not { SourceLength: 1 })
            {
                return false;
            }
        }

        return true;
    }
}

/// <summary>A character and the length of its source: <c>&gt;</c> and 4 for <c>&amp;gt;</c>.</summary>
internal readonly record struct DecodedCharacter(char Character, int SourceLength = 1);
