using System.Text.RegularExpressions;

namespace ViewEngine.Escaping;

/// <summary>Defuses the values in finished HTML, such as a helper's, whose braces are marked.</summary>
internal static partial class MarkedHtml
{
    private const string RestOfTag = """(?:"[^"]*"|'[^']*'|[^"'>])*>""";

    /// <summary>Turns each <see cref="BraceSpelling.Mark"/> into a brace as its place in the HTML needs it.</summary>
    public static string Resolve(string html, InterpolatingFramework framework)
    {
        if (!html.Contains(BraceSpelling.Mark, StringComparison.Ordinal))
        {
            return html;
        }

        var inTags = framework == InterpolatingFramework.AngularJS ? BraceSpelling.Joiner : BraceSpelling.Plain;
        return Parts().Replace(html, part => part.ValueSpan switch
        {
            _ when part.Groups["text"].Success => BraceSpelling.Comment.Resolve(part.ValueSpan, mayFollowBrace: true),
            _ when part.Groups["start"] is { Success: true } start =>
                inTags.Resolve(start.ValueSpan, mayFollowBrace: false)
                + BraceSpelling.Joiner.Resolve(part.ValueSpan[start.Length..], mayFollowBrace: false),
            _ => inTags.Resolve(part.ValueSpan, mayFollowBrace: false),
        });
    }

    // An element whose text has no comments; a comment; a tag; or text.
    [GeneratedRegex(
        $"(?<start><(?:textarea|title|script|style)\\b{RestOfTag}).*?</(?:textarea|title|script|style)"
        + $"|<!--.*?-->|</?[a-z]{RestOfTag}|(?<text>[^<]+)",
        RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.CultureInvariant)]
    private static partial Regex Parts();
}
