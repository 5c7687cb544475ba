using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace ViewEngine.Applications.Tests;

/// <summary>Reads a site's pages as a browser would parse them.</summary>
internal static partial class SiteCrawler
{
    /// <summary>The status and DOM of the given pages and of all that they link to, without what differs on each request.</summary>
    public static async Task<SortedDictionary<string, string>> ReadAsync(HttpClient client, IEnumerable<string> paths)
    {
        SortedDictionary<string, string> pages = new(StringComparer.Ordinal);
        for (Queue<string> waiting = new(paths); waiting.TryDequeue(out string path);)
        {
            if (!pages.ContainsKey(path))
            {
                using var response = await client.GetAsync(path);
                var document = await ParseAsync(response);
                pages[path] = Describe(response, document);
                foreach (string link in document.QuerySelectorAll("a[href^='/']:not([href^='//'])").Select(link => link.GetAttribute("href")))
                {
                    // A sign-in link names the page that it is on, so its query would grow for ever.
                    waiting.Enqueue(link.Split('?', '#')[0]);
                }
            }
        }

        return pages;
    }

    /// <summary>The same for one page, without those that it links to.</summary>
    public static async Task<string> ReadPageAsync(HttpClient client, string path)
    {
        using var response = await client.GetAsync(path);
        return Describe(response, await ParseAsync(response));
    }

    /// <summary>Sends the form on a page with its antiforgery token, and describes the answer.</summary>
    public static async Task<string> SubmitAsync(HttpClient client, string path, Dictionary<string, string> fields)
    {
        const string Token = "__RequestVerificationToken";
        using var form = await client.GetAsync(path);
        string token = (await ParseAsync(form)).QuerySelector($"[name={Token}]").GetAttribute("value");
        using var content = new FormUrlEncodedContent(fields.Append(new(Token, token)));
        using var response = await client.PostAsync(path, content);
        return Describe(response, await ParseAsync(response));
    }

    public static async Task<IDocument> ParseAsync(HttpResponseMessage response) =>
        await new HtmlParser().ParseDocumentAsync(await response.Content.ReadAsStringAsync());

    private static string Describe(HttpResponseMessage response, IDocument document) =>
        $"{(int)response.StatusCode} {TokenOrRequestId().Replace(document.DocumentElement.OuterHtml, "")}";

    [GeneratedRegex(@"CfDJ8[\w-]+|00-[0-9a-f]{32}-[0-9a-f]{16}-0[01]")]
    private static partial Regex TokenOrRequestId();
}
