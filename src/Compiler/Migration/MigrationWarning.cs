namespace ViewEngine.Compiler.Migration;

/// <summary>A way in which a view's result differs from stock Razor's.</summary>
/// <param name="Code">The code, which is the same in <c>viewengine check</c> and in a build.</param>
/// <param name="Title">The code's title.</param>
/// <param name="Advice">What happens and how to mend it. It continues a sentence that the expression begins.</param>
internal sealed record MigrationWarning(string Code, string Title, string Advice)
{
    private const int LongestExpression = 80;

    public static MigrationWarning NowQuoted { get; } = new(
        "VE1001",
        "A string will be quoted in a script",
        "will be written as JSON, so a string gets quotes. "
        + "If it holds code or JSON text, pass the object itself or TrustedContent.Script. "
        + "If a string is meant, put quotes around it.");

    public static MigrationWarning NeedsAllowedHost { get; } = new(
        "VE1002",
        "A URL that loads code needs its host allowed",
        "chooses where code is loaded from. "
        + "Another origin is blocked unless its host is in AllowedHosts or the value is TrustedContent.CodeUrl.");

    public static MigrationWarning OnlyHarmlessNames { get; } = new(
        "VE1003",
        "Only harmless names pass inside a tag",
        "stands inside a tag, where only harmless attribute names pass. "
        + "For name=\"value\", write the attribute out: it is left out when its value is null.");

    public static MigrationWarning WholeQuery { get; } = new(
        "VE1004",
        "A URL or query will be percent-encoded",
        "will be encoded as one query value, '&' and '=' too. "
        + "For a whole query, write each value in its place, or pass a QueryString before the '?'.");

    public static MigrationWarning QueryInPath { get; } = WholeQuery with
    {
        Advice = "will be encoded as part of the path, '?' and '#' too. "
            + "If it brings its own query, pass a Uri or a QueryString.",
    };

    public static MigrationWarning NeedsTrustedStyle { get; } = new(
        "VE1005",
        "A whole style sheet must be trusted",
        "stands where a CSS rule begins, and only a simple selector passes. "
        + "For whole rules, pass TrustedContent.Style.");

    public static MigrationWarning EncodedTwice { get; } = new(
        "VE1006",
        "A value is encoded by hand as well",
        "is percent-encoded by the expression and again by the engine. Pass the plain text.");

    public static MigrationWarning MixedUses { get; } = new(
        "VE1007",
        "A script uses a string in ways that no one encoding suits",
        "is in a string that the script uses in ways that no one encoding suits, such as markup and text. "
        + "Markup wins, so the other use sees entities. Write the value once for each use.");

    public static MigrationWarning UseNotSeen { get; } = new(
        "VE1008",
        "The use of a script string is not seen",
        "is in a script string whose use is not seen. It is exact, without the entities that stock Razor leaves, "
        + "so it is unsafe if other code parses it as HTML. Turn on StockCompatible to keep them, "
        + "or list the function that takes it in MarkupFunctions or TextFunctions.")
    {
        IsNote = true,
    };

    /// <summary>One warning for each code.</summary>
    public static IReadOnlyList<MigrationWarning> All { get; } =
    [
        NowQuoted, NeedsAllowedHost, OnlyHarmlessNames, WholeQuery, NeedsTrustedStyle, EncodedTwice, MixedUses,
        UseNotSeen,
    ];

    /// <summary>Whether it is too often harmless to be a warning, unless a project asks for that.</summary>
    public bool IsNote { get; private init; }

    /// <summary>An expression on one short line.</summary>
    public static string Shorten(string expression)
    {
        string line = string.Join(" ", expression.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return line.Length > LongestExpression ? line.Substring(0, LongestExpression - 1) + "…" : line;
    }
}
