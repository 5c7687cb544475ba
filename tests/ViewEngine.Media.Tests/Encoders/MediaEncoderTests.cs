using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using AngleSharp.Html.Parser;
using static ViewEngine.Escaping.ContentLanguage;

namespace ViewEngine.Media.Tests.Encoders;

public sealed class MediaEncoderTests
{
    private static readonly ContentLanguage[] Languages = [Html, HtmlAttribute, Css, JavaScript, Json, LinkedDataJson, Text, Url, Shell, MySql, PostgreSql];

    [Fact]
    public void The_matrix_has_these_cells()
    {
        // Rows are content and columns are containers, both in the order of Languages.
        string[] expected =
        [
            "0.....0....",
            "00....0....",
            "EE0...0....",
            "EE.0..0....",
            "EE.0000....",
            "EE.0000....",
            "EEEEEE0.EEE",
            "EEEEEE00...",
            "......0.0..",
            "......0..0.",
            "......0...0",
        ];

        Assert.Equal(expected, Languages.Select(content => string.Concat(Languages.Select(container =>
            !MediaEncoder.TryGet(content, container, out var encoder) ? '.' : encoder.IsNeeded ? 'E' : '0'))));
    }

    [Fact]
    public void An_unsupported_pair_is_named() =>
        Assert.StartsWith("CSS content cannot be written into JavaScript.", Assert.Throws<NotSupportedException>(() => MediaEncoder.Get(Css, JavaScript)).Message);

    [Fact]
    public void Any_split_gives_the_same_output()
    {
        foreach (var encoder in Languages.SelectMany(content => Languages.Select(container => MediaEncoder.TryGet(content, container, out var found) ? found : null)))
        {
            if (encoder is { IsNeeded: true } && encoder.Content != Url)
            {
                Assert.All(Values.All, value => Assert.Equal(encoder.Encode(value), ByCharacter(value, encoder)));
            }
        }
    }

    [Fact]
    public void Embedded_code_cannot_end_its_element()
    {
        const string text = "</script></SCRIPT <!--<script>]]></style>";
        string literal = $"'{text}'";
        var page = new HtmlParser().ParseDocument(ByCharacter(literal, MediaEncoder.Get(JavaScript, Html)) + ByCharacter(literal, MediaEncoder.Get(Css, Html)) + "<p>");

        Assert.Equal(["script", "style", "p"], page.QuerySelectorAll("head *, body *").Select(element => element.LocalName));
        Assert.Equal(text, new Jint.Engine().Evaluate(page.Scripts[0].Text).ToString());
        Assert.Equal(literal, XElement.Parse(ByCharacter(literal, MediaEncoder.Get(JavaScript, Xhtml))).Value);
    }

    [Fact]
    public void Text_in_json_in_a_page_is_json()
    {
        foreach (string value in Values.All)
        {
            var script = Assert.Single(new HtmlParser().ParseDocument(ByCharacter(value, MediaEncoder.Get(LinkedDataJson, Html), MediaEncoder.Get(Text, LinkedDataJson))).Scripts);

            Assert.Equal(("application/ld+json", value), (script.Type, JsonSerializer.Deserialize<string>(script.Text)));
        }
    }

    [Fact]
    public void Text_in_a_script_in_an_attribute_reads_back()
    {
        var script = new Jint.Engine();
        foreach (string value in Values.All)
        {
            string attribute = ByCharacter(value, MediaEncoder.Get(JavaScript, HtmlAttribute), MediaEncoder.Get(Text, JavaScript));

            Assert.Equal(value, script.Evaluate(new HtmlParser().ParseDocument($"<body onload='{attribute}'>").Body.GetAttribute("onload")).ToString());
        }
    }

    [SkippableTheory]
    [InlineData("bash")]
    [InlineData("dash")]
    public async Task Text_is_one_shell_word(string shell) => Assert.Equal(
        Values.All, (await Readers.ShellAsync(shell, $"printf '%s\\0' {string.Join(' ', Values.All.Select(MediaEncoder.Get(Text, Shell).Encode))}")).Split('\0')[..^1]);

    [SkippableTheory]
    [InlineData(TemplateKind.PostgreSql, "SELECT encode(convert_to({0}, 'UTF8'), 'hex');\n")]
    [InlineData(TemplateKind.MySql, "SELECT HEX({0});\n")]
    public async Task Text_is_one_sql_string(TemplateKind kind, string query)
    {
        var encoder = MediaEncoder.Get(Text, kind == TemplateKind.MySql ? MySql : PostgreSql);

        string printed = await Readers.SqlAsync(kind, string.Concat(Values.All.Select(value => query.Replace("{0}", encoder.Encode(value)))));

        Assert.Equal(Values.All, printed.Split('\n')[..^1].Select(hex => Encoding.UTF8.GetString(Convert.FromHexString(hex))));
    }

    [Fact]
    public void A_url_is_trimmed_and_rewritten_whole()
    {
        List<string> seen = [];
        var output = new StringWriter();
        using (var writer = MediaEncoder.Get(Url, Css).Open(output, new() { TrimUrls = true, RewriteUrl = Versioned }))
        {
            writer.Write(" /a");
            writer.Write("\".png\n");
        }

        Assert.Equal(["/a\".png"], seen);
        Assert.Equal("url(\"/a\\22 .png?v=2\")", output.ToString());

        string Versioned(string url)
        {
            seen.Add(url);
            return url + "?v=2";
        }
    }

    [Fact]
    public void Input_and_output_are_validated()
    {
        (ContentLanguage Content, ContentLanguage Container, string Value, string Named)[] cases =
        [
            (Text, Shell, "a\0", "U+0000"), (Text, PostgreSql, "\0", "U+0000"), (Text, Html, "\0", "U+0000"), (Text, Css, "a\uD83D", "U+D83D"), (Text, Xml, "\b", "U+0008"),
            (HtmlAttribute, HtmlAttribute, "\"", "U+0022"), (Json, JavaScript, "\u0001", "U+0001"), (Url, Url, "a\nb", "U+000A"), (Url, HtmlAttribute, " JavaScript:go()", "script"),
        ];

        Assert.All(cases, each => Assert.Contains(each.Named, Assert.ThrowsAny<FormatException>(() => MediaEncoder.Get(each.Content, each.Container).Encode(each.Value)).Message));
    }

    [Fact]
    public void Content_that_failed_gets_no_suffix()
    {
        var output = new StringWriter();
        using (var writer = MediaEncoder.Get(Text, Shell).Open(output))
        {
            writer.Write("a");
            Assert.ThrowsAny<FormatException>(() => writer.Write('\0'));
        }

        Assert.Equal("'a", output.ToString());
    }

    /// <param name="value">The innermost content.</param>
    /// <param name="encoders">The encoders from the outside in.</param>
    private static string ByCharacter(string value, params MediaEncoder[] encoders)
    {
        var output = new StringWriter();
        Stack<TextWriter> writers = new([output]);
        Array.ForEach(encoders, encoder => writers.Push(encoder.Open(writers.Peek())));
        Array.ForEach(value.ToCharArray(), writers.Peek().Write);
        Array.ForEach(writers.ToArray(), writer => writer.Dispose());
        return output.ToString();
    }
}
