namespace ViewEngine.Compiler.Contexts.Shell;

/// <summary>What was read last in a shell script, if what follows can change its meaning.</summary>
internal enum ShellPending
{
    None,
    Dollar,

    /// <summary><c>$name</c>, which a letter would make longer.</summary>
    VariableName,

    /// <summary>A '(', which a second one turns into arithmetic.</summary>
    Parenthesis,

    /// <summary>A '=', after which '(' opens an array.</summary>
    Assignment,

    /// <summary><c>&lt;</c></summary>
    Input,

    /// <summary><c>&gt;</c></summary>
    Output,

    /// <summary><c>&lt;&lt;</c>, which a third '&lt;' turns into a here-string.</summary>
    HereDocument,

    /// <summary><c>&gt;&amp;</c> and any spaces after it.</summary>
    Duplication,

    /// <summary>The '#' that opened a comment, which a '!' turns into <see cref="InterpreterLine"/>.</summary>
    CommentStart,

    /// <summary><c>#!</c> and the rest of its line.</summary>
    InterpreterLine,
}
