using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using Microsoft.AspNetCore.Http;
using Microsoft.Playwright;
using ViewEngine.AspNetCore;

namespace ViewEngine.Media.Tests.Charsets;

public sealed class CharsetTests
{
    private const string Value = "é ā € ¥ ～ 表 🙂 \u2028 \u00A0 \\é <'\">";

    private const string Page = """
        @{ string value = Model.Value; }
        <!DOCTYPE html><meta charset="utf-8"><title>€ @value</title>
        <style>/* 🙂 */ p::after { content: "🙂a \é @value" }</style>
        <!-- 🙂 <script> @value -->
        <p title='€ @value' lang=é onclick="seen.push('🙂', @value)">🙂 @value @Html.Raw("<b title='🙂'>🙂</b><script>var raw = '🙂'</script>")</p>
        <textarea>🙂 <b> @value</textarea>
        <svg><style/><text><![CDATA[🙂 @value]]></text></svg>
        <iframe srcdoc="<script>parent.nested = ['🙂', @value]</script>"></iframe>
        <script type="application/json" id="json">["🙂", @value]</script>
        <script type="text/html" id="row"><i>🙂 @value</i></script>
        <script>var café = 1, seen = ['🙂\é\\é', @value, `€ @value`, /^é@(value)$/.test('é' + @value), café] // 🙂</script>
        """;

    private const string Inspect = """
        () => {
          const p = document.querySelector('p'), row = document.createElement('div');
          p.click();
          row.innerHTML = document.getElementById('row').text;
          return JSON.stringify([document.title, p.title, p.lang, p.innerText, p.firstElementChild.title, getComputedStyle(p, '::after').content, raw, nested, seen, row.textContent,
            document.querySelector('textarea').value, document.querySelector('svg').textContent, JSON.parse(document.getElementById('json').text)]);
        }
        """;

    [SkippableFact]
    [Trait("Category", "Slow")]
    public async Task A_browser_reads_the_same_page_in_every_charset()
    {
        string chromium = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator).Select(folder => Path.Join(folder, "chromium")).FirstOrDefault(File.Exists);
        Skip.If(chromium is null, "Chromium is not on PATH.");
        using var folder = new Folder { ["page"] = Page };
        string model = Path.Join(folder.Root, "model.json");
        await File.WriteAllTextAsync(model, JsonSerializer.Serialize(new { Value }));
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium, Args = ["--host-resolver-rules=MAP * ~NOTFOUND"] });
        var tab = await browser.NewPageAsync();
        List<(string Charset, string Seen)> sights = [];
        foreach (string charset in (string[])["utf-8", "us-ascii", "iso-8859-1", "windows-1252", "shift_jis", "utf-16"])
        {
            string output = Path.Join(folder.Root, charset + ".html");
            var run = await Tool.RunAsync("render", folder["page"], "--model", model, "--charset", charset, "--out", output);
            Assert.Equal((0, ""), (run.ExitCode, run.Error));
            await tab.GotoAsync(new Uri(output).AbsoluteUri);
            sights.Add((await tab.EvaluateAsync<string>("document.characterSet"), await tab.EvaluateAsync<string>(Inspect)));
        }

        Assert.Equal(["UTF-8", "windows-1252", "windows-1252", "windows-1252", "Shift_JIS", "UTF-16LE"], sights.Select(sight => sight.Charset));
        Assert.Equal($"€ {Value}", JsonDocument.Parse(sights[0].Seen).RootElement[1].GetString());
        Assert.All(sights, sight => Assert.Equal(sights[0].Seen, sight.Seen));
    }

    [Theory]
    [InlineData(TemplateKind.Html, "<p title=\"@Model\">é@(Model)<script>@Model</script><style>a{b:\"@Model\"}</style>", "<p title=\"&#x1F642;\">é&#x1F642;<script>\"\\uD83D\\uDE42\"</script><style>a{b:\"\\1F642 \"}</style>")]
    [InlineData(TemplateKind.Html, "<meta http-equiv=\"Content-Type\" content=\"text/html;charset=UTF-8\">", "<meta http-equiv=\"Content-Type\" content=\"text/html;charset=iso-8859-1\">")]
    [InlineData(TemplateKind.Json, "[\"é€\", @Model]", "[\"é\\u20AC\", \"\\uD83D\\uDE42\"]")]
    [InlineData(TemplateKind.Css, "@@charset \"utf-8\"; a{b:\"@Model\"}", "@charset \"iso-8859-1\"; a{b:\"\\1F642 \"}")]
    [InlineData(TemplateKind.Markdown, "`é` @Model", "`é` &#x1F642;")]
    public async Task The_form_follows_the_place(TemplateKind kind, string source, string expected) =>
        Assert.Equal(expected, Encoding.Latin1.GetString(await RenderAsync(kind, source, "🙂", Encoding.Latin1)));

    [Theory]
    [InlineData("")]
    [InlineData("<?xml version='1.0' encoding='utf-8' standalone='yes'?>")]
    public async Task Xml_reads_back(string declaration)
    {
        const string value = Value + "\u0080";
        var root = XDocument.Load(new MemoryStream(await RenderAsync(TemplateKind.Xml, declaration + "<é a=\"@Model\">@Model<![CDATA[@Model]]></é>", value, Encoding.Latin1))).Root;

        Assert.Equal(("é", value, value + value), (root.Name.LocalName, root.Attribute("a").Value, root.Value));
    }

    [Theory]
    [InlineData(TemplateKind.Html, "<p>\n<b-é>", "us-ascii", "U+00E9 'é'", 4)]
    [InlineData(TemplateKind.Text, "a\nb @Model", "iso-8859-1", "U+8868 '表'", 4)]
    [InlineData(TemplateKind.Markdown, "a\n`@Model`", "us-ascii", "U+8868", 3)]
    [InlineData(TemplateKind.Shell, "a\nb \"@Model\"", "shift_jis", "U+8868", 5)]
    public async Task Without_a_form_the_character_and_its_place_are_named(TemplateKind kind, string source, string charset, string character, int column)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(charset) ?? Encoding.GetEncoding(charset);

        var error = Assert.Single((await Assert.ThrowsAsync<TemplateException>(() => RenderAsync(kind, source, "表", encoding))).Diagnostics);

        Assert.Equal(("VE0053", 3, column), (error.Code, error.Line, error.Column));
        Assert.Contains(character, error.Message);
    }

    [Fact]
    public async Task A_writer_names_the_charset()
    {
        using var bytes = new MemoryStream();
        await using var writer = new StreamWriter(bytes, Encoding.ASCII);

        await (await Render.Engine.CompileAsync<string>("é @Model")).RenderAsync(writer, "🙂");

        Assert.Equal("&#xE9; &#x1F642;"u8.ToArray(), bytes.ToArray());
    }

    [Fact]
    public async Task A_response_names_the_charset()
    {
        var context = new DefaultHttpContext { Response = { Body = new MemoryStream() } };

        await new TemplateResult<string>(await Render.Engine.CompileAsync<string>("é @Model"), "🙂") { ContentType = "text/html; charset=iso-8859-1" }.ExecuteAsync(context);

        Assert.Equal("é &#x1F642;", Encoding.Latin1.GetString(((MemoryStream)context.Response.Body).ToArray()));
    }

    [Fact]
    public async Task Plain_text_is_not_served_as_html() =>
        Assert.Equal("text/plain; charset=utf-8", new TemplateResult<string>(await Render.Engine.CompileAsync<string>("@Model", TemplateKind.Text), "<b>").ContentType);

    [Theory]
    [InlineData("no-such-charset")]
    [InlineData("iso-2022-jp")]
    [InlineData("ibm037")]
    public async Task The_tool_refuses_a_charset_that_is_unknown_or_unsafe(string charset)
    {
        using var folder = new Folder { ["page"] = "a" };

        var run = await Tool.RunAsync("render", folder["page"], "--charset", charset);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(charset, run.Error, StringComparison.OrdinalIgnoreCase);
    }

    private static async Task<byte[]> RenderAsync(TemplateKind kind, string source, string value, Encoding charset)
    {
        using var output = new MemoryStream();
        await (await Render.Engine.CompileAsync<string>("@model string\n" + source, kind)).With(new() { Charset = charset }).RenderAsync(output, value);
        return output.ToArray();
    }
}
