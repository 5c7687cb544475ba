using System.Net;
using System.Text;

namespace ViewEngine.Escaping;

/// <summary>
/// How a value's <c>{</c> is kept from making <c>{{</c> in one place. An entity would not do, since the framework reads
/// the page after the browser has decoded it.
/// </summary>
/// <param name="Separator">What stands between the brace and its neighbour.</param>
/// <param name="Escaped">What the brace becomes when it has such a neighbour.</param>
internal sealed record BraceSpelling(string Separator, string Escaped)
{
    /// <summary>Stands for a value's brace in HTML that has other text too. It is a valid entity for one.</summary>
    public const string Mark = "&#00123;";

    /// <summary>For a place where the framework does not look.</summary>
    public static BraceSpelling Plain { get; } = new("", "{");

    /// <summary>For element text, which a comment splits without changing it.</summary>
    public static BraceSpelling Comment { get; } = new("<!-- -->", "{");

    /// <summary>For plain attributes, <c>textarea</c> and <c>title</c>. It is invisible, but is text.</summary>
    public static BraceSpelling Joiner { get; } = new("\u2060", "{");

    private static BraceSpelling Script { get; } = new("", @"\u007B");

    private static BraceSpelling Style { get; } = new("", @"\7B ");

    private static BraceSpelling Url { get; } = new("", "%7B");

    /// <summary>The spelling for what comes out of a site's encoders.</summary>
    public static BraceSpelling For(EncoderChain chain, InterpolatingFramework framework)
    {
        var layers = chain.State.Encoders;
        int last = layers.Count - 1;
        if (chain.IsInAngularTemplate)
        {
            // Its text will be a page of its own, so the template's encoder and the script element's do not count.
            (last, framework) = (last - 2, InterpolatingFramework.AngularJS);
        }

        var outermost = layers[last];
        var inside = last > 0 ? layers[last - 1].Container : null;
        bool looksEverywhere = framework == InterpolatingFramework.AngularJS;
        return outermost switch
        {
            _ when framework == InterpolatingFramework.None || outermost.Container != ContentLanguage.Html => Plain,
            { Place: Place.ElementText } => Comment,
            _ when outermost == HtmlEncoders.TextElement || outermost == HtmlEncoders.TextArea => Within(inside),
            _ when outermost == HtmlEncoders.CharacterData => Within(inside),
            _ when outermost == HtmlEncoders.Attribute || outermost == HtmlEncoders.UnquotedAttribute =>
                looksEverywhere ? Within(inside) : Plain,
            _ when outermost == HtmlEncoders.StyleElement => looksEverywhere ? Style : Plain,
            _ => Plain,
        };
    }

    /// <summary>Whether a page's last text ends in a brace, however it is spelt, or is not known.</summary>
    public static bool MayEndInBrace(ReadOnlySpan<char> html) => html switch
    {
        [] or [.., '{'] => true,
        [.., ';'] when html.LastIndexOf('&') is >= 0 and var start =>
            html[start..] is "&lbrace;" or "&lcub;" || WebUtility.HtmlDecode(html[start..].ToString()) is "{",
        _ => false,
    };

    /// <summary>Marks all the braces of a text as a value's.</summary>
    public static string MarkAll(string html) => html.Replace("{", Mark, StringComparison.Ordinal);

    /// <summary>Marks the braces that were defused for element text, in HTML whose comments will be shown.</summary>
    public static string MarkCommented(string html) => html
        .Replace($"{Comment.Separator}{{{Comment.Separator}", Mark, StringComparison.Ordinal)
        .Replace($"{{{Comment.Separator}", Mark, StringComparison.Ordinal)
        .Replace($"{Comment.Separator}{{", Mark, StringComparison.Ordinal);

    /// <summary>Turns each <see cref="Mark"/> into a brace that touches no other.</summary>
    /// <param name="html">Text that all stands in one place.</param>
    /// <param name="mayFollowBrace">Whether the output before it may end in a brace.</param>
    public string Resolve(ReadOnlySpan<char> html, bool mayFollowBrace)
    {
        var output = new StringBuilder();
        for (int mark = html.IndexOf(Mark); mark >= 0; mark = html.IndexOf(Mark))
        {
            output.Append(html[..mark]);
            html = html[(mark + Mark.Length)..];
            bool touchesEarlier = output.Length == 0 ? mayFollowBrace : output[^1] == '{';
            bool touchesLater = html is [] or ['{', ..] || html.StartsWith(Mark);
            output.Append(touchesEarlier ? Separator : "");
            output.Append(touchesEarlier || touchesLater ? Escaped : "{");
            output.Append(touchesLater ? Separator : "");
        }

        return output.Append(html).ToString();
    }

    private static BraceSpelling Within(ContentLanguage? language) => language switch
    {
        _ when language == ContentLanguage.JavaScript => Script,
        _ when language == ContentLanguage.Css => Style,
        _ when language == ContentLanguage.Url => Url,
        _ => Joiner,
    };
}
