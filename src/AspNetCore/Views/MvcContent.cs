using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Localization;
using Microsoft.Extensions.Localization;

namespace ViewEngine.AspNetCore.Views;

/// <summary>What ASP.NET Core's types say about their text.</summary>
internal static class MvcContent
{
    /// <inheritdoc cref="ForeignContent" />
    public static (ValueKind Kind, string Text)? Recognise(object value) => value switch
    {
        IHtmlContent content => Describe(content, HtmlEncoder.Default),
        PathString path => (ValueKind.Url, path.ToUriComponent()),
        QueryString query => (ValueKind.Url, query.ToUriComponent()),
        FragmentString fragment => (ValueKind.Url, fragment.ToUriComponent()),

        // These stand for strings; as JSON they would be objects and arrays.
        LocalizedString or HostString or Microsoft.Extensions.Primitives.StringValues => (ValueKind.Text, value.ToString() ?? ""),
        _ => null,
    };

    public static (ValueKind Kind, string Text) Describe(IHtmlContent content, HtmlEncoder encoder)
    {
        if (content is HtmlString raw)
        {
            return (ValueKind.Raw, raw.ToString());
        }

        var (html, holdsValues) = ValueMark.Probe(content, encoder);
        return (content is LocalizedHtmlString ? ValueKind.Localized : holdsValues ? ValueKind.HtmlWithValues : ValueKind.Html, html);
    }
}
