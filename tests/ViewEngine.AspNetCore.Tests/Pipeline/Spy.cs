using System.Reflection;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace ViewEngine.AspNetCore.Tests.Pipeline;

/// <summary>Stands in front of a service, and notes each call with its arguments.</summary>
public class Spy : DispatchProxy
{
    private object _target;

    public static T On<T>(T target)
    {
        var spy = Create<T, Spy>();
        ((Spy)(object)spy)._target = target;
        return spy;
    }

    /// <summary>Wraps whatever is registered for the service so far, as decorating libraries do.</summary>
    public static void Decorate<T>(IServiceCollection services, Func<T, T> wrap)
    {
        var inner = services.Last(service => service.ServiceType == typeof(T));
        services[services.IndexOf(inner)] = new(typeof(T), provider => wrap((T)CreateInner(provider)), inner.Lifetime);

        object CreateInner(IServiceProvider provider) =>
            inner.ImplementationInstance ?? inner.ImplementationFactory?.Invoke(provider) ?? ActivatorUtilities.CreateInstance(provider, inner.ImplementationType);
    }

    protected override object Invoke(MethodInfo targetMethod, object[] args)
    {
        var arguments = targetMethod.GetGenericArguments().Concat(args).Select(Describe);
        Journal.Note($"{targetMethod.DeclaringType.Name}.{targetMethod.Name}({string.Join(", ", arguments)})");
        return targetMethod.Invoke(_target, BindingFlags.DoNotWrapExceptions, binder: null, args, culture: null);
    }

    private static string Describe(object argument) => argument switch
    {
        null => "null",
        string or bool or Type => argument.ToString(),
        ViewContext context => $"context of {context.ExecutingFilePath} in {context.View.Path} with {context.ViewData.Model}",
        IRazorPage page => page.Path,
        RouteValueDictionary values => string.Join('&', values),
        UrlActionContext link => $"{link.Controller}/{link.Action}?{Describe(link.Values)}",
        _ => argument.GetType().Name,
    };
}
