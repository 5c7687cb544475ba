using System.Text.Json;

namespace ViewEngine.Media.Tests.Kinds;

public sealed class CodeTests
{
    [Fact]
    public async Task A_script_gets_the_value()
    {
        var script = new Jint.Engine();
        foreach (var (value, output) in await Render.EachAsync(TemplateKind.JavaScript, "/* @Model */ [@Model, 1 < 2 ? '@Model' : 0, \"@Model\", `@Model`] // @Model"))
        {
            Assert.Equal([value, value, value, value], (object[])script.Evaluate(output).ToObject());
        }
    }

    [Fact]
    public async Task Json_gets_the_value()
    {
        foreach (var (value, output) in await Render.EachAsync(TemplateKind.Json, "{ \"k@(Model)\": [@Model, \"@Model\", @(1.5), @true] }"))
        {
            using var document = JsonDocument.Parse(output);

            Assert.Equal([value, value, "1.5", "True"], document.RootElement.GetProperty("k" + value).EnumerateArray().Select(item => item.ToString()));
        }
    }

    [Fact]
    public async Task A_style_sheet_is_treated_as_in_its_element()
    {
        const string sheet = "a { color: @Model; content: \"@Model\"; background: url(/a?b=@Model) }";
        var inElement = await Render.EachAsync(TemplateKind.Html, $"<style>{sheet}</style>");

        Assert.Equal(inElement.Select(each => each.Output), (await Render.EachAsync(TemplateKind.Css, sheet)).Select(each => $"<style>{each.Output}</style>"));
    }

    [Fact]
    public async Task Plain_text_is_unchanged() => Assert.All(await Render.EachAsync(TemplateKind.Text, "<a href=@Model>"), each => Assert.Equal($"<a href={each.Value}>", each.Output));

    [Fact]
    public async Task Plain_text_follows_the_culture() => Assert.Equal("1,5", await Render.OneAsync(TemplateKind.Text, "@Model", 1.5));

    [Fact]
    public async Task Half_a_surrogate_pair_is_an_error() => Assert.Contains("U+D83D", (await Render.ErrorAsync(TemplateKind.Text, "@Model", "a\uD83D")).Message);

    [Theory]
    [InlineData(TemplateKind.Text)]
    [InlineData(TemplateKind.JavaScript)]
    [InlineData(TemplateKind.PostgreSql)]
    public async Task Angle_brackets_come_out_as_written(TemplateKind kind)
    {
        const string source = """
            @using Numbers = System.Collections.Generic.List<int>
            List<T> a <b c="@(1 < 2 ? 1 : 0)">;
            @foreach (int number in new Numbers { 1 }.Cast<int>().Where(each => each < 2))
            {
            <text>if (a < b && c<d) List<List<T>> <script></text>
            @:a <b <@number
            }
            """;

        Assert.Equal("List<T> a <b c=\"1\">;\nif (a < b && c<d) List<List<T>> <script>\na <b <1\n", (await Render.OneAsync(kind, source)).Replace("< 1", "<1"));
    }

    [Theory]
    [InlineData(TemplateKind.Shell, "@Html.Raw(Model) '@Html.Raw(Model)'", "a 'b'", @"a 'b' 'a '\''b'\'''")]
    [InlineData(TemplateKind.PostgreSql, "@Html.Raw(Model), '@Html.Raw(Model)'", "f('a')", "f('a'), 'f(''a'')'")]
    [InlineData(TemplateKind.Xml, "<a b=\"@Html.Raw(Model)\">@Html.Raw(Model)</a>", "<c d=\"&amp;\"/>", "<a b=\"&lt;c d=&quot;&amp;&quot;/&gt;\"><c d=\"&amp;\"/></a>")]
    public async Task Raw_content_is_source_and_stays_inside_quotes(TemplateKind kind, string source, string value, string expected) =>
        Assert.Equal(expected, await Render.OneAsync(kind, source, value));

    [Fact]
    public async Task The_last_extension_names_the_kind()
    {
        using var folder = new Folder { ["report.v2.json"] = "@Model", ["report.json.v2"] = "@Model", ["_ViewStart"] = "<!-- start -->" };

        Assert.Equal("\"\\u003C\"", await folder.RenderAsync("report.v2.json", "<"));
        Assert.Equal("<!-- start -->&lt;", await folder.RenderAsync("report.json.v2", "<"));
    }
}
