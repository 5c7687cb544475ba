using ViewEngine.CompilerServices;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

internal enum UrlValueRule
{
    /// <summary>A URL, or the rest of one, whose delimiters keep their meaning.</summary>
    AsItIs,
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
        var piece = held[index];
        bool startsPart = held.TextOf(index) is ['/' or '?' or '#', ..];

        // A value may go on where another stopped, as in "@root@path": together they choose no more than one could.
        bool followsValue = FollowsValue(held, index);
        return shape.End switch
        {
            UrlPart.Start or UrlPart.AfterScheme => UrlValueRule.AsItIs,
            UrlPart.Scheme when followsValue => UrlValueRule.AsItIs,
            UrlPart.Host when startsPart && IsWholeHost(before[shape.HostStart..]) && !HostGoesOn(held, index) => UrlValueRule.AsItIs,
            UrlPart.Host => UrlValueRule.Host,
            UrlPart.DataType => UrlValueRule.MediaType,
            UrlPart.DataBody => UrlValueRule.Base64,
            _ when piece.Site!.Traits.HasFlag(SiteTraits.UrlEncoded) => UrlValueRule.EncodedComponent,
            UrlPart.Query or UrlPart.Fragment or UrlPart.Script => UrlValueRule.Component,
            UrlPart.Address => UrlValueRule.Address,
            _ when piece.Kind == ValueKind.Url || (followsValue && startsPart && before is not [.., '/']) => UrlValueRule.AsItIs,
            UrlPart.Root when IsLast(held, index) => UrlValueRule.AsItIs,
            UrlPart.Path when followsValue && shape.HasHost && shape.PathStart == before.Length - 1 && IsLast(held, index) => UrlValueRule.AsItIs,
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

    /// <summary>In <c>https://shop.example@(path)</c> the author has finished the name, and a value may add only a port.</summary>
    public static string? CheckAfterAuthorsHost(HeldText held, int index, ReadOnlySpan<char> host) =>
        IsFinishedName(host) && !HostGoesOn(held, index) && held.TextOf(index) is not ([] or [':', ..]) ? "it would turn the template's host into another" : null;

    public static bool IsFinishedName(ReadOnlySpan<char> host) => host.Contains('.') && IsWholeHost(host);

    private static bool IsWholeHost(ReadOnlySpan<char> host) => host is [.., not ('.' or '-' or ':' or '@')];

    private static bool HostGoesOn(HeldText held, int index)
    {
        for (index++; index < held.Count; index++)
        {
            if (!held[index].IsValue && held.TextOf(index) is [var next, ..])
            {
                return next is not ('/' or '?' or '#' or '&');
            }
        }

        return false;
    }

    private static bool FollowsValue(HeldText held, int index)
    {
        while (--index >= 0 && !held[index].IsValue && held.TextOf(index).IsEmpty)
        {
        }

        return index >= 0 && held[index].IsValue;
    }

    private static bool IsLast(HeldText held, int index)
    {
        while (++index < held.Count && !held[index].IsValue && held.TextOf(index).IsWhiteSpace())
        {
        }

        return index == held.Count;
    }
}
