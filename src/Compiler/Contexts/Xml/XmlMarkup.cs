using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Xml;

/// <summary>
/// After a '&lt;' in XML, and inside a comment, a CDATA section, a processing instruction or a declaration.
/// <see href="https://www.w3.org/TR/xml/#sec-comments"/>, and the three sections after it.
/// </summary>
/// <param name="Outer">The text around it.</param>
/// <param name="Opener">What began it, or as much of that as has been read.</param>
internal sealed record XmlMarkup(XmlText Outer, string Opener) : Container
{
    public const string StartTag = "<";

    private const string EndTag = "</";
    private const string Comment = "<!--";
    private const string Section = "<![CDATA[";
    private const string Instruction = "<?";

    /// <summary>Stands for every declaration, since they are all read alike.</summary>
    private const string Declaration = "<!DOCTYPE";

    /// <summary>The start of the closing text that was read last, or the open quote of a declaration.</summary>
    public string Pending { get; init; } = "";

    public override Place Place => Opener switch
    {
        Comment => LayerKind.XmlComment,
        Section => Place.Of(LayerKind.CharacterData, Content),
        Instruction => LayerKind.ProcessingInstruction,
        StartTag or EndTag => LayerKind.XmlTagName,
        _ => LayerKind.XmlDeclaration,
    };

    // The code around a comment goes on after it, so what that code holds stays held.
    public override bool IsHolding => Outer.IsHolding;

    public override string? ClosingText => Opener switch
    {
        Comment => "-->",
        Section => "]]>",
        Instruction => "?>",
        _ => null,
    };

    protected override Context? Content => Opener == Section ? Outer.Code : null;

    protected override bool HasEscapes => false;

    private Context NewTag => Outer.Code is not null && Opener == StartTag
        ? new LostContext(
            DiagnosticCodes.UnreadableCode,
            "In XML, '<' inside a script or style element starts a tag. "
            + "Write '&lt;', or put the code in a CDATA section.")
        : new XmlTag(Outer.IsPage, new Tag(Scope: null, IsEnd: Opener == EndTag));

    public override Context Next(char character, Reader reader) => Opener switch
    {
        Comment or Section or Instruction => InBody(character, reader),
        Declaration => InDeclaration(character),
        _ => InOpener(character, reader),
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => Opener switch
    {
        StartTag or EndTag => NewTag.PlaceValue(surroundings, reader),
        Comment or Section or Instruction when Pending is not "" => Placement.Refuse(
            DiagnosticCodes.UnfinishedBeforeValue,
            $"'{Pending}' and this value could end the {Place.Description}. Put a space between them."),
        Comment => new(EncoderId.TextInXmlComment, this),
        Section when Content is null => new(EncoderId.TextInXmlCharacterData, this),
        Section => PlaceInContent(EncoderId.TextInXmlCharacterData, surroundings, reader),
        Instruction => new(EncoderId.NamePartInXml, this),
        _ => Placement.Refuse(
            DiagnosticCodes.NoSafeEncoding,
            "A value cannot stand in a doctype or another declaration, which has no escapes. Write it out."),
    };

    // A value must not finish the closing text that the author's last characters begin.
    public override string InsertBeforeValue(Surroundings surroundings, Reader reader) => (Opener, Pending) switch
    {
        (Section, not "") => ClosingText + Section,
        (Comment, not "") => " ",
        _ => base.InsertBeforeValue(surroundings, reader),
    };

    public override string? AsAuthorText(string literal, Reader reader) =>
        Opener is Section or Comment ? base.AsAuthorText(literal, reader) : literal;

    public override Context Widen() => this with { Outer = (XmlText)Outer.Widen() };

    protected override Context WithContent(Context content) => this with { Outer = Outer with { Code = content } };

    protected override DecodedCharacter? DecodeFirst(ReadOnlySpan<char> text) =>
        (Pending, text[0]) is ("]]", '>') ? null : new(text[0]);

    private Context InOpener(char character, Reader reader)
    {
        string opener = Opener + character;
        if (Comment.Starts(opener) || Section.Starts(opener) || opener is Instruction or EndTag)
        {
            return this with { Opener = opener };
        }

        return Opener is StartTag or EndTag ? NewTag.Next(character, reader) : this with { Opener = Declaration };
    }

    private Context InDeclaration(char character) => (Pending, character) switch
    {
        // The declarations in a doctype's brackets are read like those outside it.
        ("", '>' or '[') => Outer,
        ("", '"' or '\'') => this with { Pending = character.ToString() },
        ([var quote], _) when character == quote => this with { Pending = "" },
        _ => this,
    };

    private Context InBody(char character, Reader reader)
    {
        // The longest ending that could begin the closing text waits, and what comes before it is body.
        string text = Pending + character;
        int bodyLength = 0;
        while (!ClosingText!.Starts(text.Substring(bodyLength)))
        {
            bodyLength++;
        }

        string pending = text.Substring(bodyLength);
        var outer = Content is { } code
            ? Outer with { Code = reader.Pass(code, text.Substring(0, bodyLength)) }
            : Outer;
        return pending == ClosingText ? outer : new XmlMarkup(outer, Opener) { Pending = pending };
    }
}
