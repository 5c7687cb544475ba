using System.Buffers;
using ViewEngine.CompilerServices;
using ViewEngine.Policy;
using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>For values up to a URL's query: each is encoded for the part it falls in, and the assembled URL is checked.</summary>
internal sealed class UrlEncoder : AssembledEncoder
{
    public static readonly UrlEncoder Link = new("LinkUrl", UrlUse.Link);
    public static readonly UrlEncoder Media = new("MediaUrl", UrlUse.Media);
    public static readonly UrlEncoder Code = new("CodeUrl", UrlUse.Code);

    public const string Blocked = "about:invalid#blocked";

    private static readonly SearchValues<char> Unreserved =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-._~");

    private readonly UrlUse _use;

    private UrlEncoder(string name, UrlUse use)
        : base(name, ContentLanguage.Url) => _use = use;

    internal override Place Place => _use == UrlUse.Code ? Place.CodeUrl : Place.Url;

    public override bool Passes(ReadOnlySpan<char> value, OutputSite site) => site.PartBefore switch
    {
        UrlPart.Start => value is ['/', > ' ' and not ('/' or '\\'), ..]
            ? site.After is ""
            : _use != UrlUse.Code && site.After is "" && (value.StartsWith("https://") || value.StartsWith("http://")),
        // With no dot at either end and no '%' before it, it is no part of a dot segment.
        UrlPart.Path or UrlPart.Root => value is [not '.', ..] && !value.ContainsAnyExcept(Unreserved) && site.Before is [.., '/'],
        _ => false,
    };

    public override Refusal? Assemble(HeldText held, EscapingOptions options)
    {
        var url = held.Assembled.Clear();
        UrlRules.AppendSeen(url, held.Site.Before);
        var spans = new UrlValueSpans();
        for (int index = 0; index < held.Count; index++)
        {
            if (!held[index].IsValue)
            {
                UrlRules.AppendSeen(url, held.TextOf(index));
                continue;
            }

            var shape = UrlShape.Of(url.Text);
            var rule = UrlValueRules.Choose(held, index, url.Text, shape);
            string? reason = UrlValueRules.Encode(rule, held.TextOf(index), held.Encoded.Clear())
                ?? (rule == UrlValueRule.Host && spans.First is null ? UrlValueRules.CheckAfterAuthorsHost(held, index, url.Text[shape.HostStart..]) : null);
            held.SetOutput(index, held.Encoded.Text);
            int start = url.Length;
            UrlRules.AppendSeen(url, held.Encoded.Text);
            spans.Add(index, shape.End, rule, start, url.Length, reason);
        }

        return spans.First is { } part && (spans.Reason ?? JudgeOrigin(url.Text, spans, held.Site, options)) is { } refusal
            ? new(refusal, ReplacementIn(part, url.Text[..spans.Start]))
            : JudgePath(url.Text, spans);
    }

    private static Refusal? JudgePath(ReadOnlySpan<char> url, in UrlValueSpans values) =>
        values.PathStart is { } start
        && UrlShape.Of(url) is var shape
        && UrlRules.HasDotSegment(url[shape.PathStart..shape.PathEnd], start - shape.PathStart, values.PathEnd - shape.PathStart)
            ? new("a '.' or '..' segment would leave the path", ReplacementInPath(url[..start]), values.PathPiece)
            : null;

    private string? JudgeOrigin(ReadOnlySpan<char> url, in UrlValueSpans values, OutputSite site, EscapingOptions options)
    {
        var shape = UrlShape.Of(url);
        var subject = new RuleSubject(site, options, ValueTrust.None) { Url = url, ChoosesCodeOrigin = _use == UrlUse.Code && ChoosesOrigin(url, shape, values) };
        if (values.First == UrlPart.Root && shape.HasHost)
        {
            return "after the root it would name another host";
        }

        return values.HostStart is { } hostStart && shape.HasHost && shape.HostStart > hostStart ? "without a host, the path would be read as one" : subject.Judge();
    }

    private static bool ChoosesOrigin(ReadOnlySpan<char> url, UrlShape shape, in UrlValueSpans values)
    {
        if (!shape.HasHost)
        {
            return shape.SchemeLength > 0 && values.Start <= shape.SchemeLength;
        }

        // A value may supply "https" before the author's "://host", and a path after it.
        int authorityStart = shape.SchemeLength > 0 ? shape.SchemeLength : -1;
        bool authorWroteSlashes = url[(authorityStart + 1)..] is ['/', '/', ..];
        return values.Touches(authorityStart, shape.PathStart) || (!authorWroteSlashes && values.Start < shape.PathStart);
    }

    // In a first segment, the colon would make a scheme of the word before it.
    private static string ReplacementInPath(ReadOnlySpan<char> before) => before.Contains('/') ? "about:invalid%23blocked" : "-blocked/";

    private string ReplacementIn(UrlPart part, ReadOnlySpan<char> before) => part switch
    {
        UrlPart.Host when before is [.., ':'] => "0",
        UrlPart.Host when UrlValueRules.IsFinishedName(before[UrlShape.Of(before).HostStart..]) => ".blocked.invalid#",
        // The '#' cuts off the rest of the author's host, whose subdomains may not all be the author's.
        UrlPart.Host => _use == UrlUse.Code ? "blocked.invalid#" : "blocked.invalid",
        UrlPart.AfterScheme => "//blocked.invalid#",
        UrlPart.DataType => before is [.., ':'] ? "application/octet-stream;" : "-blocked;",
        UrlPart.Scheme or UrlPart.Root or UrlPart.Path => ReplacementInPath(before),
        UrlPart.Script or UrlPart.DataBody => "",
        _ => Blocked,
    };
}
