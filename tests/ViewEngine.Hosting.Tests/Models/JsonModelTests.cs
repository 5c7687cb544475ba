using System.Text.Json;
using System.Text.Json.Nodes;

namespace ViewEngine.Hosting.Tests.Models;

public sealed class JsonModelTests
{
    private const string Order = """
        { "Name": "O'Neil", "Paid": true, "Note": null, "Count": 2, "Price": 2.50, "first name": "Zoë",
          "Tags": ["a", "b"], "Lines": [{ "N": 1 }, { "N": 2 }], "Owner": { "name": "Zoë", "age": 30 } }
        """;

    [Theory]
    [InlineData("@Model.Name.ToUpper() @(Model.Name is string) @(Model.Paid ? 1 : 0) @(Model.Note == null) @(Model.Count * Model.Price)", "O&#39;NEIL True 1 True 5.00")]
    [InlineData("@foreach (var line in Model.Lines) {@line.N} @Model.Lines[1].N @Model.Tags.Length @Model.Tags.Count @string.Join(\"+\", Model.Tags)", "12 2 2 2 a+b")]
    [InlineData("@Model[\"first name\"] @(Model[\"Missing\"] == null) @(Model.Owner != null) @Model.Tags.Contains(\"b\") @Model.Tags.Any()", "Zoë True True True True")]
    [InlineData("@foreach (var pair in Model.Owner) {<i>@pair.Key @pair.Value</i>}", "<i>name Zoë</i><i>age 30</i>")]
    [InlineData("@(((IEnumerable<dynamic>)Model.Lines).Sum(line => line.N)) @(((List<string>)Model.Tags).Last())", "3 b")]
    [InlineData("<script>f(@Model.Lines, @Model.Paid, @Model.Note, @Model.Price)</script>", """<script>f([{"N":1},{"N":2}], true, null, 2.50)</script>""")]
    [InlineData("<p data-tags=\"@Model.Tags\">", "<p data-tags=\"[&quot;a&quot;,&quot;b&quot;]\">")]
    public async Task Every_form_of_JSON_gives_real_values(string source, string expected)
    {
        using var document = JsonDocument.Parse(Order);
        foreach (object model in new object[] { document, document.RootElement, JsonNode.Parse(Order)! })
        {
            Assert.Equal(expected, await Strings.RenderAsync(source, model));
        }
    }

    [Theory]
    [InlineData("9007199254740993")]
    [InlineData("-123456789012345678901234567890123456789")]
    [InlineData("0.10")]
    [InlineData("12345678901234567.89012345678")]
    [InlineData("3.14159265358979323846264338327950288")]
    [InlineData("0.000000000000000000000000000000000123456789012345678901")]
    [InlineData("1.5E+300")]
    [InlineData("1e999")]
    public async Task Numbers_keep_their_digits(string number) => Assert.Equal(
        $"{number}<script>f({number}, [{number}])</script>",
        await Strings.RenderAsync("@Model[0]<script>f(@Model[0], @Model)</script>", JsonElement.Parse($"[{number}]")));

    [Fact]
    public async Task Half_a_surrogate_pair_does_not_fail_the_render() =>
        Assert.Equal("a/\n\uFFFD", await Strings.RenderAsync("@Model.Text", JsonElement.Parse("""{ "Text": "a\/\n\ud83d" }""")));

    [Theory]
    [InlineData("@Model.name", "Did you mean 'Name'?")]
    [InlineData("@Model.FirstName", "Did you mean 'first name'?")]
    [InlineData("@Model.Tags.count", "Did you mean 'Count'?")]
    [InlineData("@Model.Owner.Email", "It has: name, age. If it is optional, write [\"Email\"]")]
    [InlineData("@(Model.Price * 1.5)", "1.5m")]
    [InlineData("@Model.Name.ToString(\"d MMMM\")", "DateTime.Parse")]
    [InlineData("@{ Model.Name = 1; }", "cannot be changed")]
    public async Task A_mistake_gets_advice(string source, string advice) =>
        (await Strings.FailAsync(source, JsonElement.Parse(Order))).Is("VE0023", "(string).cshtml", 1, advice);

    [Fact]
    public async Task JSON_becomes_the_type_that_a_page_or_partial_declares()
    {
        using var site = new Site
        {
            ["page"] = "@await Html.PartialAsync(\"_Person\", Model.Owner) @await Html.PartialAsync(\"_Money\", Model.Count)",
            ["_Person"] = "@model ViewEngine.Hosting.Tests.Fixtures.Person\n@Model.Name @Model.Age",
            ["_Money"] = "@model decimal\n@Model.ToString(\"F2\")",
        };
        Assert.Equal("Zoë 30 2.00", await site.RenderAsync(JsonElement.Parse(Order)));
        (await site.FailAsync(JsonElement.Parse("""{ "age": "old" }"""), "_Person")).Is("VE0023", "_Person.cshtml", 1, "$.age");
    }

    [Theory]
    [InlineData("{\n  \"Köln\": tru }", 2, 14, "not valid JSON")]
    [InlineData("{ \"a\": 1 } { }", 1, 12, "not valid JSON")]
    [InlineData("{ \"a\": [1,\n", 2, 1, "not valid JSON")]
    [InlineData(" \n", 1, 1, "empty")]
    public void Malformed_JSON_has_its_place(string json, int line, int column, string cause)
    {
        using var site = new Site { ["model.json"] = json };
        var error = Assert.Throws<TemplateException>(() => site.Engine.ReadModel(site.PathOf("model.json"))).Diagnostics[0];
        error.Is("VE0032", site.PathOf("model.json"), line, cause);
        Assert.Equal(column, error.Column);
    }
}
