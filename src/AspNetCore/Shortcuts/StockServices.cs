using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.DependencyInjection;

namespace ViewEngine.AspNetCore.Shortcuts;

/// <summary>
/// Tells which services are MVC's own. What those do is known, so a shortcut may do it for them. One that the
/// application has replaced, wrapped or derived from is never passed over.
/// </summary>
internal static class StockServices
{
    /// <summary>Whether MVC would only call the tag helper's constructor and give it the view's context.</summary>
    public static bool CreatePlainly<TTagHelper>(this IServiceProvider services)
        where TTagHelper : ITagHelper =>
        IsInternal(services.GetService<ITagHelperFactory>(), "DefaultTagHelperFactory")
        && IsInternal(services.GetService<ITagHelperActivator>(), "DefaultTagHelperActivator")
        && !services.GetServices<ITagHelperInitializer<TTagHelper>>().Any();

    /// <summary>Whether a service is of that type, and not of one that derives from it.</summary>
    public static bool Is<T>([NotNullWhen(true)] object? service) => service?.GetType() == typeof(T);

    /// <summary>The same for a type that is internal to MVC's Razor assembly.</summary>
    public static bool IsInternal(object? service, string name) =>
        service?.GetType() is { } type && type.Assembly == typeof(RazorView).Assembly && type.Name == name;
}
