using System.Collections;

namespace ViewEngine.Models;

/// <summary>
/// The items of a sequence as dynamic code sees them. A lazy one is stored only if it is counted or indexed.
/// </summary>
internal sealed class WrappedItems(IEnumerable source) : IList<object?>
{
    private IList? _stored = source as IList;

    public int Count => Stored.Count;

    public bool IsReadOnly => true;

    private IList Stored => _stored ??= source.Cast<object?>().Select(DynamicModel.Wrap).ToList();

    public object? this[int index]
    {
        get => DynamicModel.Wrap(Stored[index]);
        set => throw new NotSupportedException();
    }

    public IEnumerator<object?> GetEnumerator()
    {
        foreach (object? item in _stored ?? source)
        {
            yield return DynamicModel.Wrap(item);
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public bool Contains(object? item) => IndexOf(item) >= 0;

    public int IndexOf(object? item) => new List<object?>(this).FindIndex(each => Equals(each, item));

    public void CopyTo(object?[] array, int arrayIndex)
    {
        foreach (object? item in this)
        {
            array[arrayIndex++] = item;
        }
    }

    void ICollection<object?>.Add(object? item) => throw new NotSupportedException();

    void ICollection<object?>.Clear() => throw new NotSupportedException();

    bool ICollection<object?>.Remove(object? item) => throw new NotSupportedException();

    void IList<object?>.Insert(int index, object? item) => throw new NotSupportedException();

    void IList<object?>.RemoveAt(int index) => throw new NotSupportedException();
}
