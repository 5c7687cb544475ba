using ViewEngine.Escaping;
using ViewEngine.Shared;

namespace ViewEngine.Writing;

/// <summary>
/// Guards the host of a URL that the author built for a helper, such as <c>$"https://shop.example{path}"</c>. The
/// finished URL is cut into the author's text and the values again, and judged as if it stood in the markup.
/// </summary>
internal static class AuthoredHosts
{
    /// <param name="url">The URL as a browser sees it.</param>
    /// <param name="patterns">Each <see cref="AuthoredUrl"/> that it may have been made from.</param>
    /// <returns>Why it is blocked, or null if it fits one of the patterns or comes from none.</returns>
    public static string? ReasonAgainst(string url, IReadOnlyList<string> patterns)
    {
        string? reason = null;
        foreach (string pattern in patterns)
        {
            if (Split(url, pattern) is { } pieces)
            {
                reason = UrlEncoder.Link.CheckHost(pieces);
                if (reason is null)
                {
                    return null;
                }
            }
        }

        return reason is null ? null : UrlUse.Link.WithRemedy(reason);
    }

    /// <returns>Null if the URL does not have the pattern's texts.</returns>
    private static HeldText? Split(string url, string pattern)
    {
        string[] texts = pattern.Split(AuthoredUrl.Gap);
        if (!url.StartsWith(texts[0], StringComparison.Ordinal))
        {
            return null;
        }

        var pieces = new HeldText();
        pieces.Open(new() { Before = texts[0] });
        int position = texts[0].Length;
        for (int index = 1; index < texts.Length; index++)
        {
            string text = texts[index];
            int start = FindEndOfValue(url, position, texts.AsSpan(index));
            if (start < position || !url.AsSpan(start).StartsWith(text))
            {
                return null;
            }

            pieces.AddValue(url.AsSpan(position..start), PieceKind.Url);
            pieces.AddAuthored(text, text);
            position = start + text.Length;
        }

        return position == url.Length ? pieces : null;
    }

    /// <param name="url">The URL.</param>
    /// <param name="start">Where a value starts in it.</param>
    /// <param name="texts">The author's texts after that value, with another value between each two.</param>
    /// <returns>Less than <paramref name="start"/> if the next text is missing.</returns>
    private static int FindEndOfValue(string url, int start, ReadOnlySpan<string> texts)
    {
        if (texts is [var last])
        {
            return url.Length - last.Length;
        }

        if (texts[0] is not "")
        {
            return url.IndexOf(texts[0], start, StringComparison.Ordinal);
        }

        // Of two values side by side, as in $"https://{host}{path}", the second starts with the path.
        int end = FindEndOfValue(url, start, texts[1..]);
        int path = url.IndexOfAny(['/', '?', '#'], start);
        return path < 0 ? end : Math.Min(path, end);
    }
}
