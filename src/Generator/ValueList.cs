using System.Collections.ObjectModel;

namespace ViewEngine.Generator;

/// <summary>
/// A list that is compared by its items, so that Roslyn can skip a step whose inputs have not changed.
/// </summary>
internal sealed class ValueList<T>(IEnumerable<T> items) : ReadOnlyCollection<T>([.. items])
{
    public override bool Equals(object? other) => other is ValueList<T> list && this.SequenceEqual(list);

    public override int GetHashCode() => Count;
}
