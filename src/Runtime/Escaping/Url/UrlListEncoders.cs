using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>For a value that is a whole list of URLs, or a whole refresh. It passes if every URL in it does.</summary>
internal static class UrlListEncoders
{
    private const string Spaces = " \t\n\f\r";

    /// <summary>A candidate can start after any space or comma, so each part is checked as a URL.</summary>
    public static readonly ContentEncoder SourceSet = List(EncoderId.SourceSet, Spaces + ",", UrlUse.Media);

    public static readonly ContentEncoder SpaceSeparated = List(EncoderId.SpaceSeparatedUrls, Spaces, UrlUse.Link);

    public static readonly ContentEncoder SemicolonSeparated = List(EncoderId.SemicolonSeparatedUrls, ";", UrlUse.Link);

    public static readonly ContentEncoder Refresh =
        new CheckedEncoder(EncoderId.Refresh, ContentLanguage.Url, Place.UrlList, CheckRefresh, "blocked");

    private static CheckedEncoder List(EncoderId id, string separators, UrlUse use) =>
        new(id, ContentLanguage.Url, Place.UrlList, list => CheckEach(list, separators, use), UrlEncoder.Blocked);

    private static string? CheckEach(ReadOnlySpan<char> list, string separators, UrlUse use)
    {
        foreach (var range in list.SplitAny(separators))
        {
            if (UrlRules.CheckWhole(list[range], use) is { } reason)
            {
                return reason;
            }
        }

        return null;
    }

    // Finds the URL in "5; url='/next'", as HTML's "shared declarative refresh steps" do.
    private static string? CheckRefresh(ReadOnlySpan<char> content)
    {
        var url = content.TrimStart(Spaces + "0123456789.;,");
        if (url.StartsWith("url", StringComparison.OrdinalIgnoreCase))
        {
            url = url["url".Length..].TrimStart(Spaces + "=");
        }

        return UrlRules.CheckWhole(url.TrimStart("\"'"), UrlUse.Link);
    }
}
