namespace ViewEngine.Hosting.Tests.Razor;

public sealed class LayoutTests
{
    [Fact]
    public async Task Nested_layouts_share_view_data_and_the_model_and_encode_nothing_twice()
    {
        using var site = new Site
        {
            ["page"] = "@{ Layout = \"_Inner\"; ViewData[\"Title\"] = Model; }<p>@Model</p>",
            ["_Inner"] = "@{ Layout = \"_Outer\"; }<main>@RenderBody()</main>",
            ["Shared/_Outer"] = "<title>@ViewBag.Title</title>@RenderBody()@Model",
        };
        Assert.Equal("<title>&amp;</title><main><p>&amp;</p></main>&amp;", await site.RenderAsync("&"));
    }

    [Fact]
    public async Task Sections_can_be_required_optional_ignored_and_passed_on()
    {
        using var site = new Site
        {
            ["page"] = "@{ Layout = \"_Inner\"; var n = 1; }\n@section Head {<i>@(n)@{ await Task.Yield(); }</i>}\n@section Unused {x}body",
            ["_Inner"] = "@{ Layout = \"_Outer\"; IgnoreSection(\"Unused\"); }\n@section Head {[@await RenderSectionAsync(\"Head\")]}@RenderBody()",
            ["_Outer"] = "@RenderSection(\"head\")@await RenderSectionAsync(\"Foot\", required: false)@IsSectionDefined(\"Foot\") @RenderBody()",
        };
        Assert.Equal("[<i>1</i>]False body", await site.RenderAsync());
    }

    [Fact]
    public async Task A_layout_can_be_set_after_the_page_has_written()
    {
        using var site = new Site
        {
            ["page"] = "@for (int i = 0; i < 9000; i++) {<p>@i</p>}@{ Layout = \"_Frame\"; }",
            ["_Frame"] = "<main>@RenderBody()</main>",
        };
        using var stream = new MemoryStream();
        await (await site.Engine.GetTemplateAsync<object?>("page")).RenderAsync(stream, null);
        Assert.StartsWith("<main><p>0</p>", System.Text.Encoding.UTF8.GetString(stream.ToArray()));
    }

    [Fact]
    public async Task View_starts_and_imports_apply_from_the_root_down_and_a_page_can_opt_out()
    {
        using var site = new Site
        {
            ["_ViewImports"] = "@using System.Text",
            ["_ViewStart"] = "@{ Layout = \"_Frame\"; ViewBag.Trail = \"root\"; }",
            ["mail/_ViewImports"] = "@using System.Globalization",
            ["mail/_ViewStart"] = "@{ ViewBag.Trail += \" mail\"; }",
            ["mail/page"] = "@Encoding.UTF8.WebName @CultureInfo.InvariantCulture.LCID @ViewBag.Trail",
            ["bare"] = "@{ Layout = null; }@ViewBag.Trail",
            ["Shared/_Frame"] = "<main>@RenderBody()</main>",
        };
        Assert.Equal("<main>utf-8 127 root mail</main>", await site.RenderAsync(name: "mail/page"));
        Assert.Equal("root", await site.RenderAsync(name: "bare"));
    }

    [Fact]
    public async Task A_view_of_an_MVC_project_renders_as_it_is()
    {
        using var site = new Site
        {
            ["_ViewImports"] = "@using Microsoft.AspNetCore.Identity.UI\n@namespace Shop.Views\n@addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers\n",
            ["_ViewStart"] = "@{\n    Layout = \"_Layout\";\n}\n",
            ["Home/Index"] = "@{\n    ViewData[\"Title\"] = \"Home\";\n}\n<h1>@ViewData[\"Title\"]</h1>",
            ["Shared/_Layout"] = "<title>@ViewData[\"Title\"] - Shop</title>@RenderBody()@await RenderSectionAsync(\"Scripts\", required: false)",
        };
        Assert.Equal("<title>Home - Shop</title><h1>Home</h1>", await site.RenderAsync(name: "Home/Index"));
    }

    [Fact]
    public async Task A_string_has_the_roots_imports_layouts_and_partials_but_no_view_start()
    {
        using var site = new Site
        {
            ["_ViewImports"] = "@using System.Text",
            ["_ViewStart"] = "started",
            ["_Frame"] = "<main>@RenderBody()</main>",
            ["Shared/_Part"] = "part",
        };
        const string source = "@{ Layout = \"_Frame\"; }@Encoding.UTF8.WebName @await Html.PartialAsync(\"_Part\")";
        Assert.Equal("<main>utf-8 part</main>", await site.Engine.RenderStringAsync(source, null));
    }

    [Fact]
    public async Task A_partial_disturbs_neither_the_pages_layout_nor_its_view_data()
    {
        using var site = new Site
        {
            ["_ViewStart"] = "@{ Layout = \"_Frame\"; }",
            ["page"] = "@{ ViewBag.Who = \"page\"; }@await Html.PartialAsync(\"_Plain\")|@{ await Html.RenderPartialAsync(\"_Boxed\"); }|@ViewBag.Who",
            ["_Plain"] = "@{ Layout = null; }@(ViewBag.Who)@{ ViewBag.Who = \"partial\"; }",
            ["_Boxed"] = "@{ Layout = \"_Box\"; }boxed",
            ["_Box"] = "<div>@RenderBody()</div>",
            ["_Frame"] = "<main>@RenderBody()</main>",
        };
        Assert.Equal("<main>page|<div>boxed</div>|page</main>", await site.RenderAsync());
    }

    [Theory]
    [InlineData("@await Html.PartialAsync(\"_Part\")", "<b>page</b>")]
    [InlineData("@await Html.PartialAsync(\"_Part\", \"<\")", "<b>&lt;</b>")]
    [InlineData("@await Html.PartialAsync(\"_Part\", Model)", "<b>page</b>")]
    [InlineData("@await Html.PartialAsync(\"_Part\", 1, new ViewDataDictionary(ViewData) { { \"Mark\", \"!\" } })", "<b>1!</b>")]
    [InlineData("@Html.Partial(\"_Part\", 1)@{ Html.RenderPartial(\"_Part\", 2); }", "<b>1</b><b>2</b>")]
    [InlineData("@for (int i = 0; i < 2; i++) { await Html.RenderPartialAsync(\"_Part\", i); }", "<b>0</b><b>1</b>")]
    public async Task Partials_take_MVCs_arguments(string page, string expected)
    {
        using var site = new Site { ["page"] = page, ["_Part"] = "<b>@(Model)@ViewData[\"Mark\"]</b>" };
        Assert.Equal(expected, await site.RenderAsync("page"));
    }

    [Theory]
    [InlineData("_Part", "beside")]
    [InlineData("_Part.cshtml", "beside")]
    [InlineData("./_Part", "beside")]
    [InlineData("../_Part", "root")]
    [InlineData(@"..\_Part", "root")]
    [InlineData("/_Part", "root")]
    [InlineData(@"\_Part", "root")]
    [InlineData("~/Shared/_Part.cshtml", "shared")]
    [InlineData(@"~\Shared\_Part", "shared")]
    [InlineData(@"Shared\_Part", "shared")]
    [InlineData("_InRoot", "root")]
    [InlineData("_InShared", "shared")]
    public async Task Names_are_found_beside_the_caller_then_in_the_root_then_in_Shared(string name, string expected)
    {
        using var site = new Site
        {
            ["mail/page"] = "@model string\n@await Html.PartialAsync(Model)",
            ["mail/_Part"] = "beside",
            ["_Part"] = "root",
            ["_InRoot"] = "root",
            ["Shared/_Part"] = "shared",
            ["Shared/_InRoot"] = "shared",
            ["Shared/_InShared"] = "shared",
        };
        Assert.Equal(expected, await site.RenderAsync(name, @"mail\page"));
    }

    [Theory]
    [InlineData("../outside")]
    [InlineData(@"..\outside")]
    [InlineData("/../outside")]
    [InlineData("~/a/../../outside.cshtml")]
    [InlineData("../root/page")]
    public async Task A_name_that_leaves_the_root_is_refused(string name)
    {
        using var site = new Site { ["outside"] = "outside", ["root/page"] = "@model string\n@await Html.PartialAsync(Model)" };
        site.Options.Root = Path.Join(site.Root, "root");

        Assert.Equal("VE0031", (await site.FailAsync(name: name)).Code);
        (await site.FailAsync(name)).Is("VE0031", "root/page.cshtml", 2, "leaves the root");
    }
}
