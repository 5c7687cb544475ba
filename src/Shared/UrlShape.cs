#if COMPILER
namespace ViewEngine.Compiler.Shared;
#else
namespace ViewEngine.Shared;
#endif

/// <summary>Where a browser finds the parts of a URL: https://url.spec.whatwg.org/#concept-basic-url-parser</summary>
/// <param name="End">The part in which the text ends.</param>
/// <param name="SchemeLength">The length of the scheme without its colon, or 0.</param>
/// <param name="HostStart">Where the authority starts, or -1.</param>
/// <param name="PathStart">Where the path starts, which is where the authority ends.</param>
/// <param name="PathEnd">Where the query or fragment starts, or the length.</param>
internal readonly record struct UrlShape(UrlPart End, int SchemeLength, int HostStart, int PathStart, int PathEnd)
{
    public bool HasHost => HostStart >= 0;

    /// <summary>Whether a browser drops the character before it parses a URL.</summary>
    public static bool IsIgnored(char character, bool atStart) =>
        character is '\t' or '\n' or '\r' || (atStart && character <= ' ');

    public static bool IsSlash(char character) => character is '/' or '\\';

    /// <summary>Reads a URL from which the <see cref="IsIgnored"/> characters are gone.</summary>
    public static UrlShape Of(ReadOnlySpan<char> url)
    {
        int word = CountSchemeCharacters(url);
        if (word == url.Length)
        {
            return new(word == 0 ? UrlPart.Start : UrlPart.Scheme, 0, -1, 0, word);
        }

        var scheme = word > 0 && url[word] == ':' ? url.Slice(0, word) : default;
        int rest = scheme.IsEmpty ? 0 : word + 1;
        if (Is(scheme, "javascript") || Is(scheme, "vbscript"))
        {
            return new(UrlPart.Script, word, -1, rest, rest);
        }

        if (Is(scheme, "data"))
        {
            return new(url.IndexOf(',') < 0 ? UrlPart.DataType : UrlPart.DataBody, word, -1, rest, rest);
        }

        // MVC resolves "~/" to the application's root, so "~//other.example" would name a host.
        int slashes = url is ['~', '/', ..] ? 1 : rest;
        int afterSlashes = slashes;
        while (afterSlashes < url.Length && IsSlash(url[afterSlashes]))
        {
            afterSlashes++;
        }

        // A web scheme needs no slashes: on an http page, 'https:other.example' names a host.
        bool hasHost = scheme.IsEmpty ? afterSlashes - slashes >= 2 : IsWebScheme(scheme);
        int pathStart = hasHost ? IndexOrEnd(url, afterSlashes, "/\\?#") : rest;
        if (!hasHost && !scheme.IsEmpty && url.Slice(rest) is ['/', '/', ..])
        {
            // Any other scheme has a host after exactly two, and a backslash does not end it.
            (hasHost, afterSlashes) = (true, rest + 2);
            pathStart = IndexOrEnd(url, afterSlashes, "/?#");
        }

        int pathEnd = IndexOrEnd(url, pathStart, "?#");
        var end = url switch
        {
            _ when pathEnd < url.Length => url.IndexOf('#') < 0 ? UrlPart.Query : UrlPart.Fragment,
            _ when hasHost && afterSlashes == url.Length && afterSlashes - rest < 2 => UrlPart.AfterScheme,
            _ when hasHost => pathStart == url.Length ? UrlPart.Host : UrlPart.Path,
            _ when !scheme.IsEmpty && afterSlashes == rest => UrlPart.Address,
            ['/' or '\\'] or ['~', '/'] => UrlPart.Root,
            _ => UrlPart.Path,
        };
        return new(end, scheme.Length, hasHost ? afterSlashes : -1, pathStart, pathEnd);
    }

    public static bool Is(ReadOnlySpan<char> text, string name) =>
        text.Equals(name.AsSpan(), StringComparison.OrdinalIgnoreCase);

    public static bool IsWebScheme(ReadOnlySpan<char> scheme) =>
        Is(scheme, "https") || Is(scheme, "http") || Is(scheme, "wss") || Is(scheme, "ws") || Is(scheme, "ftp");

    private static int CountSchemeCharacters(ReadOnlySpan<char> url)
    {
        int count = 0;
        while (count < url.Length && IsSchemeCharacter(url[count], isFirst: count == 0))
        {
            count++;
        }

        return count;
    }

    private static bool IsSchemeCharacter(char character, bool isFirst) =>
        character is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z')
        || (!isFirst && character is (>= '0' and <= '9') or '+' or '-' or '.');

    private static int IndexOrEnd(ReadOnlySpan<char> url, int start, string delimiters)
    {
        int index = url.Slice(start).IndexOfAny(delimiters.AsSpan());
        return index < 0 ? url.Length : start + index;
    }
}
