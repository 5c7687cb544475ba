namespace ViewEngine.Compiler.Contexts.Shell;

/// <summary>In the lines of a <see cref="HereDocument"/>.</summary>
/// <param name="Outer">The script around it. The first of its documents is this one.</param>
internal sealed record HereDocumentBody(ShellContext Outer) : Context
{
    /// <summary>The line so far while it could be the delimiter, or else null.</summary>
    public string? Line { get; init; } = "";

    /// <summary>Whether a backslash waits for its character.</summary>
    public bool IsEscaped { get; init; }

    public override bool CanEnd => Line == Document.Delimiter && AfterEnd.CanEnd;

    public override bool AcceptsUnseenOutput => false;

    public override Place Place => Layer.Named("here-document");

    private HereDocument Document => Outer.Documents[0];

    private Context AfterEnd => AtLineStart(Outer with { Documents = Outer.Documents.WithoutFirst() });

    /// <summary>Begins the next document that the script has announced, or else goes on with the script.</summary>
    public static Context AtLineStart(ShellContext script) =>
        script.Documents is [] ? script : new HereDocumentBody(script);

    public override Context Next(char character, Reader reader) => character switch
    {
        // A backslash and a line feed join two lines.
        '\n' when IsEscaped => this with { IsEscaped = false },
        _ when IsEscaped => this with { IsEscaped = false, Line = null },
        '\\' when !Document.IsQuoted => this with { IsEscaped = true },
        '\n' when Line == Document.Delimiter => AfterEnd,
        '\n' => this with { Line = "" },
        '\t' when Line is "" && Document.StripsTabs => this,
        _ when Line is not null && Document.Delimiter.Starts(Line + character) => this with { Line = Line + character },
        _ => this with { Line = null },
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => HereDocument.Refusal;
}
