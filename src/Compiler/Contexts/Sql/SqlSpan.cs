using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Sql;

internal enum SqlSpanKind
{
    /// <summary>A line for the command-line client, such as <c>\connect shop</c>.</summary>
    ClientCommand,

    /// <summary><c>$tag$ … $tag$</c></summary>
    DollarQuotes,

    /// <summary>The data after <c>COPY … FROM STDIN;</c></summary>
    CopyRows,
}

/// <summary>
/// Text without escapes that runs to a fixed end, and so can take no value. For dollar quotes it follows
/// <see href="https://www.postgresql.org/docs/current/sql-syntax-lexical.html#SQL-SYNTAX-DOLLAR-QUOTING">PostgreSQL,
/// "Dollar-Quoted String Constants"</see>.
/// </summary>
/// <param name="Outer">The code after it.</param>
/// <param name="Kind">What the text is.</param>
/// <param name="End">What ends it.</param>
internal sealed record SqlSpan(SqlCode Outer, SqlSpanKind Kind, string End) : Context
{
    /// <summary>The start of <see cref="End"/> that was read last.</summary>
    public string Match { get; init; } = "";

    public override bool CanEnd => Kind == SqlSpanKind.ClientCommand && Outer.CanEnd;

    public override bool AcceptsUnseenOutput => false;

    public override Place Place => Kind switch
    {
        SqlSpanKind.ClientCommand => Layer.Named("client command"),
        SqlSpanKind.DollarQuotes => Layer.Named("dollar quotes"),
        _ => Layer.Named("rows of COPY"),
    };

    private string ReasonToRefuse => Kind switch
    {
        SqlSpanKind.ClientCommand =>
            "This line is a command of the client, which does not follow SQL's quoting. Write it out.",
        SqlSpanKind.DollarQuotes =>
            "Dollar quotes have no escapes, and may hold code or text. "
            + "Use a quoted string, or set the value outside the block.",
        _ => "The rows of COPY are not SQL. Use INSERT.",
    };

    public static SqlSpan ClientCommand(SqlCode outer) => new(outer, SqlSpanKind.ClientCommand, End: "\n");

    public static SqlSpan DollarQuotes(SqlCode outer, string delimiter) =>
        new(outer, SqlSpanKind.DollarQuotes, End: delimiter);

    public static SqlSpan CopyRows(SqlCode outer) => new(outer, SqlSpanKind.CopyRows, End: "\n\\.");

    public override Context Next(char character, Reader reader) => (Match + character) switch
    {
        var match when match == End => Outer,
        var match when End.Starts(match) => this with { Match = match },

        // The character that breaks one match may begin the next.
        _ when character == End[0] => this with { Match = character.ToString() },
        _ => this with { Match = "" },
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) =>
        Placement.Refuse(DiagnosticCodes.NoSafeEncoding, ReasonToRefuse);
}
