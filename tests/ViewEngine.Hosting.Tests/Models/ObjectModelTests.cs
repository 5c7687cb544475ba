using System.Dynamic;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Localization;

namespace ViewEngine.Hosting.Tests.Models;

public sealed class ObjectModelTests
{
    private const string Using = "@using ViewEngine.Hosting.Tests.Fixtures\n";

    [Fact]
    public async Task Anonymous_objects_nest_and_fill_arrays_lists_and_queries()
    {
        var rows = new[] { new { Name = "<" }, new { Name = "b" } };
        const string source = "@Model.Owner.Address.City @foreach (var row in Model.Rows) {@row.Name} @Model.Rows[1].Name @Model.Rows.Count";
        foreach (object each in new object[] { rows, rows.ToList(), rows.Select(row => row), rows.ToArray<object>(), new System.Collections.ArrayList(rows) })
        {
            Assert.Equal("Köln &lt;b b 2", await Strings.RenderAsync(source, new { Owner = new { Address = new { City = "Köln" } }, Rows = each }));
        }
    }

    [Fact]
    public async Task An_array_of_anonymous_objects_can_pass_through_a_generic_method()
    {
        static async Task<string> RenderAsync<T>(T model) =>
            await (await Strings.Engine.CompileAsync<T>("@foreach (var box in Model) {@box.Content.N}")).RenderAsync(model);
        static Box<T> Boxed<T>(T content) => new(content);

        Assert.Equal("12", await RenderAsync(new[] { Boxed(new { N = 1 }), Boxed(new { N = 2 }) }));
    }

    [Fact]
    public async Task A_lazy_sequence_is_read_only_as_far_as_the_template_goes()
    {
        var endless = Enumerable.InfiniteSequence(1, 1).Select(n => new { N = n });
        Assert.Equal("12", await Strings.RenderAsync("@foreach (var row in Model) { if (row.N > 2) { break; }@row.N}", endless));
    }

    [Fact]
    public async Task An_internal_model_works_without_a_declared_type() =>
        Assert.Equal("Zoë 3 Hi Zoë! Hi Zoë?", await Strings.RenderAsync("@Model.Name @Model.Length @Model.Greet(\"Hi\") @Model.Greet(\"Hi\", \"?\")", new Hidden("Zoë")));

    [Fact]
    public async Task Internal_nested_private_and_generic_types_can_be_declared()
    {
        Assert.Equal("Zoë 3", await Strings.RenderAsync(Using + "@model Hidden\n@Model.Name @Model.Length", new Hidden("Zoë")));
        Assert.Equal("Z", await Strings.RenderAsync(Using + "@model Person\n@Model.Nickname", new Person("Zoë")));
        Assert.Equal("a", await Strings.RenderAsync(Using + "@model Hidden.Inner<List<Hidden>>\n@Model.Value.Single().Name", new Hidden.Inner<List<Hidden>>([new("a")])));
        Assert.Equal("7", await Strings.RenderAsync("@model ViewEngine.Hosting.Tests.Models.ObjectModelTests.Secret\n@Model.Number", new Secret(7)));
    }

    [Fact]
    public async Task The_frameworks_internal_types_stay_hidden() => Assert.Contains("CS0122", (await Strings.FailAsync("@typeof(System.RuntimeType)")).Message);

    [Fact]
    public async Task A_public_value_in_a_dynamic_model_stays_itself()
    {
        const string source = Using + "@(Model.Who is Person) @string.Join(\"+\", Model.Tags) @Model.When.Year @Model.Shout(\"a\")";
        var model = new { Who = new Person("Zoë"), Tags = new[] { "a", "b" }, When = new DateOnly(2026, 1, 2), Shout = (Func<string, string>)(text => text + "!") };
        Assert.Equal("True a+b 2026 a!", await Strings.RenderAsync(source, model));
    }

    [Fact]
    public async Task The_keys_of_dictionaries_are_members()
    {
        const string source = "@Model.Name @Model[\"Name\"] @Model.Count @Model.ContainsKey(\"x\") @(Model[\"x\"] ?? \"-\") @foreach (var pair in Model) {@pair.Key}";
        dynamic expando = new ExpandoObject();
        expando.Name = "Zoë";
        foreach (object model in new object[] { new Dictionary<string, string> { ["Name"] = "Zoë" }, new SortedList<string, object> { ["Name"] = "Zoë" }, expando })
        {
            Assert.Equal("Zoë Zoë 1 False - Name", await Strings.RenderAsync(source, model));
        }
    }

    [Fact]
    public async Task Dictionaries_can_hold_anonymous_objects_under_any_type_of_key()
    {
        var model = new { ByName = new Dictionary<string, object> { ["a"] = new { N = 1 } }, ByNumber = new[] { new { N = 2 } }.ToDictionary(row => 7) };
        const string source = "@Model.ByName.a.N @Model.ByNumber[7].N @foreach (var pair in Model.ByNumber) {@pair.Value.N} "
            + "@if (Model.ByName.TryGetValue(\"a\", out dynamic found)) {@found.N}";
        Assert.Equal("1 2 2 1", await Strings.RenderAsync(source, model));
    }

    [Fact]
    public async Task Parts_of_a_model_are_JSON_in_a_script_also_inside_the_templates_own_objects() => Assert.Equal(
        """<script>f([{"N":1}], {"all":[{"N":1}],"first":{"N":1}})</script>""",
        await Strings.RenderAsync("<script>f(@Model.Rows, @(new { all = Model.Rows, first = Model.Rows[0] }))</script>", new { Rows = new[] { new { N = 1 } } }));

    [Fact]
    public async Task A_part_of_a_dynamic_model_reaches_a_typed_partial_as_itself()
    {
        using var site = new Site
        {
            ["page"] = "@await Html.PartialAsync(\"_Typed\", Model.Who) @await Html.PartialAsync(\"_Loose\", new { Model.Who })",
            ["_Typed"] = Using + "@model Hidden\n@Model.Name",
            ["_Loose"] = "@Model.Who.Name",
        };
        Assert.Equal("Zoë Zoë", await site.RenderAsync(new { Who = new Hidden("Zoë") }));
    }

    [Fact]
    public async Task A_member_in_the_wrong_case_gets_a_suggestion()
    {
        foreach (object model in new object[] { new { Name = 1 }, new Hidden("a"), new Person("a"), new Dictionary<string, int> { ["Name"] = 1 } })
        {
            (await Strings.FailAsync("\n@Model.name", model)).Is("VE0023", "(string).cshtml", 2, "Did you mean 'Name'?");
        }
    }

    [Theory]
    [InlineData("@Model.Total", "It has: Rows, Who.")]
    [InlineData("@Model.Rows.Where(1)", "cast it first")]
    [InlineData("@Model.Rows[1]", "none at index 1")]
    [InlineData("@Model.Who.Extra.N", "Make its type public")]
    public async Task What_cannot_work_names_the_way_out(string source, string advice)
    {
        var model = new { Rows = new[] { new { N = 1 } }, Who = new Person("a") { Extra = new { N = 1 } } };
        (await Strings.FailAsync(source, model)).Is("VE0023", "(string).cshtml", 1, advice);
    }

    [Fact]
    public async Task The_content_types_of_AspNetCore_keep_their_meaning()
    {
        var model = new
        {
            Raw = new HtmlString("<b>"),
            Built = new HtmlContentBuilder().AppendHtml("<i>").Append("<"),
            Greeting = new LocalizedHtmlString("key", "Q&amp;A {0}", isResourceNotFound: false, "'"),
            Query = new QueryString("?a=1&b=%20"),
        };
        const string source = "@Model.Raw @Model.Built<a href=\"/find@(Model.Query)\"></a><script>f(@Model.Greeting)</script>";
        Assert.Equal("<b> <i>&lt;<a href=\"/find?a=1&amp;b=%20\"></a><script>f(\"Q\\u0026A \\u0027\")</script>", await Strings.RenderAsync(source, model));
    }

    private sealed record Secret(int Number);
}
