using System.Collections;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace ViewEngine.Models;

/// <summary>A dictionary or a JSON object, whose keys are also its members.</summary>
[JsonConverter(typeof(ViewJsonConverter))]
internal sealed class DictionaryView : IDynamicView, IEnumerable<object?>
{
    private readonly TryGet _tryGet;
    private readonly IEnumerable<KeyValuePair<string, object?>> _entries;

    private DictionaryView(object value, TryGet tryGet, IEnumerable<KeyValuePair<string, object?>> entries)
    {
        Value = value;
        _tryGet = tryGet;
        _entries = entries;
    }

    private delegate bool TryGet(string key, out object? value);

    private delegate bool TryGet<TValue>(string key, out TValue? value);

    public object Value { get; }

    private IEnumerable<string> Keys => _entries.Select(entry => entry.Key);

    /// <summary>A view of <paramref name="value"/> through entries that dynamic code can use as they are.</summary>
    public static DictionaryView Of(object value, Dictionary<string, object?> entries) =>
        new(value, entries.TryGetValue, entries);

    /// <returns>What makes a view of a <paramref name="type"/>, or null if that is no dictionary.</returns>
    public static Func<object, object?>? TryDescribe(Type type, Type valueType)
    {
        if (!type.IsAssignableTo(typeof(IDictionary<,>).MakeGenericType(typeof(string), valueType))
            && !type.IsAssignableTo(typeof(IReadOnlyDictionary<,>).MakeGenericType(typeof(string), valueType)))
        {
            return null;
        }

        return typeof(DictionaryView)
            .GetMethod(nameof(Create), BindingFlags.Static | BindingFlags.NonPublic)!
            .MakeGenericMethod(valueType)
            .CreateDelegate<Func<object, object?>>();
    }

    /// <summary>An entry wins over a member of the dictionary: <c>Count</c> of <c>{ "Count": 7 }</c> is 7.</summary>
    public object? GetMember(string name)
    {
        if (_tryGet(name, out object? value))
        {
            return value;
        }

        if (Value is not JsonElement && name is not ("Keys" or "Values") && ModelMembers.TryGet(Value, name, out value))
        {
            return value;
        }

        // A key that differs only in case is more likely meant than the dictionary's own member.
        if (Keys.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            throw ModelErrors.MissingMember(Value, name, Keys);
        }

        return name switch
        {
            "Count" => _entries.Count(),
            "Keys" => Keys.ToList(),
            "Values" => DynamicModel.Wrap(_entries.Select(entry => entry.Value).ToList()),
            _ => throw ModelErrors.MissingMember(
                Value,
                name,
                Keys,
                advice: $" If it is optional, write [\"{name}\"], which gives null."),
        };
    }

    public object? GetIndex(object?[] indexes)
    {
        if (indexes is not [string key])
        {
            throw ModelErrors.About(Value, "takes a string as its index.");
        }

        return _tryGet(key, out object? value) ? value : null;
    }

    public object? Invoke(string name, object?[] arguments) => (name, arguments) switch
    {
        ("ContainsKey", [string key]) => _tryGet(key, out _),
        ("TryGetValue", [string key, _]) when Value is JsonElement or IDictionary<string, object?> =>
            _tryGet(key, out arguments[1]),
        (nameof(ToString), []) => ToString(),
        _ => InvokeEntryOrMethod(name, arguments),
    };

    public IEnumerator<object?> GetEnumerator() => _entries.Select(entry => (object?)entry).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override bool Equals(object? obj) => Value.Equals(DynamicModel.Unwrap(obj));

    public override int GetHashCode() => Value.GetHashCode();

    public override string? ToString() => JsonValues.TextOf(Value);

    private static DictionaryView Create<TValue>(object value)
    {
        TryGet<TValue> tryGet = value is IDictionary<string, TValue> mutable
            ? mutable.TryGetValue
            : ((IReadOnlyDictionary<string, TValue>)value).TryGetValue;
        var entries = ((IEnumerable<KeyValuePair<string, TValue>>)value)
            .Select(entry => KeyValuePair.Create(entry.Key, DynamicModel.Wrap(entry.Value)));
        return new(value, TryGetWrapped, entries);

        bool TryGetWrapped(string key, out object? wrapped)
        {
            bool found = tryGet(key, out var item);
            wrapped = found ? DynamicModel.Wrap(item) : null;
            return found;
        }
    }

    private object? InvokeEntryOrMethod(string name, object?[] arguments) =>
        Value is not JsonElement && _tryGet(name, out object? entry) && entry is Delegate
            ? ModelMembers.Invoke(entry, nameof(Action.Invoke), arguments)
            : ModelMembers.Invoke(Value, name, arguments);
}
