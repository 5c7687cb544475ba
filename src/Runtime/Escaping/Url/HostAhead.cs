using ViewEngine.Shared;

namespace ViewEngine.Escaping;

/// <summary>
/// The author's text after a value, as far as it could belong to the host. It tells what the value is meant to be: in
/// <c>https://eu@(v).shop.example</c> a part of the name, and in <c>https://shop.example@(v).pdf</c> a path.
/// </summary>
internal readonly ref struct HostAhead
{
    /// <summary>Stands for a later value.</summary>
    private const char Gap = '\0';

    private readonly ReadOnlySpan<char> _text;

    private HostAhead(ReadOnlySpan<char> text, bool hasText)
    {
        _text = text;
        HasText = hasText;
    }

    /// <summary>Whether any of the author's text follows, in the host or after it.</summary>
    public bool HasText { get; }

    /// <summary>Whether the author adds nothing to the name.</summary>
    public bool IsEmpty => !Name.ContainsAnyExcept(Gap);

    /// <summary>Whether the author ends a user or password: <c>@@shop.example</c>, not <c>@@2x.png</c>.</summary>
    public bool EndsUser => _text.IndexOf('@') is >= 0 and var at && !IsFileName(UpToValue(_text[at..]));

    /// <summary>Whether the author gives a port: <c>:8080</c> or <c>:@port</c>.</summary>
    public bool HasPort => _text[Name.Length..] is [':', Gap or (>= '0' and <= '9'), ..];

    /// <summary>Whether the author adds a label: <c>.@domain</c>.</summary>
    public bool AddsLabel => HasLabel(mustBeWhole: false);

    /// <summary>Whether the author writes the name's end: <c>.example</c> or <c>-api.shop.example</c>.</summary>
    public bool EndsName => HasLabel(mustBeWhole: true);

    /// <summary>Whether a domain such as <c>shop.example</c> follows at once, with no dot before it.</summary>
    public bool StartsDomain
    {
        get
        {
            var domain = UpToValue(Name);
            return domain is [not ('.' or '-'), .., not '.'] && domain.Count('.') == 1 && !IsFileName(domain);
        }
    }

    /// <summary>Whether the author's next text would lengthen a label before it.</summary>
    public bool LengthensLabel => Name.TrimStart(Gap) is [not '.', ..];

    /// <summary>Whether a value parts two texts of the author's, which would join without it.</summary>
    public bool HasValueBetweenTexts => _text.Trim(Gap).Contains(Gap);

    private ReadOnlySpan<char> Name => _text.IndexOf(':') is >= 0 and var colon ? _text[..colon] : _text;

    /// <param name="held">All the pieces.</param>
    /// <param name="first">The first piece to read.</param>
    /// <param name="skipped">How many characters of that piece to leave out.</param>
    public static HostAhead Read(HeldText held, int first, int skipped = 0)
    {
        var text = held.Ahead.Clear();
        bool hasText = false;
        for (int index = first; index < held.Count; index++)
        {
            if (held.IsValue(index))
            {
                text.Append(Gap);
                continue;
            }

            var piece = held.TextOf(index)[(index == first ? skipped : 0)..];
            hasText |= !piece.IsWhiteSpace();
            if (!AppendAuthority(piece, text))
            {
                break;
            }
        }

        return new(text.Text, hasText);
    }

    /// <returns>Whether all of the piece could belong to the host.</returns>
    private static bool AppendAuthority(ReadOnlySpan<char> piece, TextBuffer text)
    {
        foreach (char character in piece)
        {
            if (UrlHosts.IsDot(character))
            {
                text.Append('.');
            }
            else if (UrlHosts.IsHostCharacter(character) || character is '@' or '%')
            {
                text.Append(character);
            }
            else if (!UrlShape.IsIgnored(character, atStart: false))
            {
                return false;
            }
        }

        return true;
    }

    private static ReadOnlySpan<char> UpToValue(ReadOnlySpan<char> text) =>
        text.IndexOf(Gap) is >= 0 and var gap ? text[..gap] : text;

    // No host ends in one of these, but for the last two, which are far more often files.
    private static bool IsFileName(ReadOnlySpan<char> text) => text[(text.LastIndexOf('.') + 1)..]
        is "html" or "htm" or "php" or "asp" or "aspx" or "ashx" or "axd" or "jsp"
        or "js" or "mjs" or "css" or "json" or "xml" or "rss" or "atom" or "wasm" or "webmanifest"
        or "png" or "jpg" or "jpeg" or "gif" or "webp" or "avif" or "svg" or "ico" or "bmp"
        or "mp3" or "mp4" or "webm" or "ogg" or "wav" or "m3u8" or "vtt" or "woff" or "woff2" or "ttf" or "otf"
        or "pdf" or "txt" or "csv" or "ics" or "vcf" or "doc" or "docx" or "xls" or "xlsx" or "gz" or "exe"
        or "zip" or "mov";

    private bool HasLabel(bool mustBeWhole)
    {
        var name = Name;
        foreach (var range in name.Split(Gap))
        {
            var run = name[range];
            if (run.Contains('.') && !IsFileName(run) && (!mustBeWhole || UrlHosts.IsWhole(run)))
            {
                return true;
            }
        }

        return false;
    }
}
