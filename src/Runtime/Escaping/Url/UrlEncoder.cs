using System.Buffers;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>
/// For the values of a URL up to its query. Each is encoded for the part that it falls in, and then the assembled URL
/// is judged.
/// </summary>
internal sealed class UrlEncoder : AssembledEncoder
{
    public const string Blocked = "about:invalid#blocked";

    public static readonly UrlEncoder Link = new(EncoderId.LinkUrl, Place.LinkUrl, UrlUse.Link);
    public static readonly UrlEncoder Media = new(EncoderId.MediaUrl, Place.MediaUrl, UrlUse.Media);
    public static readonly UrlEncoder Code = new(EncoderId.CodeUrl, Place.CodeUrl, UrlUse.Code);

    private static readonly SearchValues<char> Unreserved =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-._~");

    private readonly UrlUse _use;

    private UrlEncoder(EncoderId id, Place place, UrlUse use)
        : base(id, ContentLanguage.Url, place) => _use = use;

    public override bool Passes(ReadOnlySpan<char> value, in Neighbours neighbours) => neighbours.PartBefore switch
    {
        UrlPart.Start => neighbours.After is "" && (IsRootedPath(value) || (_use != UrlUse.Code && IsWebUrl(value))),

        // With no dot at its start and no '%' before it, it is no part of a dot segment.
        UrlPart.Path or UrlPart.Root =>
            value is [not '.', ..] && !value.ContainsAnyExcept(Unreserved) && neighbours.Before is [.., '/'],
        _ => false,
    };

    public override Blocking? Assemble(HeldText held, IUrlPolicy? policy)
    {
        var url = held.Assembled.Clear();
        UrlRules.AppendSeen(url, held.Neighbours.Before);
        var values = new UrlValueSpans();
        for (int index = 0; index < held.Count; index++)
        {
            if (held.IsValue(index))
            {
                AppendValue(held, index, ref values);
            }
            else
            {
                UrlRules.AppendSeen(url, held.TextOf(index));
            }
        }

        if (values.FirstPart is not { } firstPart)
        {
            return null;
        }

        string? reason = values.Reason ?? JudgeOrigin(url.Text, values, policy);
        return reason is null
            ? JudgePath(url.Text, values)
            : new(reason, ReplacementIn(firstPart, url.Text[..values.Start]));
    }

    private static bool IsRootedPath(ReadOnlySpan<char> value) => value is ['/', > ' ' and not ('/' or '\\'), ..];

    private static bool IsWebUrl(ReadOnlySpan<char> value) =>
        value.StartsWith("https://") || value.StartsWith("http://");

    private static void AppendValue(HeldText held, int index, ref UrlValueSpans values)
    {
        var url = held.Assembled;
        var shape = UrlShape.Of(url.Text);
        var rule = UrlValueRules.Choose(held, index, url.Text, shape);
        string? reason = UrlValueRules.Encode(rule, held.TextOf(index), held.Encoded.Clear());
        if (rule == UrlValueRule.Host && values.FirstPart is null)
        {
            reason ??= UrlValueRules.CheckAfterAuthorsHost(held, index, url.Text[shape.HostStart..]);
        }

        held.SetOutput(index, held.Encoded.Text);
        int start = url.Length;
        UrlRules.AppendSeen(url, held.Encoded.Text);
        values.Add(index, shape.End, rule, start, url.Length, reason);
    }

    private static Blocking? JudgePath(ReadOnlySpan<char> url, in UrlValueSpans values)
    {
        if (values.PathStart is not { } start)
        {
            return null;
        }

        var shape = UrlShape.Of(url);
        var path = url[shape.PathStart..shape.PathEnd];
        return UrlRules.HasDotSegment(path, start - shape.PathStart, values.PathEnd - shape.PathStart)
            ? new("a '.' or '..' segment would leave the path", ReplacementInPath(url[..start]), values.PathPiece)
            : null;
    }

    private static bool ChoosesOrigin(ReadOnlySpan<char> url, UrlShape shape, in UrlValueSpans values)
    {
        if (!shape.HasHost)
        {
            return shape.SchemeLength > 0 && values.Start <= shape.SchemeLength;
        }

        // A value may supply "https" before the author's "://host", and a path after it.
        int colon = shape.SchemeLength > 0 ? shape.SchemeLength : -1;
        bool hasSlashes = url[(colon + 1)..] is ['/', '/', ..];
        return values.Touches(colon, shape.PathStart) || (!hasSlashes && values.Start < shape.PathStart);
    }

    // In a first segment, the colon would make a scheme of the word before it.
    private static string ReplacementInPath(ReadOnlySpan<char> before) =>
        before.Contains('/') ? "about:invalid%23blocked" : "-blocked/";

    private string? JudgeOrigin(ReadOnlySpan<char> url, in UrlValueSpans values, IUrlPolicy? policy)
    {
        var shape = UrlShape.Of(url);
        if (shape.HasHost && values.FirstPart == UrlPart.Root)
        {
            return "after the root it would name another host";
        }

        if (shape.HasHost && shape.HostStart > values.HostStart)
        {
            return "without a host, the path would be read as one";
        }

        bool choosesCodeOrigin = _use == UrlUse.Code && ChoosesOrigin(url, shape, values);
        if (policy is not null)
        {
            return policy.ReasonAgainst(url, choosesCodeOrigin);
        }

        return UrlRules.CheckScheme(url, _use) ?? (choosesCodeOrigin ? UrlRules.CheckOrigin(url, []) : null);
    }

    private string ReplacementIn(UrlPart part, ReadOnlySpan<char> before) => part switch
    {
        UrlPart.Host => ReplacementInHost(before),
        UrlPart.AfterScheme => "//blocked.invalid#",
        UrlPart.DataType => before is [.., ':'] ? "application/octet-stream;" : "-blocked;",
        UrlPart.Scheme or UrlPart.Root or UrlPart.Path => ReplacementInPath(before),
        UrlPart.Script or UrlPart.DataBody => "",
        _ => Blocked,
    };

    private string ReplacementInHost(ReadOnlySpan<char> before)
    {
        bool isPort = before is [.., ':'];
        if (isPort)
        {
            return "0";
        }

        if (UrlValueRules.IsFinishedName(before[UrlShape.Of(before).HostStart..]))
        {
            return ".blocked.invalid#";
        }

        // The '#' cuts off the rest of the author's host, whose subdomains may not all be the author's.
        return _use == UrlUse.Code ? "blocked.invalid#" : "blocked.invalid";
    }
}
