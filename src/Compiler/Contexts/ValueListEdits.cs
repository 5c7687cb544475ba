namespace ViewEngine.Compiler.Contexts;

/// <summary>Makes changed copies of a <see cref="ValueList{T}"/>, to use it as a stack or a queue.</summary>
internal static class ValueListEdits
{
    public static ValueList<T> Plus<T>(this ValueList<T> list, T item)
        where T : struct => new([.. list, item]);

    public static ValueList<T> WithoutFirst<T>(this ValueList<T> list)
        where T : struct => new([.. list.Skip(1)]);

    public static ValueList<T> WithoutLast<T>(this ValueList<T> list)
        where T : struct => new([.. list.Take(list.Count - 1)]);
}
