using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.Extensions.Primitives;
using ViewEngine;
using ViewEngine.Tests.Shared;

namespace Compatibility;

internal static class Models
{
    private static readonly Dictionary<string, EscapingCase> Cases = EscapingCases.All.Values.ToDictionary(each => Key(each.Name));

    public static object[] BeyondAscii { get; } = ["Ærø", "漢 🚀"];

    /// <summary>A value of each kind that the runtime tells apart.</summary>
    public static object[] OfEveryKind { get; } =
    [
        .. CaseModel.HostileValues, "12", "a_b", "a\0b", "```",
        null, true, false, 'c', 7, -4, 12345678901L, 1234.5, double.NaN, -0.75m, DayOfWeek.Friday, Guid.Empty,
        new DateTime(2026, 3, 4, 5, 6, 7, DateTimeKind.Utc), new DateTimeOffset(2026, 3, 4, 5, 6, 7, TimeSpan.FromHours(2)),
        new DateOnly(2026, 3, 4), new TimeOnly(5, 6, 7), TimeSpan.FromMinutes(90),
        new Uri("https://store.example/a b?c=d&e"), new Uri("/a?b", UriKind.Relative), new Uri("javascript:hit()"),
        new byte[] { 0, 39 }, new[] { "it's", "<b>" }, new List<int> { 1, 2 }, new { Name = "</script>", Age = 3 },
        JsonNode.Parse("""{"a":["<",1]}"""), JsonValue.Create("it's"),
        TrustedContent.Html("<i title=\"q\">A &amp; B</i>"), TrustedContent.Script("f('<a>')"), TrustedContent.Style("top: 0"),
        TrustedContent.Url("javascript:f('a')"), TrustedContent.CodeUrl("https://other.example/a.js"),
        new ViewEngine.Views.HtmlString("<i lang='en'>A &amp; B</i>"), new ViewEngine.Views.HtmlString("12"),
        new HtmlString("<i lang='en'>A &amp; B</i>"), new HtmlContentBuilder().AppendHtml("<b>").Append("it's").AppendHtml("</b>"),
        new TagBuilder("hr"), new PathString("/a b"), new QueryString("?a=b%20c&d"), new StringValues(["a", "<b>"]),
        MarkdownContent.Markdown("*a* [b](javascript:c) <d>"),
    ];

    /// <param name="name">The case's name, such as "url-query", or that of its entry point, "UrlQuery".</param>
    public static IEnumerable<CaseModel> OfCase(string name) => Cases[Key(name)].Values.Select(value => new CaseModel(value));

    private static string Key(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();
}
