using System.Xml.Linq;

namespace ViewEngine.Media.Tests.Kinds;

public sealed class XmlTests
{
    [Theory]
    [InlineData(TemplateKind.Xml)]
    [InlineData(TemplateKind.Svg)]
    public async Task A_value_reads_back_in_every_place(TemplateKind kind)
    {
        const string source = """
            <?xml version="1.0"?><!DOCTYPE r [<!-- it's --><!ENTITY e "a>b">]>
            <r a="@Model" b='[@Model@Model]'><t>@Model</t><t>]]@Model></t><t><![CDATA[@Model@Model]]></t><t><![CDATA[]]@(Model)>]]></t><!-- -@Model--><t>a&@Model</t></r>
            """;
        string notInXml = string.Concat(Enumerable.Range(0, ' ').Select(code => (char)code).Except("\t\n\r")) + "\uFFFE\uFFFF";
        foreach (var (value, output) in await Render.EachAsync(kind, source, Values.All.Concat(Values.EveryCharacter(except: notInXml))))
        {
            var root = XDocument.Parse(output, LoadOptions.PreserveWhitespace).Root;

            Assert.Equal([value, $"[{value}{value}]"], root.Attributes().Select(attribute => attribute.Value));
            Assert.Equal([value, $"]]{value}>", value + value, $"]]{value}>", $"a&{value}"], root.Elements().Select(element => element.Value));
            Assert.Single(root.Nodes().OfType<XComment>());
        }
    }

    [Theory]
    [InlineData(TemplateKind.Svg)]
    [InlineData(TemplateKind.Xhtml)]
    public async Task Scripts_get_the_value(TemplateKind kind)
    {
        const string source = """
            <svg xmlns:s="urn:s" onload="[@Model, &quot;@Model&quot;]"><script/><s:script>[@Model, 1 &lt; 2 ? '@Model' : 0]</s:script><script><![CDATA[[@Model, 1 < 2 ? `@Model` : 0] ]]></script></svg>
            """;
        var script = new Jint.Engine();
        foreach (var (value, output) in await Render.EachAsync(kind, source))
        {
            var root = XDocument.Parse(output).Root;
            foreach (string code in root.Elements().Skip(1).Select(element => element.Value).Append(root.Attribute("onload").Value))
            {
                Assert.Equal([value, value], (object[])script.Evaluate(code).ToObject());
            }
        }
    }

    [Theory]
    [InlineData("<script>e.innerHTML = '&lt;a title=@Model>x&lt;/a>'</script>")]
    [InlineData("<script>e.innerHTML = '&lt;a title=@Model&gt;x&lt;/a&gt;'</script>")]
    [InlineData("<script><![CDATA[e.innerHTML = '<a title=@Model>x</a>']]></script>")]
    [InlineData("<p onclick=\"e.innerHTML = '&lt;a title=@Model>x&lt;/a>'\"/>")]
    public async Task A_quote_that_the_engine_opens_in_a_script_is_closed(string source)
    {
        var element = XElement.Parse(await Render.OneAsync(TemplateKind.Xhtml, source, "a b"));

        string code = element.Attribute("onclick")?.Value ?? element.Value;
        Assert.Equal("<a title=\"a b\">x</a>", new Jint.Engine().Evaluate($"var e = {{}}; {code}").ToString());
    }

    [Theory]
    [InlineData("<script type=\"text/csv\">@Model</script>", "f(a&b)", "<script type=\"text/csv\">f(a&amp;b)</script>")]
    [InlineData("<script type=\"text/plain\" class=\"ads\">f(@Model)</script>", "g()", "<script type=\"text/plain\" class=\"ads\">f(\"g()\")</script>")]
    [InlineData("@Html.Raw(\"<a href='\")@Model@Html.Raw(\"'/>\")", "javascript:go()", "<a href='about:invalid#blocked'/>")]
    [InlineData("<a @($\"href='{Model}'\")/>", "javascript:go()", "<a href='about:invalid#blocked'/>")]
    [InlineData("<a href=\"@Model\"/>", "javascript:go()", "<a href=\"about:invalid#blocked\"/>")]
    [InlineData("<a l:href=\"@Model\"/>", "javascript:go()", "<a l:href=\"about:invalid#blocked\"/>")]
    [InlineData("<set to=\"@Model\" attributeName=\"href\"/>", "javascript:go()", "<set to=\"about:invalid#blocked\" attributeName=\"href\"/>")]
    [InlineData("<a href=\"/?a=1&amp;b=@Model\"/>", "x&y", "<a href=\"/?a=1&amp;b=x%26y\"/>")]
    [InlineData("<style>a { fill: @Model }</style>", "red } b { fill: blue", "<style>a { fill: blocked }</style>")]
    [InlineData("<circle r=\"@Model\"/>", 1.5, "<circle r=\"1.5\"/>")]
    [InlineData("@if (true) {<text x=\"1\">@Model</text>}", "a<b", "<text x=\"1\">a&lt;b</text>")]
    public async Task Svg_keeps_the_rules_of_html(string source, object value, string expected) => Assert.Equal(expected, await Render.OneAsync(TemplateKind.Svg, source, value));

    [Fact]
    public async Task Scalars_take_the_forms_of_xml_schema() => Assert.Equal(
        "<a on=\"true\" off=\"false\">1.5 2026-03-04T05:06:07Z</a>",
        await Render.OneAsync(TemplateKind.Xml, "<a on=\"@true\" off=\"@false\" no=\"@Model\">@(1.5m) @(new DateTime(2026, 3, 4, 5, 6, 7, DateTimeKind.Utc))</a>"));

    [Fact]
    public async Task Elements_that_are_void_in_html_have_content() => Assert.Equal(
        "<link>x</link><source url=\"x\"><b>x</b></source>",
        await Render.OneAsync(TemplateKind.Xml, "@if (true) {<link>@Model</link><source url=\"@Model\"><b>x</b></source>}", "x"));

    [Theory]
    [InlineData("<a>\n  @Model</a>", "a\u0001", "U+0001", 4)]
    [InlineData("<a\n b=\"@Model\"/>", "\0", "U+0000", 6)]
    [InlineData("<a>\n<![CDATA[@Model]]></a>", "\uFFFF", "U+FFFF", 11)]
    [InlineData("<a>\n<@Model/></a>", "b c", "U+0020", 3)]
    public async Task A_character_that_xml_forbids_is_named(string source, string value, string character, int column)
    {
        var error = await Render.ErrorAsync(TemplateKind.Xml, source, value);

        Assert.Equal(("VE0050", 2, column), (error.Code, error.Line, error.Column));
        Assert.Contains(character, error.Message);
    }

    [Theory]
    [InlineData(TemplateKind.Xml, "<a @Model/>", "VE0014")]
    [InlineData(TemplateKind.Xml, "<!DOCTYPE a SYSTEM \"@Model\">", "VE0014")]
    [InlineData(TemplateKind.Xml, "<a b=\"@Model", "VE0010")]
    [InlineData(TemplateKind.Svg, "<@Model/>", "VE0014")]
    [InlineData(TemplateKind.Svg, "<script>&own; @Model</script>", "VE0013")]
    public async Task An_undecidable_place_is_refused(TemplateKind kind, string source, string code) => Assert.Equal(code, (await Render.ErrorAsync(kind, source)).Code);
}
