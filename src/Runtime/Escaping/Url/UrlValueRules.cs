using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>How one value of a URL is encoded.</summary>
internal enum UrlValueRule
{
    /// <summary>A URL, or the rest of one, whose delimiters keep their meaning.</summary>
    Unchanged,
    Host,
    Path,
    Address,
    Component,
    EncodedComponent,
    MediaType,
    Base64,
}

/// <summary>How a value is encoded in each part of a URL.</summary>
internal static class UrlValueRules
{
    /// <param name="held">All the pieces.</param>
    /// <param name="index">The value's piece.</param>
    /// <param name="before">The URL so far.</param>
    /// <param name="shape">The shape of <paramref name="before"/>.</param>
    public static UrlValueRule Choose(HeldText held, int index, ReadOnlySpan<char> before, UrlShape shape)
    {
        bool startsPart = held.TextOf(index) is ['/' or '?' or '#', ..];

        // A value may go on where another stopped, as in "@root@path": together they choose no more than one could.
        bool followsValue = FollowsValue(held, index);
        bool continuesValue = followsValue && startsPart && before is not [.., '/'];
        bool followsRootOfValue = followsValue && shape.HasHost && shape.PathStart == before.Length - 1;
        return (shape.End, held.KindOf(index)) switch
        {
            (UrlPart.Start or UrlPart.AfterScheme, _) => UrlValueRule.Unchanged,
            (UrlPart.Scheme, _) when followsValue => UrlValueRule.Unchanged,

            // "https://shop.example@(path)" with "/cart".
            (UrlPart.Host, _) when startsPart && IsWholeHost(before[shape.HostStart..]) && !HostGoesOn(held, index) =>
                UrlValueRule.Unchanged,
            (UrlPart.Host, _) => UrlValueRule.Host,
            (UrlPart.DataType, _) => UrlValueRule.MediaType,
            (UrlPart.DataBody, _) => UrlValueRule.Base64,
            (_, PieceKind.PercentEncoded) => UrlValueRule.EncodedComponent,
            (UrlPart.Query or UrlPart.Fragment or UrlPart.Script, _) => UrlValueRule.Component,
            (UrlPart.Address, _) => UrlValueRule.Address,
            (_, PieceKind.Url) => UrlValueRule.Unchanged,
            _ when continuesValue => UrlValueRule.Unchanged,

            // All that follows the root is a relative URL, with its query.
            (UrlPart.Root, _) when IsLast(held, index) => UrlValueRule.Unchanged,
            (UrlPart.Path, _) when followsRootOfValue && IsLast(held, index) => UrlValueRule.Unchanged,
            _ => UrlValueRule.Path,
        };
    }

    /// <returns>Why the value does not fit, or null.</returns>
    public static string? Encode(UrlValueRule rule, ReadOnlySpan<char> value, TextBuffer output)
    {
        if (rule == UrlValueRule.Path)
        {
            UrlEncoders.EncodePath(value, output);
            return null;
        }

        var table = rule switch
        {
            UrlValueRule.Address => UrlEncoders.Addresses,
            UrlValueRule.Component => UrlEncoders.Components,
            UrlValueRule.EncodedComponent => UrlEncoders.EncodedComponents,
            UrlValueRule.Base64 => UrlEncoders.Base64Text,
            _ => EscapeTable.Identity,
        };
        table.Escape(value, output);
        return rule switch
        {
            UrlValueRule.Host when !UrlRules.IsHost(value) => "it holds characters that do not belong in a host",
            UrlValueRule.MediaType when value.ContainsAny(",#?\\\"'<> ") => "it is not a media type",
            _ => null,
        };
    }

    /// <summary>
    /// In <c>https://shop.example@(path)</c> the author has finished the name, and a value may add only a port.
    /// </summary>
    public static string? CheckAfterAuthorsHost(HeldText held, int index, ReadOnlySpan<char> host)
    {
        bool lengthensName = held.TextOf(index) is [not ':', ..];
        return lengthensName && IsFinishedName(host) && !HostGoesOn(held, index)
            ? "it would turn the template's host into another"
            : null;
    }

    public static bool IsFinishedName(ReadOnlySpan<char> host) => host.Contains('.') && IsWholeHost(host);

    private static bool IsWholeHost(ReadOnlySpan<char> host) => host is [.., not ('.' or '-' or ':' or '@')];

    /// <summary>Whether the author's next text belongs to the host too, as in <c>https://@(v).example</c>.</summary>
    private static bool HostGoesOn(HeldText held, int index)
    {
        for (int later = index + 1; later < held.Count; later++)
        {
            if (!held.IsValue(later) && held.TextOf(later) is [var next, ..])
            {
                return next is not ('/' or '?' or '#' or '&');
            }
        }

        return false;
    }

    /// <summary>Whether none of the author's text stands between this value and an earlier one.</summary>
    private static bool FollowsValue(HeldText held, int index)
    {
        for (int earlier = index - 1; earlier >= 0; earlier--)
        {
            if (held.IsValue(earlier) || !held.TextOf(earlier).IsEmpty)
            {
                return held.IsValue(earlier);
            }
        }

        return false;
    }

    /// <summary>Whether only white space follows the value.</summary>
    private static bool IsLast(HeldText held, int index)
    {
        for (int later = index + 1; later < held.Count; later++)
        {
            if (held.IsValue(later) || !held.TextOf(later).IsWhiteSpace())
            {
                return false;
            }
        }

        return true;
    }
}
