#if COMPILER
namespace ViewEngine.Compiler.Shared;
#else
namespace ViewEngine.Shared;
#endif

/// <summary>Judges the media type of a <c>data:</c> URL.</summary>
internal static class DataUrls
{
    /// <summary>Whether the URL contains a raster image, audio, video or a font.</summary>
    public static bool IsMedia(ReadOnlySpan<char> url)
    {
        string type = MediaTypeOf(url);
        int slash = type.IndexOf('/');
        return slash > 0 && !CanRun(type) && type.Substring(0, slash) switch
        {
            "image" or "audio" or "video" or "font" => true,
            "application" => type is "application/font-woff" or "application/font-woff2" or "application/x-font-woff"
                or "application/x-font-ttf" or "application/font-sfnt" or "application/vnd.ms-fontobject",
            _ => false,
        };
    }

    /// <summary>Whether a browser that opens the URL would run its content.</summary>
    public static bool IsActive(ReadOnlySpan<char> url) => CanRun(MediaTypeOf(url));

    public static bool IsSvg(ReadOnlySpan<char> url) => MediaTypeOf(url) == "image/svg+xml";

    /// <summary>Whether the type is well formed, and a browser that opens the URL would only show or save it.</summary>
    public static bool IsPassive(ReadOnlySpan<char> url)
    {
        string type = MediaTypeOf(url);
        return !CanRun(type) && type.All(character => char.IsLetterOrDigit(character) || "/-.+_".Contains(character));
    }

    /// <summary>Whether the attribute loads a document or a plug-in, as the type of its URL decides.</summary>
    public static bool IsEmbedded(string element, string attribute) =>
        (element, attribute) is ("embed", "src") or ("object", "data");

    /// <summary>
    /// Whether <c>embed</c> and <c>object</c> only show the content. For an unknown type they would go by their own
    /// <c>type</c> attribute or by the bytes.
    /// </summary>
    public static bool IsPassiveWhenEmbedded(ReadOnlySpan<char> url) =>
        IsMedia(url) || MediaTypeOf(url) is "application/pdf" or "application/json" or "text/plain" or "text/csv";

    // For the unknown types a browser looks at the bytes, and may find HTML.
    private static bool CanRun(string type) =>
        type is "text/html" or "text/xsl" or "text/css" or "image/svg"
        || type is "unknown/unknown" or "application/unknown" or "*/*"
        || type.StartsWith("multipart/", StringComparison.Ordinal)
        || type.EndsWith("/xml", StringComparison.Ordinal)
        || type.EndsWith("+xml", StringComparison.Ordinal)
        || type.EndsWith("script", StringComparison.Ordinal);

    private static string MediaTypeOf(ReadOnlySpan<char> url)
    {
        var rest = url.Slice("data:".Length);
        int end = rest.IndexOfAny(';', ',');
        return (end < 0 ? rest : rest.Slice(0, end)).Trim().ToString().ToLowerInvariant();
    }
}
