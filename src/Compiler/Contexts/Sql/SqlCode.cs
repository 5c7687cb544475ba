using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Sql;

/// <summary>SQL outside quotes and comments, as the server and its command-line client read it.</summary>
internal sealed record SqlCode(bool IsMySql) : Context
{
    public static readonly SqlCode PostgreSqlStart = new(IsMySql: false);
    public static readonly SqlCode MySqlStart = new(IsMySql: true);

    private const string Dynamic = "\0";

    private static readonly string[] MySqlClientCommands = ["system", "source", "delimiter", "tee", "pager", "prompt", "connect"];

    /// <summary>The word being read, in lower case, or a dollar quote's opener as it is.</summary>
    public string Word { get; init; } = "";

    /// <summary>The last two characters of the operator being read.</summary>
    public string Operator { get; init; } = "";

    /// <summary>Whether a value ended right here, so that a second one would touch it.</summary>
    public bool TouchesValue { get; init; }

    /// <summary>Whether the last token was or may have been E'…', whose rules PostgreSQL keeps for a string on the next line.</summary>
    public bool AfterEscapeString { get; init; }

    /// <summary>Whether the statement has begun.</summary>
    public bool InStatement { get; init; }

    /// <summary>Whether the statement has named <c>STDIN</c>, so that rows of data follow it.</summary>
    public bool ReadsRows { get; init; }

    /// <summary>Whether this is inside <c>/*! … */</c>, which is code to one MySQL server and a comment to another.</summary>
    public bool IsVersioned { get; init; }

    public override bool CanEnd => !IsVersioned && !ReadsRows;

    public override Place Place => LayerKind.SqlCode;

    public override Context Next(char character, Reader reader)
    {
        if (character == '$' && Word is ['$', ..] && !IsMySql)
        {
            return new SqlSpan(Fresh, Word + "$", "Dollar quotes have no escapes, and may hold code or text. Use a quoted string, or set the value outside the block.");
        }

        if (IsInWord(character))
        {
            // A number ends where a dollar quote begins.
            string word = character == '$' && Word is [>= '0' and <= '9', ..] && !IsMySql ? "" : Word;
            return Operator == "--" ? (this with { Operator = "" }).Next(character, reader)
                : this with { Word = word.Plus(word is ['$', ..] ? character : character.Lower()), Operator = "", TouchesValue = false };
        }

        var ended = Fresh with { InStatement = InStatement || Word is not "", ReadsRows = ReadsRows || (Word == "stdin" && !IsMySql) };
        var spaced = ended with { AfterEscapeString = AfterEscapeString && Word is "" };
        return (Operator, character) switch
        {
            _ when IsMySql && !InStatement && MySqlClientCommands.Contains(Word) => ClientCommand(Fresh).Next(character, reader),
            ([.., '-'], '-') when !IsMySql => new SqlComment(spaced, Depth: 0),
            ("--", <= ' ') => new SqlComment(spaced, Depth: 0).Next(character, reader),
            (_, '#') when IsMySql => new SqlComment(spaced, Depth: 0),
            ([.., '/'], '*') => new SqlComment(spaced, Depth: 1) { Pending = IsMySql ? "/*" : "" },
            ([.., '*'], '/') when IsVersioned => ended with { IsVersioned = false },
            (_, '\'' or '"') => SqlQuote.Open(this, ended with { InStatement = true }, character),
            (_, '`') when IsMySql => SqlQuote.Open(this, ended, character),
            (_, '\\') => ClientCommand(Fresh),
            (_, ';') when ended.ReadsRows => new SqlSpan(new(IsMySql), "\n\\.", "The rows of COPY are not SQL. Use INSERT."),
            (_, ';') => ended with { InStatement = false },
            _ when character.IsSpace() => spaced,
            (_, '(' or ')' or ',' or '[' or ']') => ended,
            _ => spaced with { Operator = (Word == "u" ? "u" : Operator is [.., var last] ? last.ToString() : "") + character },
        };
    }

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => this switch
    {
        { IsVersioned: true } => SqlComment.InVersioned,
        { Word: ['$', ..] } => Placement.Refuse(DiagnosticCodes.NoSafeEncoding, "A value cannot name a parameter or a dollar quote. Write it out."),
        _ when Word is not "" || IsInWord(surroundings.Next) => new(IsMySql ? EncoderId.NamePartInMySql : EncoderId.NamePartInPostgreSql, Fresh with { Word = Dynamic }) { WhenEmpty = Word is "" ? " " : null },
        _ when NeedsSpace && !surroundings.IsCall => Placement.Refuse(DiagnosticCodes.UnfinishedBeforeValue, "This value would join what stands before it. Put a space between them."),
        _ => new(IsMySql ? EncoderId.ValueInMySql : EncoderId.ValueInPostgreSql, Fresh with { TouchesValue = true, AfterEscapeString = !IsMySql, InStatement = InStatement && !surroundings.IsCall }),
    };

    // A minus sign must not make a comment or a longer operator, nor a quote continue a string or follow a prefix.
    public override string InsertBeforeValue(Surroundings surroundings, Reader reader) => NeedsSpace ? " " : "";

    public override Rewrite? RewriteAuthorText(ReadOnlySpan<char> text) =>
        TouchesValue && text[0] == '\'' ? new(" '") : null;

    private bool NeedsSpace => TouchesValue || Operator is not ("" or "=");

    private SqlCode Fresh => this with { Word = "", Operator = "", TouchesValue = false, AfterEscapeString = false };

    private static bool IsInWord(char character) => character.IsLetter() || character.IsDigit() || character is '_' or '$' or >= '\x80';

    private static SqlSpan ClientCommand(SqlCode outer) =>
        new(outer, "\n", "This line is a command of the client, which does not follow SQL's quoting. Write it out.");
}
