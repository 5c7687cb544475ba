using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Text.Json;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using ViewEngine.Scaffolding;

namespace ViewEngine.Media.Tests.Scaffolds;

public sealed class ScaffoldTests
{
    private static readonly Event Fair = new("Print <fair> & \"more\"", Seating.Standing)
    {
        Id = 7,
        StartsAt = new(2026, 3, 4, 9, 30, 0),
        Price = 12.5m,
        IsPublic = true,
        Notes = "\nBring </textarea>",
        DoorCode = "1234",
        Invitation = "Come!",
        Tags = ["print", "paper"],
    };

    public enum Seating
    {
        Rows,
        Standing,
    }

    [Theory]
    [InlineData("index")]
    [InlineData("show")]
    [InlineData("create")]
    [InlineData("edit")]
    public async Task A_built_in_scaffold_renders_inside_the_layout(string name)
    {
        using var folder = new Folder { ["_ViewStart"] = "@{ Layout = \"_Layout\"; }", ["Shared/_Layout"] = "<title>@ViewData[\"Title\"]</title>\n@RenderBody()" };
        folder.Options.Culture = CultureInfo.InvariantCulture;

        string html = await folder.Engine.RenderViewAsync(new(null, "event", name), name switch { "index" => new[] { Fair, new Event("Other", Seating.Rows) }, "create" => typeof(Event), _ => Fair });

        await Verify(html, "html").UseDirectory(Path.Join(Repository.Root, "snapshots", "scaffolds")).UseFileName(name);
    }

    [Fact]
    public void Display_types_choose_the_fields()
    {
        Assert.Equal(["Title", "Seating", "Id", "StartsAt", "Price", "IsPublic", "Notes", "Tags", "IsFree"], Scaffold.OutputFields(Fair).Select(field => field.Name));
        Assert.Equal(["Title", "Seating", "StartsAt", "Price", "IsPublic", "Notes", "DoorCode", "Invitation"], Scaffold.InputFields(Fair).Select(field => field.Name));
    }

    [Fact]
    public async Task A_form_holds_any_value_as_the_browser_posts_it()
    {
        var edit = await Render.Engine.GetViewAsync<object>(new(null, "event", "edit"));
        foreach (string value in Values.All.Where(value => !value.Contains('\r')))
        {
            var form = new HtmlParser().ParseDocument(await edit.RenderAsync(Fair with { Title = value, Notes = value })).Forms[0];

            Assert.Equal((value, value), (form.Elements["Title"].GetAttribute("value"), form.Elements["Notes"].TextContent));
            Assert.Equal(("12.5", "Standing"), (form.Elements["Price"].GetAttribute("value"), ((IHtmlSelectElement)form.Elements["Seating"]).Value));
        }
    }

    [Fact]
    public async Task Json_dictionaries_and_anonymous_objects_are_models_too()
    {
        object[][] models =
        [
            [new { firstName = "<a>" }, new { Age = 1.5, firstName = "b" }],
            [new Dictionary<string, string> { ["firstName"] = "<a>" }, new Dictionary<string, object> { ["Age"] = 1.5, ["firstName"] = "b" }],
        ];
        foreach (object model in models.Append<object>(JsonElement.Parse("""[{ "firstName": "<a>" }, { "Age": 1.5, "firstName": "b" }]""")))
        {
            var page = new HtmlParser().ParseDocument(await Render.Engine.RenderViewAsync(new(null, "person", "index"), model));

            Assert.Equal(["First name", "Age", "<a>", "", "b", "1,5"], page.QuerySelectorAll("th, td").Select(cell => cell.TextContent));
        }
    }

    public sealed record Event([Display(Name = "Name", Description = "As on the poster", Order = 1)][Required] string Title, Seating Seating)
    {
        [Displayed(DisplayType.OutputOnly)]
        public int Id { get; init; }

        public DateTime? StartsAt { get; init; }

        public decimal Price { get; init; }

        public bool IsPublic { get; init; }

        [DataType(DataType.MultilineText)]
        public string Notes { get; init; }

        [DataType(DataType.Password)]
        public string DoorCode { get; init; }

        [Displayed(DisplayType.InputOnly)]
        public string Invitation { get; init; }

        [ScaffoldColumn(false)]
        public string Secret => throw new InvalidOperationException($"A hidden property of {Title} was read.");

        [Displayed(DisplayType.Nowhere)]
        public string Internal { get; init; }

        public IReadOnlyList<string> Tags { get; init; }

        public bool IsFree => Price == 0;
    }
}
