using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Sql;

/// <summary>
/// SQL outside quotes and comments, as the server and its command-line client read it. It follows
/// <see href="https://www.postgresql.org/docs/current/sql-syntax-lexical.html">PostgreSQL, "Lexical Structure"</see>
/// and <see href="https://dev.mysql.com/doc/refman/8.4/en/language-structure.html">MySQL, "Language Structure"</see>.
/// </summary>
internal sealed record SqlCode(bool IsMySql) : Context
{
    public static readonly SqlCode PostgreSqlStart = new(IsMySql: false);
    public static readonly SqlCode MySqlStart = new(IsMySql: true);

    /// <summary>Stands in <see cref="Word"/> for a value and all of the word before it.</summary>
    private const string ValueMark = "\0";

    private static readonly string[] MySqlClientCommands =
        ["system", "source", "delimiter", "tee", "pager", "prompt", "connect"];

    public static Placement RefusalInVersionedComment => Placement.Refuse(
        DiagnosticCodes.TwoReadings,
        "'/*! … */' is code to one server and a comment to another, and no encoding suits both. "
        + "Move the value out of it.");

    /// <summary>The word being read, in lower case, or a dollar quote's opener as it is.</summary>
    public string Word { get; init; } = "";

    /// <summary>The last two characters of the operator being read. The <c>u</c> of <c>U&amp;'…'</c> counts.</summary>
    public string Operator { get; init; } = "";

    /// <summary>Whether a value or a string ended right here, so that a second one would touch it.</summary>
    public bool TouchesValue { get; init; }

    /// <summary>
    /// Whether the last token was or may have been <c>E'…'</c>, whose rules PostgreSQL applies to a string on the next
    /// line too.
    /// </summary>
    public bool AfterEscapeString { get; init; }

    /// <summary>Whether the statement has begun.</summary>
    public bool InStatement { get; init; }

    /// <summary>Whether the statement has named <c>STDIN</c>, so that rows of data follow it.</summary>
    public bool ReadsRows { get; init; }

    /// <summary>Whether this is in <c>/*! … */</c>: code to one MySQL server, and a comment to another.</summary>
    public bool IsVersioned { get; init; }

    public bool WordHasValue => Word.Starts(ValueMark);

    public override bool CanEnd => !IsVersioned && !ReadsRows;

    public override Place Place => Layer.Named("SQL code");

    private bool IsPostgreSql => !IsMySql;

    /// <summary>
    /// Whether a value could join what stands before it. Its minus sign could make a comment or a longer operator, and
    /// its quote could continue a string or follow a prefix.
    /// </summary>
    private bool NeedsSpace => TouchesValue || Operator is not ("" or "=");

    private SqlCode BetweenTokens =>
        this with { Word = "", Operator = "", TouchesValue = false, AfterEscapeString = false };

    public override Context Next(char character, Reader reader)
    {
        if (IsInWord(character))
        {
            return InWord(character);
        }

        if (IsMySql && !InStatement && MySqlClientCommands.Contains(Word))
        {
            return SqlSpan.ClientCommand(BetweenTokens).Next(character, reader);
        }

        return OutsideWord(character, reader);
    }

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => this switch
    {
        { IsVersioned: true } => RefusalInVersionedComment,
        { Word: ['$', ..] } => Placement.Refuse(
            DiagnosticCodes.NoSafeEncoding,
            "A value cannot name a parameter or a dollar quote. Write it out."),
        _ when Word is not "" || IsInWord(surroundings.Next) => PlaceInName(),
        { NeedsSpace: true } when !surroundings.IsCall => Placement.Refuse(
            DiagnosticCodes.UnfinishedBeforeValue,
            "This value would join what stands before it. Put a space between them."),
        _ => PlaceAsLiteral(surroundings),
    };

    public override string InsertBeforeValue(Surroundings surroundings, Reader reader) => NeedsSpace ? " " : "";

    // Right after a value's closing quote, the author's quote would make an escaped one.
    public override Rewrite? RewriteAuthorText(ReadOnlySpan<char> text) =>
        TouchesValue && text[0] == '\'' ? new(" '") : null;

    private static bool IsInWord(char character) =>
        character.IsLetter() || character.IsDigit() || character is '_' or '$' or >= '\x80';

    private Placement PlaceInName()
    {
        var encoder = IsMySql ? EncoderId.NamePartInMySql : EncoderId.NamePartInPostgreSql;
        return new(encoder, BetweenTokens with { Word = ValueMark }) { WhenEmpty = Word is "" ? " " : null };
    }

    private Placement PlaceAsLiteral(Surroundings surroundings)
    {
        // The value may be written as E'…', and a call may end the statement.
        var after = BetweenTokens with
        {
            TouchesValue = true,
            AfterEscapeString = IsPostgreSql,
            InStatement = InStatement && !surroundings.IsCall,
        };
        return new(IsMySql ? EncoderId.ValueInMySql : EncoderId.ValueInPostgreSql, after);
    }

    private Context InWord(char character) => (Word, character) switch
    {
        (['$', ..], '$') when IsPostgreSql => SqlSpan.DollarQuotes(BetweenTokens, delimiter: Word + character),

        // A number ends where a dollar quote begins.
        ([>= '0' and <= '9', ..], '$') when IsPostgreSql => WithWord("$"),

        // The tag of a dollar quote is case-sensitive.
        (['$', ..], _) => WithWord(Word.Plus(character)),
        _ => WithWord(Word.Plus(character.Lower())),
    };

    private SqlCode WithWord(string word) => this with { Word = word, Operator = "", TouchesValue = false };

    private Context OutsideWord(char character, Reader reader)
    {
        var ended = BetweenTokens with
        {
            InStatement = InStatement || Word is not "",
            ReadsRows = ReadsRows || (IsPostgreSql && Word == "stdin"),
        };

        // A string can be continued across spaces and comments, and an operator may turn out to begin a comment.
        var spaced = ended with { AfterEscapeString = AfterEscapeString && Word is "" };
        return (Operator, character) switch
        {
            // In MySQL, "--" begins a comment only before a space or a control character.
            ([.., '-'], '-') when IsPostgreSql => new SqlLineComment(spaced),
            ("--", <= ' ') => new SqlLineComment(spaced).Next(character, reader),
            (_, '#') when IsMySql => new SqlLineComment(spaced),
            ([.., '/'], '*') => SqlBlockComment.Open(spaced),
            ([.., '*'], '/') when IsVersioned => ended with { IsVersioned = false },

            (_, '\'' or '"') => SqlQuote.Open(before: this, after: ended with { InStatement = true }, character),
            (_, '`') when IsMySql => SqlQuote.Open(before: this, after: ended, character),
            (_, '\\') => SqlSpan.ClientCommand(BetweenTokens),
            (_, ';') when ended.ReadsRows => SqlSpan.CopyRows(PostgreSqlStart),
            (_, ';') => ended with { InStatement = false },
            (_, '(' or ')' or ',' or '[' or ']') => ended,
            _ when character.IsSpace() => spaced,
            _ => spaced with { Operator = OperatorWith(character) },
        };
    }

    private string OperatorWith(char character) => this switch
    {
        { Word: "u" } => Word + character,
        { Operator: [.., var last] } => $"{last}{character}",
        _ => character.ToString(),
    };
}
