using System.Text;

namespace ViewEngine.Media.Tests.Kinds;

public sealed class SqlTests
{
    [SkippableTheory]
    [InlineData("", "@Model")]
    [InlineData("", "'@Model'")]
    [InlineData("", "/* /* it's @Model */ *@(Model)/ */ substr('''@Model', 2) -- it's @Model\n")]
    [InlineData("", "substr($a$'$a$ || E'\\'@Model', 3)")]
    [InlineData("", "(SELECT substr(json_object_keys(to_json(r)), 2) FROM (SELECT 1 AS \"_@(Model.Length < 30 ? Model : \"\")\") r) || @(Model.Length < 30 ? \"\" : Model)")]
    [InlineData("SET standard_conforming_strings = off;", "@Model")]
    public Task PostgreSql_reads_the_value(string setting, string expression) =>
        AssertReadsBackAsync(TemplateKind.PostgreSql, setting, $"SELECT encode(convert_to({expression}, 'UTF8'), 'hex');\n", Values.All);

    [SkippableTheory]
    [InlineData("", "@Model")]
    [InlineData("", "\"@Model\"")]
    [InlineData("", "/*@Model*/ SUBSTR('\\'''@Model', 3--0) # it's @Model\n-- it's @Model\n")]
    [InlineData("SET sql_mode = 'ANSI_QUOTES';", "@Model")]
    public Task MariaDb_reads_the_value(string setting, string expression) => AssertReadsBackAsync(
        TemplateKind.MySql, setting, $"SELECT LOWER(HEX({expression}));\n", expression.Contains('#') ? Values.All : [.. Values.All, "a\0b\u001A"]);

    [SkippableFact]
    public async Task MariaDb_reads_a_quoted_name()
    {
        var names = Values.All.Where(value => value.Length < 50 && !value.Any(character => character == '\r' || char.IsSurrogate(character)));
        var renders = await Render.EachAsync(
            TemplateKind.MySql,
            "CREATE VIEW names AS SELECT 1 AS `_@(Model)_`; SELECT HEX(column_name) FROM information_schema.columns WHERE table_name = 'names'; DROP VIEW names;\n",
            names.Take(120));

        string printed = await Readers.SqlAsync(TemplateKind.MySql, string.Concat(renders.Select(each => each.Output)));

        Assert.Equal(renders.Select(each => $"_{each.Value}_"), printed.Split('\n')[..^1].Select(FromHex));
    }

    [SkippableFact]
    public async Task Without_backslash_escapes_a_value_still_stays_in_its_string()
    {
        var renders = await Render.EachAsync(TemplateKind.MySql, "SELECT @Model IS NULL, '@Model' IS NULL;\n");

        string printed = await Readers.SqlAsync(TemplateKind.MySql, "SET sql_mode = 'NO_BACKSLASH_ESCAPES';\n" + string.Concat(renders.Select(each => each.Output)));

        Assert.Equal(string.Concat(renders.Select(_ => "0\t0\n")), printed);
    }

    [SkippableTheory]
    [InlineData(TemplateKind.PostgreSql, "t|3|1.5|t|t|2026-03-04 05:06:07|2|t\n")]
    [InlineData(TemplateKind.MySql, "1\t3\t1.5\t1\t1\t2026-03-04 05:06:07\t2\t1\n")]
    public async Task Bare_values_are_literals(TemplateKind kind, string expected)
    {
        string script = await Render.OneAsync(kind, $$"""
            SELECT @Model IS NULL, 1-@(-2), @(1.5m), @true, 'b' IN (@(new[] { "a", "b" })),
              CAST(@(new DateTime(2026, 3, 4, 5, 6, 7)) AS {{(kind == TemplateKind.MySql ? "DATETIME" : "TIMESTAMP")}}),
              LENGTH(@(new byte[] { 0, 39 }){{(kind == TemplateKind.MySql ? "" : "::bytea")}}), 1!=@(-1) AS is_@("odd");
            """);

        Assert.Equal(expected, await Readers.SqlAsync(kind, script));
    }

    [Theory]
    [InlineData(TemplateKind.PostgreSql, "DO $$ SELECT @Model $$;", "VE0014")]
    [InlineData(TemplateKind.PostgreSql, "\\echo @Model\n", "VE0014")]
    [InlineData(TemplateKind.PostgreSql, "COPY a FROM stdin;\n@Model\n\\.\n", "VE0014")]
    [InlineData(TemplateKind.PostgreSql, "SELECT U&'@Model';", "VE0015")]
    [InlineData(TemplateKind.PostgreSql, "SELECT @Model\n'@Model';", "VE0015")]
    [InlineData(TemplateKind.MySql, "/*!50000 SELECT '@Model' */", "VE0015")]
    [InlineData(TemplateKind.MySql, "SELECT 1;\nsource @Model\n", "VE0014")]
    [InlineData(TemplateKind.MySql, "SELECT '\\@Model';", "VE0011")]
    public async Task A_place_without_a_promise_is_refused(TemplateKind kind, string source, string code) => Assert.Equal(code, (await Render.ErrorAsync(kind, source)).Code);

    [Theory]
    [InlineData(TemplateKind.PostgreSql, "SELECT @Model", "\0", "U+0000")]
    [InlineData(TemplateKind.PostgreSql, "SELECT a@(Model)", "b c", "U+0020")]
    [InlineData(TemplateKind.MySql, "SELECT `@Model`", "🙂", "U+1F642")]
    [InlineData(TemplateKind.MySql, "SELECT @Model", double.NaN, "NaN")]
    public async Task What_a_place_cannot_hold_is_named(TemplateKind kind, string source, object value, string name)
    {
        var error = await Render.ErrorAsync(kind, source, value);

        Assert.Equal(("VE0050", 1), (error.Code, error.Line));
        Assert.Contains(name, error.Message);
    }

    private static string FromHex(string hex) => Encoding.UTF8.GetString(Convert.FromHexString(hex));

    private static async Task AssertReadsBackAsync(TemplateKind kind, string setting, string source, IEnumerable<string> values)
    {
        var renders = await Render.EachAsync(kind, source, values.Concat(Values.EveryCharacter()));

        string printed = await Readers.SqlAsync(kind, $"{setting}\n{string.Concat(renders.Select(each => each.Output))}");

        Assert.Equal(renders.Select(each => each.Value), printed.Split('\n')[..^1].Select(FromHex));
    }
}
