using System.Collections;

namespace ViewEngine.Compiler.Contexts;

/// <summary>An immutable list that equals another with the same items, so that a record can contain it.</summary>
internal sealed class ValueList<T>(params ReadOnlySpan<T> items) : IReadOnlyList<T>, IEquatable<ValueList<T>>
    where T : struct
{
    private readonly T[] _items = items.ToArray();

    public int Count => _items.Length;

    public T this[int index] => _items[index];

    public bool Equals(ValueList<T>? other) => other is not null && _items.SequenceEqual(other._items);

    public override bool Equals(object? other) => Equals(other as ValueList<T>);

    public override int GetHashCode() => _items.Aggregate(0, (hash, item) => (hash * 31) + item.GetHashCode());

    public IEnumerator<T> GetEnumerator() => _items.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
