namespace ViewEngine.Compiler.Contexts.Script;

internal enum TokenKind
{
    /// <summary>A name, keyword or number.</summary>
    Word,
    Punctuator,

    /// <summary>A string, a template literal or a value. Its text is <see cref="ScriptContext.StringStart"/>.</summary>
    String,
    Regex,
}

/// <summary>A finished token of a script.</summary>
internal readonly record struct ScriptToken(TokenKind Kind, string Text)
{
    /// <summary>Stands in a word for a value.</summary>
    public const char ValueMark = '\0';

    public bool Is(string punctuator) => Kind == TokenKind.Punctuator && Text == punctuator;
}
