namespace ViewEngine.Compiler.Contexts.Script;

/// <summary>The words of JavaScript that change what may follow them.</summary>
internal static class ScriptKeywords
{
    /// <summary>The keywords that an operand follows.</summary>
    public static readonly IReadOnlyDictionary<string, LastToken> BeforeOperand = new Dictionary<string, LastToken>
    {
        ["case"] = LastToken.Case,
        ["default"] = LastToken.Default,
        ["delete"] = LastToken.Delete,
        ["extends"] = LastToken.Extends,
        ["in"] = LastToken.In,
        ["instanceof"] = LastToken.InstanceOf,
        ["new"] = LastToken.New,
        ["return"] = LastToken.Return,
        ["throw"] = LastToken.Throw,
        ["typeof"] = LastToken.TypeOf,
        ["void"] = LastToken.Void,
    };

    private static readonly string[] All =
    [
        .. BeforeOperand.Keys,
        "async", "await", "break", "class", "const", "continue", "debugger", "do", "else", "finally", "for",
        "function", "if", "let", "of", "try", "var", "while", "with", "yield",
    ];

    /// <summary>Each word that the grammar knows, and each start of one.</summary>
    public static HashSet<string> Starts { get; } =
    [
        .. from word in All.Append("from").Append("import")
           from length in Enumerable.Range(1, word.Length)
           select word.Substring(0, length),
    ];

    public static bool TakesOperand(string word) =>
        BeforeOperand.ContainsKey(word) || word is "yield" or "await" or "else";

    /// <summary>Whether the values in a word could make it a keyword, as "tur" does in <c>re@(x)n</c>.</summary>
    public static bool CouldMatch(string word)
    {
        string[] parts = word.Split(ScriptToken.ValueMark);
        string start = parts[0];
        string end = parts[parts.Length - 1];
        return Array.Exists(All, keyword => keyword.Starts(start) && keyword.EndsWith(end, StringComparison.Ordinal));
    }
}
