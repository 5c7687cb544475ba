using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace ViewEngine.AspNetCore.Shortcuts;

/// <summary>Makes instances of one partial, and their view data.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "MVC calls these constructors in the same way.")]
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "MVC calls these constructors in the same way.")]
internal sealed class PartialType
{
    private const BindingFlags AnyInstance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly ConditionalWeakTable<Type, PartialType> Known = [];

    private readonly ConstructorInvoker _newPage;
    private readonly ConstructorInvoker _newData;

    private PartialType(Type page)
    {
        var data = Array.Find(page.GetProperties(), IsViewDataOfRazorPage)?.PropertyType
            ?? typeof(ViewDataDictionary<object>);
        _newPage = ConstructorInvoker.Create(page.GetConstructor(AnyInstance, [])!);
        _newData = ConstructorInvoker.Create(data.GetConstructor([typeof(ViewDataDictionary), typeof(object)])!);
    }

    public static PartialType Of(IRazorPage page) => Known.GetValue(page.GetType(), static type => new(type));

    public IRazorPage NewPage(string path)
    {
        var page = (IRazorPage)_newPage.Invoke();
        page.Path = path;
        return page;
    }

    /// <summary>
    /// MVC copies the caller's view data for a model of any type, and copies that again for the type that the partial
    /// declares. One copy for that type has the same contents and metadata.
    /// </summary>
    public ViewDataDictionary NewData(ViewDataDictionary callers, object? model) =>
        (ViewDataDictionary)_newData.Invoke(callers, model);

    private static bool IsViewDataOfRazorPage(PropertyInfo property) =>
        property is { Name: nameof(RazorPage<>.ViewData), DeclaringType: { IsGenericType: true } owner }
        && owner.GetGenericTypeDefinition() == typeof(RazorPage<>);
}
