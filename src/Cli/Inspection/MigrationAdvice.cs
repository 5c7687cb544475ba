using ViewEngine.Compiler;
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Cli.Inspection;

/// <summary>
/// Where a view's result will differ from stock Razor's. Types are not known, so a warning asks for a look.
/// </summary>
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
        var encodedSites = template.Sites.Where(site => site.Trust is null && SiteKinds.EncodersOf(site).Count > 0);
        foreach (var site in encodedSites)
        {
            string value = $"'{SiteKinds.ExpressionOf(site)}'";
            if (WarningFor(site, template.Text) is var (code, message))
            {
                yield return At(site, Level.Warning, code, $"{value} {message}");
            }

            if (RiskInStockRazor(site) is { } risk)
            {
                string note = $"Under stock Razor, {value} {risk}. Here it is {SiteKinds.TreatmentOf(site)}.";
                yield return At(site, Level.Note, UnsafeInStockRazor, note);
            }
        }
    }

    private static Finding At(SiteReport site, Level level, string code, string message) =>
        new(level, code, message, site.Position.Path, site.Position.Line, site.Position.Column);

    private static (string Code, string Message)? WarningFor(SiteReport site, string text) => site.Encoders[0].Id switch
    {
        _ when MayGetQuotes(site) => (
            NowQuoted,
            "will be written as JSON, so a string gets quotes. "
            + "If it holds code or JSON text, pass the object itself or TrustedContent.Script."),
        EncoderId.CodeUrl when ChoosesOrigin(site) && !IsLocalUrl(site) => (
            NeedsAllowedHost,
            "chooses where code is loaded from. "
            + "Another origin is blocked unless its host is in AllowedHosts or the value is TrustedContent.CodeUrl."),
        EncoderId.AttributeNamesInHtmlTag => (
            OnlyHarmlessNames,
            "stands inside a tag, where only harmless attribute names pass. "
            + "For name=\"value\", write the attribute out: it is left out when its value is null."),
        EncoderId.TextInUrl when IsWholeQuery(site, text) => (
            NowPercentEncoded,
            "will be encoded as one query value, '&' and '=' too. "
            + "For a whole query, write each value in its place, or pass a QueryString before the '?'."),
        EncoderId.TextInUrl when site.Expression.Contains("\"%", StringComparison.Ordinal) => (
            EncodedTwice,
            "is percent-encoded by the expression and again by the engine. Pass the plain text."),
        EncoderId.LinkUrl or EncoderId.MediaUrl or EncoderId.CodeUrl when MayBringQueryIntoPath(site) => (
            NowPercentEncoded,
            "will be encoded as part of the path, '?' and '#' too. "
            + "If it brings its own query, pass a Uri or a QueryString."),
        EncoderId.SelectorInCss or EncoderId.RulesInCss => (
            NeedsTrustedStyle,
            "stands where a CSS rule begins, and only a simple selector passes. "
            + "For whole rules, pass TrustedContent.Style."),
        _ => null,
    };

    // Stock Razor applies entities and nothing else, whatever the place.
    private static string? RiskInStockRazor(SiteReport site) => SiteKinds.KindOf(site) switch
    {
        _ when IsNumber(site) => null,
        _ when site.IsUnquoted => "can add attributes with a space, since it has no quotes",
        SiteKind.Tag => "can name a script element or a handler",
        SiteKind.Url => RiskOfUrl(site),
        SiteKind.Script when IsTextInScriptElement(site) =>
            "is corrupted by entities, and can leave its place with a backslash or a backtick",
        SiteKind.Script => "can run as code",
        SiteKind.Style => "can add CSS of its own",
        _ when site.Encoders is [_, .., { Id: not EncoderId.HtmlInScriptElement }] =>
            "is encoded for only one of the languages around it",
        _ => null,
    };

    private static string? RiskOfUrl(SiteReport site) => site.Encoders[0].Id switch
    {
        EncoderId.CodeUrl when ChoosesOrigin(site) => IsLocalUrl(site) ? null : "can load code from any host",
        _ when site.Place.IsInside(LayerKind.UrlStart) => IsLocalUrl(site) ? null : "can be a javascript: URL",
        EncoderId.EncodedTextInUrl => null,
        _ => "can change the URL's host, path or query",
    };

    private static bool MayGetQuotes(SiteReport site) =>
        site.Encoders.Any(encoder => encoder.Id.WritesScriptValue()) && !site.IsStringified && !IsNumber(site);

    private static bool MayBringQueryIntoPath(SiteReport site) =>
        site.Place.IsInside(LayerKind.UrlPath) && EndsWithAny(site.Expression, "url", "uri", "query", "querystring");

    private static bool IsTextInScriptElement(SiteReport site)
    {
        var first = site.Encoders[0].Id;
        bool isText = first.WritesInScriptString()
            || first is EncoderId.TextInJavaScriptRegex or EncoderId.TextInJavaScriptComment;
        return isText && site.Encoders[^1].Id == EncoderId.JavaScriptInScriptElement;
    }

    private static bool ChoosesOrigin(SiteReport site) =>
        site.Place.Innermost is LayerKind.UrlStart or LayerKind.UrlHost;

    private static bool IsNumber(SiteReport site) =>
        EndsWithAny(site.Expression, ".Count", ".Count()", ".Length") || double.TryParse(site.Expression, out _);

    private static bool IsLocalUrl(SiteReport site) =>
        site.Expression.Split('(')[0] is "Url.Action" or "Url.Page" or "Url.RouteUrl"
        || site.Expression.StartsWith("Url.Content(\"~/", StringComparison.Ordinal);

    private static bool EndsWithAny(string expression, params string[] endings) =>
        Array.Exists(endings, ending => expression.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether the value follows a '?' or '&amp;' in the template's text, and is no key before '='.</summary>
    private static bool IsWholeQuery(SiteReport site, string text)
    {
        int start = site.Position.Offset;
        int end = start + site.Position.Length;
        return end <= text.Length
            && text.AsSpan(0, start).TrimEnd("@(") is [.., '?' or '&']
            && text.AsSpan(end).TrimStart(')') is not ['=', ..];
    }
}
