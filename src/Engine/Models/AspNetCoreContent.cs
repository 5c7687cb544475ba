using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;

namespace ViewEngine.Models;

/// <summary>Honours ASP.NET Core's content types on a model, by their names, so that the engine need not reference it.</summary>
internal static class AspNetCoreContent
{
    private static readonly ConditionalWeakTable<Type, Reading?> Readings = [];

    public static bool Knows(Type type) => Readings.GetValue(type, Classify) is not null;

    public static (ValueKind Kind, string Text)? Recognize(object value)
    {
        switch (Readings.GetValue(value.GetType(), Classify))
        {
            case { WriteTo: { } writeTo, Kind: var kind }:
                using (var writer = new StringWriter(CultureInfo.CurrentCulture))
                {
                    writeTo.Invoke(value, BindingFlags.DoNotWrapExceptions, null, [writer, HtmlEncoder.Default], null);
                    return (kind, writer.ToString());
                }

            case { Kind: var kind }:
                return (kind, value.ToString() ?? "");
            default:
                return null;
        }
    }

    private static Reading? Classify(Type type)
    {
        var writeTo = type.GetInterface("Microsoft.AspNetCore.Html.IHtmlContent")?.GetMethod("WriteTo");
        ValueKind? kind = type.FullName switch
        {
            "Microsoft.AspNetCore.Html.HtmlString" => ValueKind.Raw,
            "Microsoft.AspNetCore.Mvc.Localization.LocalizedHtmlString" => ValueKind.Localized,
            "Microsoft.AspNetCore.Http.PathString" or "Microsoft.AspNetCore.Http.QueryString" => ValueKind.Url,
            "Microsoft.Extensions.Localization.LocalizedString" => ValueKind.Text,

            // These format values into markup, encoded for HTML and for nothing else.
            "Microsoft.AspNetCore.Html.HtmlContentBuilder" or "Microsoft.AspNetCore.Html.HtmlFormattableString"
                or "Microsoft.AspNetCore.Mvc.Rendering.TagBuilder" or "Microsoft.AspNetCore.Mvc.ViewFeatures.StringHtmlContent" => ValueKind.HtmlWithValues,
            _ => writeTo is null ? null : ValueKind.Html,
        };
        return kind is null ? null : new(kind.Value, writeTo);
    }

    private sealed record Reading(ValueKind Kind, MethodInfo? WriteTo);
}
