using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Sql;

/// <summary>What was read last in a block comment, if the next character can make a delimiter of it.</summary>
internal enum CommentPending
{
    None,
    Star,
    Slash,

    /// <summary>MySQL's <c>/*</c>, which a '!' or '+' turns into a comment that contains code.</summary>
    Opener,

    /// <summary><c>/*M</c>, which is MariaDB's form of the same.</summary>
    MariaDbOpener,
}

/// <summary>
/// Inside <c>/* … */</c>. It follows "Comments" in the manuals of
/// <see href="https://www.postgresql.org/docs/current/sql-syntax-lexical.html#SQL-SYNTAX-COMMENTS">PostgreSQL</see> and
/// <see href="https://dev.mysql.com/doc/refman/8.4/en/comments.html">MySQL</see>.
/// </summary>
/// <param name="Outer">The code after it.</param>
/// <param name="Depth">How many comments are open. Only PostgreSQL's nest.</param>
internal sealed record SqlBlockComment(SqlCode Outer, int Depth) : Context
{
    public CommentPending Pending { get; init; }

    public override string ClosingText => " */";

    public override Place Place => Layer.Named("SQL comment");

    private string PendingText => Pending switch
    {
        CommentPending.Star => "*",
        CommentPending.Slash => "/",
        CommentPending.Opener => "/*",
        CommentPending.MariaDbOpener => "/*M",
        _ => "",
    };

    public static SqlBlockComment Open(SqlCode outer) =>
        new(outer, Depth: 1) { Pending = outer.IsMySql ? CommentPending.Opener : CommentPending.None };

    public override Context Next(char character, Reader reader) => (Pending, character) switch
    {
        (CommentPending.Opener or CommentPending.MariaDbOpener, '!' or '+') => Outer with { IsVersioned = true },
        (CommentPending.Opener, 'M') => this with { Pending = CommentPending.MariaDbOpener },
        (CommentPending.Star, '/') when Depth == 1 => Outer,
        (CommentPending.Star, '/') => new SqlBlockComment(Outer, Depth - 1),
        (CommentPending.Slash, '*') when !Outer.IsMySql => new SqlBlockComment(Outer, Depth + 1),
        (_, '*') => this with { Pending = CommentPending.Star },
        (_, '/') => this with { Pending = CommentPending.Slash },
        _ => this with { Pending = CommentPending.None },
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => this switch
    {
        { Outer.IsVersioned: true } => SqlCode.RefusalInVersionedComment,
        { Pending: not CommentPending.None } => Placement.Refuse(
            DiagnosticCodes.UnfinishedBeforeValue,
            $"'{PendingText}' and this value could end the comment. Put a space between them."),
        { Outer.IsMySql: true } => new(EncoderId.TextInMySqlComment, this),
        _ => new(EncoderId.TextInPostgreSqlComment, this),
    };

    public override string InsertBeforeValue(Surroundings surroundings, Reader reader) =>
        Pending == CommentPending.None ? "" : " ";
}
