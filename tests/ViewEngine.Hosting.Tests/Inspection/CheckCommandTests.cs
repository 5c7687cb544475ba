using System.Text.Json.Nodes;
using ViewEngine.Hosting.Tests.Fixtures;

namespace ViewEngine.Hosting.Tests.Inspection;

public sealed class CheckCommandTests
{
    [Fact]
    public async Task An_mvc_view_is_checked_without_its_types()
    {
        using var site = new Site
        {
            ["_ViewImports"] = "@using Shop.Models\n@addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers\n@inject IViewLocalizer Localizer",
            ["Cart/Index"] = """
                @page "{id:int}"
                @model Shop.CartModel
                <a asp-action="Remove" asp-route-id="@Model.Id">@Localizer["Remove"]</a>
                <vc:summary on-empty="@Model.Message" style="@Model.Look" action="@Model.Verb" />
                @section Scripts { <script src="~/cart.js" asp-append-version="true"></script> }
                """,
        };

        var run = await Tool.RunAsync("check", site.Root);

        Assert.Equal(new(0, "1 template, 5 output sites: 0 errors, 0 warnings, 0 sites that stock Razor leaves unsafe.", ""), run with { Output = run.Output.Trim() });
    }

    [Fact]
    public async Task An_error_fails_the_check_and_the_other_templates_are_still_checked()
    {
        using var site = new Site { ["a"] = "\n<script>'\\@Model.V'</script>", ["b"] = "<script>go(@Model.V)</script>" };

        var run = await Tool.RunAsync("check", site.Root);

        Assert.Equal(1, run.ExitCode);
        Assert.Collection(
            site.Relative(run.Error).Split('\n', StringSplitOptions.RemoveEmptyEntries),
            line => Assert.StartsWith("b.cshtml(1,13): warning VE1001: 'Model.V' will be written as JSON", line),
            line => Assert.StartsWith("a.cshtml(2,12): error VE0011: ", line));
        Assert.StartsWith("b.cshtml(1,13): note VE1100: Under stock Razor, 'Model.V' can run as code.", site.Relative(run.Output));
    }

    [Theory]
    [InlineData("<p title=\"@Model.V\">@Model.V</p>")]
    [InlineData("<script>var n = @Model.Items.Count, raw = @Html.Raw(Model.V);</script>")]
    [InlineData("<input @(Model.On ? \"checked\" : \"\")>")]
    [InlineData("<a href=\"@Url.Action(\"Index\")\"></a><a href=\"/find?q=@Uri.EscapeDataString(Model.V)\"></a>")]
    public async Task A_site_that_is_the_same_under_stock_Razor_has_no_finding(string template) => Assert.Empty(await CodesOfAsync(template));

    [Theory]
    [InlineData("<p title=@Model.V>", "VE1100")]
    [InlineData("<a href=\"@Model.V\">", "VE1100")]
    [InlineData("<a href=\"/find?@Model.Key=1\">", "VE1100")]
    [InlineData("<script>var on = @Model.On.ToString().ToLower();</script>", "VE1100")]
    [InlineData("@{ var on = Model.On.ToString(); }<script>go(@on, [@string.Join(\",\", Model.Ids)]);</script>", "VE1100 VE1100")]
    [InlineData("<script>var ids = @string.Join(\",\", Model.Ids);</script>", "VE1001 VE1100")]
    [InlineData("<p @(Model.On ? $\"title={Model.V}\" : \"\") onclick=\"@($\"go({Model.Id})\")\">", "VE1100 VE1100")]
    [InlineData("<script>go('@Model.V')</script>", "VE1008")]
    [InlineData("<script>var s = '@Model.V'; a.innerHTML = s; b.textContent = s;</script>", "VE1007 VE1100")]
    [InlineData("<iframe srcdoc=\"<p>@Model.V</p>\"></iframe>", "VE1100")]
    [InlineData("<link href=\"@Model.V\" rel=\"stylesheet\">", "VE1002 VE1100")]
    [InlineData("<a href=\"/go/@Model.ReturnUrl\">", "VE1004 VE1100")]
    [InlineData("<a href=\"mailto:?subject=@Model.V.Replace(\" \", \"%20\")\">", "VE1006 VE1100")]
    public async Task A_site_that_differs_is_found(string template, string codes) => Assert.Equal(codes.Split(' '), await CodesOfAsync(template));

    [Fact]
    public async Task Other_kinds_of_template_are_not_compared_with_stock_Razor()
    {
        using var site = new Site { ["settings.json.cshtml"] = "{ \"name\": @Model.V }" };

        Assert.StartsWith("1 template, 1 output site: 0 errors, 0 warnings, 0 sites", (await Tool.RunAsync("check", site.Root)).Output);
    }

    [Fact]
    public async Task The_applications_own_attributes_can_be_named() =>
        Assert.Equal(["VE1001", "VE1100", "VE1009"], await CodesOfAsync("<p ng-init=\"count = @Model.V\">", "--script-attribute", "ng-init"));

    [Fact]
    public async Task A_templates_strings_whose_use_is_not_seen_are_one_note()
    {
        using var site = new Site { ["page"] = "<script>go('@Model.A',\n'@Model.B', '@Model.Items.Count', '@Html.Raw(Model.C)')</script>" };

        var run = await Tool.RunAsync("check", site.Root);

        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Collection(
            site.Relative(run.Output).ReplaceLineEndings("\n").Split('\n', StringSplitOptions.RemoveEmptyEntries),
            line => Assert.Matches(@"^page\.cshtml\(1,14\): note VE1008: Each .*StockCompatible.*MarkupFunctions or TextFunctions\. Found at 2 ", line),
            line => Assert.Equal("    also page.cshtml(2,3)", line),
            line => Assert.EndsWith("2 script strings whose use is not seen, 0 sites that stock Razor leaves unsafe.", line));
    }

    [Theory]
    [InlineData("--stock-compatible")]
    [InlineData("--text-function", "other", "--text-function", "app.show(1)")]
    [InlineData("--markup-function", "app.show")]
    public async Task An_option_settles_a_string_whose_use_is_not_seen(params string[] options)
    {
        const string Template = "<script>app.show('@Model.V')</script>";

        Assert.Contains("VE1008", await CodesOfAsync(Template));
        Assert.DoesNotContain("VE1008", await CodesOfAsync(Template, options));
    }

    [Theory]
    [InlineData("check", "--markup-function")]
    [InlineData("explain", "--text-function")]
    public async Task A_malformed_function_is_an_error_of_usage(string command, string option)
    {
        using var site = new Site { ["page"] = "" };

        var run = await Tool.RunAsync(command, site.Root, option, "show(0)");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains($"In {option}, 'show(0)' does not name a script function.", run.Error);
    }

    [Fact]
    public async Task Sarif_has_a_rule_a_level_and_a_place_for_each_result()
    {
        using var site = new Site { ["Köln page"] = "<p>\n  <input @Model.V>" };

        var log = JsonNode.Parse((await Tool.RunAsync("check", site.Root, "--format", "sarif")).Output);

        var run = Assert.Single(log["runs"].AsArray());
        var result = run["results"][0];
        var place = result["locations"][0]["physicalLocation"];
        Assert.Equal("2.1.0", (string)log["version"]);
        Assert.Equal(["VE1003", "VE1100"], run["tool"]["driver"]["rules"].AsArray().Select(rule => (string)rule["id"]));
        Assert.Equal(("VE1003", "warning", 2, 11), ((string)result["ruleId"], (string)result["level"], (int)place["region"]["startLine"], (int)place["region"]["startColumn"]));
        Assert.EndsWith("/K%C3%B6ln%20page.cshtml", (string)place["artifactLocation"]["uri"]);
    }

    [Fact]
    public async Task A_folder_without_templates_does_not_pass()
    {
        using var site = new Site();

        Assert.Equal(2, (await Tool.RunAsync("check", site.Root)).ExitCode);
        Assert.Equal(1, (await Tool.RunAsync("check", site.PathOf("missing"))).ExitCode);
        Assert.Equal(2, (await Tool.RunAsync("check", site.Root, "--format", "html")).ExitCode);
    }

    [Theory]
    [InlineData("<p>\n<b title=\"a>b\" v-if=\"on\">", "a.cshtml(2,16): note VE1009: 'v-if' shows Vue.", "vue")]
    [InlineData("<script src=\"~/lib/vue.global.prod.js\"></script>", "'vue.global.prod.js' shows Vue.", "vue")]
    [InlineData("<script>new Vue({ el: '#app' })</script>", "to Vue.", "angularjs")]
    [InlineData("<p v-cloak><p data-ng-app>", "'data-ng-app' shows AngularJS.", "angularjs")]
    [InlineData("<script src=\"/angular.min.js\"></script>", "to AngularJS.", "angularjs")]
    public async Task A_framework_that_compiles_in_place_gets_one_note(string template, string text, string choice)
    {
        using var site = new Site { ["a"] = template, ["b"] = template };

        string output = site.Relative((await Tool.RunAsync("check", site.Root)).Output);

        Assert.Contains(text, Assert.Single(output.Split('\n'), line => line.Contains("VE1009")));
        Assert.Empty(await CodesOfAsync(template, "--defuse-interpolation", choice));
    }

    [Theory]
    [InlineData("<p title=\"use v-if here\">Write ng-app or {{ a }}</p>")]
    [InlineData("@* <p v-if=\"a\"> *@<!-- <p ng-app> -->")]
    [InlineData("<script src=\"/revue.js\"></script><p string-model=\"a\">")]
    public async Task Words_alone_show_no_framework(string template) => Assert.Empty(await CodesOfAsync(template));

    private static async Task<List<string>> CodesOfAsync(string template, params string[] options)
    {
        using var site = new Site { ["page"] = template };
        var run = await Tool.RunAsync(["check", site.Root, "--format", "json", .. options]);
        return [.. JsonNode.Parse(run.Output)["findings"].AsArray().Select(finding => (string)finding["code"])];
    }
}
