using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Sql;

/// <summary>After <c>--</c>, or MySQL's <c>#</c>. <see cref="SqlBlockComment"/> links to the rules.</summary>
/// <param name="Outer">The code after it.</param>
internal sealed record SqlLineComment(SqlCode Outer) : Context
{
    public override bool CanEnd => Outer.CanEnd;

    public override bool AcceptsUnseenOutput => false;

    public override string ClosingText => "\n";

    public override Place Place => Layer.Named("SQL comment");

    public override Context Next(char character, Reader reader) => character switch
    {
        '\n' => Outer,
        '\r' when !Outer.IsMySql => Outer,
        _ => this,
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => Outer switch
    {
        { IsVersioned: true } => SqlCode.RefusalInVersionedComment,
        { IsMySql: true } => new(EncoderId.TextInMySqlLineComment, this),
        _ => new(EncoderId.TextInPostgreSqlLineComment, this),
    };
}
