using CsCheck;

namespace ViewEngine.Tests.Properties;

/// <summary>The model of generated templates.</summary>
public sealed record Values(string A, string B)
{
    private static readonly Gen<string> Piece = Gen.Frequency(
        (5, Gen.OneOf([.. "<>&\"'`\\/$-{}()[];:=#?%*!.,+ \t\n\r\f@".Select(character => $"{character}")])),
        (4, Gen.OneOf(
            "</script>", "/script ", "script", "<!--", "-->", "--", "]]>", "</style>", "/style ", "</textarea>", "/title>", "</noscript>", "<img src=x>",
            "amp;", "lt", "#39;", "&quot;", "u0027", "27", "%27", "%2e", "..", "${", "*/", "/*", "//", "hit()", "'+hit()+'", "\"+hit()+\"", " onclick=hit() ",
            "onclick", "on", "java", "script:", "javascript:", "data:text/html,", "https:", "evil.example", "url(", ";top:7px", "\u2028", "\r\n")),
        (2, Gen.OneOf("a", "b", "1", "ö", "你", "🙂")),
        // Not NUL or half a pair, which HTML cannot hold, nor the private characters that outlines use.
        (1, Gen.Char['\u0001', '\uD7FF'].Select(character => $"{character}")));

    private static readonly Gen<string> Text = Gen.Frequency((1, Gen.Const("")), (3, Piece), (6, Piece.Array[2, 5].Select(pieces => string.Concat(pieces))));

    public static Values Markers { get; } = new("zqa", "zqb");

    public static Gen<Values> Hostile { get; } = Gen.Select(Text, Text, (first, second) => new Values(first, second));

    public bool Yes { get; } = true;

    public bool No { get; }

    public int Negative { get; } = -4;

    /// <summary>Puts these values where <paramref name="text"/> has the markers.</summary>
    public string Fill(string text) => string.Join(A, text.Split(Markers.A).Select(run => run.Replace(Markers.B, B, StringComparison.Ordinal)));
}
