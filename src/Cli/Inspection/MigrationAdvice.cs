using ViewEngine.Compiler;

namespace ViewEngine.Cli.Inspection;

/// <summary>Where a view's result will differ from stock Razor's. Types are not known, so a warning asks for a look.</summary>
internal static class MigrationAdvice
{
    public const string NowQuoted = "VE1001";
    public const string NeedsAllowedHost = "VE1002";
    public const string OnlyHarmlessNames = "VE1003";
    public const string NowPercentEncoded = "VE1004";
    public const string NeedsTrustedStyle = "VE1005";
    public const string EncodedTwice = "VE1006";
    public const string UnsafeInStockRazor = "VE1100";

    public static readonly IReadOnlyDictionary<string, string> Titles = new Dictionary<string, string>
    {
        [NowQuoted] = "A string will be quoted in a script",
        [NeedsAllowedHost] = "A URL that loads code needs its host allowed",
        [OnlyHarmlessNames] = "Only harmless names pass inside a tag",
        [NowPercentEncoded] = "A URL or query will be percent-encoded",
        [NeedsTrustedStyle] = "A whole style sheet must be trusted",
        [EncodedTwice] = "A value is encoded by hand as well",
        [UnsafeInStockRazor] = "Stock Razor leaves this site unsafe",
    };

    public static IEnumerable<Finding> For(InspectedTemplate template)
    {
        foreach (var site in template.Sites.Where(site => site.Trust is null && SiteKinds.EncodersOf(site).Count > 0))
        {
            string value = $"'{SiteKinds.ExpressionOf(site)}'";
            if (WarningFor(site, template.Text) is var (code, message))
            {
                yield return At(site, Level.Warning, code, $"{value} {message}");
            }

            if (RiskInStockRazor(site) is { } risk)
            {
                yield return At(site, Level.Note, UnsafeInStockRazor, $"Under stock Razor, {value} {risk}. Here it is {SiteKinds.TreatmentOf(site)}.");
            }
        }
    }

    private static Finding At(SiteReport site, Level level, string code, string message) =>
        new(level, code, message, site.Position.Path, site.Position.Line, site.Position.Column);

    private static (string Code, string Message)? WarningFor(SiteReport site, string source) => site.Encoders[0] switch
    {
        _ when site.Encoders.Any(name => name is "ValueInJavaScript" or "ValueInJson") && !site.IsStringified && !IsCount(site.Expression) =>
            (NowQuoted, "will be written as JSON, so a string gets quotes. If it holds code or JSON text, pass the object itself or TrustedContent.Script."),
        "CodeUrl" when ChoosesOrigin(site) && !IsLocalUrl(site.Expression) =>
            (NeedsAllowedHost, "chooses where code is loaded from. Another origin is blocked unless its host is in AllowedHosts or the value is TrustedContent.CodeUrl."),
        "AttributeNamesInHtmlTag" =>
            (OnlyHarmlessNames, "stands inside a tag, where only harmless attribute names pass. For name=\"value\", write the attribute out: it is left out when its value is null."),
        "TextInUrl" when IsWholeQuery(site, source) =>
            (NowPercentEncoded, "will be encoded as one query value, '&' and '=' too. For a whole query, write each value in its place, or pass a QueryString before the '?'."),
        "TextInUrl" when site.Expression.Contains("\"%", StringComparison.Ordinal) =>
            (EncodedTwice, "is percent-encoded by the expression and again by the engine. Pass the plain text."),
        "LinkUrl" or "MediaUrl" or "CodeUrl" when site.Context.Contains("path of", StringComparison.Ordinal) && EndsWithAny(site.Expression, "url", "uri", "query", "querystring") =>
            (NowPercentEncoded, "will be encoded as part of the path, '?' and '#' too. If it brings its own query, pass a Uri or a QueryString."),
        "SelectorInCss" or "RulesInCss" =>
            (NeedsTrustedStyle, "stands where a CSS rule begins, and only a simple selector passes. For whole rules, pass TrustedContent.Style."),
        _ => null,
    };

    // Stock Razor applies entities and nothing else, whatever the place.
    private static string? RiskInStockRazor(SiteReport site) => SiteKinds.KindOf(site) switch
    {
        _ when IsCount(site.Expression) => null,
        _ when site.IsUnquoted => "can add attributes with a space, since it has no quotes",
        SiteKind.Tag => "can name a script element or a handler",
        SiteKind.Url when site.Encoders[0] == "CodeUrl" && ChoosesOrigin(site) => IsLocalUrl(site.Expression) ? null : "can load code from any host",
        SiteKind.Url when site.Context.Contains("start of", StringComparison.Ordinal) => IsLocalUrl(site.Expression) ? null : "can be a javascript: URL",
        SiteKind.Url when site.Encoders[0] == "EncodedTextInUrl" => null,
        SiteKind.Url => "can change the URL's host, path or query",
        SiteKind.Script when site.Encoders[0].StartsWith("Text", StringComparison.Ordinal) && site.Encoders[^1] == "JavaScriptInScriptElement" =>
            "is corrupted by entities, and can leave its place with a backslash or a backtick",
        SiteKind.Script => "can run as code",
        SiteKind.Style => "can add CSS of its own",
        _ when site.Encoders.Count > 1 && site.Encoders[^1] != "HtmlInScriptElement" => "is encoded for only one of the languages around it",
        _ => null,
    };

    private static bool ChoosesOrigin(SiteReport site) => site.Context.Split(" > ")[^1].Split(' ')[0] is "start" or "host";

    private static bool IsCount(string expression) => EndsWithAny(expression, ".Count", ".Count()", ".Length") || double.TryParse(expression, out _);

    private static bool IsLocalUrl(string expression) => expression.Split('(')[0] is "Url.Action" or "Url.Page" or "Url.RouteUrl" || expression.StartsWith("Url.Content(\"~/", StringComparison.Ordinal);

    private static bool EndsWithAny(string expression, params string[] endings) =>
        Array.Exists(endings, ending => expression.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    private static bool IsWholeQuery(SiteReport site, string source) =>
        site.Position.Offset + site.Position.Length <= source.Length
        && source.AsSpan(0, site.Position.Offset).TrimEnd("@(") is [.., '?' or '&']
        && source.AsSpan(site.Position.Offset + site.Position.Length).TrimStart(')') is not ['=', ..];
}
