using ViewEngine.Compiler;
using ViewEngine.Compiler.Contexts;
using ViewEngine.Compiler.Migration;
using ViewEngine.Compiler.Shared;

namespace ViewEngine.Cli.Inspection;

/// <summary>The groups that <c>explain</c> colours sites by.</summary>
internal enum SiteKind
{
    Text,
    Attribute,
    Tag,
    Url,
    Script,
    Style,

    /// <summary>A string literal that counts as the author's text.</summary>
    Literal,
    TagHelper,
    Refused,
}

/// <summary>Puts a site into words.</summary>
internal static class SiteKinds
{
    public static SiteKind KindOf(SiteReport site) => site switch
    {
        { IsTagHelperArgument: true } => SiteKind.TagHelper,
        { Encoders: [var first, ..] } => KindOf(first.Id),
        _ => SiteKind.Literal,
    };

    public static string NameOf(SiteKind kind) =>
        kind == SiteKind.TagHelper ? "tag-helper" : kind.ToString().ToLowerInvariant();

    public static string ContextOf(SiteReport site) => KindOf(site) switch
    {
        SiteKind.TagHelper => $"{site.Place.Description}, a tag helper's argument",

        // A place ends at a script's string, so only the encoder shows that the string is markup.
        SiteKind.Text or SiteKind.Attribute or SiteKind.Tag or SiteKind.Url or SiteKind.Style when EndsInScript(site) =>
            $"{site.Place.Description} > markup",
        _ => site.Place.Description,
    };

    /// <summary>The encoders that the view applies, from the innermost out.</summary>
    public static IReadOnlyList<EncoderReference> EncodersOf(SiteReport site) =>
        KindOf(site) is SiteKind.TagHelper or SiteKind.Refused ? [] : site.Encoders;

    public static string TreatmentOf(SiteReport site) => KindOf(site) switch
    {
        SiteKind.TagHelper => "encoded by the tag helper",
        SiteKind.Literal => "the author's own text",
        SiteKind.Refused => "refused",
        _ => string.Join(" > ", site.Encoders),
    };

    /// <summary>The expression on one short line.</summary>
    public static string ExpressionOf(SiteReport site) => MigrationWarning.Shorten(site.Expression);

    private static SiteKind KindOf(EncoderId first) => first switch
    {
        EncoderId.Nowhere => SiteKind.Refused,
        EncoderId.NameInHtmlTag or EncoderId.AttributeNamesInHtmlTag => SiteKind.Tag,

        EncoderId.TextInHtmlAttribute
            or EncoderId.TextInUnquotedHtmlAttribute
            or EncoderId.TriggerInHtmx
            or EncoderId.NameInHtmxTrigger
            or EncoderId.TextInXmlAttribute => SiteKind.Attribute,

        _ when first.WritesInUrl() => SiteKind.Url,
        EncoderId.SourceSet
            or EncoderId.SpaceSeparatedUrls
            or EncoderId.SemicolonSeparatedUrls
            or EncoderId.Refresh
            or EncoderId.NumberInUrlList => SiteKind.Url,

        _ when first.WritesScriptValue() || first.WritesInScriptString() => SiteKind.Script,
        EncoderId.TextInJavaScriptRegex
            or EncoderId.GroupInJavaScriptRegex
            or EncoderId.FlagsInJavaScriptRegex
            or EncoderId.TextInJavaScriptComment
            or EncoderId.NameInJavaScript
            or EncoderId.NameStartInJavaScript
            or EncoderId.NameOrDigitsInJavaScript
            or EncoderId.NamePartInJavaScript
            or EncoderId.DigitsInJavaScript
            or EncoderId.NameInClientCode
            or EncoderId.TextInClientScriptString => SiteKind.Script,

        EncoderId.ValueInCss
            or EncoderId.OperandInCss
            or EncoderId.ImageInCss
            or EncoderId.FunctionInCss
            or EncoderId.QueryInCss
            or EncoderId.QueryPartInCss
            or EncoderId.DeclarationsInCss
            or EncoderId.DeclarationsOrPropertyInCss
            or EncoderId.DeclarationsOrSelectorInCss
            or EncoderId.SelectorListInCss
            or EncoderId.PropertyInCss
            or EncoderId.SelectorInCss
            or EncoderId.RulesInCss
            or EncoderId.NameInCss
            or EncoderId.NamePartInCss
            or EncoderId.TextInCss
            or EncoderId.TextInSingleQuotedCss
            or EncoderId.TextInCssComment => SiteKind.Style,

        _ => SiteKind.Text,
    };

    private static bool EndsInScript(SiteReport site) => site.Place.Innermost
        is LayerKind.ScriptString
        or LayerKind.TemplateLiteral
        or LayerKind.ScriptCode
        or LayerKind.JsonString
        or LayerKind.Json;
}
