using System.Diagnostics.CodeAnalysis;
using System.Reflection;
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
    private const DynamicallyAccessedMemberTypes PrivateFields = DynamicallyAccessedMemberTypes.NonPublicFields;

    /// <summary>Whether MVC would only call the tag helper's constructor and give it the view's context.</summary>
    public static bool CreatePlainly<TTagHelper>(this IServiceProvider services)
        where TTagHelper : ITagHelper =>
        IsInternal(services.GetService<ITagHelperFactory>(), "DefaultTagHelperFactory")
        && IsInternal(services.GetService<ITagHelperActivator>(), "DefaultTagHelperActivator")
        && !services.GetServices<ITagHelperInitializer<TTagHelper>>().Any();

    /// <returns>The service if it is of that type, and null if it is of another or derives from it.</returns>
    public static T? Exactly<T>(object? service)
        where T : class => service?.GetType() == typeof(T) ? (T)service : null;

    /// <summary>
    /// Reads what one of MVC's services was built from. An application that calls the constructor itself may have given
    /// it something other than the registered service.
    /// </summary>
    public static TPart? PartOf<[DynamicallyAccessedMembers(PrivateFields)] TService, TPart>(TService service)
        where TPart : class => (TPart?)typeof(TService)
            .GetFields(BindingFlags.Instance | BindingFlags.NonPublic)
            .FirstOrDefault(field => field.FieldType == typeof(TPart))
            ?.GetValue(service);

    /// <summary>Whether a service is of a type that is internal to MVC's Razor assembly.</summary>
    public static bool IsInternal(object? service, string name) =>
        service?.GetType() is { } type && type.Assembly == typeof(RazorView).Assembly && type.Name == name;
}
