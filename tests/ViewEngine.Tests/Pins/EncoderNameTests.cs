using System.Reflection;
using ViewEngine.CompilerServices;
using ViewEngine.Escaping;
using ViewEngine.Tests.Shared;

namespace ViewEngine.Tests.Pins;

/// <summary>The names that compiled templates and applications depend on.</summary>
public class EncoderNameTests
{
    private static readonly string[] Released =
        [.. EscapingCases.ReadResource("encoder-names.txt").Split('\n').Where(line => line is not ("" or ['#', ..]))];

    [Fact]
    public void A_site_accepts_every_released_name() =>
        Assert.All(Released, name => Assert.Null(Record.Exception(() => new OutputSite("Page.cshtml", 1, 1, name))));

    [Fact]
    public async Task Each_released_name_means_the_encoder_that_is_recorded()
    {
        List<CaseRecord> records = [];
        foreach (string name in Released)
        {
            var site = new OutputSite("Page.cshtml", 1, 1, name) { After = "" };
            List<CaseRender> renders = [];
            foreach (string value in CaseModel.HostileValues.Concat(["12", "a-b", "$_", "```", "a|b"]))
            {
                renders.Add(await RenderAsync(site, value));
            }

            records.Add(CaseRecord.Of(name, renders));
        }

        new Snapshot("encoders").AssertIs(CaseRecord.Write(records));
    }

    [Theory]
    [InlineData("TextInKlingon")]
    [InlineData("textinhtml")]
    [InlineData("TextInMarkdownCode")]
    public void A_site_says_that_an_unknown_name_needs_a_newer_runtime(string name)
    {
        var error = Assert.Throws<NotSupportedException>(() => new OutputSite("Page.cshtml", 1, 1, $"TextInUrl {name}"));

        Assert.Equal($"The template was compiled for a newer ViewEngine.Runtime: it needs the encoder '{name}'.", error.Message);
    }

    [Fact]
    public void The_public_encoders_keep_their_names()
    {
        string[] expected = ["TextInCss", "TextInHtml", "TextInHtmlAttribute", "TextInJavaScript", "TextInJavaScriptTemplate", "TextInUrl"];
        var properties = typeof(Encoders).GetProperties(BindingFlags.Public | BindingFlags.Static).OrderBy(each => each.Name, StringComparer.Ordinal);
        var encoders = properties.Select(each => (ContentEncoder)each.GetValue(null)).ToList();

        Assert.Equal(expected, properties.Select(each => each.Name));
        Assert.Equal(expected, encoders.Select(each => each.Name));
        Assert.Equal(expected, encoders.Select(each => each.ToString()));
    }

    [Fact]
    public void A_state_shows_its_origin_and_its_encoders()
    {
        var inHandler = EncodingState.Value.Then(Encoders.TextInJavaScript).Then(Encoders.TextInHtmlAttribute);

        Assert.Equal("value", EncodingState.Value.ToString());
        Assert.Equal("value > TextInJavaScript > TextInHtmlAttribute", inHandler.ToString());
        Assert.Equal("author > TextInCss", EncodingState.Authored(ContentLanguage.Html).Then(Encoders.TextInCss).ToString());
    }

    private static async Task<CaseRender> RenderAsync(OutputSite site, string value)
    {
        List<string> reports = [];
        var options = new RenderOptions { Escaping = new() { OnBlocked = report => reports.Add(CaseRender.Describe(report)) } };
        var definition = new TemplateDefinition("/Page.cshtml", "Page.cshtml", () => new OneValue(site));
        try
        {
            string output = await new TemplateCatalog([definition]).Get<string>(definition).With(options).RenderAsync(value);
            return new(value, output, string.Join('\n', reports));
        }
        catch (TemplateException refusal)
        {
            return CaseRender.Refused(value, refusal.Diagnostics);
        }
    }

    /// <summary>What the compiler would generate for a template that is one expression.</summary>
    private sealed class OneValue(OutputSite site) : Template<string>
    {
        public override Task ExecuteAsync()
        {
            ContextualOutput.Value(site, Model);
            return Task.CompletedTask;
        }
    }
}
