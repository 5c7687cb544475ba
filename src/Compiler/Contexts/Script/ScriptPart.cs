namespace ViewEngine.Compiler.Contexts.Script;

/// <summary>The kind of token that is being read in a script.</summary>
internal enum ScriptPart
{
    Code,

    /// <summary>After a '/' in code, until it is known whether a comment begins.</summary>
    Slash,
    LineComment,
    BlockComment,

    /// <summary>After a '*' in a block comment.</summary>
    BlockCommentStar,

    /// <summary>A string, or the text of a template literal.</summary>
    String,
    Regex,

    /// <summary>Between the square brackets of a regular expression, where a '/' does not end it.</summary>
    RegexClass,
    RegexFlags,
}
