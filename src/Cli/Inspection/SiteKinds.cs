using ViewEngine.Compiler;
using ViewEngine.Escaping;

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
        { Encoders: [] } => SiteKind.Literal,
        { Encoders: ["Nowhere", ..] } => SiteKind.Refused,
        { Encoders: [var first, ..] } => EncoderTable.Find(first) switch
        {
            NameEncoder => SiteKind.Tag,
            { Container: var language } when language == ContentLanguage.Url => SiteKind.Url,
            { Container: var language } when language == ContentLanguage.JavaScript => SiteKind.Script,
            { Container: var language } when language == ContentLanguage.Css => SiteKind.Style,
            _ => first.EndsWith("Attribute", StringComparison.Ordinal) ? SiteKind.Attribute : SiteKind.Text,
        },
    };

    public static string NameOf(SiteKind kind) => kind == SiteKind.TagHelper ? "tag-helper" : kind.ToString().ToLowerInvariant();

    public static string ContextOf(SiteReport site) => KindOf(site) switch
    {
        SiteKind.TagHelper => $"{site.Context}, a tag helper's argument",
        SiteKind.Text or SiteKind.Attribute or SiteKind.Tag or SiteKind.Url or SiteKind.Style when EndsInScript(site.Context) => $"{site.Context} > markup",
        _ => site.Context,
    };

    /// <summary>The encoders that the view applies, from the innermost out.</summary>
    public static IReadOnlyList<string> EncodersOf(SiteReport site) => KindOf(site) is SiteKind.TagHelper or SiteKind.Refused ? [] : site.Encoders;

    public static string TreatmentOf(SiteReport site) => KindOf(site) switch
    {
        SiteKind.TagHelper => "encoded by the tag helper",
        SiteKind.Literal => "the author's own text",
        SiteKind.Refused => "refused",
        _ => string.Join(" > ", site.Encoders),
    };

    /// <summary>The expression on one short line.</summary>
    public static string ExpressionOf(SiteReport site) =>
        string.Join(' ', site.Expression.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)) is var text && text.Length > 80 ? text[..79] + "…" : text;

    private static bool EndsInScript(string context) => context.Split(" > ")[^1] is "script string" or "template literal" or "script code" or "JSON string" or "JSON";
}
