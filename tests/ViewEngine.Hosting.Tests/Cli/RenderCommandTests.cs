namespace ViewEngine.Hosting.Tests.Cli;

public sealed class RenderCommandTests : IDisposable
{
    private readonly Site _site = new() { ["page"] = "<p>@Model.Name @Model.Price</p>", ["model.json"] = """{ "Name": "Köln & Co", "Price": 1.5 }""" };

    public void Dispose() => _site.Dispose();

    [Fact]
    public async Task A_file_goes_to_standard_output_in_the_invariant_culture_unless_one_is_given()
    {
        System.Globalization.CultureInfo.CurrentCulture = new("fr-FR");
        Assert.Equal(new(0, "<p>Köln &amp; Co 1.5</p>", ""), await RenderAsync("@page.cshtml --model @model.json"));
        Assert.Equal(new(0, "<p>Köln &amp; Co 1,5</p>", ""), await RenderAsync("@page.cshtml --model - --culture de-DE", _site["model.json"]));
    }

    [Fact]
    public async Task A_file_goes_to_a_new_file_or_into_a_folder()
    {
        Assert.Equal(new(0, "", ""), await RenderAsync("@page.cshtml --model @model.json --out @new/folder/result.txt"));
        Assert.Equal(new(0, "", ""), await RenderAsync("@page.cshtml --model @model.json --out @new"));
        Assert.Equal(["new/folder/result.txt", "new/page.html"], Files("new"));
        Assert.Equal("<p>Köln &amp; Co 1.5</p>"u8, File.ReadAllBytes(_site.PathOf("new/page.html")));
    }

    [Fact]
    public async Task A_folder_renders_every_page_and_one_that_fails_stops_no_other()
    {
        _site["mail/report.v2.cshtml"] = "@await Html.PartialAsync(\"_Part\")";
        _site["mail/feed.xml.cshtml"] = "<feed/>";
        _site["Shared/_Part"] = "part";
        _site["_Unused"] = "@missing";
        _site["broken"] = "@missing";
        _site["throws"] = "written\n@Model.name";

        var run = await RenderAsync("@ --model @model.json --out @out");

        Assert.Equal(["out/mail/feed.xml", "out/mail/report.v2.html", "out/page.html"], Files("out"));
        Assert.Equal("part", _site["out/mail/report.v2.html"]);
        Assert.Equal(1, run.ExitCode);
        Assert.Matches(@"^broken.cshtml\(1,2\): error VE0002: [^\n]*\nthrows.cshtml\(2,\d+\): error VE0023: [^\n]* Did you mean 'Name'\?\n$", run.Error);
    }

    [Fact]
    public async Task The_root_can_be_above_the_file_or_folder()
    {
        _site["mail/welcome"] = "@await Html.PartialAsync(\"_Part\")";
        _site["Shared/_Part"] = "part";

        Assert.Contains("Searched: mail/_Part.cshtml, mail/Shared/_Part.cshtml.", (await RenderAsync("@mail/welcome.cshtml")).Error);
        Assert.Equal(new(0, "part", ""), await RenderAsync("@mail/welcome.cshtml --root @"));
        Assert.Equal(new(0, "", ""), await RenderAsync("@mail --root @ --out @out"));
        Assert.Equal(["out/welcome.html"], Files("out"));
    }

    [Fact]
    public async Task A_render_that_fails_after_much_output_leaves_the_old_file_and_no_other()
    {
        _site["long"] = "@for (int i = 0; i < 99_000; i++) {<p>@(1 / (90_000 - i))</p>}";
        _site["out/old.html"] = "old";

        Assert.Equal(1, (await RenderAsync("@long.cshtml --out @out/old.html")).ExitCode);
        Assert.Equal(1, (await RenderAsync("@long.cshtml --out @out/new.html")).ExitCode);
        Assert.Equal(["out/old.html"], Files("out"));
        Assert.Equal("old", _site["out/old.html"]);
    }

    [Theory]
    [InlineData("@nowhere.cshtml", "VE0020")]
    [InlineData("@nowhere/page.cshtml", "VE0020")]
    [InlineData("@page.cshtml --model @nowhere.json", "nowhere.json(1,1): error VE0033: The file cannot be read: it does not exist.")]
    [InlineData("@page.cshtml --model -", "(standard input)(1,2): error VE0032")]
    [InlineData("@page.cshtml --model @model.json --out @model.json", "VE0034")]
    [InlineData("@page.cshtml --model @model.json --out @page.cshtml", "VE0034")]
    [InlineData("@page.cshtml --model @model.json --out @model.json/below", "VE0034")]
    [InlineData("@page.cshtml --model @model.json --limit OutputSize=5", "VE0027")]
    public async Task Bad_input_gives_one_line_and_exit_code_1(string arguments, string message)
    {
        var run = await RenderAsync(arguments, input: "{]");
        Assert.Equal((1, ""), (run.ExitCode, run.Output));
        Assert.Contains(message, Assert.Single(run.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
    }

    [Theory]
    [InlineData("", "argument missing")]
    [InlineData("@page.cshtml --colour", "--colour")]
    [InlineData("@", "needs --out")]
    [InlineData("@ --out @model.json", "is a file")]
    [InlineData("@model.json", "does not end in .cshtml")]
    [InlineData("@page.cshtml --culture elvish", "not a culture")]
    [InlineData("@page.cshtml --encoding elvish", "not an encoding")]
    [InlineData("@page.cshtml --limit Speed=1", "no limit 'Speed'")]
    [InlineData("@page.cshtml --limit Nesting=0", "positive number")]
    [InlineData("@page.cshtml --markup-function show(0)", "In --markup-function, 'show(0)' does not name")]
    [InlineData("@page.cshtml --text-function a --text-function b,c", "In --text-function, 'b,c' does not name")]
    [InlineData("@page.cshtml --root @nowhere", "not a folder")]
    public async Task Wrong_usage_gives_exit_code_2(string arguments, string message)
    {
        var run = await RenderAsync(arguments);
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public async Task Two_templates_cannot_write_one_file()
    {
        _site["page.html.cshtml"] = "second";
        Assert.Contains("would overwrite out/page.html", (await RenderAsync("@ --model @model.json --out @out")).Error);
    }

    [Theory]
    [InlineData("", @"show('\u003C', ""1"")")]
    [InlineData(" --stock-compatible", @"show('\u0026lt;', 1)")]
    [InlineData(" --markup-function show(1)", @"show('\u0026lt;', ""1"")")]
    [InlineData(" --stock-compatible --text-function other --text-function show", @"show('\u003C', 1)")]
    public async Task Scripts_follow_the_flags_without_a_warning(string flags, string script)
    {
        _site["script"] = "<script>show('@Model[0]', @Model[1])</script>";
        var run = await RenderAsync("@script.cshtml --model -" + flags, """["<", "1"]""");
        Assert.Equal(new(0, $"<script>{script}</script>", ""), run);
    }

    [Theory]
    [InlineData("", "<p a=\"b{{\">b{{</p>")]
    [InlineData(" --defuse-interpolation vue", "<p a=\"b{{\">b{<!-- -->{<!-- --></p>")]
    [InlineData(" --defuse-interpolation AngularJS", "<p a=\"b{\u2060{\u2060\">b{<!-- -->{<!-- --></p>")]
    public async Task Braces_follow_the_flag(string flag, string html)
    {
        _site["braces"] = "<p a=\"@Model[0]\">@Model[0]</p>";
        Assert.Equal(new(0, html, ""), await RenderAsync("@braces.cshtml --model -" + flag, """["b{{"]"""));
    }

    [Fact]
    public async Task A_blocked_value_is_one_warning_and_the_render_succeeds()
    {
        _site["links"] = "@for (int i = 0; i < 3; i++) {<script src=\"@Model\"></script>}";
        var run = await RenderAsync("@links.cshtml --model -", "\"https://cdn.example/a.js\"");

        Assert.Equal(0, run.ExitCode);
        Assert.Matches(@"^links.cshtml\(1,\d+\): warning VE0026: [^\n]*\n$", run.Error);
        Assert.Equal("", (await RenderAsync("@links.cshtml --model - --allow-host cdn.example", "\"https://cdn.example/a.js\"")).Error);
    }

    [Fact]
    public async Task A_legacy_code_page_can_be_named()
    {
        _site.Write("legacy", [0x80]);
        Assert.Equal(new(0, "€", ""), await RenderAsync("@legacy.cshtml --encoding windows-1252"));
    }

    [Fact]
    public async Task A_terminal_sees_progress_that_is_gone_at_the_end()
    {
        var run = await Tool.RunAsync(Arguments("@ --model @model.json --out @out"), isInteractive: true);
        Assert.Matches(@"\rCompiling 1 of 1 *\rRendering 1 of 1\r +\r$", run.Error);
    }

    [Fact]
    public async Task The_cache_is_used_unless_it_is_switched_off()
    {
        string cache = Path.Join(_site.Root, "cache");
        await Tool.RunAsync(Arguments("@page.cshtml --model @model.json --no-cache"), cache: cache);
        Assert.False(Directory.Exists(cache));
        await Tool.RunAsync(Arguments("@page.cshtml --model @model.json"), cache: cache);
        Assert.NotEmpty(Directory.GetFiles(cache));
    }

    [Fact]
    public async Task Help_and_version_go_to_standard_output()
    {
        Assert.Contains("--model <FILE|->", (await Tool.RunAsync("render", "--help")).Output);
        Assert.Matches(@"^\d+\.\d+\.\d+", (await Tool.RunAsync("--version")).Output);
    }

    /// <summary>Splits a command line in which '@' stands for the site's folder.</summary>
    private string[] Arguments(string line) =>
        ["render", .. line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word is ['@', .. var path] ? Path.Join(_site.Root, path) : word)];

    private async Task<Tool> RenderAsync(string line, string input = "")
    {
        var run = await Tool.RunAsync(Arguments(line), input);
        return run with { Error = _site.Relative(run.Error) };
    }

    private IEnumerable<string> Files(string folder) =>
        Directory.GetFiles(Path.Join(_site.Root, folder), "*", SearchOption.AllDirectories).Select(_site.Relative).Order(StringComparer.Ordinal);
}
