using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Xml;

/// <summary>After a '&lt;' in XML, and inside whatever that begins but a tag.</summary>
/// <param name="Outer">The text around it.</param>
/// <param name="Opener">What began it, or as much of that as has been read.</param>
internal sealed record XmlMarkup(XmlText Outer, string Opener) : Context
{
    private const string Comment = "<!--", Section = "<![CDATA[", Instruction = "<?", Declaration = "<!D";

    /// <summary>The start of the closer that was read last, or the open quote of a declaration.</summary>
    public string Pending { get; init; } = "";

    public override bool Holds => Outer.Holds;

    public override string? Closer => Opener switch
    {
        Comment => "-->",
        Section => "]]>",
        Instruction => "?>",
        _ => null,
    };

    public override string Description => Opener switch
    {
        Comment => "XML comment",
        Section => Outer.Code is null ? "CDATA section" : $"CDATA section > {Outer.Code.Description}",
        Instruction => "processing instruction",
        "<" or "</" => "XML tag name",
        _ => "XML declaration",
    };

    public override Context Next(char character, Reader reader) => (Opener, character) switch
    {
        (Comment or Section or Instruction, _) => InBody(character, reader),

        // The declarations in a doctype's brackets are read like those outside it.
        (Declaration, '>' or '[') when Pending is "" => Outer,
        (Declaration, '"' or '\'') when Pending is "" || Pending[0] == character => this with { Pending = Pending is "" ? character.ToString() : "" },
        (Declaration, _) => this,
        _ when Opener + character is var opener && (Comment.Starts(opener) || Section.Starts(opener) || opener is Instruction or "</") => this with { Opener = opener },
        ("<" or "</", _) => NewTag.Next(character, reader),
        _ => this with { Opener = Declaration },
    };

    public override Placement Place(Surroundings surroundings, Reader reader) => Opener switch
    {
        "<" or "</" => NewTag.Place(surroundings, reader),
        _ when Pending is not "" && Opener != Declaration => Placement.Refuse(DiagnosticCodes.UnfinishedBeforeValue, $"'{Pending}' and this value could end the {Description}. Put a space between them."),
        Comment => new("TextInXmlComment", this),
        Section => Outer.PlaceInCode(surroundings, reader, "TextInXmlCharacterData", after => this with { Outer = after }) ?? new("TextInXmlCharacterData", this),
        Instruction => new("NamePartInXml", this),
        _ => Placement.Refuse(DiagnosticCodes.NoSafeEncoding, "A value cannot stand in a doctype or another declaration, which has no escapes. Write it out."),
    };

    public override string Approach(Surroundings surroundings, Reader reader) => (Opener, Pending) switch
    {
        (Section, "") => Outer.Code?.Approach(surroundings, reader) ?? "",
        (Section, _) => "]]><![CDATA[",
        (Comment, not "") => " ",
        _ => "",
    };

    public override Respelling? Dangling(Surroundings surroundings, Reader reader) => Opener == Section ? Outer.Code?.Dangling(surroundings, reader) : null;

    public override string? AsAuthorText(string literal, Reader reader) => Opener switch
    {
        Section => Outer.Code?.AsAuthorText(literal, reader),
        Comment => null,
        _ => literal,
    };

    public override Context Widen() => this with { Outer = (XmlText)Outer.Widen() };

    private Context NewTag => Outer.Code is not null && Opener == "<"
        ? new LostContext(DiagnosticCodes.UnreadableCode, "In XML, '<' inside a script or style element starts a tag. Write '&lt;', or put the code in a CDATA section.")
        : new XmlTag(Outer.IsPage, new Tag(null, IsEnd: Opener == "</"));

    private Context InBody(char character, Reader reader)
    {
        string text = Pending + character;
        int start = Enumerable.Range(0, text.Length + 1).First(index => Closer!.Starts(text.Substring(index)));
        var outer = Opener == Section && Outer.Code is not null ? Outer with { Code = reader.Pass(Outer.Code, text.Substring(0, start)) } : Outer;
        return text.Substring(start) == Closer ? outer : new XmlMarkup(outer, Opener) { Pending = text.Substring(start) };
    }
}
