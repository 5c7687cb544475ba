using System.Reflection;

namespace ViewEngine.Compiler.Razor.Linear;

/// <summary>One of the lists in which Razor's parser gathers <see cref="GreenNodes"/>.</summary>
internal sealed class ListBuilder
{
    private static readonly Type Builder = RazorInternals.Find("Syntax.InternalSyntax.SyntaxListBuilder");
    private static readonly ConstructorInfo New = Builder.Constructor(1);
    private static readonly FieldInfo CountField = Builder.FieldBehind("Count");
    private static readonly MethodInfo AddMethod = Builder.Method("Add", 1);
    private static readonly MethodInfo ToArrayMethod = Builder.Method("ToArray", 0);
    private static readonly MethodInfo ToListMethod = Builder.Method("ToListNode", 0);

    /// <summary>Razor's own object.</summary>
    public object Inner { get; } = New.Invoke([0]);

    public int Count
    {
        get => (int)CountField.GetValue(Inner);
        set => CountField.SetValue(Inner, value);
    }

    /// <param name="node">A node, a list of nodes, or null for an empty list.</param>
    public void Add(object? node) => AddMethod.Invoke(Inner, [node]);

    public object[] ToArray() => (object[])ToArrayMethod.Invoke(Inner, []);

    /// <summary>Empties it, and returns what it had in the form that <see cref="Add"/> takes.</summary>
    public object? Take()
    {
        object? list = ToListMethod.Invoke(Inner, []);
        Count = 0;
        return list;
    }
}
