using ViewEngine.Compiler.Shared;

namespace ViewEngine.Compiler.Contexts.Sql;

/// <summary>Inside a string or a quoted name.</summary>
/// <param name="Outer">The code after it.</param>
/// <param name="Quote">The character that ends it, unless it is doubled.</param>
/// <param name="Encoder">The encoder for values, or null if the rules of this string are not known.</param>
internal sealed record SqlQuote(SqlCode Outer, char Quote, EncoderId? Encoder) : Context
{
    private const EncoderId EscapeString = EncoderId.TextInPostgreSqlEscapeString;

    /// <summary>A backslash, or a quote that ends the string unless another follows.</summary>
    public char Pending { get; init; }

    public override bool CanEnd => Pending == Quote && After.CanEnd;

    public override string ClosingText => Quote.ToString();

    public override Place Place => Encoder switch
    {
        _ when Pending == Quote => After.Place,
        EncoderId.NameInMySql or EncoderId.NameInPostgreSql => LayerKind.SqlQuotedName,
        _ => LayerKind.SqlString,
    };

    private SqlCode After => Outer with { TouchesValue = true, AfterEscapeString = !Outer.IsMySql && Encoder is null or EscapeString };

    private bool HasEscapes => Outer.IsMySql ? Quote != '`' : Encoder == EscapeString;

    public static SqlQuote Open(SqlCode before, SqlCode after, char quote) => new(after, quote, (before.IsMySql, quote) switch
    {
        (true, '`') => EncoderId.NameInMySql,
        (true, '"') => EncoderId.TextInDoubleQuotedMySql,
        (true, _) => EncoderId.TextInMySql,
        _ when before.Operator == "u&" => null,
        (_, '"') => EncoderId.NameInPostgreSql,
        _ when before.Word == "e" => EscapeString,
        _ when before.Word.Contains('\0') || (before.AfterEscapeString && before.Word is "" && before.Operator is "") => null,
        _ => EncoderId.TextInPostgreSql,
    });

    public override Context Next(char character, Reader reader) => character switch
    {
        _ when Pending == Quote && character != Quote => After.Next(character, reader),
        _ when Pending != '\0' => this with { Pending = '\0' },
        '\\' when Encoder is null && Quote == '\'' => Doubt(),
        _ when character == Quote || (character == '\\' && HasEscapes) => this with { Pending = character },
        _ => this,
    };

    public override Placement PlaceValue(Surroundings surroundings, Reader reader) => this switch
    {
        _ when Pending == Quote => After.PlaceValue(surroundings, reader),
        { Outer.IsVersioned: true } => SqlComment.InVersioned,
        { Pending: '\\' } => Placement.Refuse(DiagnosticCodes.UnfinishedBeforeValue, "The backslash before this value would escape its first character. Write '\\\\' for a backslash."),
        { Encoder: null } => Doubt().PlaceValue(surroundings, reader),
        _ => new(Encoder.Value, this),
    };

    public override string InsertBeforeValue(Surroundings surroundings, Reader reader) => Pending == Quote ? " " : "";

    private LostContext Doubt() => new(
        DiagnosticCodes.TwoReadings,
        $"What a backslash means in this {Place.Description} depends on its prefix or on the string before it. Write a plain string, and join strings with '||'.");
}
