using ViewEngine.Policy;
using ViewEngine.Tests.Shared;

namespace ViewEngine.Tests.Policy;

/// <summary>A whole number in a path is written without being judged. That must change no result.</summary>
public class NumbersInUrlsTests
{
    [Theory]
    [InlineData("""<a href="/orders/@(7)">""", """<a href="/orders/7">""")]
    [InlineData("""<img src="/@(70L).png">""", """<img src="/70.png">""")]
    [InlineData("""<a href="/a/@(-7)">""", """<a href="/a/-7">""")]
    [InlineData("""<a href="/a/@(7.5m)">""", """<a href="/a/7.5">""")]
    [InlineData("""<embed src="https://@(7)/a">""", """<embed src="https://blocked.invalid#/a">""")]
    [InlineData("""<a href="/a/@(7)/@Model.V">""", """<a href="/a/7/about:invalid%23blocked">""")]
    public async Task A_number_is_written_as_its_text_would_be(string template, string expected)
    {
        using var engine = new TemplateEngine(new TemplateEngineOptions());

        Assert.Equal(expected, await engine.RenderStringAsync(template, new CaseModel("..")));
    }

    [Fact]
    public async Task A_rule_still_sees_each_such_url()
    {
        var escaping = new EscapingOptions { Rules = [Rule.And(Rule.Attribute("href"), Rule.Replace("no values in links"))] };
        using var engine = new TemplateEngine(new TemplateEngineOptions { Escaping = escaping });

        string html = await engine.RenderStringAsync("""@for (int id = 7; id < 9; id++) {<a href="/a/@id"></a>}""", new CaseModel(""));

        Assert.Equal("""<a href="/a/about:invalid%23blocked"></a><a href="/a/about:invalid%23blocked"></a>""", html);
    }
}
