using System.Buffers;

namespace ViewEngine.Escaping;

/// <summary>The encoders whose container is PostgreSQL's SQL.</summary>
internal static class PostgreSqlEncoders
{
    private const string Where = "PostgreSQL text";

    private static readonly SourceGuard InString = SqlSyntax.Doubling('\'');
    private static readonly SourceGuard InEscapeString = StrictEncoder.Escaping(character => character is '\'' or '\\' ? new(character, 2) : null);

    public static readonly StrictEncoder Value = new("ValueInPostgreSql", ContentLanguage.PostgreSql, Where, Holds, Quote) { Serves = Place.Source, Literal = Literal };

    /// <summary>This one alone needs <c>standard_conforming_strings</c> to be on, as it is by default.</summary>
    public static readonly StrictEncoder String = new("TextInPostgreSql", ContentLanguage.PostgreSql, Where, Holds, InString);

    public static readonly StrictEncoder EscapeString = new("TextInPostgreSqlEscapeString", ContentLanguage.PostgreSql, Where, Holds, InEscapeString);

    public static readonly StrictEncoder QuotedName = new("NameInPostgreSql", ContentLanguage.PostgreSql, Where, Holds, SqlSyntax.Doubling('"'));

    public static readonly StrictEncoder NamePart =
        new("NamePartInPostgreSql", ContentLanguage.PostgreSql, "a name without quotes", SqlSyntax.IsInName, StrictEncoder.AsItIs) { Serves = Place.Tag };

    public static readonly StrictEncoder LineComment = new("TextInPostgreSqlLineComment", ContentLanguage.PostgreSql, Where, Holds, StrictEncoder.LineComment("--"));

    public static readonly StrictEncoder Comment = new("TextInPostgreSqlComment", ContentLanguage.PostgreSql, Where, Holds, SqlSyntax.InComment);

    public static bool Holds(int code) => code != 0;

    // E'…' means the same under either setting of standard_conforming_strings, and so does a string without a backslash.
    private static void Quote(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        output.Write(text.Contains('\\') ? "E'" : "'");
        InEscapeString(text, output);
        output.Write(['\'']);
    }

    private static string? Literal(object? value) => value is byte[] bytes ? $@"E'\\x{Convert.ToHexString(bytes)}'" : SqlSyntax.Literal(value, Value);
}
