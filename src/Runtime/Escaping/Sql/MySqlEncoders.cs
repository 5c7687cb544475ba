using System.Globalization;

namespace ViewEngine.Escaping;

/// <summary>
/// The encoders whose container is the SQL of MySQL and MariaDB. Quotes are doubled and never follow a backslash, so a
/// value stays inside its string under every <c>sql_mode</c>.
/// </summary>
internal static class MySqlEncoders
{
    private const string Where = "MySQL text";

    private static readonly SourceGuard InString = Quoted('\'');

    public static readonly StrictEncoder Value =
        new("ValueInMySql", ContentLanguage.MySql, Where, _ => true, StrictEncoder.Between("'", InString, "'")) { Serves = Place.Source, Literal = Literal };

    public static readonly StrictEncoder String = new("TextInMySql", ContentLanguage.MySql, Where, _ => true, InString);

    public static readonly StrictEncoder DoubleQuoted = new("TextInDoubleQuotedMySql", ContentLanguage.MySql, Where, _ => true, Quoted('"'));

    // The command-line client drops a CR before a line feed, and a name has no escape for it.
    public static readonly StrictEncoder QuotedName =
        new("NameInMySql", ContentLanguage.MySql, "a MySQL name", code => code is not (0 or '\r' or > char.MaxValue), SqlSyntax.Doubling('`'));

    public static readonly StrictEncoder NamePart =
        new("NamePartInMySql", ContentLanguage.MySql, "a name without quotes", SqlSyntax.IsInName, StrictEncoder.AsItIs) { Serves = Place.Tag };

    public static readonly StrictEncoder LineComment = new("TextInMySqlLineComment", ContentLanguage.MySql, "a comment", code => code != 0, StrictEncoder.LineComment("--"));

    public static readonly StrictEncoder Comment = new("TextInMySqlComment", ContentLanguage.MySql, "a comment", code => code != 0, SqlSyntax.InComment);

    private static SourceGuard Quoted(char quote) => StrictEncoder.Escaping(character => character switch
    {
        '\\' => @"\\",
        '\0' => @"\0",
        '\r' => @"\r",
        '\x1A' => @"\Z",
        _ => character == quote ? new(quote, 2) : null,
    });

    private static string? Literal(object? value) => value switch
    {
        byte[] bytes => $"X'{Convert.ToHexString(bytes)}'",
        DateTime time => time.ToString(@"\'yyyy-MM-dd HH:mm:ss.FFFFFF\'", CultureInfo.InvariantCulture),
        double number when !double.IsFinite(number) => throw NotFinite(),
        float number when !float.IsFinite(number) => throw NotFinite(),
        _ => SqlSyntax.Literal(value, Value),
    };

    private static UnwritableException NotFinite() => new("MySQL has no literal for NaN or infinity.");
}
