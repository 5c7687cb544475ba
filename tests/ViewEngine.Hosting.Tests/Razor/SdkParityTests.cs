using ViewEngine.Hosting.Tests.Fixtures;

namespace ViewEngine.Hosting.Tests.Razor;

/// <summary>What Razor 6 reads otherwise than the Razor compiler in the SDK.</summary>
public sealed class SdkParityTests
{
    [Theory]
    [InlineData("@{\n#if DEBUG\n<a></a>\n#else\n<b></b>\n#endif\n}", "<b></b>\n")]
    [InlineData("@{\r\n#if false\r\n}it's @gone */ {\r\n#logo {\r\n@{\r\n#elif true\r\n}a\r\n#if text @{\r\n#endif\r\n}", "a\r\n#if text ")]
    [InlineData("@{\n#region Don't {\n<b></b>\n#endregion\n}", "<b></b>\n")]
    [InlineData("@if (false) {<a></a>}\n#if true\nelse\n#endif\n{<b></b>}", "<b></b>")]
    [InlineData("@if (true) {<a></a>}\n#if true\ntext", "<a></a>#if true\ntext")]
    [InlineData("@switch (\"word\") { case { Length: > 3 } and [_, ..]:<b></b>break; }", "<b></b>")]
    [InlineData("@{ var a = 1; var b = true ? @a : @a; List<int> c = [b]; @b @c[0] }", "11")]
    [InlineData("@{ var a = string.Concat(new { @@class = 1 }); }@a", "{ class = 1 }")]
    [InlineData("@{ const int one = 1; var a = 1 switch { @one => 2, _ => 9 } < 4; }@a", "True")]
    [InlineData("@(@\"\"\"\".Length)", "1")]
    [InlineData("@if (true) {\n@:a @{ }\n<b>c d</b>}", "a \n<b>c d</b>")]
    [InlineData("<input @@input=\"a\" disabled=\"@false\" x:@@b>", "<input @input=\"a\" x:@b>")]
    [InlineData("<input @* a *@ disabled=\"@false\"\n@* b\n*@\nid=\"c\">", "<input\nid=\"c\">")]
    [InlineData("<input @(\"required\") disabled=\"@false\" data-@(\"a\")>", "<input required data-a>")]
    [InlineData("<input @if (true) {<text>required</text>} checked=\"@true\">", "<input required checked=\"checked\">")]
    [InlineData("<p class=\"a\"\" hidden=\"@false\" / id=\"b\">", "<p class=\"a\"\" / id=\"b\">")]
    [InlineData("<p title=\"@@@(\"ann\")\">", "<p title=\"@ann\">")]
    [InlineData("<p title=\"<a @@b @(1) c>\">\f\v\f<a @@b>", "<p title=\"<a @b 1 c>\">\f\v\f<a @b>")]
    public async Task A_template_is_read_as_the_SDK_reads_it(string source, string expected) =>
        Assert.Equal(expected, await Strings.RenderAsync(source));

    [Fact]
    public async Task Hundreds_of_misreadings_are_all_mended()
    {
        string part = "@{\n#region it's\nn = @n + 1;<input @@a @* b *@ hidden=\"@false\">\n#endregion\n}\n#if text\n";
        string page = await Strings.RenderAsync("@{ int n = 0; }" + part.Repeat(200) + "@n");
        Assert.Equal("<input @a>\n#if text\n".Repeat(200) + "200", page);
    }

    [Theory]
    [InlineData("<a @* one\ntwo *@ @(\"b\") title=\"@missing\">", "(2,23): error VE0002")]
    [InlineData("@{\n#if false\nit's\n#endif\n}<a @@b>@ </a>", "(5,10): error VE0001")]
    public async Task An_error_after_a_misreading_has_its_line_and_column(string source, string expected) =>
        Assert.Contains(expected, (await Strings.FailAsync(source)).ToString());

    [Fact]
    public async Task Check_reads_an_attribute_as_CSharp_where_only_that_builds()
    {
        using var site = new Site
        {
            ["builds"] = """
                <partial name="_Row" model="@(1, "a")" />
                <partial name="_Row" model="@new Row { Id = @Model.Id }" />
                <price-tag amount="@(decimal)Model.Price" range="@(from: 1, to: 2)"></price-tag>
                """,
            ["text"] = "<p>@(1, \"a\")</p>",
            ["value"] = "<partial name=\"_Row\" model=\"@(1 +)\" />",
        };

        var run = await Tool.RunAsync("check", site.Root);

        var files = site.Relative(run.Error).Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split('(')[0]);
        Assert.Equal(["text.cshtml", "value.cshtml"], files.Distinct().Order());
    }
}
