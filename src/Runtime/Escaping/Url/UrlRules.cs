using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>The checks on URLs that values have a hand in. Each gives the reason against a URL, or null.</summary>
internal static class UrlRules
{
    /// <summary>
    /// Appends text as a URL parser sees it: without leading spaces, and without tabs and line breaks.
    /// </summary>
    public static void AppendSeen(TextBuffer url, ReadOnlySpan<char> text)
    {
        while (url.Length == 0 && text is [<= ' ', .. var rest])
        {
            text = rest;
        }

        foreach (var run in text.SplitAny('\t', '\n', '\r'))
        {
            url.Append(text[run]);
        }
    }

    /// <summary>Checks a whole URL as it was given.</summary>
    public static string? CheckWhole(ReadOnlySpan<char> text, UrlUse use)
    {
        var url = new TextBuffer();
        AppendSeen(url, text);
        return CheckSeen(url.Text, use);
    }

    /// <summary>Checks a whole URL as a browser sees it.</summary>
    public static string? CheckSeen(ReadOnlySpan<char> url, UrlUse use) =>
        CheckScheme(url, use) is { } reason ? use.WithRemedy(reason) : null;

    /// <returns>A reason without a remedy, since that depends on where the URL stands.</returns>
    public static string? CheckScheme(ReadOnlySpan<char> url, UrlUse use) => UrlShape.Of(url).End switch
    {
        UrlPart.Script => "its scheme runs a script",
        UrlPart.DataType or UrlPart.DataBody => CheckDataUrl(url, use),
        _ => null,
    };

    /// <summary>Checks the origin that a value chose for a URL that loads code.</summary>
    public static string? CheckOrigin(ReadOnlySpan<char> url, IList<string> allowedHosts)
    {
        var shape = UrlShape.Of(url);
        var scheme = url[..shape.SchemeLength];
        if (!shape.HasHost || !(scheme.IsEmpty || UrlShape.Is(scheme, "https") || UrlShape.Is(scheme, "http")))
        {
            return UrlUse.Code.WithRemedy("code can only be loaded over http or https");
        }

        var host = url[shape.HostStart..shape.PathStart];
        if (UrlHosts.IsHost(host) && IsListed(host, allowedHosts))
        {
            return null;
        }

        string origin = UrlHosts.IsHost(host) ? $"'{host}'" : "another origin";
        return $"it would load code from {origin}; list the host in AllowedHosts, or pass TrustedContent.CodeUrl";
    }

    /// <summary>Whether a segment of the path that touches the given range of it is "." or "..".</summary>
    public static bool HasDotSegment(ReadOnlySpan<char> path, int start, int end)
    {
        foreach (var segment in path.SplitAny('/', '\\'))
        {
            if (segment.End.Value >= start && segment.Start.Value <= end && IsDotSegment(path[segment]))
            {
                return true;
            }
        }

        return false;
    }

    private static string? CheckDataUrl(ReadOnlySpan<char> url, UrlUse use) => use switch
    {
        UrlUse.Download => null,
        UrlUse.PossibleDownload when DataUrls.IsPassive(url) => null,
        UrlUse.PossibleDownload => "this data: URL could run unless 'download' is always there or precedes 'href'",
        UrlUse.Media or UrlUse.CustomMedia when DataUrls.IsMedia(url) => null,
        UrlUse.Media when DataUrls.IsSvg(url) => null,
        UrlUse.Media => "a data: URL may only hold an image, audio, video or a font here",
        UrlUse.CustomMedia => "a data: URL may only hold a raster image, audio, video or a font here",
        _ => "a data: URL is only allowed where media is loaded, and in a link with 'download'",
    };

    private static bool IsListed(ReadOnlySpan<char> host, IList<string> allowedHosts)
    {
        // By index, since an enumerator would be allocated.
        for (int index = 0; index < allowedHosts.Count; index++)
        {
            string allowed = allowedHosts[index];
            bool isSubdomain = allowed is ['*', '.', ..]
                && host.EndsWith(allowed.AsSpan(1), StringComparison.OrdinalIgnoreCase);
            if (isSubdomain || UrlShape.Is(host, allowed))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsDotSegment(ReadOnlySpan<char> segment)
    {
        // A browser strips spaces and controls from the end of a URL, and reads "%2e" as a dot.
        segment = segment[..(segment.LastIndexOfAnyExceptInRange('\0', ' ') + 1)];
        int dots = 0;
        while (segment is ['.', ..] or ['%', '2', 'e' or 'E', ..])
        {
            segment = segment[0] == '.' ? segment[1..] : segment["%2e".Length..];
            dots++;
        }

        return segment.IsEmpty && dots is 1 or 2;
    }
}
