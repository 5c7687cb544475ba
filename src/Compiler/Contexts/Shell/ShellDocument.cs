using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Shell;

/// <summary>The delimiter or the body of a here-document.</summary>
/// <param name="Outer">
/// The command that it belongs to. Each of its delimiters follows two marks: '-' if tabs are stripped, and a quote if it was quoted.
/// </param>
internal sealed record ShellDocument(ShellContext Outer) : Context
{
    public static Placement Refusal => Placement.Refuse(
        DiagnosticCodes.NoSafeEncoding, "A line of this value could end the here-document. Assign the value to a variable before it, and write $name here.");

    public bool IsBody { get; init; }

    /// <summary>The delimiter or the line so far. A line that cannot be the delimiter is cut short.</summary>
    public string Text { get; init; } = "";

    /// <summary>The open quote or backslash of the delimiter, or a backslash in the body.</summary>
    public char Quote { get; init; }

    public bool IsQuoted { get; init; }

    public bool StripsTabs { get; init; }

    public override bool CanEnd => IsBody && Text == Delimiter && AfterBody.CanEnd;

    public override bool AcceptsUnseenOutput => false;

    public override Place Place => LayerKind.HereDocument;

    private string Delimiter => Outer.Documents.Substring(2, Outer.Documents.IndexOf('\n') - 2);

    private Context AfterBody => Outer with { Documents = Outer.Documents.Substring(Outer.Documents.IndexOf('\n') + 1) } is var rest && rest.Documents is ""
        ? rest
        : new ShellDocument(rest) { IsBody = true };

    public override Context Next(char character, Reader reader) => IsBody ? InBody(character) : InDelimiter(character, reader);

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => Refusal;

    private Context InDelimiter(char character, Reader reader) => (Quote, character) switch
    {
        (not '\0', '\n') or ('"', '\\') or ('\0', '$' or '`') => new LostContext(
            DiagnosticCodes.UnreadableCode, "Shells disagree on the delimiter of an earlier here-document. Use a plain word, such as END."),
        ('\\', _) => this with { Text = Text + character, Quote = '\0' },
        (not '\0', _) => character == Quote ? this with { Quote = '\0' } : this with { Text = Text + character },
        (_, '\\' or '\'' or '"') => this with { Quote = character, IsQuoted = true },
        (_, '-') when this == new ShellDocument(Outer) => this with { StripsTabs = true },
        (_, ' ' or '\t') when Text is "" && !IsQuoted => this,
        _ when " \t\n;&|<>()".Contains(character) =>
            (Outer with { Documents = $"{Outer.Documents}{(StripsTabs ? '-' : ' ')}{(IsQuoted ? '\'' : ' ')}{Text}\n" }).Next(character, reader),
        _ => this with { Text = Text + character },
    };

    private Context InBody(char character) => character switch
    {
        '\n' when Quote == '\\' => this with { Quote = '\0' },
        _ when Quote == '\\' => this with { Text = "\n", Quote = '\0' },
        '\\' when Outer.Documents[1] == ' ' => this with { Quote = '\\' },
        '\n' => Text == Delimiter ? AfterBody : this with { Text = "" },
        '\t' when Text is "" && Outer.Documents[0] == '-' => this,
        _ => this with { Text = Delimiter.Starts(Text + character) ? Text + character : "\n" },
    };
}
