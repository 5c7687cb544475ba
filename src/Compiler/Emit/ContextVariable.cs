using ViewEngine.Compiler.Contexts;

namespace ViewEngine.Compiler.Emit;

/// <summary>The local that carries a function's context to run time, where paths need different code.</summary>
internal sealed class ContextVariable(string name, Context start)
{
    // Any other context is a path that the analysis missed, and must not write.
    private const string Otherwise = "default: throw new global::System.InvalidOperationException("
        + "\"The markup is in a state that was not foreseen.\");";

    private readonly Dictionary<Context, int> _numbers = new() { [start] = 0 };

    public string Declaration => $" int {name} = 0; ";

    public string Set(Context context) => $" {name} = {NumberOf(context)};";

    /// <summary>A statement that runs the code for the present context.</summary>
    public string Choose(IEnumerable<(Context Context, string Code)> cases)
    {
        var groups = cases.GroupBy(each => each.Code, each => each.Context).ToList();
        if (groups.Count == 1)
        {
            return groups[0].Key;
        }

        var sections = groups.Select(group => $"{string.Concat(group.Select(LabelOf))}{group.Key} break;");
        return $"switch ({name}) {{ {string.Join(" ", sections)} {Otherwise} }}";
    }

    private string LabelOf(Context context) => $"case {NumberOf(context)}: ";

    private int NumberOf(Context context)
    {
        if (!_numbers.TryGetValue(context, out int number))
        {
            number = _numbers.Count;
            _numbers.Add(context, number);
        }

        return number;
    }
}
