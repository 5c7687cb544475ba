using ViewEngine.Compiler.Contexts;

namespace ViewEngine.Compiler.Emit;

/// <summary>The local that carries a function's context to run time, where paths need different code.</summary>
internal sealed class ContextVariable(string name, Context start)
{
    private readonly Dictionary<Context, int> _numbers = new() { [start] = 0 };

    public string Declaration => $" int {name} = 0; ";

    public string Set(Context context) => $" {name} = {NumberOf(context)};";

    /// <summary>Runs the code for the context that holds. Any other is a path that the analysis missed, and must not write.</summary>
    public string Choose(IEnumerable<(Context Context, string Code)> cases)
    {
        var groups = cases.GroupBy(each => each.Code).ToList();
        var sections = groups.Select(group => $"{string.Concat(group.Select(each => $"case {NumberOf(each.Context)}: "))}{group.Key} break;");
        return groups.Count == 1
            ? groups[0].Key
            : $"switch ({name}) {{ {string.Join(" ", sections)} default: throw new global::System.InvalidOperationException(\"The markup is in a state that was not foreseen.\"); }}";
    }

    private int NumberOf(Context context) => _numbers.TryGetValue(context, out int number) ? number : _numbers[context] = _numbers.Count;
}
