using System.Buffers;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>The encoders whose container is PostgreSQL's SQL.</summary>
internal static class PostgreSqlEncoders
{
    private static readonly Alphabet Text = Alphabet.WithoutNul("PostgreSQL text");

    private static readonly TextTransform InEscapeString =
        TextTransforms.Escaping(character => character is '\'' or '\\' ? new(character, 2) : null);

    public static readonly ContentEncoder Value =
        new StrictEncoder(EncoderId.ValueInPostgreSql, ContentLanguage.PostgreSql, Place.SqlValue, Text, Quote)
        {
            Literal = LiteralFor,
        };

    /// <summary>This one alone needs <c>standard_conforming_strings</c> to be on, as it is by default.</summary>
    public static readonly ContentEncoder String = Enclosed(EncoderId.TextInPostgreSql, SqlSyntax.Doubling('\''));

    public static readonly ContentEncoder EscapeString =
        Enclosed(EncoderId.TextInPostgreSqlEscapeString, InEscapeString);

    public static readonly ContentEncoder QuotedName = Enclosed(EncoderId.NameInPostgreSql, SqlSyntax.Doubling('"'));

    public static readonly ContentEncoder NamePart =
        SqlSyntax.CreateNamePart(EncoderId.NamePartInPostgreSql, ContentLanguage.PostgreSql);

    public static readonly ContentEncoder LineComment =
        Enclosed(EncoderId.TextInPostgreSqlLineComment, TextTransforms.LineComment("--"));

    public static readonly ContentEncoder Comment = Enclosed(EncoderId.TextInPostgreSqlComment, SqlSyntax.InComment);

    public static ContentEncoder? Find(EncoderReference reference) => reference.Id switch
    {
        EncoderId.ValueInPostgreSql => Value,
        EncoderId.TextInPostgreSql => String,
        EncoderId.TextInPostgreSqlEscapeString => EscapeString,
        EncoderId.NameInPostgreSql => QuotedName,
        EncoderId.NamePartInPostgreSql => NamePart,
        EncoderId.TextInPostgreSqlLineComment => LineComment,
        EncoderId.TextInPostgreSqlComment => Comment,
        _ => null,
    };

    private static StrictEncoder Enclosed(EncoderId id, TextTransform encode) =>
        new(id, ContentLanguage.PostgreSql, Place.SourceString, Text, encode);

    // E'…' means the same under either setting of standard_conforming_strings, and so does a string with no backslash.
    private static void Quote(ReadOnlySpan<char> text, IBufferWriter<char> output)
    {
        output.Write(text.Contains('\\') ? "E'" : "'");
        InEscapeString(text, output);
        output.Write(['\'']);
    }

    private static string? LiteralFor(object? value) =>
        value is byte[] bytes ? $@"E'\\x{Convert.ToHexString(bytes)}'" : SqlSyntax.LiteralFor(value, Value);
}
