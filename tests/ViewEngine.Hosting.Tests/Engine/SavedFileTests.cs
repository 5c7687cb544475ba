using System.Text;

namespace ViewEngine.Hosting.Tests.Engine;

public sealed class SavedFileTests
{
    private const string Page = "@{\n    var text = @\"a\nb\";\n}\n<p>Köln 你好 🙂\n@text @Model.Name</p>\n";
    private const string Model = "// The customer\n{\n  \"Name\": \"Zoë 🙂\", /* first name */\n  \"Tags\": [1, 2,],\n}\n";

    [Theory]
    [InlineData("utf-8", false, "\n")]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\n")]
    [InlineData("utf-16BE", false, "\n")]
    [InlineData("utf-32", true, "\n")]
    public async Task Every_form_of_Unicode_and_of_line_end_gives_the_same_result(string encodingName, bool hasMark, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        byte[] Save(string text) => [.. hasMark ? encoding.Preamble : [], .. encoding.GetBytes(text.ReplaceLineEndings(lineEnd))];
        using var site = new Site();
        site.Write("Städte & Länder/ma première page", Save(Page));
        site.Write("Städte & Länder/modèle 1.json", Save(Model));

        var model = site.Engine.ReadModel(site.PathOf("Städte & Länder/modèle 1.json"));
        Assert.Equal("<p>Köln 你好 🙂\na\nb Zoë 🙂</p>\n", await site.RenderAsync(model, "Städte & Länder/ma première page"));
    }

    [SkippableFact]
    public async Task A_path_may_hold_quotes()
    {
        Skip.If(OperatingSystem.IsWindows(), "It may not there.");
        using var site = new Site { ["the \"best\" page"] = "@(1 + 1)" };
        Assert.Equal("2", await site.RenderAsync(name: "the \"best\" page"));
    }

    [Fact]
    public async Task A_legacy_code_page_is_refused_until_it_is_named()
    {
        var legacy = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        using var site = new Site { ["unicode"] = "Köln" };
        site.Write("page", legacy.GetBytes("\nKöln @Model.Price"));
        site.Write("model.json", legacy.GetBytes("{ \"Price\": \"5 €\" }"));

        Assert.StartsWith("page.cshtml(2,2): error VE0030: The byte 0xF6 is not UTF-8", (await site.FailAsync()).ToString());
        Assert.Contains("windows-1252", Assert.Throws<TemplateException>(() => site.Engine.ReadModel(site.PathOf("model.json"))).Message);

        site.Restart();
        site.Options.FallbackEncoding = legacy;
        Assert.Equal("\nKöln 5 €", await site.RenderAsync(site.Engine.ReadModel(site.PathOf("model.json"))));
        Assert.Equal("Köln", await site.RenderAsync(name: "unicode"));
    }

    [Fact]
    public async Task A_file_that_is_cut_off_in_a_character_is_refused()
    {
        using var site = new Site();
        site.Write("page", [0xFF, 0xFE, (byte)'\n', 0, (byte)'a']);
        (await site.FailAsync()).Is("VE0030", "page.cshtml", 2, "not valid utf-16");
    }
}
