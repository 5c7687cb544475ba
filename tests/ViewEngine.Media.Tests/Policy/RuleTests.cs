using ViewEngine.Policy;
using static ViewEngine.Policy.Rule;

namespace ViewEngine.Media.Tests.Policy;

public sealed class RuleTests
{
    private const string Blocked = "about:invalid#blocked";

    private static readonly Rule Yes = All(), No = Or();
    private static readonly Rule A = Report("a"), B = Report("b"), C = Report("c");

    [Fact]
    public async Task Combinators_follow_their_table()
    {
        // The trace holds each report, and then '+' for a match, '-' for none, or nothing if the rule terminated.
        (Rule Rule, string Trace)[] cases =
        [
            (None(), "-"), (None(A, Yes), "-"), (None(A).Otherwise(B), "-"),
            (All(), "+"), (All(A, No, B), "ab+"), (All(No).Otherwise(A), "+"),
            (And(), "+"), (And(A, Yes, B), "ab+"), (And(A, No, B), "a-"), (And(A, No, B).Otherwise(C, No, A), "aca-"), (And(Yes).Otherwise(A), "+"),
            (Or(), "-"), (Or(A), "-"), (Or(A, No, A, Yes, B, All(A), C), "bc+"), (Or(No, A).Otherwise(B), "b-"), (Or(Yes).Otherwise(B), "+"),
            (Not(Yes), "-"), (Not(And(A, No)), "a+"), (Not(No.Otherwise(A)), "a+"),
            (All(A, Allow, B), "a"), (Not(And(Allow)), ""), (Or(Yes, Allow, A), ""), (Or(And(Allow), A), ""), (And(No).Otherwise(A, Allow, B), "a"), (None(Allow), "-"),
        ];
        foreach (var (index, (rule, trace)) in cases.Index())
        {
            var (_, reports) = await RenderAsync("@Model", "x", And(rule, Report("+")).Otherwise(Report("-")));

            Assert.Equal((index, trace), (index, string.Concat(reports.Select(report => report.Message[^2]))));
        }
    }

    [Fact]
    public void An_action_cannot_fail_to_match()
    {
        Assert.Throws<ArgumentException>(() => Not(Allow));
        Assert.Throws<ArgumentException>(() => A.Otherwise(B));
    }

    [Theory]
    [InlineData("https://a.example/", true)]
    [InlineData("/a", true)]
    [InlineData("http://a.example/", false)]
    [InlineData(" hT\ttP://a.example/", false)]
    [InlineData("//a.example/", false)]
    [InlineData("mailto:a@b.example", false)]
    public async Task Links_can_be_held_to_https(string url, bool passes)
    {
        var rule = And(Context(ValueContext.Link), Not(Or(Scheme("https"), RelativeUrl)), Replace("links must use https"));

        var (html, reports) = await RenderAsync("<a href=\"@Model\"><img src=\"@(\"http://i.example/\" + 1)\"><a href=\"http://o.example/@(1)?q=@(2)\">", url, rule);

        Assert.Equal($"<a href=\"{(passes ? url : Blocked)}\"><img src=\"http://i.example/1\"><a href=\"http://o.example/1?q=2\">", html);
        Assert.Equal(passes ? [] : ["A value was blocked: links must use https."], reports.Select(report => report.Message));
    }

    [Theory]
    [InlineData("https://cdn.example/a.js", true)]
    [InlineData("http://cdn.example/a.js", false)]
    [InlineData("https://cdn.example.other.example/a.js", false)]
    [InlineData("https://cdn.example@other.example/a.js", false)]
    [InlineData("/a.js", false)]
    public async Task Scripts_can_be_held_to_one_host(string url, bool passes)
    {
        var rule = And(Context(ValueContext.CodeUrl), Element("script"), And(Scheme("https"), Host("cdn.example"), Allow).Otherwise(Replace("no")));
        foreach (object value in (object[])[url, TrustedContent.CodeUrl(url), new Views.HtmlString(url)])
        {
            Assert.Equal($"<script src=\"{(passes ? url : Blocked)}\"></script>", (await RenderAsync("<script src=\"@Model\"></script>", value, rule)).Html);
        }
    }

    [Fact]
    public async Task Raw_content_can_be_held_to_one_folder()
    {
        const string raw = "<p>\n@Html.Raw(\"<b>\")";
        using var folder = new Folder
        {
            ["Legacy/page"] = raw,
            ["Legacy/Deep/page"] = raw,
            ["NotLegacy/page"] = raw,
            ["page"] = "@{ Layout = \"_layout\"; }\n@section A {a}",
            ["_layout"] = "@RenderSection(\"A\")",
        };
        folder.Options.Escaping.Rules = [And(Trust(ValueTrust.Raw), Not(Template("Legacy/*")), Throw("only in Legacy"))];

        Assert.Equal(("<p>\n<b>", "a"), (await folder.RenderAsync("Legacy/page"), await folder.RenderAsync("page")));
        Assert.Equal(new("VE0026", "A value was blocked: only in Legacy.", folder["NotLegacy/page"], 2, 2), await folder.ErrorAsync("NotLegacy/page"));
        Assert.Equal("VE0026", (await folder.ErrorAsync("Legacy/Deep/page")).Code);
    }

    [Theory]
    [InlineData("<p>@Model", ValueContext.Text, "<p>")]
    [InlineData("<p title=\"@Model\">", ValueContext.Attribute, "<p title=\"\">")]
    [InlineData("<p @Model>", ValueContext.Name, "<p >")]
    [InlineData("<p onclick=\"f(@Model)\">", ValueContext.Script, "<p onclick=\"f(&quot;&quot;)\">")]
    [InlineData("<script>'@Model'</script>", ValueContext.Script, "<script>''</script>")]
    [InlineData("<p style=\"top: @Model\">", ValueContext.Style, "<p style=\"top: blocked\">")]
    [InlineData("<img src=\"@Model\">", ValueContext.Media, $"<img src=\"{Blocked}\">")]
    [InlineData("<a href=\"?a=@Model\">", ValueContext.UrlPart, "<a href=\"?a=\">")]
    [InlineData("<img srcset=\"@Model\">", ValueContext.UrlList, $"<img srcset=\"{Blocked}\">")]
    public async Task Every_type_of_value_is_judged_in_its_context(string source, ValueContext context, string expected)
    {
        var (others, own) = (And(Not(Context(context)), Replace("other")), And(Context(context), Replace("own")));
        foreach (var (model, value) in new (string, object)[] { ("string", "a"), ("int", 1), ("object", new Views.HtmlString("a")) })
        {
            // The first rule clears the site, which must not count for the second.
            Assert.Empty((await RenderAsync(source, value, others, model)).Reports);
            var (html, reports) = await RenderAsync(source, value, own, model);

            Assert.Equal((expected, 1), (html, reports.Count));
        }
    }

    [Fact]
    public async Task A_report_names_its_place_each_time_and_goes_on()
    {
        var (html, reports) = await RenderAsync("@for (int row = 0; row < 2; row++) {<p title=\"@Model\" onclick=\"@Model\"></p>}", "a", And(Element("p"), Attribute("on*"), A));

        Assert.Equal(string.Concat(Enumerable.Repeat("<p title=\"a\" onclick=\"&quot;a&quot;\"></p>", 2)), html);
        Assert.Equal([("VE0054", 65, true), ("VE0054", 65, true)], reports.Select(report => (report.Code, report.Column, report.IsWarning)));
    }

    [Theory]
    [InlineData("<p>@Model", "<b>", "<p>&lt;b&gt;")]
    [InlineData("<a href=\"@Model\">", "data:text/plain,\"", "<a href=\"data:text/plain,&quot;\">")]
    [InlineData("<a href=\"/a/@Model/b\">", "..", "<a href=\"/a/about:invalid%23blocked/b\">")]
    [InlineData("<p style=\"top: @Model\">", "0; left: 0", "<p style=\"top: blocked\">")]
    public async Task Allow_lifts_the_defaults_and_not_the_encoding(string source, string value, string expected) => Assert.Equal(expected, (await RenderAsync(source, value, Allow)).Html);

    [Fact]
    public async Task The_defaults_run_after_rules_that_do_not_terminate() =>
        Assert.Equal($"<a href=\"{Blocked}\">", (await RenderAsync("<a href=\"@Model\">", "javascript:go()", A)).Html);

    [Fact]
    public async Task Links_in_markdown_meet_the_rules() => Assert.Equal(
        $"<p><a href=\"{Blocked}\">a</a></p>\n", (await RenderAsync("@Markdown((string)Model)", "[a](http://a.example)", And(Element("a"), Scheme("http"), Replace("no")))).Html);

    private static async Task<(string Html, List<TemplateDiagnostic> Reports)> RenderAsync(string source, object value, Rule rule, string model = "object")
    {
        List<TemplateDiagnostic> reports = [];
        var page = await Render.Engine.CompileAsync<object>($"@model {model}\n{source}");
        return (await page.With(new() { Escaping = new() { Rules = [rule], OnBlocked = reports.Add } }).RenderAsync(value), reports);
    }
}
