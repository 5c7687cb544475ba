using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Sql;

/// <summary>Text without escapes that runs to a fixed end, and so can take no value.</summary>
internal sealed record SqlSpan(SqlCode Outer, string End, string Reason) : Context
{
    /// <summary>The start of <see cref="End"/> that was read last.</summary>
    public string Match { get; init; } = "";

    public override bool CanEnd => End == "\n" && Outer.CanEnd;

    public override bool AcceptsUnseenOutput => false;

    public override Place Place => End switch
    {
        "\n" => LayerKind.SqlClientCommand,
        ['$', ..] => LayerKind.SqlDollarQuotes,
        _ => LayerKind.SqlCopyRows,
    };

    public override Context Next(char character, Reader reader) => Match + character is var match && match == End
        ? Outer
        : this with { Match = End.Starts(match) ? match : character == End[0] ? character.ToString() : "" };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => Placement.Refuse(DiagnosticCodes.NoSafeEncoding, Reason);
}
