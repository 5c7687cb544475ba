using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>
/// Keeps the values of one URL from changing its host. While the URL is assembled, it notes where the host was meant
/// to start and to end. Then it checks that the finished URL has its host there.
/// </summary>
/// <param name="held">The pieces.</param>
/// <param name="use">What the URL is for.</param>
internal struct HostGuard(HeldText held, UrlUse use)
{
    private const string Lengthens = "it would turn the template's host into another (a path must start with '/')";
    private const string Leaves = "it holds characters that do not belong in a host";

    /// <summary>Where the last value starts that is not empty, unless the author's text has followed it.</summary>
    private int? _lastValue;

    /// <summary>The first value that stands in the host.</summary>
    private Mark? _firstValue;

    /// <summary>Where the host starts that the author wrote after a value: <c>@scheme://shop.example</c>.</summary>
    private int? _authorsStart;

    /// <summary>The first value after the end of the host's name, and where that end is.</summary>
    private Mark? _end;

    private Addition _allowedAfterEnd;

    /// <summary>What may stand between the end of a host's name and the path.</summary>
    private enum Addition
    {
        Nothing,
        Port,

        /// <summary>A machine's number, as in <c>http://node@(n)/</c>, and a port.</summary>
        NumberAndPort,
    }

    /// <summary>Notes a piece before it is added to the URL.</summary>
    public void Note(int index)
    {
        var text = held.TextOf(index);
        if (text.IsEmpty)
        {
            return;
        }

        var url = held.Assembled.Text;
        if (!held.IsValue(index) && _lastValue is not null)
        {
            _authorsStart ??= FindAuthorsStart(index, url);
        }

        _lastValue = held.IsValue(index) ? url.Length : null;
    }

    /// <summary>Chooses the rule for a value that stands before the path.</summary>
    /// <param name="index">The value's piece.</param>
    /// <param name="shape">The shape of the URL before it.</param>
    /// <param name="reason">Why the value does not fit, or null.</param>
    /// <returns>Null if the value is no part of a host.</returns>
    public UrlValueRule? Choose(int index, UrlShape shape, out string? reason)
    {
        reason = null;
        if (shape.End is not (UrlPart.Host or UrlPart.AfterScheme))
        {
            return null;
        }

        var ahead = HostAhead.Read(held, index + 1);
        var url = held.Assembled.Text;
        var host = UrlHosts.WithoutUser(url[shape.HostStart..]);
        var value = held.TextOf(index);
        if (shape.End == UrlPart.AfterScheme)
        {
            // In "https:@(v).shop.example" the value may bring the slashes, and no more.
            reason = ahead.EndsName ? CheckInName(value.TrimStart('/'), host, ahead) : null;
            return UrlValueRule.Unchanged;
        }

        if (_end is null && ahead.EndsUser && (host is [.., ':'] || !UrlHosts.HasDot(host)))
        {
            bool isEncoded = held.KindOf(index) == PieceKind.PercentEncoded;
            return isEncoded ? UrlValueRule.EncodedComponent : UrlValueRule.Component;
        }

        bool isAppLink = shape.SchemeLength > 0 && !UrlShape.IsWebScheme(url[..shape.SchemeLength]);
        if (isAppLink && _end is null && IsRoute(host, value, ahead))
        {
            return UrlHosts.IsHost(value) ? UrlValueRule.Unchanged : null;
        }

        _firstValue ??= new(index, url.Length);
        if (_end is null && GoesOn(host, value, ahead))
        {
            reason = CheckInName(value, host, ahead);
            return UrlValueRule.Unchanged;
        }

        if (_end is null && IsEnded(host))
        {
            NoteEnd(index, host, ahead);
        }

        return ChooseAtEnd(value, host, ahead, out reason);
    }

    /// <summary>Checks that the finished URL has its host where it was meant to be.</summary>
    public readonly Objection? Check(UrlShape shape)
    {
        if (_firstValue is { } first && shape.HostStart > first.Position)
        {
            return new("without a host, the path would be read as one", first.Piece);
        }

        if (_end is { } end && !IsAllowedAfterEnd(held.Assembled.Text[end.Position..shape.PathStart]))
        {
            return new(Lengthens, end.Piece);
        }

        return null;
    }

    /// <summary>Checks that only a scheme stands before the host that the author wrote.</summary>
    public readonly Objection? CheckStart(UrlShape shape) => _authorsStart is { } start && shape.HostStart != start
        ? new("only a scheme can stand before the template's host", Piece: 0)
        : null;

    /// <summary>
    /// Whether an app link has the first word of a route where a host would be, as in <c>shop://item@(id)</c>. A dot
    /// would make a host of the author's word, as in <c>smb://files@(path)</c>.
    /// </summary>
    private static bool IsRoute(ReadOnlySpan<char> host, ReadOnlySpan<char> value, in HostAhead ahead)
    {
        var word = value.IndexOf('/') is >= 0 and var slash ? value[..slash] : value;
        bool staysWord = host is not ['[', ..] && !UrlHosts.HasDot(host) && !UrlHosts.HasDot(word);
        return !ahead.EndsName && (host.IsEmpty || staysWord);
    }

    /// <summary>Whether the author's name goes on after the value, as in <c>https://eu@(v).shop.example</c>.</summary>
    private static bool GoesOn(ReadOnlySpan<char> host, ReadOnlySpan<char> value, in HostAhead ahead) => host switch
    {
        _ when UrlHosts.HasPort(host) || host is ['[', ..] => false,
        _ when ahead.EndsName => true,

        // Only the value tells "http://app@(stage).@domain" from "http://intranet@(path).@extension".
        _ => ahead.AddsLabel && !UrlHosts.HasDot(host) && value is not ['/', ..],
    };

    private readonly string? CheckInName(ReadOnlySpan<char> value, ReadOnlySpan<char> host, in HostAhead ahead)
    {
        if (!UrlHosts.IsHost(value) || value.ContainsAny(":[]"))
        {
            return Leaves;
        }

        // In "https://@(v)shop.example" the value "www." is a subdomain, but "evil" would make another domain.
        var joined = value.IsEmpty && _lastValue is not null ? host : value;
        return joined is [.., not '.'] && ahead.StartsDomain
            ? "it would turn the template's domain into another (a subdomain must end with '.')"
            : null;
    }

    private readonly UrlValueRule ChooseAtEnd(
        ReadOnlySpan<char> value,
        ReadOnlySpan<char> host,
        in HostAhead ahead,
        out string? reason)
    {
        int path = value.IndexOfAny("/?#");
        var name = path < 0 ? value : value[..path];

        // "https://shop.example@(v)" with "/cart" or ":8443/cart".
        bool followsHost = name is [] or [':', ..] && UrlHosts.IsWhole(host);

        // "https://@site" with "shop.example/about". A script may yet add ".shop.example" in its next string.
        bool isAllOfHost = host.IsEmpty && !name.IsEmpty && ahead.IsEmpty;
        bool isSite = isAllOfHost && use.IsLink && (ahead.HasText || !held.Neighbours.MayGoOnUnseen);

        bool mayHavePath = !ahead.HasPort && (followsHost || isSite);
        bool hasAuthorsRest = path > 0 && isSite && ahead.HasText;
        bool fits = path < 0 || (mayHavePath && (!hasAuthorsRest || value[path] == '/'));
        reason = fits && UrlHosts.IsHost(name) ? null : Leaves;
        return fits && hasAuthorsRest ? UrlValueRule.HostAndPath : UrlValueRule.Unchanged;
    }

    /// <summary>
    /// Whether the name is complete. An earlier value ends it too if it gave a domain, as the first of
    /// <c>https://@host@path</c> does.
    /// </summary>
    private readonly bool IsEnded(ReadOnlySpan<char> host)
    {
        int fromValue = _lastValue is { } start ? Math.Min(held.Assembled.Length - start, host.Length) : 0;
        bool isDomain = host[^fromValue..].TrimStart('.').Contains('.');
        return UrlHosts.HasPort(host) || (UrlHosts.IsWhole(host) && (_lastValue is null || isDomain));
    }

    private void NoteEnd(int index, ReadOnlySpan<char> host, in HostAhead ahead)
    {
        bool awaitsPort = host is [.., ':'];
        _end = new(index, held.Assembled.Length - (awaitsPort ? 1 : 0));
        _allowedAfterEnd = host switch
        {
            _ when UrlHosts.HasPort(host) && !awaitsPort => Addition.Nothing,

            // Digits after a digit or "0x" would make an IP address.
            [var first, ..] when char.IsAsciiLetter(first) && !UrlHosts.HasDot(host) && ahead.HasText =>
                Addition.NumberAndPort,
            _ => Addition.Port,
        };
    }

    private readonly bool IsAllowedAfterEnd(ReadOnlySpan<char> added)
    {
        // Spaces at the end are stripped, and so is the comma after a URL in srcset.
        added = added.TrimEnd(" \f,");
        if (_allowedAfterEnd == Addition.NumberAndPort)
        {
            added = added.TrimStart("0123456789");
        }

        bool isPort = added is [':', .. var digits] && !digits.ContainsAnyExceptInRange('0', '9');
        return added.IsEmpty || (isPort && _allowedAfterEnd != Addition.Nothing);
    }

    /// <param name="index">The author's text after a value.</param>
    /// <param name="url">The URL before that text.</param>
    /// <returns>Where the host starts that this text begins, or null if it begins none.</returns>
    private readonly int? FindAuthorsStart(int index, ReadOnlySpan<char> url)
    {
        // A URL in the author's own path or query names no host of this one: "/proxy/@scheme://shop.example".
        bool isAuthorsPath = held.Neighbours.PartBefore is not (UrlPart.Start or UrlPart.Scheme or UrlPart.AfterScheme);
        if (isAuthorsPath || HasAuthorsDelimiter(index))
        {
            return null;
        }

        return held.TextOf(index) switch
        {
            [':', '/', '/', not '/', ..] or [':', '/', '/'] => url.Length + "://".Length,
            ['/', '/', ..] when HostAhead.Read(held, index, skipped: "//".Length).EndsName => url.Length + "//".Length,
            _ => null,
        };
    }

    private readonly bool HasAuthorsDelimiter(int before)
    {
        for (int index = 0; index < before; index++)
        {
            if (!held.IsValue(index) && held.TextOf(index).ContainsAny("/?#"))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A value's piece, and a position in the assembled URL.</summary>
    private readonly record struct Mark(int Piece, int Position);
}
