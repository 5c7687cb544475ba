namespace ViewEngine.Media.Tests.Fixtures;

/// <summary>Values made of what the languages give a meaning to. As shell code, the worst they do is create a file named "marker".</summary>
internal static class Values
{
    private static readonly string[] Pieces =
    [
        .. "'\"`\\$&<>;#*_-+=!|~^()[]{}:./%?@,".Select(character => character.ToString()),
        " ", "  ", "\t", "\n", "\r", "\r\n", "\n\n", "a", "E", "1", "1. ", "é", "你", "🙂", "\u0080", "\u00A0", "\u2028",
        "]]>", "--", "-->", "<!--", "</script>", "</style>", "/*", "*/", "$$", "${a}", "\\'", "\\x80", "''", "```", "**", "&amp;", "&#39;",
        "$(touch marker)", "`touch marker`", ";touch marker;", "<b>", "[a](b)", "www.a.example", "https://a.example", ":name",
    ];

    /// <summary>The empty value, each piece alone, and then the same random mixtures in every run.</summary>
    public static IReadOnlyList<string> All { get; } = Generate();

    /// <summary>Every UTF-16 code unit that is a character, but NUL, and some pairs, cut into values of a moderate length.</summary>
    public static IEnumerable<string> EveryCharacter(string except = "") => Enumerable.Range(1, char.MaxValue)
        .Select(code => (char)code)
        .Where(unit => !char.IsSurrogate(unit) && !except.Contains(unit))
        .Chunk(2048)
        .Select(units => $"a{new string(units)}a")
        .Append("\U00010000🙂\U0010FFFD");

    private static string[] Generate()
    {
        var random = new Random(7);
        return ["", .. Pieces, .. Enumerable.Range(0, 300).Select(_ => string.Concat(random.GetItems(Pieces, random.Next(2, 7))))];
    }
}
