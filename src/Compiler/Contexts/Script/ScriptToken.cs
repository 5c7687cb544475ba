namespace ViewEngine.Compiler.Contexts.Script;

internal enum TokenKind
{
    /// <summary>A name, keyword or number.</summary>
    Word,
    Punctuator,

    /// <summary>A string, a template literal or a value.</summary>
    String,
    Regex,
}

/// <summary>A finished token of a script.</summary>
internal readonly record struct ScriptToken(TokenKind Kind, string Text)
{
    /// <summary>Stands in a word for a value.</summary>
    public const char ValueMark = '\0';
}
