namespace ViewEngine.Compiler.Contexts.Script;

/// <summary>What may come next in a script, which decides whether '/' divides and whether '{' opens a block.</summary>
internal enum Expects
{
    /// <summary>As after <c>;</c>: a '/' begins a regular expression, and a '{' a block.</summary>
    Statement,

    /// <summary>As after <c>=</c>: a '/' begins a regular expression, and a '{' an object.</summary>
    Operand,

    /// <summary>As after a name: a '/' divides.</summary>
    Operator,

    /// <summary>A property's name after a dot, where no word is a keyword.</summary>
    Member,

    /// <summary>A statement or an operator, depending on things that are not tracked.</summary>
    Unknown,

    /// <summary>An operand, unless the <c>yield</c> or <c>await</c> before it is a variable.</summary>
    MostLikelyOperand,
}
