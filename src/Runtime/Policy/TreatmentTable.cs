using ViewEngine.Escaping;
using static ViewEngine.Escaping.Place;
using static ViewEngine.Policy.Treatment;

namespace ViewEngine.Policy;

/// <summary>
/// What each kind of value may do in each place. This is the only code that decides it; <c>SiteWriter</c> acts on it.
/// docs/treatments.md shows every cell.
/// </summary>
internal static class TreatmentTable
{
    public static Treatment Decide(ValueKind kind, Place place) => kind switch
    {
        ValueKind.Null or ValueKind.Object => ForData(place, otherwise: Encode),
        ValueKind.Boolean or ValueKind.Date => ForData(place, IsReadByPrograms(place) ? EncodeInvariant : Encode),
        ValueKind.Number => ForData(place, IsReadByPeople(place) ? Encode : EncodeInvariant),
        ValueKind.Text => Encode,
        ValueKind.TextList => place is SqlValue ? SqlLiteral : Encode,
        ValueKind.Url => place.IsWholeUrl ? EncodeAsUrl : Encode,

        // Views use Html.Raw for finished scripts and attributes as much as for HTML.
        ValueKind.Raw => Guard,

        // Trust names a language, and counts only there.
        ValueKind.TrustedHtml => place is ElementText ? Trust : Encode,
        ValueKind.TrustedScript => place is ScriptValue or JsonValue or ScriptName ? Trust : Encode,
        ValueKind.TrustedStyle => place is StyleValue or StyleCode ? Trust : Encode,
        ValueKind.TrustedUrl when place is CodeUrl => EncodeAsUrl,
        ValueKind.TrustedUrl or ValueKind.TrustedCodeUrl => place.IsInUrl && place != UrlPart ? Trust : Encode,

        ValueKind.Localized => place is ElementText or Place.Attribute ? EncodeChunks : Decode,

        // What a helper wrote may be a user's text. That it is valid HTML says nothing for it as a URL or in CSS.
        ValueKind.HelperHtml => place.IsInUrl || place is StyleValue ? Decode : ForHtml(place),
        ValueKind.HelperText => TakesHtml(place) ? EncodeChunks : Decode,
        ValueKind.HelperHtmlWithText when place is StyleValue or StyleCode => Decode,
        ValueKind.HelperHtmlWithText => place is Tag ? GuardAttributes : ForHtmlWithValues(place),
        ValueKind.HelperInOtherLanguage => place.IsInUrl || place is StyleValue ? Decode : ForOtherLanguage(place),

        ValueKind.Html => ForHtml(place),
        ValueKind.HtmlWithValues => ForHtmlWithValues(place),
        ValueKind.Source => ForSource(place),
        ValueKind.SourceWithValues => ForSourceWithValues(place),
        ValueKind.XmlWithValues => place.IsInUrl ? Decode : ForSourceWithValues(place),
        ValueKind.OtherLanguage => ForOtherLanguage(place),
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };

    // Where an expression stands, data keeps its type.
    private static Treatment ForData(Place place, Treatment otherwise) => place switch
    {
        ScriptValue => ScriptLiteral,
        JsonValue => JsonLiteral,
        SqlValue => SqlLiteral,
        _ => otherwise,
    };

    // With no values in it, it is the author's own text, and can stand wherever Html.Raw can.
    private static Treatment ForHtml(Place place) => place switch
    {
        _ when TakesHtml(place) => EncodeChunks,
        Nowhere => Refuse,
        _ => Guard,
    };

    private static Treatment ForHtmlWithValues(Place place) => place switch
    {
        _ when TakesHtml(place) => EncodeChunks,

        // The values cannot be taken back out, but the text that the whole stands for can be checked like any other.
        _ when place.IsInUrl => Decode,
        _ => Refuse,
    };

    private static Treatment ForSource(Place place) => place switch
    {
        _ when IsQuoted(place) => Encode,
        _ when place.TakesSource || place is ScriptValue or JsonValue => Embed,
        ScriptName or Nowhere => Refuse,
        _ => Guard,
    };

    private static Treatment ForSourceWithValues(Place place) => place switch
    {
        XmlAttribute => Guard,
        Place.Attribute => Refuse,
        _ => ForOtherLanguage(place),
    };

    private static Treatment ForOtherLanguage(Place place) => place switch
    {
        _ when IsQuoted(place) => Encode,
        _ when place.TakesSource || place.IsAttribute => Embed,
        ScriptValue or JsonValue or StyleValue or StyleCode => Embed,
        _ => Refuse,
    };

    // In a script's string, HTML is kept as source: f('@partial') gives the function markup.
    private static bool TakesHtml(Place place) => place is ElementText or Place.Attribute or CodeString;

    // Inside the author's quotes, the source of any language is just text.
    private static bool IsQuoted(Place place) => place is CodeString or SourceString or PlainText;

    private static bool IsReadByPeople(Place place) =>
        place is ElementText or Place.Attribute or PlainText or Place.MarkdownProse;

    // A script's string or a URL is not among these: there stock Razor writes "True", and views rely on it.
    private static bool IsReadByPrograms(Place place) => place is XmlAttribute or Source or SourceString or SourceName;
}
