using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Shell;

/// <summary>In the word after <c>&lt;&lt;</c>, which describes a <see cref="HereDocument"/>.</summary>
/// <param name="Outer">The command that it belongs to.</param>
internal sealed record HereDocumentDelimiter(ShellContext Outer) : Context
{
    private static readonly LostContext Disputed = new(
        DiagnosticCodes.UnreadableCode,
        "Shells disagree on the delimiter of an earlier here-document. Use a plain word, such as END.");

    public HereDocument Document { get; init; } = new(Delimiter: "");

    /// <summary>The quote that is open, or a backslash that waits for its character.</summary>
    public char? Quote { get; init; }

    public override Place Place => Layer.Named("here-document");

    private bool HasBegun => Document.Delimiter is not "" || Document.IsQuoted;

    public override Context Next(char character, Reader reader) =>
        Quote is null ? Unquoted(character, reader) : Quoted(character);

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => HereDocument.Refusal;

    private Context Unquoted(char character, Reader reader) => character switch
    {
        '$' or '`' => Disputed,
        '\\' or '\'' or '"' => this with { Quote = character, Document = Document with { IsQuoted = true } },
        '-' when !HasBegun && !Document.StripsTabs => this with { Document = Document with { StripsTabs = true } },
        ' ' or '\t' when !HasBegun => this,
        _ when ShellContext.EndsWord(character) =>
            (Outer with { Documents = Outer.Documents.Plus(Document) }).Next(character, reader),
        _ => this with { Document = Document.Plus(character) },
    };

    private Context Quoted(char character) => (Quote, character) switch
    {
        (_, '\n') or ('"', '\\') => Disputed,
        ('\\', _) => this with { Document = Document.Plus(character), Quote = null },
        _ when character == Quote => this with { Quote = null },
        _ => this with { Document = Document.Plus(character) },
    };
}
