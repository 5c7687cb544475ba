using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Sql;

/// <summary>Inside a comment.</summary>
/// <param name="Outer">The code after it.</param>
/// <param name="Depth">How many block comments are open, or 0 in a line comment. Only PostgreSQL's nest.</param>
internal sealed record SqlComment(SqlCode Outer, int Depth) : Context
{
    public static Placement InVersioned => Placement.Refuse(
        DiagnosticCodes.TwoReadings, "'/*! … */' is code to one server and a comment to another, and no encoding suits both. Move the value out of it.");

    /// <summary>A star or slash that was read last, or MySQL's opener while a '!' could still follow.</summary>
    public string Pending { get; init; } = "";

    public override bool CanEnd => Depth == 0 && Outer.CanEnd;

    public override bool AcceptsUnseenOutput => false;

    public override string ClosingText => Depth == 0 ? "\n" : " */";

    public override Place Place => LayerKind.SqlComment;

    public override Context Next(char character, Reader reader) => (Pending, character) switch
    {
        _ when Depth == 0 => character == '\n' || (character == '\r' && !Outer.IsMySql) ? Outer : this,
        ("/*" or "/*M", '!' or '+') => Outer with { IsVersioned = true },
        ("/*", 'M') => this with { Pending = "/*M" },
        ("*", '/') => Depth == 1 ? Outer : new SqlComment(Outer, Depth - 1),
        ("/", '*') when !Outer.IsMySql => new SqlComment(Outer, Depth + 1),
        _ => this with { Pending = character is '*' or '/' ? character.ToString() : "" },
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => this switch
    {
        { Outer.IsVersioned: true } => InVersioned,
        { Pending: not "" } => Placement.Refuse(DiagnosticCodes.UnfinishedBeforeValue, $"'{Pending}' and this value could end the comment. Put a space between them."),
        { Outer.IsMySql: true, Depth: 0 } => new(EncoderId.TextInMySqlLineComment, this),
        { Outer.IsMySql: true } => new(EncoderId.TextInMySqlComment, this),
        { Depth: 0 } => new(EncoderId.TextInPostgreSqlLineComment, this),
        _ => new(EncoderId.TextInPostgreSqlComment, this),
    };

    public override string InsertBeforeValue(Surroundings surroundings, Reader reader) => Pending is "" ? "" : " ";
}
