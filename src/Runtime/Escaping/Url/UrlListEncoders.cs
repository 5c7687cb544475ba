namespace ViewEngine.Escaping;

/// <summary>For a value that is a whole list of URLs, or a whole refresh. It passes if every URL in it does.</summary>
internal static class UrlListEncoders
{
    public static readonly ContentEncoder SourceSet = Whole("SourceSet", CheckSourceSet, UrlEncoder.Blocked);
    public static readonly ContentEncoder SpaceSeparated = Whole("SpaceSeparatedUrls", list => CheckEach(list, Spaces), UrlEncoder.Blocked);
    public static readonly ContentEncoder SemicolonSeparated = Whole("SemicolonSeparatedUrls", list => CheckEach(list, ";"), UrlEncoder.Blocked);
    public static readonly ContentEncoder Refresh = Whole("Refresh", CheckRefresh, "blocked");

    private const string Spaces = " \t\n\f\r";

    private static CheckedEncoder Whole(string name, ValueCheck check, string replacement) =>
        new(name, ContentLanguage.Url, Place.Url, check, replacement);

    private static string? CheckEach(ReadOnlySpan<char> list, string separators)
    {
        foreach (var range in list.SplitAny(separators))
        {
            if (UrlRules.CheckWhole(list[range], UrlUse.Link) is { } reason)
            {
                return reason;
            }
        }

        return null;
    }

    // A candidate can start after any space or comma, so every such place is checked.
    private static string? CheckSourceSet(ReadOnlySpan<char> list)
    {
        foreach (var range in list.SplitAny(Spaces + ","))
        {
            if (UrlRules.CheckWhole(list[range], UrlUse.Media) is { } reason)
            {
                return reason;
            }
        }

        return null;
    }

    // HTML, "shared declarative refresh steps".
    private static string? CheckRefresh(ReadOnlySpan<char> content)
    {
        var url = content.TrimStart(Spaces + "0123456789.;,");
        if (url.StartsWith("url", StringComparison.OrdinalIgnoreCase))
        {
            url = url[3..].TrimStart(Spaces + "=");
        }

        return UrlRules.CheckWhole(url.TrimStart("\"'"), UrlUse.Link);
    }
}
