using System.Text.Json;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Contexts.Html;
using ViewEngine.Tests.Properties;

namespace ViewEngine.Tests.Trackers;

/// <summary>A marker put after any text must land where AngleSharp says it does.</summary>
public class HtmlTrackerTests
{
    private const string Marker = "jqw";
    private const string Undecided = "undecided";

    private static readonly string[] RawElements = ["script", "style", "title", "textarea", "xmp", "iframe", "noembed", "noframes", "plaintext"];

    public static TheoryData<string> Openings => ["", "<script>", "<script><!--", "<textarea>", "<xmp>", "<plaintext>", "<svg>", "<svg><![CDATA[", "<!--", "<p ", "<p a="];

    [SkippableTheory]
    [MemberData(nameof(Openings))]
    public void It_agrees_on_the_inputs_of_html5lib(string opening)
    {
        string folder = Environment.GetEnvironmentVariable("VIEWENGINE_HTML5LIB");
        Skip.If(string.IsNullOrEmpty(folder), "VIEWENGINE_HTML5LIB does not name html5lib's tokenizer tests.");

        AssertAgreement(Directory.GetFiles(folder, "*.test").SelectMany(ReadInputs).Distinct().Select(input => opening + input));
    }

    [Fact]
    public void It_agrees_on_every_start_of_generated_pages() => AssertAgreement(
        SoupGrammar.Document.Take(RunSize.Templates * 2).Concat(HtmlGrammar.Document(depth: 0).Take(RunSize.Templates / 10))
            .Select(template => template.Meant)
            .SelectMany(page => Enumerable.Range(0, page.Length).Select(length => page[..length]))
            .Distinct());

    private static void AssertAgreement(IEnumerable<string> inputs)
    {
        // AngleSharp takes U+FFFF for the end of its input.
        var places = inputs.Where(input => !input.Contains('\uFFFF')).Select(input => (input, Ours: Track(input), Theirs: Parse(input))).ToList();

        var disagreements = places.Where(place => place.Ours != place.Theirs && place.Ours != Undecided && place.Theirs != Undecided).OrderBy(place => place.input.Length).ToList();
        Assert.True(disagreements.Count == 0, $"{disagreements.Count} of {places.Count}:\n{string.Join('\n', disagreements.Take(20))}");
        Assert.InRange(places.Count(place => place.Ours == Undecided || place.Theirs == Undecided), 0, places.Count / 20);
    }

    private static string Track(string input) => Name(HtmlText.Start.Read(input + Marker, new Reader(new())));

    private static string Name(Context context) => context switch
    {
        HtmlNoScript noScript => Name(noScript.Inner),
        HtmlText or HtmlCharacterData or SvgCode => "text",
        HtmlRawText raw => $"<{raw.Element}>",
        HtmlComment => "comment",
        HtmlTag { Part: TagPart.Name } => "tag name",
        HtmlTag { Tag.IsEnd: true } or HtmlAttributeValue { Tag.IsEnd: true } => "end tag",
        HtmlTag { Part: TagPart.AttributeName } => "attribute name",
        HtmlAttributeValue value => $"value until [{value.Quote}]",
        LostContext => Undecided,
        _ => context.Place.Description,
    };

    private static string Parse(string input)
    {
        // Whichever way a value is quoted, this ends it and its tag, and what it swallows tells the quote.
        List<HtmlToken> tokens = [];
        var document = new HtmlParser(new() { OnToken = (token, _) => tokens.Add(token) }).ParseDocument($"<!DOCTYPE html><body>{input}{Marker}\"'>");
        var last = tokens.Last(token => token.Type != HtmlTokenType.EndOfFile);
        return last switch
        {
            { Type: HtmlTokenType.Comment or HtmlTokenType.Doctype } => "comment",
            HtmlTagToken when last.Name.Contains(Marker, StringComparison.Ordinal) => "tag name",
            { Type: HtmlTokenType.EndTag } => "end tag",
            HtmlTagToken tag => tag.Attributes.Select(attribute => attribute.Value).FirstOrDefault(HasMarker)?.Split(Marker)[^1] switch
            {
                "" => "value until [\"]",
                "\"" => "value until [']",
                "\"'" => "value until [ ]",
                // Of two attributes with one name, the second is dropped, marker and all.
                _ => tag.Attributes.Any(attribute => HasMarker(attribute.Name)) ? "attribute name" : Undecided,
            },
            _ => document.All.Concat(document.QuerySelectorAll<AngleSharp.Html.Dom.IHtmlTemplateElement>("template").SelectMany(template => template.Content.QuerySelectorAll("*")))
                .LastOrDefault(element => element.NamespaceUri == NamespaceNames.HtmlUri && RawElements.Contains(element.LocalName) && HasMarker(element.TextContent)) is { } raw
                ? $"<{raw.LocalName}>"
                : "text",
        };
    }

    private static bool HasMarker(string text) => text.Contains(Marker, StringComparison.Ordinal);

    private static IEnumerable<string> ReadInputs(string path)
    {
        using var file = JsonDocument.Parse(File.ReadAllText(path));

        // From the raw text, since some inputs hold half a surrogate pair, which the JSON reader refuses.
        return [.. file.RootElement.GetProperty("tests").EnumerateArray().Select(test =>
            Regex.Unescape(test.GetProperty("input").GetRawText()[1..^1]) is var input && test.TryGetProperty("doubleEscaped", out _) ? Regex.Unescape(input) : input)];
    }
}
