using System.Collections;

namespace ViewEngine.Compiler.Scripts;

/// <summary>
/// A list that allocates nothing for its first item. A long script has many thousand slots with five lists each, most
/// of which have one item or none. It must be kept in a field, since a copy does not see later items.
/// </summary>
internal struct ShortList<T> : IReadOnlyList<T>
    where T : class
{
    private T? _first;
    private List<T>? _others;

    public readonly int Count => _first is null ? 0 : 1 + (_others?.Count ?? 0);

    public readonly T this[int index] => index == 0 ? _first! : _others![index - 1];

    public void Add(T item)
    {
        if (_first is null)
        {
            _first = item;
            return;
        }

        _others ??= new(capacity: 2);
        _others.Add(item);
    }

    public readonly bool Contains(T item) => _first == item || _others?.Contains(item) == true;

    public readonly IEnumerator<T> GetEnumerator()
    {
        for (int index = 0; index < Count; index++)
        {
            yield return this[index];
        }
    }

    readonly IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
