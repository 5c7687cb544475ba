using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Sql;

/// <summary>What was read last between quotes, if it waits for the next character.</summary>
internal enum QuotePending
{
    None,
    Backslash,

    /// <summary>A quote, which ends the string unless another follows.</summary>
    Quote,
}

/// <summary>
/// Inside a string or a quoted name. It follows
/// <see href="https://www.postgresql.org/docs/current/sql-syntax-lexical.html#SQL-SYNTAX-STRINGS">PostgreSQL, "String
/// Constants"</see> and
/// <see href="https://dev.mysql.com/doc/refman/8.4/en/string-literals.html">MySQL, "String Literals"</see>.
/// </summary>
/// <param name="Outer">The code after it.</param>
/// <param name="Quote">The character that ends it, unless it is doubled.</param>
/// <param name="Quoting">Its rules.</param>
internal sealed record SqlQuote(SqlCode Outer, char Quote, SqlQuoting Quoting) : Context
{
    public QuotePending Pending { get; init; }

    public override bool CanEnd => Pending == QuotePending.Quote && AfterEnd.CanEnd;

    public override string ClosingText => Quote.ToString();

    public override Place Place => this switch
    {
        { Pending: QuotePending.Quote } => AfterEnd.Place,
        { Quoting: SqlQuoting.MySqlName or SqlQuoting.PostgreSqlName } => Layer.Named("quoted SQL name"),
        _ => Layer.Named("SQL string"),
    };

    private SqlCode AfterEnd => Outer with
    {
        TouchesValue = true,
        AfterEscapeString = Quoting is SqlQuoting.PostgreSqlEscapeString or SqlQuoting.PostgreSqlUnknown,
    };

    private bool HasEscapes =>
        Quoting is SqlQuoting.MySqlString or SqlQuoting.MySqlDoubleQuoted or SqlQuoting.PostgreSqlEscapeString;

    /// <param name="before">The code up to the opening quote, which may end in a prefix.</param>
    /// <param name="after">The code after the closing quote.</param>
    /// <param name="quote">The quote.</param>
    public static SqlQuote Open(SqlCode before, SqlCode after, char quote) =>
        new(after, quote, before.IsMySql ? MySqlQuoting(quote) : PostgreSqlQuoting(before, quote));

    public override Context Next(char character, Reader reader) => (Pending, character) switch
    {
        (QuotePending.Quote, _) when character != Quote => AfterEnd.Next(character, reader),
        (QuotePending.Quote or QuotePending.Backslash, _) => this with { Pending = QuotePending.None },
        (_, '\\') when Quoting == SqlQuoting.PostgreSqlUnknown && Quote == '\'' => UnknownBackslash(),
        (_, '\\') when HasEscapes => this with { Pending = QuotePending.Backslash },
        _ when character == Quote => this with { Pending = QuotePending.Quote },
        _ => this,
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => this switch
    {
        { Pending: QuotePending.Quote } => AfterEnd.PlaceValue(surroundings, reader),
        { Outer.IsVersioned: true } => SqlCode.RefusalInVersionedComment,
        { Pending: QuotePending.Backslash } => Placement.Refuse(
            DiagnosticCodes.UnfinishedBeforeValue,
            "The backslash before this value would escape its first character. Write '\\\\' for a backslash."),

        { Quoting: SqlQuoting.MySqlName } => new(EncoderId.NameInMySql, this),
        { Quoting: SqlQuoting.MySqlString } => new(EncoderId.TextInMySql, this),
        { Quoting: SqlQuoting.MySqlDoubleQuoted } => new(EncoderId.TextInDoubleQuotedMySql, this),
        { Quoting: SqlQuoting.PostgreSqlName } => new(EncoderId.NameInPostgreSql, this),
        { Quoting: SqlQuoting.PostgreSqlString } => new(EncoderId.TextInPostgreSql, this),
        { Quoting: SqlQuoting.PostgreSqlEscapeString } => new(EncoderId.TextInPostgreSqlEscapeString, this),
        _ => UnknownBackslash().PlaceValue(surroundings, reader),
    };

    // Without a space, the value's opening quote would double the author's closing one.
    public override string InsertBeforeValue(Surroundings surroundings, Reader reader) =>
        Pending == QuotePending.Quote ? " " : "";

    private static SqlQuoting MySqlQuoting(char quote) => quote switch
    {
        '`' => SqlQuoting.MySqlName,
        '"' => SqlQuoting.MySqlDoubleQuoted,
        _ => SqlQuoting.MySqlString,
    };

    private static SqlQuoting PostgreSqlQuoting(SqlCode before, char quote) => before switch
    {
        { Operator: "u&" } => SqlQuoting.PostgreSqlUnknown,
        _ when quote == '"' => SqlQuoting.PostgreSqlName,
        { Word: "e" } => SqlQuoting.PostgreSqlEscapeString,
        { WordHasValue: true } or { AfterEscapeString: true, Word: "", Operator: "" } => SqlQuoting.PostgreSqlUnknown,
        _ => SqlQuoting.PostgreSqlString,
    };

    private LostContext UnknownBackslash() => new(
        DiagnosticCodes.TwoReadings,
        $"What a backslash means in this {Place.Description} depends on its prefix or on the string before it. "
        + "Write a plain string, and join strings with '||'.");
}
