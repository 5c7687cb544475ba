using ViewEngine.Compiler;
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Migration;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Cli.Inspection;

/// <summary>
/// Where a view's result will differ from stock Razor's. Types are not known, so a warning asks for a look.
/// </summary>
internal static class MigrationAdvice
{
    public const string BuildKnowsBetter =
        "These warnings were found without types. A build with ViewEngine.AspNetCore knows better: "
        + "its analyzer has the types, and is silent for numbers, booleans and IHtmlContent.";

    public const string UnsafeInStockRazor = "VE1100";

    /// <summary>Enough characters for a separator in a query, however it is spelt.</summary>
    private const int NearbyLength = 8;

    public static readonly IReadOnlyDictionary<string, string> Titles = MigrationWarning.All
        .Select(warning => (warning.Code, warning.Title))
        .Append((UnsafeInStockRazor, "Stock Razor leaves this site unsafe"))
        .Append((InterpolationAdvice.Code, InterpolationAdvice.Title))
        .ToDictionary();

    public static IEnumerable<Finding> For(InspectedTemplate template)
    {
        var encodedSites = template.Sites.Where(site => site.Trust is null && SiteKinds.EncodersOf(site).Count > 0);
        foreach (var site in encodedSites)
        {
            Cause? cause = null;
            foreach (var warning in WarningsFor(site, template))
            {
                var finding = FindingOf(site, warning);
                cause ??= finding.Cause;
                yield return finding;
            }

            // Where stock Razor's entities may be what protects a string, it is not the one that is less safe.
            if (site.Use is not { LosesEntities: true } && RiskInStockRazor(site) is { } risk)
            {
                yield return At(
                    site,
                    Level.Note,
                    UnsafeInStockRazor,
                    cause,
                    value => $"Under stock Razor, '{value}' {risk}. Here it is {SiteKinds.TreatmentOf(site)}.");
            }
        }
    }

    private static Finding FindingOf(SiteReport site, MigrationWarning warning)
    {
        var level = warning.IsNote ? Level.Note : Level.Warning;
        var finding = At(site, level, warning.Code, Cause.Of(site, warning), value => $"'{value}' {warning.Advice}");

        // One choice settles all of a template's strings whose use is not seen.
        return warning != MigrationWarning.UseNotSeen ? finding : finding with
        {
            Cause = new(Subject: "", site.Position.Path),
            MessageForGroup = $"Each of these values {warning.Advice}",
        };
    }

    private static Finding At(SiteReport site, Level level, string code, Cause? cause, Func<string, string> describe)
    {
        var position = site.Position;
        return new(level, code, describe(SiteKinds.ExpressionOf(site)), position.Path, position.Line, position.Column)
        {
            Cause = cause,
            MessageForGroup = cause is null ? null : describe(MigrationWarning.Shorten(cause.Subject)),
        };
    }

    private static IEnumerable<MigrationWarning> WarningsFor(SiteReport site, InspectedTemplate template)
    {
        var (before, after) = TextAround(site.Position, template.Text);
        var facts = new MigrationSite(site.Expression, [.. site.Encoders.Select(encoder => encoder.Id)])
        {
            StaysUnquoted = site.IsStringified || IsNumber(site),
            ChoosesOrigin = ChoosesOrigin(site) && !IsLocalUrl(site),
            IsInPath = site.Place.IsInside(LayerKind.UrlPath),
            HasMixedUses = site.Use is { IsMixed: true } && !IsNumber(site),
            LosesEntities = site.Use is { LosesEntities: true } && !IsNumber(site) && !template.IsStockCompatible,
            TextBefore = before,
            TextAfter = after,
        };
        return facts.Warnings;
    }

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
        _ when site.Encoders[^1].Id is EncoderId.HtmlInScriptElement or EncoderId.InertHtmlInScriptElement => null,
        _ when site.Encoders.Count > 1 => "is encoded for only one of the languages around it",
        _ => null,
    };

    private static string? RiskOfUrl(SiteReport site) => site.Encoders[0].Id switch
    {
        EncoderId.CodeUrl when ChoosesOrigin(site) => IsLocalUrl(site) ? null : "can load code from any host",
        _ when site.Place.IsInside(LayerKind.UrlStart) => IsLocalUrl(site) ? null : "can be a javascript: URL",
        EncoderId.EncodedTextInUrl => null,
        _ => "can change the URL's host, path or query",
    };

    private static bool IsTextInScriptElement(SiteReport site)
    {
        var first = site.Encoders[0].Id;
        bool isText = first.WritesInScriptString()
            || first is EncoderId.TextInJavaScriptRegex or EncoderId.TextInJavaScriptComment;
        return isText && site.Encoders[^1].Id == EncoderId.JavaScriptInScriptElement;
    }

    private static bool ChoosesOrigin(SiteReport site) =>
        site.Place.Innermost is LayerKind.UrlStart or LayerKind.UrlHost;

    private static bool IsNumber(SiteReport site) => MigrationSite.LooksLikeNumber(site.Expression);

    private static bool IsLocalUrl(SiteReport site) =>
        site.Expression.Split('(')[0] is "Url.Action" or "Url.Page" or "Url.RouteUrl"
        || site.Expression.StartsWith("Url.Content(\"~/", StringComparison.Ordinal);

    /// <summary>The nearest text on each side of an expression and its Razor syntax.</summary>
    private static (string Before, string After) TextAround(SourcePosition position, string text)
    {
        int end = position.Offset + position.Length;
        if (position.Offset == SourcePosition.UnknownOffset || end > text.Length)
        {
            return ("", "");
        }

        var before = text.AsSpan(0, position.Offset).TrimEnd("@(");
        var after = text.AsSpan(end).TrimStart(')');
        return (
            before[Math.Max(before.Length - NearbyLength, 0)..].ToString(),
            after[..Math.Min(after.Length, NearbyLength)].ToString());
    }
}
