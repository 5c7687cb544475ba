namespace ViewEngine.Compiler.Contexts.Style;

/// <summary>How far a backslash escape has been read in CSS.</summary>
internal enum StyleEscape
{
    None,
    Backslash,

    /// <summary>One to six hexadecimal digits, as in <c>\26</c>.</summary>
    Digits,

    /// <summary>It ended in a carriage return, so a line feed would still be part of it.</summary>
    CarriageReturn,
}
