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

/// <summary>Inside a tag, from its "&lt;" to its ">".</summary>
internal sealed record HtmlTag(Tag Tag, TagPart Part) : Context
{
    /// <summary>The attribute being read. One that a value named is harmless, and is <see cref="Tag.DynamicName"/>.</summary>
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
        if (IsHeld)
        {
            reader.Seen.Append(EndsHold(character) && character != '=' ? "" : character.ToString());
        }

        var next = Step(character, reader);
        return IsHeld && EndsHold(character) && next is HtmlTag tag ? tag with { IsHeld = false } : next;
    }

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => Part switch
    {
        TagPart.Open or TagPart.EndOpen or TagPart.Name when IsHeld || Tag.Name != Tag.DynamicName =>
            new(EncoderId.NameInHtmlTag, new HtmlTag(Tag with { Name = Tag.DynamicName }, TagPart.Name) { IsHeld = true }) { Before = IsHeld ? "" : Tag.Name },
        TagPart.AttributeName when !IsHeld && Attribute.Starts(Tag.DynamicName) => RefuseSplitName(),
        TagPart.AttributeName when !IsHeld && !AttributeTable.IsHarmless(Attribute + "-blocked") => Placement.Refuse(
            DiagnosticCodes.NoSafeEncoding, $"Any name that starts with '{Attribute}' runs code. Write the whole name, with an 'if' for each choice."),
        TagPart.BeforeAttribute or TagPart.AttributeName or TagPart.AfterAttributeName or TagPart.SelfClosing =>
            new(EncoderId.AttributeNamesInHtmlTag, new HtmlTag(Part == TagPart.AfterAttributeName ? Finished : Tag, TagPart.AttributeName) { Attribute = Tag.DynamicName, IsHeld = true })
            {
                Before = Part == TagPart.AttributeName && !IsHeld ? Attribute : "",
            },
        TagPart.BeforeValue => Placement.Refuse(DiagnosticCodes.NoSafeEncoding, $"What is written here may be empty. Put quotes around the value of '{Attribute}'."),
        _ => RefuseSplitName(),
    };

    public override string InsertBeforeValue(Surroundings surroundings, Reader reader) => Part == TagPart.BeforeValue ? "\"" : "";

    // In "price <@limit</p>" the author means a less-than sign: no '>' comes before the next tag.
    public override Replacement? DisarmBeforeValue(Surroundings surroundings, Reader reader) =>
        Part == TagPart.Open && surroundings.Following.IndexOfAny(['<', '>', '=']) is >= 0 and var index && surroundings.Following[index] == '<'
            ? new('<', "&lt;")
            : null;

    public override string? AsAuthorText(string literal, Reader reader) => literal;

    // The rest of the name is out of sight, so the attribute may be any.
    public override Context BeforeUnseenText() => !IsHeld ? this
        : this with { IsHeld = false, Attribute = Part == TagPart.AttributeName ? Tag.UnseenName : Attribute };

    private Tag Finished => Tag.With(Attribute, "");

    private static Placement RefuseSplitName() =>
        Placement.Refuse(DiagnosticCodes.NoSafeEncoding, "This value continues a name that another string began. Build the whole name in one string.");

    // An attribute's name is held over the spaces after it, since an '=' may yet follow.
    private bool EndsHold(char character) => Part switch
    {
        TagPart.Name => character.IsSpace() || character is '/' or '>',
        TagPart.AttributeName => character is '/' or '>' or '=',
        _ => !character.IsSpace(),
    };

    private Context Step(char character, Reader reader) => (Part, character) switch
    {
        (TagPart.Open or TagPart.EndOpen, _) when character.IsLetter() => new HtmlTag(Tag with { Name = character.Lower().ToString() }, TagPart.Name),
        (TagPart.Open, '/') => new HtmlTag(Tag with { IsEnd = true }, TagPart.EndOpen),
        (TagPart.Open, '!') => new HtmlDeclaration(Tag.Scope, ""),
        (TagPart.Open, '?') or (TagPart.EndOpen, not '>') => new HtmlComment(Tag.Scope, CommentPart.Bogus),
        (TagPart.Open, _) => new HtmlText(Tag.Scope).Next(character, reader),
        (TagPart.EndOpen, '>') => new HtmlText(Tag.Scope),

        (TagPart.Name, _) when character.IsSpace() || character is '/' or '>' => new HtmlTag(Identified(reader), TagPart.BeforeAttribute).Step(character, reader),
        (TagPart.Name, _) => Tag.Name == Tag.DynamicName ? this : this with { Tag = Tag with { Name = Tag.Name.Plus(InName(character)) } },

        (TagPart.SelfClosing, '>') => HtmlBody.After(Tag with { IsSelfClosing = true }, reader),
        (TagPart.BeforeValue, '>') or (TagPart.AttributeName or TagPart.AfterAttributeName, '>') => HtmlBody.After(Finished, reader),
        (_, '>') => HtmlBody.After(Tag, reader),

        (TagPart.BeforeValue, _) when character.IsSpace() => this,
        (TagPart.BeforeValue, '"' or '\'') => HtmlAttributeValue.Begin(Tag, Attribute, character, reader),
        (TagPart.BeforeValue, _) => HtmlAttributeValue.Begin(Tag, Attribute, HtmlAttributeValue.NoQuote, reader).Next(character, reader),

        (TagPart.AttributeName or TagPart.AfterAttributeName, '=') => this with { Part = TagPart.BeforeValue },
        (TagPart.AttributeName or TagPart.AfterAttributeName, '/') => new HtmlTag(Finished, TagPart.SelfClosing),
        (TagPart.AttributeName or TagPart.AfterAttributeName, _) when character.IsSpace() => this with { Part = TagPart.AfterAttributeName },
        (TagPart.AttributeName, _) => Attribute.Starts(Tag.DynamicName) ? this : this with { Attribute = Attribute.Plus(InName(character)) },
        (TagPart.AfterAttributeName, _) => new HtmlTag(Finished, TagPart.AttributeName) { Attribute = InName(character).ToString() },

        (_, '/') => new HtmlTag(Tag, TagPart.SelfClosing),
        _ when character.IsSpace() => Part == TagPart.BeforeAttribute ? this : new HtmlTag(Tag, TagPart.BeforeAttribute),
        _ => new HtmlTag(Tag, TagPart.AttributeName) { Attribute = InName(character).ToString() },
    };

    private static char InName(char character) => character == '\0' ? '\uFFFD' : character.Lower();

    // Only tags with a switch get an identity, so that branches which open other tags can join.
    private Tag Identified(Reader reader) => AttributeTable.SwitchOf(Tag.Name) is null || Tag.Name == "script" ? Tag : Tag with { Identity = reader.Identity };
}
