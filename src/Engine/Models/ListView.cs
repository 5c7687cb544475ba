using System.Collections;
using System.Collections.ObjectModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace ViewEngine.Models;

/// <summary>
/// A JSON array, or a sequence whose items need views. Its base class is public because C# picks an overload, as for
/// <c>string.Join</c>, by the nearest class of a dynamic argument that it can see.
/// </summary>
[JsonConverter(typeof(ViewJsonConverter))]
internal sealed class ListView(object value, IEnumerable source)
    : ReadOnlyCollection<object?>(new WrappedItems(source)), IDynamicView, IEnumerable<object?>
{
    public object Value => value;

    public object? GetMember(string name)
    {
        if (value is not JsonElement && ModelMembers.TryGet(value, name, out object? member))
        {
            return member;
        }

        if (name is "Count" or "Length")
        {
            return Count;
        }

        throw ModelErrors.MissingMember(value, name, value is JsonElement ? ["Count", "Length"] : null);
    }

    public object? GetIndex(object?[] indexes)
    {
        // Such an indexer need not count positions, as that of a dictionary with integer keys does not.
        if (value is not (JsonElement or IList) && HasIndexer(value.GetType()))
        {
            return ModelMembers.Invoke(value, ModelMembers.IndexerGetter, indexes);
        }

        return indexes switch
        {
            [int index] => At(index),
            [Index index] => At(index.GetOffset(Count)),
            _ when value is JsonElement or Array => throw ModelErrors.About(value, "takes an integer as its index."),
            _ => ModelMembers.Invoke(value, ModelMembers.IndexerGetter, indexes),
        };
    }

    public object? Invoke(string name, object?[] arguments) => (name, arguments) switch
    {
        ("Count", []) => Count,
        ("Any", []) => Count > 0,
        ("First", []) => At(0),
        ("Last", []) => At(Count - 1),
        ("Contains", [var item]) when value is JsonElement or Array => Contains(item),
        ("IndexOf", [var item]) when value is JsonElement or Array => IndexOf(item),
        (nameof(ToString), []) => ToString(),
        _ => ModelMembers.Invoke(value, name, arguments),
    };

    // The base class would count the items first, and so read a lazy sequence to its end.
    IEnumerator<object?> IEnumerable<object?>.GetEnumerator() => Items.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => Items.GetEnumerator();

    public override bool Equals(object? obj) => value.Equals(DynamicModel.Unwrap(obj));

    public override int GetHashCode() => value.GetHashCode();

    public override string? ToString() => JsonValues.TextOf(value);

    private static bool HasIndexer(Type type) =>
        type.GetMethods().Any(method => method.Name == ModelMembers.IndexerGetter);

    private object? At(int index) =>
        index >= 0 && index < Count
            ? this[index]
            : throw ModelErrors.About(value, $"has {Count} items, and so none at index {index}.");
}
