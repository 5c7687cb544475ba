using System.Reflection;
using System.Runtime.CompilerServices;
using ViewEngine.Writing;

namespace ViewEngine.Models;

/// <summary>Calls ASP.NET Core's <c>IHtmlContent</c> by reflection, so that the engine need not reference it.</summary>
internal static class AspNetCoreHtml
{
    private static readonly ConditionalWeakTable<Type, MethodInfo?> WriteMethods = [];

    public static bool IsImplementedBy(Type type) => WriteMethodOf(type) is not null;

    /// <inheritdoc cref="FindHtmlSource" />
    public static HtmlSource? FindSource(object value) =>
        WriteMethodOf(value.GetType())?.CreateDelegate<HtmlSource>(value);

    private static MethodInfo? WriteMethodOf(Type type) => WriteMethods.GetValue(
        type,
        type => type.GetInterface("Microsoft.AspNetCore.Html.IHtmlContent")?.GetMethod("WriteTo"));
}
