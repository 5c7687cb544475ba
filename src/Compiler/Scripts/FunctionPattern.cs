using System.Globalization;

namespace ViewEngine.Compiler.Scripts;

internal enum PatternKind
{
    /// <summary><c>app.notify(1.message)</c></summary>
    Call,

    /// <summary><c>*.innerHTML=</c></summary>
    Assignment,

    /// <summary><c>{html}</c></summary>
    Key,
}

/// <summary>Names a spot where a script hands a string to code that is not in the template.</summary>
/// <param name="Kind">How the string is handed over.</param>
/// <param name="Receiver">The name before the last dot, or null for a global. It may start with a '*'.</param>
/// <param name="Name">The function, property or key, or "*".</param>
internal sealed record FunctionPattern(PatternKind Kind, string? Receiver, string Name)
{
    public const string Any = "*";

    /// <summary>Ends a receiver that is the result of a call, as in <c>FormData().append</c>.</summary>
    public const string Result = "()";

    /// <summary>The argument's index from 0, or null for every argument.</summary>
    public int? Argument { get; private init; }

    /// <summary>The keys that lead from the argument to the string. "*" stands for any.</summary>
    public IReadOnlyList<string> Keys { get; private init; } = [];

    /// <summary>
    /// The option that must stand beside the last key, as <c>html</c> in <c>tooltip(1.title?html)</c>.
    /// </summary>
    public string? Sibling { get; private init; }

    /// <returns>Null if the text is no pattern.</returns>
    public static FunctionPattern? Parse(string text) => text switch
    {
        ['{', .. var key, '}'] => IsName(key) ? new(PatternKind.Key, Receiver: null, key) : null,
        [.. var path, '='] => ParsePath(PatternKind.Assignment, path),
        [.., ')'] => ParseCall(text),
        _ => ParsePath(PatternKind.Call, text),
    };

    /// <summary>A message for text that is no pattern, or null if it is one.</summary>
    public static string? Problem(string text) => Parse(text) is not null
        ? null
        : $"'{text}' does not name a script function. Write 'show' for every argument of a global function, "
            + "'app.show(1)' for a method's first argument, 'app.show(1.message)' for an option, "
            + "'*.show' for any receiver, or '*.body=' for a property.";

    private static FunctionPattern? ParseCall(string text)
    {
        int open = text.LastIndexOf('(');
        if (open < 0 || ParsePath(PatternKind.Call, text.Substring(0, open)) is not { } function)
        {
            return null;
        }

        string[] parts = text.Substring(open + 1, text.Length - open - 2).Split('?');
        string[] steps = parts[0].Split('.');
        string[] keys = [.. steps.Skip(1)];
        if (parts is [_, var sibling] && IsName(sibling) && keys is [.., not Any])
        {
            function = function with { Sibling = sibling };
        }
        else if (parts.Length > 1)
        {
            return null;
        }

        if (!Array.TrueForAll(keys, key => key == Any || IsName(key.Replace('-', '_'))))
        {
            return null;
        }

        if (steps[0] == Any)
        {
            return function with { Keys = keys };
        }

        bool isNumber = int.TryParse(steps[0], NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        return isNumber && number > 0 ? function with { Argument = number - 1, Keys = keys } : null;
    }

    private static FunctionPattern? ParsePath(PatternKind kind, string path)
    {
        string[] names = path.Split('.');
        string name = names[names.Length - 1];
        string? receiver = names is [.., var last and not "window", _] ? last : null;
        bool hasName = IsName(name) || (name == Any && receiver is not (null or Any));
        return hasName && names.Take(names.Length - 1).All(IsReceiver) ? new(kind, receiver, name) : null;
    }

    private static bool IsReceiver(string text) => text switch
    {
        Any => true,
        ['*', .. var suffix] => IsName(suffix),
        [.. var function, '(', ')'] => IsName(function),
        _ => IsName(text),
    };

    private static bool IsName(string text) =>
        text is not "" && text.All(character => char.IsLetterOrDigit(character) || character is '_' or '$');
}
