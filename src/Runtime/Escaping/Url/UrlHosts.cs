using System.Globalization;

namespace ViewEngine.Escaping;

/// <summary>The syntax of a host and its port: https://url.spec.whatwg.org/#host-parsing</summary>
internal static class UrlHosts
{
    /// <summary>A browser also takes the ideographic and full-width stops for dots.</summary>
    private const string Dots = ".\u3002\uFF0E\uFF61";

    /// <summary>Whether the text has only the characters of a host and port.</summary>
    public static bool IsHost(ReadOnlySpan<char> text)
    {
        foreach (char character in text)
        {
            if (!IsHostCharacter(character))
            {
                return false;
            }
        }

        return true;
    }

    // Many scripts write their vowels as marks.
    public static bool IsHostCharacter(char character) =>
        char.IsLetterOrDigit(character)
        || character is '-' or '.' or '_' or ':' or '[' or ']'
        || char.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    public static bool IsDot(char character) => Dots.Contains(character);

    public static bool HasDot(ReadOnlySpan<char> host) =>
        host.ContainsAny(Dots) || host.Contains("%2e", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a host could end here. <c>shop.</c> and <c>shop-</c> wait for more.</summary>
    public static bool IsWhole(ReadOnlySpan<char> host) =>
        host is [.., not ('-' or '_' or ':' or '[') and var last] && !IsDot(last) && !IsInBrackets(host);

    /// <summary>Whether the text ends inside an IPv6 address.</summary>
    public static bool IsInBrackets(ReadOnlySpan<char> host) => host is ['[', ..] && !host.Contains(']');

    /// <summary>Whether the colon before a port has been written.</summary>
    public static bool HasPort(ReadOnlySpan<char> host) =>
        !IsInBrackets(host) && host.LastIndexOf(':') > host.LastIndexOf(']');

    /// <summary>The host and port in an authority such as <c>user:password@shop.example:8080</c>.</summary>
    public static ReadOnlySpan<char> WithoutUser(ReadOnlySpan<char> authority) =>
        authority[(authority.LastIndexOf('@') + 1)..];
}
