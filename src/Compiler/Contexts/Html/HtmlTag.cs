using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Html;

/// <summary>The tokenizer's states inside a tag, but for attribute values.</summary>
internal enum TagPart
{
    Open,
    EndOpen,
    Name,
    BeforeAttribute,
    AttributeName,
    AfterAttributeName,
    BeforeValue,
    SelfClosing,
}

/// <summary>
/// Inside a tag, from its "&lt;" to its ">".
/// <see href="https://html.spec.whatwg.org/multipage/parsing.html#tag-open-state"/>
/// </summary>
internal sealed record HtmlTag(Tag Tag, TagPart Part) : Context
{
    /// <summary>The attribute being read, or <see cref="Tag.DynamicName"/> if a value names it.</summary>
    public string Attribute { get; init; } = "";

    /// <summary>Whether the name has a value in it and is not yet judged.</summary>
    public bool IsHeld { get; init; }

    public override bool IsHolding => IsHeld;

    public override string? ClosingText => Part switch
    {
        TagPart.Open => " ",
        TagPart.BeforeValue => "\"\"",
        _ => ">",
    };

    public bool IsInName => Part is TagPart.Open or TagPart.EndOpen or TagPart.Name;

    public override Place Place => Part switch
    {
        _ when IsInName => new Layer(LayerKind.TagName),
        TagPart.BeforeValue => new Layer(LayerKind.Attribute, Tag.DisplayName, Attribute),
        _ => new Layer(LayerKind.Tag, Tag.DisplayName),
    };

    /// <summary>The tag once the attribute being read has ended without a value.</summary>
    private Tag Finished => Tag.With(Attribute, "");

    public static bool EndsName(char character) => character.IsSpace() || character is '/' or '>';

    /// <summary>Whether this character shows that a script's string is meant as markup, and not as "a&lt;b".</summary>
    public bool ShowsMarkup(char character) => Part is not (TagPart.Open or TagPart.EndOpen) && character switch
    {
        '>' => Tag.IsEnd || Part == TagPart.SelfClosing || ElementTable.IsHtml(Tag.Name),
        '=' => Part != TagPart.Name && ElementTable.IsHtml(Tag.Name),
        _ => false,
    };

    public override Context Next(char character, Reader reader)
    {
        bool releases = IsHeld && EndsHold(character);

        // The judge needs to know whether an '=' follows the name, but not what else ended it.
        if (IsHeld && (!releases || character == '='))
        {
            reader.Seen.Append(character);
        }

        var next = Step(character, reader);
        return releases && next is HtmlTag tag ? tag with { IsHeld = false } : next;
    }

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => Part switch
    {
        _ when IsInName => PlaceInElementName(),
        TagPart.BeforeValue => Placement.Refuse(
            DiagnosticCodes.NoSafeEncoding,
            $"What is written here may be empty. Put quotes around the value of '{Attribute}'."),
        _ => PlaceInAttributeName(),
    };

    public override string InsertBeforeValue(Surroundings surroundings, Reader reader) =>
        Part == TagPart.BeforeValue ? "\"" : "";

    public override Replacement? DisarmBeforeValue(Surroundings surroundings, Reader reader)
    {
        // In "price <@limit</p>" the author means a less-than sign: no '>' or '=' comes before the next tag.
        int delimiter = surroundings.Following.IndexOfAny(['<', '>', '=']);
        bool isLessThanSign = Part == TagPart.Open && delimiter >= 0 && surroundings.Following[delimiter] == '<';
        return isLessThanSign ? new('<', "&lt;") : null;
    }

    public override string? AsAuthorText(string literal, Reader reader) => literal;

    public override Context BeforeUnseenText() => this switch
    {
        { IsHeld: false } => this,
        // The rest of the name is out of sight, so the attribute may be any.
        { Part: TagPart.AttributeName } => this with { IsHeld = false, Attribute = Tag.UnseenName },
        _ => this with { IsHeld = false },
    };

    private static Placement RefuseSplitName() => Placement.Refuse(
        DiagnosticCodes.NoSafeEncoding,
        "This value continues a name that another string began. Build the whole name in one string.");

    private static char InName(char character) => character == '\0' ? '\uFFFD' : character.Lower();

    private Placement PlaceInElementName()
    {
        if (!IsHeld && Tag.Name == Tag.DynamicName)
        {
            return RefuseSplitName();
        }

        var after = new HtmlTag(Tag with { Name = Tag.DynamicName }, TagPart.Name) { IsHeld = true };
        return new(EncoderId.NameInHtmlTag, after) { Before = IsHeld ? "" : Tag.Name };
    }

    private Placement PlaceInAttributeName()
    {
        string start = Part == TagPart.AttributeName && !IsHeld ? Attribute : "";
        if (start.Starts(Tag.DynamicName))
        {
            return RefuseSplitName();
        }

        // A name that is blocked at run time gets this suffix, which must make it harmless. After "on" it would, but
        // every event would then be blocked.
        bool startsHandler = start == "on" || AttributeTable.IsHandler(start);
        if (startsHandler || (start is not "" && !AttributeTable.IsHarmless(start + "-blocked")))
        {
            return Placement.Refuse(
                DiagnosticCodes.NoSafeEncoding,
                $"Any name that starts with '{start}' runs code. Write the whole name, with an 'if' for each choice.");
        }

        var after = new HtmlTag(Part == TagPart.AfterAttributeName ? Finished : Tag, TagPart.AttributeName)
        {
            Attribute = Tag.DynamicName,
            IsHeld = true,
        };
        return new(EncoderId.AttributeNamesInHtmlTag, after) { Before = start };
    }

    // An attribute's name is held over the spaces after it, since an '=' may yet follow.
    private bool EndsHold(char character) => Part switch
    {
        TagPart.Name => EndsName(character),
        TagPart.AttributeName => character is '/' or '>' or '=',
        _ => !character.IsSpace(),
    };

    private Context Step(char character, Reader reader) => Part switch
    {
        TagPart.Open or TagPart.EndOpen => AfterOpen(character, reader),
        TagPart.Name => InElementName(character, reader),
        TagPart.AttributeName or TagPart.AfterAttributeName => InAttributeName(character, reader),
        TagPart.BeforeValue => BeforeValue(character, reader),
        _ => BetweenAttributes(character, reader),
    };

    private Context AfterOpen(char character, Reader reader) => (Part, character) switch
    {
        _ when character.IsLetter() => new HtmlTag(Tag.Named(character.Lower(), reader), TagPart.Name),
        (TagPart.Open, '/') => new HtmlTag(Tag with { IsEnd = true }, TagPart.EndOpen),
        (TagPart.Open, '!') => new HtmlDeclaration(Tag.Scope, ""),
        (TagPart.Open, '?') or (TagPart.EndOpen, not '>') => new HtmlComment(Tag.Scope, CommentPart.Bogus),
        (TagPart.Open, _) => new HtmlText(Tag.Scope).Next(character, reader),
        _ => new HtmlText(Tag.Scope),
    };

    private Context InElementName(char character, Reader reader) => character switch
    {
        _ when EndsName(character) =>
            new HtmlTag(Tag.Identified(reader), TagPart.BeforeAttribute).Step(character, reader),
        _ when Tag.Name == Tag.DynamicName => this,
        _ => this with { Tag = Tag with { Name = Tag.Name.Plus(InName(character)) } },
    };

    private Context BetweenAttributes(char character, Reader reader) => character switch
    {
        '>' => HtmlBody.After(Part == TagPart.SelfClosing ? Tag with { IsSelfClosing = true } : Tag, reader),
        '/' => new HtmlTag(Tag, TagPart.SelfClosing),
        _ when character.IsSpace() =>
            Part == TagPart.BeforeAttribute ? this : new HtmlTag(Tag, TagPart.BeforeAttribute),
        _ => new HtmlTag(Tag, TagPart.AttributeName) { Attribute = InName(character).ToString() },
    };

    private Context InAttributeName(char character, Reader reader) => character switch
    {
        '>' => HtmlBody.After(Finished, reader),
        '=' => this with { Part = TagPart.BeforeValue },
        '/' => new HtmlTag(Finished, TagPart.SelfClosing),
        _ when character.IsSpace() => this with { Part = TagPart.AfterAttributeName },
        _ when Part == TagPart.AfterAttributeName =>
            new HtmlTag(Finished, TagPart.AttributeName) { Attribute = InName(character).ToString() },
        _ when Attribute.Starts(Tag.DynamicName) => this,
        _ => this with { Attribute = Attribute.Plus(InName(character)) },
    };

    private Context BeforeValue(char character, Reader reader) => character switch
    {
        '>' => HtmlBody.After(Finished, reader),
        '"' or '\'' => HtmlAttributeValue.Begin(Tag, Attribute, character, reader),
        _ when character.IsSpace() => this,
        _ => HtmlAttributeValue.Begin(Tag, Attribute, HtmlAttributeValue.NoQuote, reader).Next(character, reader),
    };
}
