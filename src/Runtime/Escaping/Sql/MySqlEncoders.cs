using System.Globalization;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>
/// The encoders whose container is the SQL of MySQL and MariaDB. Quotes are doubled and never follow a backslash, so a
/// value stays inside its string under every <c>sql_mode</c>.
/// </summary>
internal static class MySqlEncoders
{
    private static readonly Alphabet Text = Alphabet.All("MySQL text");
    private static readonly Alphabet Comments = Alphabet.WithoutNul("a comment");

    // The command-line client drops a CR before a line feed, and a name has no escape for it.
    private static readonly Alphabet Names = new("a MySQL name", code => code is not (0 or '\r' or > char.MaxValue));

    public static readonly ContentEncoder Value = new StrictEncoder(
        EncoderId.ValueInMySql,
        ContentLanguage.MySql,
        Place.SqlValue,
        Text,
        TextTransforms.Quoted('\'', Inside('\'')))
    {
        Literal = LiteralFor,
    };

    public static readonly ContentEncoder String = Enclosed(EncoderId.TextInMySql, Text, Inside('\''));

    public static readonly ContentEncoder DoubleQuoted = Enclosed(EncoderId.TextInDoubleQuotedMySql, Text, Inside('"'));

    public static readonly ContentEncoder QuotedName = Enclosed(EncoderId.NameInMySql, Names, SqlSyntax.Doubling('`'));

    public static readonly ContentEncoder NamePart =
        SqlSyntax.CreateNamePart(EncoderId.NamePartInMySql, ContentLanguage.MySql);

    public static readonly ContentEncoder LineComment =
        Enclosed(EncoderId.TextInMySqlLineComment, Comments, TextTransforms.LineComment("--"));

    public static readonly ContentEncoder Comment =
        Enclosed(EncoderId.TextInMySqlComment, Comments, SqlSyntax.InComment);

    public static ContentEncoder? Find(EncoderReference reference) => reference.Id switch
    {
        EncoderId.ValueInMySql => Value,
        EncoderId.TextInMySql => String,
        EncoderId.TextInDoubleQuotedMySql => DoubleQuoted,
        EncoderId.NameInMySql => QuotedName,
        EncoderId.NamePartInMySql => NamePart,
        EncoderId.TextInMySqlLineComment => LineComment,
        EncoderId.TextInMySqlComment => Comment,
        _ => null,
    };

    private static StrictEncoder Enclosed(EncoderId id, Alphabet alphabet, TextTransform encode) =>
        new(id, ContentLanguage.MySql, Place.SourceString, alphabet, encode);

    private static TextTransform Inside(char quote) => TextTransforms.Escaping(character => character switch
    {
        '\\' => @"\\",
        '\0' => @"\0",
        '\r' => @"\r",
        '\x1A' => @"\Z",
        _ => character == quote ? new(quote, 2) : null,
    });

    private static string? LiteralFor(object? value) => value switch
    {
        byte[] bytes => $"X'{Convert.ToHexString(bytes)}'",
        DateTime time => time.ToString(@"\'yyyy-MM-dd HH:mm:ss.FFFFFF\'", CultureInfo.InvariantCulture),
        double number when !double.IsFinite(number) => throw NotFinite(),
        float number when !float.IsFinite(number) => throw NotFinite(),
        _ => SqlSyntax.LiteralFor(value, Value),
    };

    private static UnwritableException NotFinite() => new("MySQL has no literal for NaN or infinity.");
}
