using System.Collections;
using System.Dynamic;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using ViewEngine.Escaping;
using ViewEngine.Views;
using ViewEngine.Writing;

namespace ViewEngine.Models;

/// <summary>
/// Chooses what dynamic code sees of a value. A view stands in only where C# could not reach the members; any other
/// value stays itself, so that it can be passed to methods and tested with <c>is</c>.
/// </summary>
internal static class DynamicModel
{
    private static readonly ConditionalWeakTable<Type, Func<object, object?>> Wrappers = [];

    private static readonly Type[] NeverWrapped =
    [
        typeof(IDynamicMetaObjectProvider),
        typeof(Delegate),
        typeof(Task),
        typeof(MemberInfo),
        typeof(IHtmlContent),
        typeof(IEncodedContent),
    ];

    public static object? Wrap(object? value) => value is null or string or int or bool or decimal or IModelView
        ? value
        : Wrappers.GetValue(value.GetType(), Choose)(value);

    /// <summary>Leaves public collections as they are, since views for MVC read them back with <c>as</c>.</summary>
    public static object? WrapIfHidden(object? value) =>
        value is null || (value.GetType().IsVisible && !IsJson(value.GetType())) ? value : Wrap(value);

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
        if (item is not null
            && IsPair(item)
            && item.GenericTypeArguments[0] == typeof(string)
            && DictionaryView.TryDescribe(type, item.GenericTypeArguments[1]) is { } create)
        {
            return create;
        }

        if (item is not null && (!type.IsVisible || HidesMembers(item)))
        {
            return value => new ListView(value, (IEnumerable)value);
        }

        // A pair is public, and yet its value may be one whose members are not.
        bool needsView = !type.IsVisible || (IsPair(type) && HidesMembers(type));
        return needsView ? value => new ObjectView(value) : value => value;
    }

    private static bool IsJson(Type type) =>
        type == typeof(JsonElement) || type == typeof(JsonDocument) || type.IsAssignableTo(typeof(JsonNode));

    private static bool IsPair(Type type) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == typeof(KeyValuePair<,>);

    private static bool StaysItself(Type type) =>
        type.IsEnum
        || AspNetCoreTypes.KindOf(type) is not null
        || AspNetCoreTypes.IsHtmlContent(type)
        || Array.Exists(NeverWrapped, type.IsAssignableTo);

    private static bool HidesMembers(Type type) =>
        type == typeof(object)
        || !type.IsVisible
        || IsJson(type)
        || (type.IsArray && HidesMembers(type.GetElementType()!))
        || (IsContainer(type) && Array.Exists(type.GenericTypeArguments, HidesMembers));

    private static bool IsContainer(Type type) => IsPair(type) || type.IsAssignableTo(typeof(IEnumerable));

    private static bool IsGenericSequence(Type type) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IEnumerable<>);

    /// <returns>Null if it is no sequence.</returns>
    private static Type? ItemType(Type type) =>
        Array.Find(type.GetInterfaces(), IsGenericSequence)?.GenericTypeArguments[0]
        ?? (type == typeof(ArrayList) ? typeof(object) : null);
}
