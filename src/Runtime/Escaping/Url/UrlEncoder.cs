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
    public static readonly UrlEncoder Download = new(EncoderId.DownloadUrl, Place.LinkUrl, UrlUse.Download);

    public static readonly UrlEncoder PossibleDownload =
        new(EncoderId.PossibleDownloadUrl, Place.LinkUrl, UrlUse.PossibleDownload);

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
        var host = new HostGuard(held, _use);
        var values = AppendPieces(held, ref host);
        if (values.FirstPart is not { } firstPart)
        {
            return null;
        }

        var url = held.Assembled;
        var shape = UrlShape.Of(url.Text);
        var objection = WithRemedy(values.Objection ?? host.Check(shape) ?? CheckRoot(shape, values))
            ?? JudgeOrigin(url.Text, shape, values, policy)
            ?? WithRemedy(host.CheckStart(shape));
        return objection is var (reason, piece)
            ? new(reason, ReplacementIn(firstPart, url.Text[..values.Start], held)) { Cause = piece }
            : JudgePath(url.Text, shape, values);
    }

    /// <summary>Judges only what the values do to the host, for a URL that is written already.</summary>
    /// <returns>Why it is blocked, or null.</returns>
    public string? CheckHost(HeldText held)
    {
        var host = new HostGuard(held, _use);
        var values = AppendPieces(held, ref host);
        return (values.Objection ?? host.Check(UrlShape.Of(held.Assembled.Text)))?.Reason;
    }

    private static UrlValueSpans AppendPieces(HeldText held, ref HostGuard host)
    {
        var values = new UrlValueSpans();
        UrlRules.AppendSeen(held.Assembled.Clear(), held.Neighbours.Before);
        for (int index = 0; index < held.Count; index++)
        {
            if (held.IsValue(index))
            {
                AppendValue(held, index, ref values, ref host);
            }
            else
            {
                host.Note(index);
                UrlRules.AppendSeen(held.Assembled, held.TextOf(index));
            }
        }

        return values;
    }

    private static bool IsRootedPath(ReadOnlySpan<char> value) => value is ['/', > ' ' and not ('/' or '\\'), ..];

    private static bool IsWebUrl(ReadOnlySpan<char> value) =>
        value.StartsWith("https://") || value.StartsWith("http://");

    private static void AppendValue(HeldText held, int index, ref UrlValueSpans values, ref HostGuard host)
    {
        var url = held.Assembled;
        var shape = UrlShape.Of(url.Text);
        var rule = host.Choose(index, shape, out string? reason) ?? UrlValueRules.Choose(held, index, url.Text, shape);
        reason = UrlValueRules.Encode(rule, held.TextOf(index), held.Encoded.Clear()) ?? reason;
        held.SetOutput(index, held.Encoded.Text);
        host.Note(index);
        int start = url.Length;
        UrlRules.AppendSeen(url, held.Encoded.Text);
        values.Add(index, shape.End, rule, start, url.Length, reason);
    }

    // As in "/@v" with "/other.example", or "@prefix/@v" with the same after an empty prefix.
    private static Objection? CheckRoot(UrlShape shape, in UrlValueSpans values) =>
        shape.SchemeLength == 0 && shape.HostStart > values.PathStart
            ? new("after the root it would name another host", values.PathPiece)
            : null;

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

    private Objection? WithRemedy(Objection? objection) =>
        objection is { } found ? found with { Reason = _use.WithRemedy(found.Reason) } : null;

    private Objection? JudgeOrigin(ReadOnlySpan<char> url, UrlShape shape, in UrlValueSpans values, IUrlPolicy? policy)
    {
        bool choosesCodeOrigin = _use == UrlUse.Code && ChoosesOrigin(url, shape, values);
        string? reason = policy is null
            ? UrlRules.CheckScheme(url, _use) ?? (choosesCodeOrigin ? UrlRules.CheckOrigin(url, []) : null)
            : policy.ReasonAgainst(url, _use, choosesCodeOrigin);
        return reason is null ? null : new(reason, Piece: 0);
    }

    private Blocking? JudgePath(ReadOnlySpan<char> url, UrlShape shape, in UrlValueSpans values)
    {
        var path = url[shape.PathStart..shape.PathEnd];
        if (values.PathStart is not { } start
            || !UrlRules.HasDotSegment(path, start - shape.PathStart, values.PathEnd - shape.PathStart))
        {
            return null;
        }

        string reason = _use.WithRemedy("a '.' or '..' segment would leave the path");
        return new(reason, ReplacementInPath(url[..start]), values.PathPiece);
    }

    private string ReplacementIn(UrlPart part, ReadOnlySpan<char> before, HeldText held) => part switch
    {
        UrlPart.Host => ReplacementInHost(before[UrlShape.Of(before).HostStart..], HostAhead.Read(held, first: 0)),
        UrlPart.AfterScheme => "//blocked.invalid#",
        UrlPart.DataType => before is [.., ':'] ? "application/octet-stream;" : "-blocked;",
        UrlPart.Scheme or UrlPart.Root or UrlPart.Path => ReplacementInPath(before),
        UrlPart.Script or UrlPart.DataBody => "",
        _ => Blocked,
    };

    private string ReplacementInHost(ReadOnlySpan<char> authority, in HostAhead ahead)
    {
        // A '#' cuts off the author's text where it would make another host once the later values are left out, and
        // where code would come from a subdomain that may not be the author's.
        bool cutsOff = _use == UrlUse.Code || ahead.LengthensLabel || ahead.HasValueBetweenTexts;
        var host = UrlHosts.WithoutUser(authority);
        return host switch
        {
            [.., ':'] when UrlHosts.HasPort(host) => ahead.HasValueBetweenTexts ? "@blocked.invalid#" : "0",
            _ when UrlHosts.HasPort(host) || host is [.., ']'] => "/about:invalid%23blocked",
            _ when UrlHosts.IsWhole(host) => ".blocked.invalid#",
            _ => cutsOff ? "blocked.invalid#" : "blocked.invalid",
        };
    }
}
