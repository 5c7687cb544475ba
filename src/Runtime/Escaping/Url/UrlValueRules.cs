using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>How one value of a URL is encoded.</summary>
internal enum UrlValueRule
{
    /// <summary>A URL, or the rest of one, whose delimiters keep their meaning.</summary>
    Unchanged,

    /// <summary>A host, and a path that the author's text goes on from: <c>https://@site/about</c>.</summary>
    HostAndPath,
    Path,
    Address,
    Component,
    EncodedComponent,
    Fragment,
    MediaType,
    Base64,
}

/// <summary>How a value is encoded in each part of a URL. <see cref="HostGuard"/> chooses for the host.</summary>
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
            (UrlPart.Start, _) => UrlValueRule.Unchanged,
            (UrlPart.Scheme, _) when followsValue => UrlValueRule.Unchanged,
            (UrlPart.DataType, _) => UrlValueRule.MediaType,
            (UrlPart.DataBody, _) => UrlValueRule.Base64,
            (_, PieceKind.PercentEncoded) => UrlValueRule.EncodedComponent,
            (UrlPart.Fragment, _) when !before[before.IndexOf('#')..].Contains('=') => UrlValueRule.Fragment,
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
        if (rule is UrlValueRule.Path or UrlValueRule.HostAndPath)
        {
            int path = rule == UrlValueRule.Path ? 0 : value.IndexOf('/');
            output.Append(value[..path]);
            UrlEncoders.EncodePath(value[path..], output);
            return null;
        }

        var table = rule switch
        {
            UrlValueRule.Address => UrlEncoders.Addresses,
            UrlValueRule.Component => UrlEncoders.Components,
            UrlValueRule.EncodedComponent => UrlEncoders.EncodedComponents,
            UrlValueRule.Fragment => UrlEncoders.Fragments,
            UrlValueRule.Base64 => UrlEncoders.Base64Text,
            _ => EscapeTable.Identity,
        };
        table.Escape(value, output);
        return rule == UrlValueRule.MediaType && value.ContainsAny(",#?\\\"'<> ") ? "it is not a media type" : null;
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
