using System.Text.Json;
using Jint;
using ViewEngine.Tests.CodeUnits;

namespace ViewEngine.Tests.Policy;

/// <summary>Data as a script's value whose strings are parsed again, so that the chain starts with other encoders.</summary>
public sealed class ScriptExpressionTests
{
    private const string Expression = " ValueInJavaScript JavaScriptInScriptElement";

    public static TheoryData<string> InnerEncoders =>
    [
        "TextInHtml", "TextInHtmlAttribute", "LinkUrl TextInHtmlAttribute", "CodeUrl", "TextInUrl TextInHtmlAttribute", "DeclarationsInCss TextInHtmlAttribute",
        "TextInCss", "NameInCss", "AttributeNamesInHtmlTag", "ValueInJavaScript", "ValueInJson", "TextInSingleQuotedJavaScript TextInHtmlAttribute",
    ];

    [Theory]
    [MemberData(nameof(InnerEncoders))]
    public void Data_without_strings_is_written_as_anywhere_else(string inner)
    {
        using var site = new SiteProbe(inner + Expression);

        Assert.Equal(
            ["42", "-1.5", "1E+21", "false", "null", "[1,[true]]", """{"a":{"b_2":null}}"""],
            [site.Write(42), site.Write(-1.5m), site.Write(1e21), site.Write(false), site.Write<string>(null), site.Write(new object[] { 1, new[] { true } }), site.Write(new { a = new { b_2 = (int?)null } })]);
    }

    [Theory]
    [MemberData(nameof(InnerEncoders))]
    public void Each_string_in_a_list_or_object_gets_what_it_would_get_alone(string inner)
    {
        using var site = new SiteProbe(inner + Expression);
        foreach (string text in Shared.CaseModel.HostileValues)
        {
            string alone = site.Write(text);
            Assert.Equal($$"""{"name":{{alone}},"list":[1,{{alone}}]}""", site.Write(new { name = text, list = new object[] { 1, text } }));
        }
    }

    [Fact]
    public void A_key_is_encoded_unless_it_is_a_plain_name()
    {
        using var site = new SiteProbe("TextInHtml" + Expression);
        using var engine = new Engine();

        string written = site.Write(JsonElement.Parse("""{ "<b>\":": 1, "größe-2": 2, "two words": 3, "__proto__": 4 }"""));

        Assert.Equal("&lt;b&gt;&quot;:|größe-2|two words|__proto__", engine.Evaluate($"Object.keys({written}).join('|')").AsString());
    }

    [Fact]
    public void A_date_is_the_string_that_it_is_anywhere_else()
    {
        using var site = new SiteProbe("TextInHtml" + Expression);
        Assert.Equal("\"2026-03-01\"", site.Write(new DateOnly(2026, 3, 1)));
    }

    [Theory]
    [InlineData("_Data.json", "[@Model, 1]", """["\u0026lt;b\u0026gt;",1]""")]
    [InlineData("_Code.js", "count() // all", "count() // all\n")]
    [InlineData("_Json", "[1]", "[1]")]
    [InlineData("_Text", "hit()", "\"hit()\"")]
    [InlineData("_Code.js", "count(@Model)", "VE0051")]
    public async Task A_partial_is_code_only_if_it_is_a_script_or_JSON(string name, string source, string expected)
    {
        using var folder = await TemplateFolder.CompileAsync<string>([(name, source), ("page", $"<script>t.innerHTML = @await Html.PartialAsync(\"{name}\", Model)</script>")]);
        try
        {
            Assert.Equal($"<script>t.innerHTML = {expected}</script>", (await folder.RenderAsync("page", "<b>")).Html);
        }
        catch (TemplateException refusal)
        {
            Assert.Equal(expected, Assert.Single(refusal.Diagnostics).Code);
        }
    }
}
