using System.Text.RegularExpressions;
using CsCheck;

namespace ViewEngine.Tests.Properties;

/// <summary>The model of generated URLs. Each value has a role, such as "Path", which says what is ordinary for it.</summary>
public sealed partial class UrlValues(Dictionary<string, string> values)
{
    private static readonly Dictionary<string, string[]> OrdinaryByRole = new()
    {
        ["Scheme"] = ["https", "http"],
        ["S"] = ["s", ""],
        ["User"] = ["ann", "p4ss-word"],
        ["Label"] = ["eu", "tenant-1", "a.b", "bücher", "7"],
        ["Prefix"] = ["www.", "eu.a.", ""],
        ["Port"] = ["8443", "81"],
        ["Nothing"] = [""],
        ["Path"] = ["/a", "/a/b-1", "/a%20b"],
        ["Rest"] = ["", "/", "/a/b?c=1&d=2#e", "?a=1", "#top"],
        ["Segment"] = ["a", "a/b.c", "köln"],
        ["Word"] = ["a", "1-2"],
    };

    private static readonly Gen<string> HostilePiece = Gen.Frequency(
        (5, Gen.OneOf([.. "./\\@:?#-_[]%&;,'\") \t\n\r\f\u0001。．／＠\u00AD\uFE0F".Select(character => $"{character}")])),
        (4, Gen.OneOf("evil.example", ".evil.example", "@evil.example", "//evil.example", "evil.example/", "evil", "evil.", ":1@evil.example")),
        (2, Gen.OneOf("1", ":80", "0x", "%2e", "%2F", "%40", "..", "//", "https:", "https://", "javascript:", "data:,", "file:", "a", "&#46;", "\\2e ")));

    private static readonly Gen<string> HostileText = HostilePiece.Array[1, 3].Select(pieces => string.Concat(pieces));

    public static Gen<UrlValues> Ordinary { get; } = Of(ordinary => ordinary);

    /// <summary>Most stay ordinary, since one value that is blocked would hide what the others can do.</summary>
    public static Gen<UrlValues> Hostile { get; } = Of(ordinary => Gen.Frequency(
        (12, ordinary),
        (2, Gen.Const("")),
        (4, HostileText),
        (1, Gen.Select(ordinary, HostileText, (start, end) => start + end))));

    public bool Yes { get; } = true;

    public bool No { get; }

    public string this[string role] => values[role];

    /// <summary>Puts these values where <paramref name="text"/> has a role between guillemets.</summary>
    public string Fill(string text) => Role().Replace(text, role => values[role.Groups[1].Value]);

    [GeneratedRegex("«(\\w+)»")]
    private static partial Regex Role();

    private static Gen<UrlValues> Of(Func<Gen<string>, Gen<string>> vary) => OrdinaryByRole
        .Aggregate(
            Gen.Const(Enumerable.Empty<KeyValuePair<string, string>>()),
            (others, role) => Gen.Select(others, vary(Gen.OneOf(role.Value)), (all, value) => all.Append(new(role.Key, value))))
        .Select(all => new UrlValues(new(all)));
}
