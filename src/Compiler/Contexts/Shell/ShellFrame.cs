namespace ViewEngine.Compiler.Contexts.Shell;

/// <summary>A construct that is open in a shell script.</summary>
internal enum ShellFrame
{
    /// <summary><c>$(…)</c>, <c>&lt;(…)</c> or <c>&gt;(…)</c>: commands that are part of a word.</summary>
    Command,

    /// <summary><c>(…)</c></summary>
    Subshell,

    /// <summary><c>name=(…)</c></summary>
    Array,
    Comment,
    SingleQuotes,
    DoubleQuotes,

    /// <summary><c>$'…'</c></summary>
    DollarQuotes,
    Backticks,

    /// <summary><c>${…}</c></summary>
    Expansion,

    /// <summary>One parenthesis of <c>$((…))</c> or <c>((…))</c>, or one inside them.</summary>
    Arithmetic,

    /// <summary><c>name[…]</c> or <c>$[…]</c></summary>
    Subscript,
}
