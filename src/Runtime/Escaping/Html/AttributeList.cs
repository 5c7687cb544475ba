using System.Net;
using System.Text.RegularExpressions;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>Judges attributes that a helper wrote, as in <c>&lt;input @Html.Attributes()&gt;</c>.</summary>
internal static partial class AttributeList
{
    /// <summary>
    /// Whether nothing could run, whichever parts came from a user. <c>title="x" href="/a" hidden</c> is inert, and
    /// <c>onclick="x"</c> and <c>title=x</c> are not.
    /// </summary>
    /// <param name="html">The attributes.</param>
    /// <param name="special">The attributes that the application added to the table.</param>
    public static bool IsInert(string html, IReadOnlyList<string> special)
    {
        int end = 0;
        foreach (Match attribute in Attribute().Matches(html))
        {
            string name = attribute.Groups["name"].Value.ToLowerInvariant();
            var value = attribute.Groups["value"];
            bool isInert = AttributeTable.IsHarmless(name)
                || (value.Success && IsInertValue(name, WebUtility.HtmlDecode(value.Value)));
            if (!isInert || special.Contains(name))
            {
                return false;
            }

            end += attribute.Length;
        }

        return html.AsSpan(end).IsWhiteSpace();
    }

    // The element is not known, so "href" and "src" must suit a script's too: only a path on the same origin does.
    private static bool IsInertValue(string name, string value) => name switch
    {
        "href" or "src" or "action" or "formaction" => IsOnSameOrigin(value),
        "style" => StyleChecks.Declarations(value) is null,
        _ => false,
    };

    private static bool IsOnSameOrigin(string url)
    {
        var seen = new TextBuffer();
        UrlRules.AppendSeen(seen, url);
        return UrlShape.Of(seen.Text) is { SchemeLength: 0, HasHost: false };
    }

    [GeneratedRegex("""\G[\t\n\f\r ]*(?<name>[A-Za-z0-9_-]+)(?:=(?:"(?<value>[^"]*)"|'(?<value>[^']*)'))?""")]
    private static partial Regex Attribute();
}
