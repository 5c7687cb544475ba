using System.Collections;
using System.Dynamic;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using ViewEngine.Escaping;
using ViewEngine.Views;

namespace ViewEngine.Models;

/// <summary>
/// Chooses what dynamic code sees of a value. A view stands in only where C# could not reach the members; any other
/// value stays itself, so that it can be passed to methods and tested with <c>is</c>.
/// </summary>
internal static class DynamicModel
{
    private static readonly ConditionalWeakTable<Type, Func<object, object?>> Wrappers = [];

    public static object? Wrap(object? value) =>
        value is null or string or int or bool or decimal or IModelView ? value : Wrappers.GetValue(value.GetType(), Choose)(value);

    /// <summary>Leaves public collections as they are, since views for MVC read them back with <c>as</c>.</summary>
    public static object? WrapIfHidden(object? value) => value is null || (value.GetType().IsVisible && !IsJson(value.GetType())) ? value : Wrap(value);

    public static object? Unwrap(object? value) => value is IModelView view ? view.Value : value;

    private static Func<object, object?> Choose(Type type)
    {
        if (IsJson(type))
        {
            return JsonValues.Read;
        }

        if (type != typeof(ExpandoObject) && StaysItself(type))
        {
            return value => value;
        }

        var item = ItemType(type);
        if (item is { IsGenericType: true } && item.GetGenericTypeDefinition() == typeof(KeyValuePair<,>) && item.GenericTypeArguments[0] == typeof(string)
            && DictionaryView.TryDescribe(type, item.GenericTypeArguments[1]) is { } create)
        {
            return create;
        }

        if (item is not null && (!type.IsVisible || HidesMembers(item)))
        {
            return value => new ListView(value, (IEnumerable)value);
        }

        // A pair is public, and yet its value may be one whose members are not.
        return !type.IsVisible || (IsPair(type) && HidesMembers(type)) ? value => new ObjectView(value) : value => value;
    }

    private static bool IsJson(Type type) => type == typeof(JsonElement) || type == typeof(JsonDocument) || type.IsAssignableTo(typeof(JsonNode));

    private static bool IsPair(Type type) => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(KeyValuePair<,>);

    private static bool StaysItself(Type type) =>
        type.IsEnum
        || AspNetCoreContent.Knows(type)
        || Array.Exists(
            [typeof(IDynamicMetaObjectProvider), typeof(Delegate), typeof(Task), typeof(MemberInfo), typeof(IHtmlContent), typeof(IEncodedContent)],
            type.IsAssignableTo);

    private static bool HidesMembers(Type type) =>
        type == typeof(object)
        || !type.IsVisible
        || IsJson(type)
        || (type.IsArray && HidesMembers(type.GetElementType()!))
        || ((IsPair(type) || type.IsAssignableTo(typeof(IEnumerable))) && Array.Exists(type.GenericTypeArguments, HidesMembers));

    /// <returns>Null if it is no sequence.</returns>
    private static Type? ItemType(Type type) =>
        Array.Find(type.GetInterfaces(), each => each.IsGenericType && each.GetGenericTypeDefinition() == typeof(IEnumerable<>))?.GenericTypeArguments[0]
        ?? (type == typeof(ArrayList) ? typeof(object) : null);
}
