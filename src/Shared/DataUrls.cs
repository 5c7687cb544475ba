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

    private static bool CanRun(string type) =>
        type is "text/html" or "text/xsl" or "text/css" or "image/svg"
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
