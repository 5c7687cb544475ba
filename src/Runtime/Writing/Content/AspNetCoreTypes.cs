using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using ViewEngine.Policy;

namespace ViewEngine.Writing;

/// <summary>The <c>WriteTo</c> method of an <c>IHtmlContent</c>.</summary>
internal delegate void HtmlSource(TextWriter writer, HtmlEncoder encoder);

/// <summary>
/// What ASP.NET Core's types say about their text, for MVC views and standalone templates alike. They are known by
/// name, since a console program has no reference to them.
/// </summary>
internal static class AspNetCoreTypes
{
    private static readonly ConditionalWeakTable<Type, StrongBox<ValueKind?>> Kinds = [];

    // Null in a program without ASP.NET Core. The names are constants, so trimming keeps what they name.
    private static readonly MethodInfo? WriteTo =
        Type.GetType("Microsoft.AspNetCore.Html.IHtmlContent, Microsoft.AspNetCore.Html.Abstractions")
            ?.GetMethod("WriteTo");

    /// <summary>Whether the type implements ASP.NET Core's <c>IHtmlContent</c>.</summary>
    public static bool IsHtmlContent(Type type) => type.IsAssignableTo(WriteTo?.DeclaringType);

    public static HtmlSource SourceOf(object htmlContent) => WriteTo!.CreateDelegate<HtmlSource>(htmlContent);

    /// <returns>Null for any other type, and for an <c>IHtmlContent</c> that only its output can tell about.</returns>
    public static ValueKind? KindOf(Type type) => Kinds.GetValue(type, type => new(Classify(type))).Value;

    /// <summary>Renders an <c>IHtmlContent</c> and finds its kind.</summary>
    public static Content ReadHtml(object content, HtmlSource source, HtmlEncoder encoder) =>
        KindOf(content.GetType()) switch
        {
            ValueKind.Raw => new(ValueKind.Raw, content.ToString() ?? ""),
            ValueKind.Localized => HtmlProbe.Read(source, encoder) with { Kind = ValueKind.Localized },
            _ => HtmlProbe.Read(source, encoder),
        };

    private static ValueKind? Classify(Type? type) => type?.FullName switch
    {
        null => null,
        "Microsoft.AspNetCore.Html.HtmlString" => ValueKind.Raw,
        "Microsoft.AspNetCore.Mvc.Localization.LocalizedHtmlString" => ValueKind.Localized,
        "Microsoft.AspNetCore.Http.PathString" => ValueKind.Url,
        "Microsoft.AspNetCore.Http.QueryString" => ValueKind.Url,
        "Microsoft.AspNetCore.Http.FragmentString" => ValueKind.Url,

        // These stand for strings. As JSON they would be objects and arrays.
        "Microsoft.AspNetCore.Http.HostString" => ValueKind.Text,
        "Microsoft.Extensions.Localization.LocalizedString" => ValueKind.Text,
        "Microsoft.Extensions.Primitives.StringValues" => ValueKind.TextList,
        _ => Classify(type.BaseType),
    };
}
